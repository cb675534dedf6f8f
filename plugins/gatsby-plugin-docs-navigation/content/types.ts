// What this folder gives to the model.
import type { LocatedValue, Place } from "../base/problems";
import type { FolderSettings } from "../formats/categories";
import type { Entry } from "../formats/table-of-contents";
import type { Document } from "../markdown/types";
import type { Options } from "../options";
import type { Disk } from "./disk";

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
}

export interface PageSource extends Source {
  document: Document;
  birthTime?: number;
  /** The Markdown files that it imports, by specifier. */
  imported: Map<string, PageSource>;
  /** Those files and all that they import in turn, each once. */
  partials: PageSource[];
}

/** Everything that was read from disk: the whole input of the model. */
export interface Content {
  site: string;
  repository: string;
  roots: Root[];
  pages: PageSource[];
  tablesOfContents: (Source & { entries: Entry[] })[];
  categoryFiles: (Source & { settings: FolderSettings })[];
  categories: Map<string, FolderSettings>;
  staticMenus: LocatedValue[];
  /** The site's React pages in `src/pages`, as paths from the site. */
  codePages: string[];
  /** Files outside the roots that were read. */
  inputs: string[];
  disk: Disk;
}

export interface Setup {
  site: string;
  options: Options;
  /** Finds an option in the site's configuration. */
  placeOfOption(path: readonly PropertyKey[]): Place;
}
