starter:
  name: The starter
  description: A sample entry of authors.yml. It stands for this site, and for no person.
  image_url: /logo.svg
