import { didYouMean, nearest } from "../../base/nearest";
import { compareText, formatPlace, type Problems } from "../../base/problems";
import type { Content } from "../../content/read";
import type { Source } from "../../content/scan";
import type { FolderSettings } from "../../formats/categories";
import type { Sourced } from "../../formats/page-settings";
import { folderOf, keyOf, locatePages, toName, type Located, type Name } from "./locate";
import { compareNames, compareOrders, tidy, type Delimiters } from "./names";
import { urlOf, type Page, type Pages, type TrailingSlash } from "./page";
import { codePageKey, reservedUse } from "./reserved";

export interface PageRules {
  delimiters: Delimiters;
  trailingSlash: TrailingSlash;
  drafts: boolean;
}

const sourced = <T>(value: T | undefined, from: string): Sourced<T> | undefined =>
  value === undefined ? undefined : { value, from };

function claimUrls(located: Located[], content: Content, rules: PageRules, problems: Problems): Map<string, Located> {
  const codePages = new Map(content.codePages.map((file) => [codePageKey(file), file]));
  const claimed = new Map<string, Located>();
  for (const page of located) {
    const key = keyOf(page.names);
    const url = urlOf(key, rules.trailingSlash);
    const other = claimed.get(key);
    const rival = other ? formatPlace(other.place) : codePages.get(key);
    const use = reservedUse(key);
    if (rival)
      problems.error(
        page.place,
        `This page and ${rival} both have the URL ${url}.`,
        'Rename one, or give one a "path".',
      );
    else if (use)
      problems.error(page.place, `No page can have the URL ${url}, because ${use}.`, 'Rename it, or give it a "path".');
    else claimed.set(key, page);
  }
  return claimed;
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
        nearest(written, folders.keys()),
        "Use a folder's path without order prefixes, or remove the key.",
      );
      problems.warn(settings.place, `The category "${written}" names no folder.`, repair);
    } else if (categories.has(key))
      problems.warn(settings.place, `The folder "${key}" has a category already.`, "Merge the two.");
    else categories.set(key, settings);
  }
  return categories;
}

function titleOf(page: Located | undefined, name: Name | undefined): Sourced<string> {
  const document = page?.source.document;
  const own = page?.own ?? name;
  return (
    sourced(document?.settings.title, '"title" in the frontmatter') ??
    sourced(document?.firstHeading, "the first heading") ??
    sourced(own && tidy(own.text), page && !page.isIndex ? "the file name" : "the folder name") ?? {
      value: "Home",
      from: "being the home page",
    }
  );
}

/** Merges all roots into one tree of pages, each with its URL, label and order. */
export function buildPages(content: Content, rules: PageRules, problems: Problems): Pages {
  const located = locatePages(content.pages, rules.delimiters, problems);
  const isPublished = ({ source }: Located) => rules.drafts || !source.document.settings.draft;
  const claimed = claimUrls(located.filter(isPublished), content, rules, problems);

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
  const codePages = new Set(content.codePages.map(codePageKey));
  const byKey = new Map<string, Page>();

  function pageAt(segments: string[]): Page {
    const key = segments.join("/");
    const existing = byKey.get(key);
    if (existing) return existing;
    const parent = segments.length > 0 ? pageAt(segments.slice(0, -1)) : undefined;
    const written = claimed.get(key);
    const own = written?.source.document.settings;
    const folder = parent && folders.get(key);
    const category = categories.get(key);
    const file = categoryFiles.get(key);
    const folderLabel =
      sourced(category?.name, '"name" in categories') ?? sourced(file?.settings.name, `"label" in ${file?.name}`);
    const title = titleOf(written, folder);
    const page: Page = {
      key,
      segment: segments.at(-1) ?? "",
      url: urlOf(key, rules.trailingSlash),
      kind: written ? "written" : codePages.has(key) ? "code" : "generated",
      source: written?.source,
      folder: written?.folder.map((name) => name.segment) ?? segments,
      title: (written ? title : (folderLabel ?? title)).value,
      description: own?.description ?? file?.settings.description ?? written?.source.document.summary,
      label: folderLabel ?? own?.label ?? title,
      order:
        sourced(category?.priority, '"priority" in categories') ??
        sourced(file?.settings.priority, `"position" in ${file?.name}`) ??
        own?.order ??
        sourced(folder?.order, "the folder name") ??
        sourced(written?.own?.order, "the file name"),
      hidden: own?.hidden ?? false,
      visible: false,
      settings: {
        ...category,
        collapsed: category?.collapsed ?? file?.settings.collapsed ?? own?.collapsed,
        badge: category?.badge ?? file?.settings.badge ?? own?.badge,
      },
      tableOfContents: tablesOfContents.get(key),
      parent,
      children: [],
    };
    byKey.set(key, page);
    parent?.children.push(page);
    return page;
  }

  const home = pageAt([]);
  for (const { names } of claimed.values()) {
    const page = pageAt(names.map((name) => name.segment));
    if (page.hidden) continue;
    for (let step: Page | undefined = page; step && !step.visible; step = step.parent) step.visible = true;
  }
  // A table of contents gives its folder a group, even when all that it lists lives elsewhere.
  for (const [key, source] of tablesOfContents) {
    const names = folderOf(source, rules.delimiters);
    for (const [index, name] of names.entries()) {
      const above = keyOf(names.slice(0, index + 1));
      if (!folders.has(above)) folders.set(above, name);
    }
    if (source.entries.length === 0 || reservedUse(key) || names.some((name) => !name.segment)) continue;
    const isNew = !byKey.has(key) && !located.some((page) => `${keyOf(page.folder)}/`.startsWith(`${key}/`));
    if (!isNew) continue;
    for (let step: Page | undefined = pageAt(names.map((name) => name.segment)); step; step = step.parent)
      step.visible = true;
  }
  for (const { children } of byKey.values()) {
    children.sort((a, b) => compareOrders(a.order?.value, b.order?.value) || compareNames(a.segment, b.segment));
  }
  return { home, byKey, drafts: located.filter((page) => !isPublished(page)).map((page) => page.source) };
}
