import { graphql, useStaticQuery } from "gatsby";
import type { Branch, MenuItem, Tab } from "gatsby-plugin-docs-navigation";

interface SiteData {
  site: {
    siteMetadata: {
      title: string | null;
      description: string | null;
      siteUrl: string | null;
      logo: string | null;
      links: { title: string; url: string }[] | null;
    };
  };
  docsSite: {
    language: string;
    treeFile: string;
    tabs: Tab[];
    searchIndexes: string[] | null;
    errors: string[];
    /** For pages that are not in any tree. */
    sidebar: Branch;
  };
  mainMenu: MenuItem[];
  footerMenu: MenuItem[];
}

/** What every page shares. Each page downloads this, so nothing in it grows with the number of pages. */
export function useSite() {
  const { site, docsSite, ...menus } = useStaticQuery<SiteData>(graphql`
    query Site {
      site {
        siteMetadata {
          title
          description
          siteUrl
          logo
          links {
            title
            url
          }
        }
      }
      docsSite {
        language
        treeFile
        tabs {
          name
          title
          url
          top
        }
        searchIndexes
        errors
        sidebar
      }
      mainMenu: docsMenu(name: "main")
      footerMenu: docsMenu(name: "footer")
    }
  `);
  return { ...site.siteMetadata, ...docsSite, ...menus };
}
