// Sidebars that a generator made from folders.
import { asText, compareText } from "gatsby-plugin-docs-navigation/tools";
import { folderOf, joinUrl, madePage, titleOf } from "./pages";
import type { NavItem, OldPage, Sidebar } from "./types";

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

export interface Post {
  page: OldPage;
  /** Starts with the day, as in 2024-01-31. */
  date?: string;
}

/** A blog as a sidebar, newest first. `index` is its own page, which lists the posts when it has no body. */
export function blogSidebar(index: OldPage, posts: Post[]): Sidebar {
  for (const { page, date } of posts) if (date) page.changes.lastUpdated = date.slice(0, 10);
  const items = posts
    .toSorted((a, b) => compareText(b.date ?? "", a.date ?? ""))
    .map(({ page }) => ({ page, label: asText(page.fields.sidebar_label) ?? titleOf(page) ?? page.title }));
  const title = titleOf(index) ?? index.title ?? "Blog";
  return {
    name: index.url?.replace(/^\/|\/$/g, "") || "blog",
    title,
    items: [{ page: index, label: title, items, isOpen: true }],
  };
}

export const blogIndex = (folder: string, url: string, title = "Blog"): OldPage =>
  madePage(`${folder}/index.md`, `${url.replace(/^\/|\/$/g, "") || "blog"}/index.md`, {
    url: joinUrl(url, "/"),
    title,
  });
