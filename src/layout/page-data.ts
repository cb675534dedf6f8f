import type { Card, Heading, HeadTag, PageDisplay, PageEdition, PageNavigation } from "gatsby-plugin-docs-navigation";

/** What a template's query gives, under the name `page`, for the layout to surround it with. */
export interface PageData {
  path: string;
  title: string;
  description: string | null;
  navigation: PageNavigation;
  cards: Card[];
  edition?: PageEdition | null;
  outline?: Heading[];
  markdownUrl?: string | null;
  head?: HeadTag[];
  display?: PageDisplay;
}

/** What the plugin adds to the context of any other page, in a site with editions. */
export type EditionContext = { docsEdition?: PageEdition };
