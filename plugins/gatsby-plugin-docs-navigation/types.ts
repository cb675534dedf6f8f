// The shapes that sites write or receive. Fields may be added here, but never removed or renamed.

/** What `categories.ts` may say about a folder. */
export interface Category {
  name?: string;
  /** Passed through to the folder's group. */
  id?: string | number;
  priority?: number;
  collapsed?: boolean;
  badge?: string;
  /** Makes the folder a tree of its own. A string names the tree. */
  tree?: boolean | string;
  /** Makes the pages in the folder posts, with lists and feeds. */
  blog?: boolean;
  /** "descending" reverses the folder's own order, in which version numbers then compare as versions. */
  sort?: "ascending" | "descending";
}
export type Categories = Record<string, Category>;

export interface StaticMenuItem {
  identifier?: string;
  title: string;
  /** May be left out of an item that only holds others. */
  url?: string;
  weight?: number;
  parent?: string;
  items?: StaticMenuItem[];
  data?: Record<string, unknown>;
}
export type Menus = Record<string, StaticMenuItem[]>;

/** What `variables.ts` exports. A page names a nested value as `{{ a.b }}`. */
export interface Variables {
  [name: string]: string | number | boolean | null | undefined | object;
}

export interface Language {
  /** Such as "fr" or "zh-TW". */
  tag: string;
  /** In the switcher. */
  name?: string;
  dir?: "ltr" | "rtl";
  /** The folder or suffix of its files, and in lower case the start of its URLs. */
  folder?: string;
  /** Titles of groups, tabs and menu items, by their original text or their folder's path. */
  labels?: Record<string, string>;
  /** The layout's words, by their English text. */
  words?: Record<string, string>;
  /** Prefixes that its URLs once had. */
  redirectFrom?: string[];
  /** They override those of `variables.ts` and of a version. */
  variables?: Variables;
}

export interface Version {
  name: string;
  /** In the switcher and the notices. */
  label?: string;
  /** Its part of the URL. */
  path?: string;
  current?: boolean;
  roots?: (string | { path: string; mount?: string })[];
  /** A tag, branch or commit. */
  git?: string;
  /** Makes it only an entry in the switcher. */
  url?: string;
  /** They override those of `variables.ts`. */
  variables?: Variables;
}

/** What `editions.ts` exports. */
export interface Editions {
  /** The original first. */
  languages?: (string | Language)[];
  /** The newest first. */
  versions?: (string | Version)[];
}

export type GatsbyNodeData = { id: string } & Record<string, unknown>;
export type MenuLoader = (nodes: {
  getNodesByType(type: string): GatsbyNodeData[];
  getNode(id: string): GatsbyNodeData | undefined;
}) => Menus | Promise<Menus>;

export interface MenuItem {
  identifier: string;
  title: string;
  url: string | null;
  weight: number | null;
  items: MenuItem[];
  data?: Record<string, unknown>;
}

export type TreeItem = TreePage | TreeLink | TreeGroup;

interface TreeEntry {
  label: string;
  badge?: string;
  /** Set when a line stands above it. */
  separated?: true;
}

export interface TreePage extends TreeEntry {
  type: "page";
  url: string;
  /** From `categories.ts`, for a folder that holds nothing but its own page. */
  id?: string | number;
}

export interface TreeLink extends TreeEntry {
  type: "link";
  url: string;
}

export interface TreeGroup extends TreeEntry {
  type: "group";
  /** Unique in the site, and the same from build to build. */
  key: string;
  url?: string;
  id?: string | number;
  collapsed: boolean;
  items: TreeItem[];
}

export interface Tree {
  name: string;
  title: string;
  /** Its first page that shows the sidebar. */
  url: string;
  items: TreeItem[];
}

export interface Tab extends Omit<Tree, "items"> {
  /** The key of the tree's top list. */
  top: string;
}

/** One line of a sidebar. */
export interface Row extends TreeEntry {
  url?: string;
  /** Set when `url` is a plain link, and not the place of a page. */
  plain?: true;
  /** A group's key, under which its own rows are listed. */
  group?: string;
  /** Set on a group that starts open. */
  open?: true;
  /** A page on which this group is open, where `url` is not one. */
  inside?: string;
}

/** Rows left out of a long list, and a page that shows the nearest of them. */
export interface Gap {
  count: number;
  url?: string;
}

export interface RowList {
  rows: Row[];
  before?: Gap;
  after?: Gap;
}

/** Lists by the key of their tree or group. */
export type RowLists = Record<string, RowList>;

/** The part of a tree that one page carries. */
export interface Branch {
  tree: string;
  /** The key of the tree's top list. */
  top: string;
  lists: RowLists;
  /** The groups that are open because of this page. */
  trail: string[];
  /** The highlighted row. `index` counts from the start of the whole list. */
  current?: { list: string; index: number };
}

export interface Step {
  label: string;
  url?: string;
}

export interface PageLink {
  label: string;
  url: string;
}

export interface PagerLink extends PageLink {
  /** What to say in place of "Previous" or "Next", in the page's language. */
  hint?: string;
}

export interface Card extends PageLink {
  description?: string;
  /** How many entries a group holds. */
  count?: number;
}

export interface PageNavigation {
  sidebar: Branch;
  breadcrumbs: Step[];
  previous?: PagerLink;
  next?: PagerLink;
  /** The links that frontmatter set or removed, and that the page at their other end may therefore not mirror. */
  overridden?: ("previous" | "next")[];
}

