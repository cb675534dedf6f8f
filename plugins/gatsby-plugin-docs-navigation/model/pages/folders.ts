import { didYouMean } from "../../base/nearest";
import { compareText, type Problems } from "../../base/problems";
import type { Content, Source } from "../../content/types";
import type { FolderSettings } from "../../formats/categories";
import { folderOf, keyOf, toName, type Located, type Name } from "./locate";
import type { PageRules } from "./page";
import { reservedUse } from "./reserved";

/** All that is said about the folders of the merged tree, by their keys. */
export interface Folders {
  names: Map<string, Name>;
  categories: Map<string, FolderSettings>;
  categoryFiles: Map<string, Content["categoryFiles"][number]>;
  tablesOfContents: Map<string, Content["tablesOfContents"][number]>;
}

/** At most one file of a kind for each folder of the merged tree. */
function byFolder<T extends Source>(sources: T[], rules: PageRules, problems: Problems): Map<string, T> {
  const found = new Map<string, T>();
  for (const source of sources.toSorted((a, b) => compareText(a.file, b.file))) {
    const key = keyOf(folderOf(source, rules.delimiters));
    const other = found.get(key);
    if (!other) found.set(key, source);
    else
      problems.error(
        { file: source.file, line: 1 },
        `This file and ${other.file} describe the same folder.`,
        "Merge them into one.",
      );
  }
  return found;
}

function matchCategories(content: Content, folders: Map<string, Name>, rules: PageRules, problems: Problems) {
  const categories = new Map<string, FolderSettings>();
  for (const [written, settings] of content.categories) {
    const parts = written.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
    const spellings = [false as const, rules.delimiters].map((delimiters) =>
      keyOf(parts.map((part) => toName(part, delimiters))),
    );
    const key = spellings.find((spelling) => folders.has(spelling));
    if (key === undefined) {
      const repair = didYouMean(
        problems.nearest(written, folders.keys()),
        "Use a folder's path without order prefixes, or remove the key.",
      );
      problems.warn(settings.place, `The category "${written}" names no folder.`, repair);
    } else if (categories.has(key))
      problems.warn(settings.place, `The folder "${key}" has a category already.`, "Merge the two.");
    else categories.set(key, settings);
  }
  return categories;
}

export function describeFolders(located: Located[], content: Content, rules: PageRules, problems: Problems): Folders {
  // Folders on disk come first, so that a `path` that passes through one does not rename it.
  const folders = new Map<string, Name>([["", { segment: "", text: "" }]]);
  for (const names of [...located.map((page) => page.folder), ...located.map((page) => page.names.slice(0, -1))]) {
    for (const [index, name] of names.entries()) {
      const key = keyOf(names.slice(0, index + 1));
      const known = folders.get(key);
      if (!known || (known.order === undefined && name.order !== undefined)) folders.set(key, name);
    }
  }
  const categories = matchCategories(content, folders, rules, problems);
  const categoryFiles = byFolder(content.categoryFiles, rules, problems);
  const tablesOfContents = byFolder(content.tablesOfContents, rules, problems);
  for (const source of tablesOfContents.values()) {
    const names = folderOf(source, rules.delimiters);
    for (const [index, name] of names.entries()) {
      const above = keyOf(names.slice(0, index + 1));
      if (!folders.has(above)) folders.set(above, name);
    }
  }
  return { names: folders, categories, categoryFiles, tablesOfContents };
}

/** The folders that hold no page, but a table of contents. It gives them a group, though all that it lists lives elsewhere. */
export function listingFolders({ tablesOfContents }: Folders, located: Located[], rules: PageRules): string[] {
  const holdPages = new Set(
    located.flatMap(({ folder }) => folder.map((_, index) => keyOf(folder.slice(0, index + 1)))),
  );
  return [...tablesOfContents]
    .filter(([key, source]) => source.entries.length > 0 && !reservedUse(key))
    .filter(([, source]) => folderOf(source, rules.delimiters).every((name) => name.segment))
    .map(([key]) => key)
    .filter((key) => !holdPages.has(key));
}
