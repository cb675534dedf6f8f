/** The data that browsers fetch on demand. Each file is named by its content. */
export interface DataFiles {
  /** The rows of every tree. */
  treeFile: string;
  /** What `loadNavigation` fetches. */
  navigationFile: string;
}

/** Holds the latest names, for a tab that was opened before a deploy. Hosts are told not to cache page-data/. */
export const CURRENT_FILES = "/page-data/docs-files.json";
