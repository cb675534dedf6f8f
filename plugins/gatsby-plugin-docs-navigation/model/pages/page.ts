import type { Delimiters } from "../../base/names";
import type { Content, PageSource } from "../../content/types";
import type { FolderSettings } from "../../formats/categories";
import type { Sourced } from "../../formats/page-settings";

/** One URL of the site. A folder is a page that has children, so all roots together are one tree of pages. */
export interface Page {
  /** The URL's segments joined by slashes; empty for the home page. */
  key: string;
  /** The key with its edition's prefix. */
  path: string;
  segment: string;
  url: string;
  /** "generated" lists a folder that has no page of its own; "code" is such a folder's page in `src/pages`. */
  kind: "written" | "generated" | "code";
  source?: PageSource;
  /** The segments of the folder that the file is in, wherever `path` moves the page. */
  folder: string[];
  title: string;
  description?: string;
  label: Sourced<string>;
  order?: Sourced<number>;
  hidden: boolean;
  /** Whether it, or any page below it, is listed. */
  visible: boolean;
  settings: Omit<FolderSettings, "place">;
  tableOfContents?: Content["tablesOfContents"][number];
  parent?: Page;
  /** In sidebar order. */
  children: Page[];
}

export interface Pages {
  home: Page;
  /** A Map, because authors may name a folder "constructor". Parents come before their children. */
  byKey: Map<string, Page>;
  /** Files that make no page in this build. */
  drafts: PageSource[];
  pathOf(key: string): string;
}

export type TrailingSlash = "always" | "never" | "ignore";

/** Gives a title in the edition's language. `page` is what it stands for, and `file` the table of contents that it is in. */
export type Wording = (text: string, page?: Page, file?: string) => string;

export interface PageRules {
  delimiters: Delimiters;
  trailingSlash: TrailingSlash;
  drafts: boolean;
  /** Puts the edition's prefix into a key. */
  pathOf(key: string): string;
  reword: Wording;
}

export const urlOf = (key: string, trailingSlash: TrailingSlash): string =>
  key === "" ? "/" : trailingSlash === "never" ? `/${key}` : `/${key}/`;

export const visibleChildren = (page: Page): Page[] => page.children.filter((child) => child.visible);

export const showsSidebar = ({ source }: Page): boolean => !source?.document.settings.display.hide?.includes("sidebar");

/** The id of the page's node in Gatsby. */
export const pageNodeId = (page: Page): string => `${page.source ? "DocsPage" : "DocsFolderPage"} /${page.path}`;
