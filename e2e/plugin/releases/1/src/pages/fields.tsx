import { graphql } from "gatsby";

export default function Fields() {
  return null;
}

export const query = graphql`
  {
    docsPage(path: { eq: "/guides/setup/" }) {
      id
    }
    allDocsPage(sort: { path: ASC }) {
      nodes {
        path
        file
        hidden
        editUrl
        lastUpdated
        fields {
          slug
          priority
          category
        }
        frontmatter {
          title
          description
          navTitle
          navigationLabel
          sidebar_label
          path
          slug
          order
          sidebar_position
          weight
          hidden
          draft
          collapsed
          sidebar
          badge
          menus
          redirect_from
          aliases
          id
          unlisted
          colour
        }
      }
    }
    allDocsFolderPage(sort: { path: ASC }) {
      nodes {
        path
        title
        label
        description
        cards
      }
    }
    docsTree(name: { eq: "reference" }) {
      name
    }
    allDocsTree(sort: { name: ASC }) {
      nodes {
        name
        title
        url
        items
      }
    }
    allSiteNavigation(sort: { path: ASC }) {
      edges {
        node {
          title
          path
          order
          fields {
            isRoot
          }
          childrenSiteNavigation {
            path
          }
        }
      }
    }
    menus {
      main {
        identifier
        title
        url
        weight
        items {
          title
          icon
          data
        }
        page {
          frontmatter {
            title
          }
        }
      }
      footer {
        title
      }
    }
    docsMenu(name: "main")
    docsSite {
      language
      errors
      sidebar
      searchIndexes
      tabs {
        name
        title
        url
        top
      }
      routes {
        id
        path
        generated
      }
    }
  }
`;
