import { graphql, useStaticQuery } from "gatsby";
import {
  useEdition,
  type BodyNode,
  type Branch,
  type Heading,
  type HeadTag,
  type PageDisplay,
  type PageEdition,
  type PageNavigation,
  type Tab,
} from "gatsby-plugin-docs-navigation";

export interface PageData {
  path: string;
  title: string;
  navigation: PageNavigation;
  edition: PageEdition | null;
  body?: BodyNode[] | null;
  outline?: Heading[];
  markdownUrl?: string | null;
  head?: HeadTag[];
  display?: PageDisplay;
}

type Site = { treeFile: string; tabs: Tab[]; searchIndexes: string[] | null; sidebar: Branch };

export function useSite() {
  const { docsSite } = useStaticQuery<{ docsSite: Site }>(graphql`
    {
      docsSite {
        treeFile
        tabs {
          name
          title
          url
          top
        }
        searchIndexes
        sidebar
      }
    }
  `);
  return { ...docsSite, ...useEdition() };
}
