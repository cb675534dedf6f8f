import type { Card, Heading, HeadTag, PageDisplay, PageNavigation } from "gatsby-plugin-docs-navigation";

/** What a template's query gives, under the name `page`, for the layout to surround it with. */
export interface PageData {
  path: string;
  title: string;
  description: string | null;
  navigation: PageNavigation;
  cards: Card[];
  outline?: Heading[];
  markdownUrl?: string | null;
  head?: HeadTag[];
  display?: PageDisplay;
}
