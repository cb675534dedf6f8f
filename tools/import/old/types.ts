// What a generator says about the old site. Paths of files are absolute, and URLs are without the path prefix.
import type { Fields, operationsIn } from "gatsby-plugin-docs-navigation/tools";

export interface OldPage {
  /** Where it is in the old repository. A page that the old generator made by itself has the place where it would be. */
  file: string;
  /** Where it goes under content/docs/. */
  path: string;
  /** As it was served: the slash or `.html` at its end decides where relative links lead. Unset to keep ours. */
  url?: string;
  /** Other URLs that led to it. */
  aliases: string[];
  /** The frontmatter, as values and as written. */
  fields: Fields;
  head: string;
  body: string;
  /** The bytes of the body before its line ends were made `\n`, if that changed it. */
  written?: string;
  /** Keys to set in the frontmatter. Undefined removes one. */
  changes: Fields;
  /** The text of the `h1` that the body starts with. */
  heading?: string;
  /** What stood above a body without such a heading. */
  title?: string;
  /** Set when a template drew most of it. */
  isDrawn?: boolean;
  isDraft?: boolean;
  /** Why the old site did not publish it. */
  withheld?: string;
  /** Set when the old site made no page of it. If it served the file as it is, a link from a page publishes it. */
  isUnused?: boolean;
  /** Set on the page of a blog's folder. */
  blog?: OldBlog;
  /** Both are set once the editions are gathered. The first is unset in the main edition. */
  edition?: OldEdition;
  original?: OldPage;
}

/** A list of posts: its old URL, and the path below the blog's that shows them here. */
export interface OldList {
  url: string;
  path: string;
}

export interface OldBlog {
  /** Each is here once for each of its posts. */
  lists: OldList[];
  /** How many posts a list showed on one page, and what stood before a further page's number in its URL. */
  perPage?: number;
  pagePath?: string;
  /** As `authors.yml` has them. */
  authors?: Fields;
  /** Their old URLs. */
  feeds?: { rss?: string[]; atom?: string[] };
}

type Operation = ReturnType<typeof operationsIn>[number]["operation"];

/** An OpenAPI spec of which a plugin made pages. */
export interface OldReference {
  /** A path from the configuration, or a web address. */
  source: string;
  url: string;
  /** Its folder under content/docs/. */
  path: string;
  title?: string;
  /** The old URL of an operation that had a page of its own. */
  urlOf?(operation: Operation, all: Operation[]): string;
  /** The paths here of the operations that the old site showed. Unset if it showed all. */
  shown?: string[];
  /** What the plugin wrote among the pages, which gives way. */
  generated?: OldPage[];
  /** The group, or the whole sidebar, that listed it. */
  row?: Pick<NavItem, "items">;
}

/** A row of a sidebar or a menu. */
export interface NavItem {
  label?: string;
  page?: OldPage;
  url?: string;
  items?: NavItem[];
  isOpen?: boolean;
  badge?: string;
  /** Whether the old site listed these items by itself, so that a new page needed no entry. */
  isAutomatic?: boolean;
  /** Set when that listing ran backwards. */
  isReversed?: boolean;
  isSeparator?: boolean;
  /** Set when `page` names a spec, and so lists its operations by itself here. */
  isReference?: boolean;
}

export interface Sidebar {
  name: string;
  title?: string;
  items: NavItem[];
  isAutomatic?: boolean;
}

/** Gives the ids of a page's headings, each in turn, from their text. */
export type Slugger = () => (text: string) => string;

export interface OldLanguage {
  tag: string;
  /** As it stood in URLs. Empty for an original that had no prefix. */
  folder: string;
  name?: string;
  dir?: string;
  title?: string;
  /** By the original's text. */
  labels?: Record<string, string>;
}

export interface OldVersion {
  name: string;
  label?: string;
  path: string;
  status: "unreleased" | "current" | "old";
}

