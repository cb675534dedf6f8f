import type { RowLists, Tab } from "../../types";

/** The fields of these names on `docsSite`. */
export interface SiteTrees {
  treeFile: string;
  tabs: Tab[];
}

export interface ListedPage {
  url: string;
  label: string;
  /** The labels above it, from its tab down. */
  place: string[];
}

/** Every page of every tree, by URL, at its first place. */
export function listedPages(lists: RowLists, tabs: Tab[]): Map<string, ListedPage> {
  const pages = new Map<string, ListedPage>();
  function walk(key: string, place: string[]): void {
    for (const { url, label, group, plain } of lists[key]?.rows ?? []) {
      if (url && !plain && !pages.has(url)) pages.set(url, { url, label, place });
      if (group) walk(group, [...place, label]);
    }
  }
  for (const { top, title } of tabs) walk(top, tabs.length > 1 ? [title] : []);
  return pages;
}
