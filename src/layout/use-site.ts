import { graphql, useStaticQuery } from "gatsby";
import {
  useEdition,
  type Branch,
  type MenuItem,
  type PageEdition,
  type SiteIdentity,
  type Tab,
} from "gatsby-plugin-docs-navigation";

interface SiteData {
  site: {
    siteMetadata: {
      title: string | null;
      description: string | null;
      siteUrl: string | null;
    };
  };
  docsSite: {
    language: string;
    treeFile: string;
    tabs: Tab[];
    searchIndexes: string[] | null;
    errors: string[];
    identity: SiteIdentity;
    /** For pages that are not in any tree. */
    sidebar: Branch;
  };
  mainMenu: MenuItem[];
  footerMenu: MenuItem[];
}

/** What every page shares, as its edition has it. Each page downloads this, so nothing in it grows with the number of pages. */
export function useSite(given?: PageEdition | null) {
  const { site, docsSite, ...menus } = useStaticQuery<SiteData>(graphql`
    query Site {
      site {
        siteMetadata {
          title
          description
          siteUrl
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
        identity
        sidebar
      }
      mainMenu: docsMenu(name: "main")
      footerMenu: docsMenu(name: "footer")
    }
  `);
  const all = { ...site.siteMetadata, ...docsSite, ...docsSite.identity, ...menus, home: "/" };
  const around = useEdition();
  const edition = process.env.DOCS_EDITIONS && (given ?? around);
  if (!edition) return all;
  const { title, description } = all;
  const say = (text: string | null) => (text && Object.hasOwn(edition.words, text) ? edition.words[text]! : text);
  return { ...all, ...edition, title: say(title), description: say(description) };
}
