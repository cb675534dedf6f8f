// Sidebars that a generator made from folders.
import { folderOf } from "./pages";
import type { NavItem, OldPage } from "./types";

export interface Folder {
  /** From the top of the pages. */
  path: string;
  name: string;
  pages: OldPage[];
  folders: Folder[];
}

/** Each folder that holds a page, by its path. The top is always there. */
export function foldersOf(pages: OldPage[], pathOf = (page: OldPage) => page.path): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  function at(path: string): Folder {
    if (!folders.has(path)) {
      const folder = { path, name: path.split("/").at(-1)!, pages: [], folders: [] };
      folders.set(path, folder);
      if (path) at(folderOf(path)).folders.push(folder);
    }
    return folders.get(path)!;
  }
  at("");
  for (const page of pages) at(folderOf(pathOf(page))).pages.push(page);
  return folders;
}

export const everyItem = (items: NavItem[] = []): NavItem[] =>
  items.flatMap((item) => [item, ...everyItem(item.items)]);
