import { expect, test } from "vitest";
import { front, imported, md } from "./testing";

const TEXT = "It has enough words of its own.";

test("without the build, each page that may lack text is named, and no other", async () => {
  const site = await imported({
    "_config.yml": "title: K\nplugins: [jekyll-timetable]",
    "_layouts/default.html": '<head><meta content="{{ page.description }}"></head>{{ page.since }}{{ content }}',
    "_layouts/recipe.html": "Wash your hands. {{ content }}",
    "_includes/part.md": "A part with a script.\n\n<script>boil()</script>",
    "index.md": front("layout: default\ndescription: What only search engines are ever shown", TEXT),
    "plain.md": front("layout: default", TEXT),
    "taker.md": front("layout: default", md(TEXT, "", "{% include part.md %}")),
    "since.md": front("layout: default\nsince: 2.1", TEXT),
    "lead.md": front("layout: default\nsubtitle: Something that a theme may print", TEXT),
    "soup.md": front("layout: recipe", TEXT),
    "hours.md": front("layout: default", md(TEXT, "", "<!-- timetable: week -->")),
    "empty.md": front("layout: default"),
  });
  expect(site.left("doubt")).toEqual([
    "empty.md:1 It has next to no text, so code may have written that.",
    "hours.md:1 It may call on jekyll-timetable, which was not run.",
    'lead.md:1 A template may have shown "subtitle" of its frontmatter.',
    'since.md:1 A template may have shown "since" of its frontmatter.',
    "soup.md:1 ../old/_layouts/recipe.html drew it.",
    "taker.md:1 It takes in content/docs/_includes/part.md, where something is left.",
  ]);
});
