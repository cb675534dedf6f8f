/** The data that browsers fetch on demand. Each file is named by its content. */
export interface DataFiles {
  /** The rows of every tree. */
  treeFile: string;
  /** What `loadNavigation` fetches. */
  navigationFile: string;
}

/** Holds the latest names, for a tab that was opened before a deploy. Hosts are told not to cache page-data/. */
export const CURRENT_FILES = "/page-data/docs-files.json";

/** A file's name without its hash. Those of other editions are listed by that. */
export const withoutHash = (url: string): string => url.replace(/-\w+\.json$/, "");

/** What the "not found" page needs of the edition whose URLs start with `prefix`. */
export const editionFile = (prefix: string): string => `/page-data/${prefix}/docs-edition.json`;