/** A translation, another version, or both. The paths of its pages are from its folder, and their URLs are whole. */
export interface OldEdition {
  /** Unset for the original, and for the current version. */
  language?: OldLanguage;
  version?: OldVersion;
  folder: string;
  pages: OldPage[];
  /** Those of a translation only give labels, unless it keeps them as a table of contents of its own. */
  sidebars?: Sidebar[];
  keepsSidebars?: boolean;
  header?: NavItem[];
}

export interface OldVariable {
  /** Unset for one that only pages define. */
  value?: unknown;
  /** The variables of the environment that come before it. */
  environment?: string[];
}

/** A tag for the head of every page, as `siteMetadata` takes it. */
export interface OldTag {
  tag: string;
  attrs?: Fields;
  content?: string;
}

/** What made the site look like its project's. A picture is a file in the repository, or a web address. */
export interface OldIdentity {
  /** The brand's colour as CSS writes it, and another for the dark theme if it had one. */
  accent?: string;
  accentDark?: string;
  /** These two may also be the text of an SVG. */
  logo?: string;
  logoDark?: string;
  logoReplacesTitle?: boolean;
  /** The colour of the bar that the logo stood on, if that was not the page's. */
  logoGround?: string;
  favicon?: string;
  /** For previews of links. */
  image?: string;
  /** Unset where the reader's system decided. */
  defaultTheme?: "light" | "dark";
  /** Each is a line of Markdown or of HTML. */
  announcement?: string;
  copyright?: string;
  /** Analytics too. */
  head?: OldTag[];
  /** Tags that the importer wrote. They hold none of the old site's code, and are always kept. */
  ownHead?: OldTag[];
}

/**
 * A file of settings, and what became of its keys. Any key that neither list has is named in the report. The lists hold
 * paths such as `theme.{logo,favicon}` or `algolia*`, parted by spaces. A path covers all below it, and skips the
 * numbers of a list's items. A star stands for any part of a key, a dot in it too.
 */
export interface OldSettings {
  file: string;
  values: unknown;
  /** What the reader carries over, or reports by itself. */
  carried: string;
  /** What makes no difference here. */
  idle?: string;
}

export interface OldSite extends OldIdentity {
  /** The folder whose files keep their places under content/docs/. */
  folder: string;
  /** The URL of that folder. */
  mount?: string;
  pages: OldPage[];
  /** Unset to leave the listing to the folders. */
  sidebars?: Sidebar[];
  header?: NavItem[];
  footer?: NavItem[];
  /** Links to other sites, such as the repository. */
  links?: NavItem[];
  redirects?: [from: string, to: string][];
  /** The folders that were served as they are. */
  statics?: string[];
  /** Other files that must keep their URLs, such as HTML among the pages, each with that URL. */
  copies?: Map<string, string>;
  /** Whether a link to a file outside those led anywhere. `written` is the link's path. */
  serves(file: string, written: string): boolean;
  /** What the start of an import or a path stands for, such as `@site/`. */
  aliases?: Record<string, string>;
  title?: string;
  description?: string;
  siteUrl?: string;
  prefix?: string;
  editUrl?: string;
  language?: string;
  /** The original is the first. */
  languages?: OldLanguage[];
  versions?: OldVersion[];
  editions?: OldEdition[];
  dollarMath?: boolean;
  /** Those of Docusaurus, which its components may read. */
  customFields?: Fields;
  /** Whether its tables of contents and `_category_` files are ours already. */
  keepsNavigation?: boolean;
  /** Whether numbers at the start of names were left out of URLs. */
  dropsPrefixes?: boolean;
  /** Whether the frontmatter's title was shown even above a body that starts with an `h1`. */
  showsTitle?: boolean;
  /** Those that the converted pages use, by names such as `api.url`. */
  variables?: Map<string, OldVariable>;
  references?: OldReference[];
  settings?: OldSettings[];
  /** The site's own templates and style sheets, or their folders, which the report names. */
  layouts?: string[];
  slugger: Slugger;
}
