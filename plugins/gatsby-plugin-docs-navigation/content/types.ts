// What this folder gives to the model.
import type { LocatedValue, Place, Problem } from "../base/problems";
import type { FolderSettings } from "../formats/categories";
import type { Language, Plan, Version } from "../formats/editions";
import type { Entry } from "../formats/table-of-contents";
import type { Values } from "../formats/variables";
import type { Document } from "../markdown/types";
import type { Options } from "../options";
import type { CodeFile } from "./code-files";
import type { Disk } from "./disk";
import type { Product } from "./makers/types";
import type { Publishing } from "./publishing";

export interface Root {
  path: string;
  mount: string[];
}

/** A file under a root. */
export interface Source {
  /** Absolute, as on disk. */
  path: string;
  /** Relative to the site, for messages. */
  file: string;
  root: Root;
  /** The names of the folders between the root and the file. */
  folders: string[];
  name: string;
  /** Set on a translation, whose `folders` and `name` are without the mark of its language. */
  isTranslation?: true;
  /** Set on what came through `made.ts`. No file is at its `path`, and `file` is the one that asked for it. */
  isMade?: true;
}

export interface PageSource extends Source {
  document: Document;
  birthTime?: number;
  /** Those of its frontmatter, and in a partial those of its page. A partial is read once for each such table. */
  variables?: Values;
  /** What the maker that its frontmatter names has made. */
  product?: Product;
  /** The file that a translation lies over. */
  original?: PageSource;
  /** The Markdown files that it imports, by specifier. */
  imported: Map<string, PageSource>;
  /** Those files and all that they import in turn, each once. */
  partials: PageSource[];
}

/** The files of a repository at a commit. */
export interface Checkout {
  folder: string;
  repository: string;
  commit: string;
}

/** Everything that was read from disk for one edition: the whole input of its model. */
export interface Content {
  site: string;
  /** The folder that holds `static/` and that `@site/` names: the site, or its copy at a commit. */
  home: string;
  repository: string;
  roots: Root[];
  publishing: Publishing;
  pages: PageSource[];
  tablesOfContents: (Source & { entries: Entry[] })[];
  categoryFiles: (Source & { settings: FolderSettings })[];
  categories: Map<string, FolderSettings>;
  staticMenus: LocatedValue[];
  /** The site's React pages in `src/pages`, as paths from the site. */
  codePages: string[];
  /** The site's own code that pages import, by path, and the Markdown that code imports. */
  code: Map<string, CodeFile>;
  partialsOfCode: PageSource[];
  /** The URLs of the files that the build makes beside the pages, such as feeds, by their keys. */
  madeFiles?: Map<string, string>;
  /** Files outside the roots that were read. */
  inputs: string[];
  disk: Disk;
}

export interface EditionContent {
  language?: Language;
  version?: Version;
  checkout?: Checkout;
  /** It holds both the originals and their translations. */
  content: Content;
  problems: Problem[];
}

export interface SiteContent {
  /** Unset without `editions.ts`. */
  plan?: Plan;
  /** By version with the current one first, and in each the original first. */
  editions: EditionContent[];
  /** The folders in which roots are, or may come to be. */
  bases: string[];
}

export interface Setup {
  site: string;
  options: Options;
  /** Finds an option in the site's configuration. */
  placeOfOption(path: readonly PropertyKey[]): Place;
  /** Set when `site` lies in the copy of a commit: that copy, and the site as it is today. */
  past?: { checkout: Checkout; today: string };
}