/** What a page's frontmatter asks of the layout. */
export interface PageDisplay {
  /** The parts to leave out. A hidden title is still there for screen readers. */
  hide?: ("sidebar" | "header" | "footer" | "title")[];
  /** How many levels of `outline` to list, if not two. */
  outlineLevels?: number;
  className?: string;
  /** A landing page is wide, and has no breadcrumbs. */
  isLanding?: true;
  /** The text of the `h1`, where it is not the title. */
  heading?: string;
}

export interface SwitcherLink {
  label: string;
  url: string;
  isCurrent?: true;
  /** Set on a version that is served elsewhere. */
  plain?: true;
  /** In the switcher of languages. */
  language?: string;
  /** Set on the links that search engines should be told of, as `hreflang`. */
  isAlternate?: true;
}

export interface Logo {
  src: string;
  width?: number;
  height?: number;
  /** Set when each theme has its own. */
  theme?: "light" | "dark";
}

export interface SiteLink {
  title: string;
  url: string;
  /** For a well-known host, a path to stroke in a square of 24. */
  icon?: string;
}

/** The Markdown of `siteMetadata`, with its links resolved. */
export interface SiteTexts {
  announcement?: BodyNode[];
  copyright?: BodyNode[];
}

/** What `siteMetadata` gives the layout, once it is checked. */
export interface SiteIdentity extends SiteTexts {
  logos: Logo[];
  logoReplacesTitle?: boolean;
  /** The logo, unless there is an icon of its own. Like a logo's `src`, it has the path prefix. */
  favicon?: string;
  image?: string;
  links: SiteLink[];
  /** Those of the site's tags that may stand in for one of the layout's. */
  head: HeadTag[];
}

/** One language of one version, as a page in it sees it. A field that `docsSite` has too takes its place. */
export interface PageEdition extends SiteTexts {
  language: string;
  dir: "ltr" | "rtl";
  words: Record<string, string>;
  home: string;
  treeFile: string;
  tabs: Tab[];
  searchIndexes: string[] | null;
  mainMenu: MenuItem[];
  footerMenu: MenuItem[];
  /** Each is empty when there is no choice. The original is the first language. */
  languages: SwitcherLink[];
  versions: SwitcherLink[];
  /** Set when the page shows the original, for want of a translation. */
  original?: { language: string; dir: "ltr" | "rtl" };
  /** Set outside the current version, with that one's label and the page's counterpart in it. */
  notCurrent?: { status: "old" | "unreleased"; version: string; current: string; url: string };
  /** Set when search engines should list another page instead. */
  canonical?: string;
  /** For a page that is not made from content. */
  sidebar?: Branch;
  /** For the "not found" page, which all editions share: where the others' URLs start. */
  prefixes?: string[];
  /** For `Link`, outside the main edition: the URLs elsewhere that the body's `a` elements and components were given. */
  bodyLinks?: { prefix: string; anchors: string[]; props: string[] };
}

/** For each path without its outer slashes, the URL that a link to it has in one edition. */
export type LinkTable = Record<string, string>;

/** A tag for a page's head. It replaces the layout's own of the same name. */
export interface HeadTag {
  tag: "title" | "meta" | "link";
  attributes?: Record<string, string>;
  text?: string;
}

export interface Heading {
  id: string;
  text: string;
  depth: number;
}

/** A rendered body: text, or `[tag or component, props, ...children]`. */
export type BodyNode = string | BodyElement;
export type BodyElement = [string, Record<string, unknown> | null, ...BodyNode[]];

/** Makes pages from data, below each page whose frontmatter has its key. */
export type PageMaker = (input: MakerInput) => MadePages | undefined | Promise<MadePages | undefined>;

export interface MakerInput {
  /** Of the key. */
  value: unknown;
  /** The page that has it, as a path from the site. */
  file: string;
  /** That page's language, and the layout's words in it by their English text. */
  language: string;
  words: Record<string, string>;
  /** Reads a file that may be published, by its path from the page or from the file `from`. It throws for any other. */
  read(path: string, from?: string): { file: string; text: string };
  /** Reports a fault in the data. Without a place, it is at the key. */
  warn(fault: string, repair: string, place?: { file: string; line: number }): void;
}

/** Markdown that runs nothing, or nodes. */
export type MadeBody = string | BodyNode[];

export interface MadePage {
  /** Its URL, from that of the page with the key. */
  path: string;
  /** As an anchor of the page with the key, it leads here. */
  id?: string | string[];
  frontmatter?: Record<string, unknown>;
  body: MadeBody;
}

/** A page, or with `rows` a group, which may have one. */
export interface MadeRow {
  path?: string;
  title?: string;
  collapsed?: boolean;
  rows?: MadeRow[];
}

export interface MadePages {
  pages: MadePage[];
  /** Without it, the pages are listed as files would be. */
  sidebar?: MadeRow[];
  /** For the page with the key, after its own text. */
  body?: MadeBody;
}

export interface Route {
  slug: string;
  navigationLabel: string;
}

export interface RouteMenu {
  id: string;
  slug: string | null;
  navigationLabel: string;
  parent: string | null;
  paths: string[];
  menu?: RouteMenu[];
}

export interface NavigationChild {
  title: string;
  path: string;
  order: number | null;
  fields: { isRoot: true } | null;
}

export interface NavigationItem {
  title: string;
  path: string;
  childrenSiteNavigation: NavigationChild[];
}
