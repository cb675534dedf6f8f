import { graphql } from "gatsby";

export default function Fields() {
  return null;
}

export const query = graphql`
  {
    menus(language: "de", version: "1") {
      main {
        title
        url
      }
    }
    docsMenu(name: "main", language: "de")
    docsSite {
      language
      errors
      searchIndexes
      routes(allEditions: true) {
        path
        generated
      }
    }
    docsEdition(language: { eq: "de" }, version: { eq: "2" }) {
      prefix
      searchIndexes
      tabs {
        name
        url
      }
      pages {
        path
        title
      }
    }
  }
`;
