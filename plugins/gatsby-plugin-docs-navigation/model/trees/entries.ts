import type { Problems } from "../../base/problems";
import { isScriptUrl } from "../../base/urls";
import type { Entry } from "../../formats/table-of-contents";
import type { Linker } from "../links/linker";
import type { Page, Pages } from "../pages/page";

/** What the tables of contents name. All are read before any is listed, so their order cannot matter. */
export interface Named {
  targets: Map<Entry, { url: string; page?: Page; label?: string }>;
  /** Pages and folders that have left their automatic place. */
  pages: Set<Page>;
  folders: Set<Page>;
  /** The trees that entries define, each with the folder of its file. */
  trees: { entry: Extract<Entry, { type: "tree" }>; folder: Page }[];
}

export function resolveEntries(pages: Pages, linker: Linker, problems: Problems): Named {
  const named: Named = { targets: new Map(), pages: new Set(), folders: new Set(), trees: [] };

  function resolve(entry: Entry, target: string, folder: Page): void {
    const { place } = entry;
    if (isScriptUrl(target))
      return problems.error(place, `The URL "${target}" is a script.`, "Link to a page or a web address.");
    const from = linker.originOf(folder.tableOfContents!);
    const { url, found, page, label } = linker.link(
      { target, from, place, kind: entry.type === "link" ? "link" : "entry" },
      problems,
    );
    if (entry.type === "link") named.targets.set(entry, { url });
    else if (entry.type === "folder") {
      if (found && !page) problems.warn(place, `"${target}" is not a folder of pages.`, "Name a folder under a root.");
      if (page) named.targets.set(entry, { url, page });
      if (page && page !== folder) named.folders.add(page);
    } else if (page?.hidden) {
      problems.warn(
        place,
        `The entry "${target}" is not shown, because its page is hidden.`,
        'Remove the entry, or the page\'s "hidden".',
      );
    } else if (found) {
      named.targets.set(entry, { url, page, label });
      if (page) named.pages.add(page);
    }
  }

  function visit(entry: Entry, folder: Page): void {
    if (entry.type === "tree") named.trees.push({ entry, folder });
    if ("target" in entry && entry.target) resolve(entry, entry.target, folder);
    if ("entries" in entry) for (const inner of entry.entries) visit(inner, folder);
  }

  const walk = (folder: Page): void => {
    for (const entry of folder.tableOfContents?.entries ?? []) visit(entry, folder);
    folder.children.forEach(walk);
  };
  walk(pages.home);
  return named;
}
