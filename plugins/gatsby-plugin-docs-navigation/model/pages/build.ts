import type { Problems } from "../../base/problems";
import type { Content } from "../../content/types";
import { claimUrls } from "./claim";
import { describePage, sharedBanners } from "./describe";
import { describeFolders, listingFolders } from "./folders";
import { locatePages, type Located } from "./locate";
import { sortChildren } from "./order";
import { urlOf, type Page, type PageRules, type Pages } from "./page";
import { codePageKey } from "./reserved";

function show(page: Page | undefined): void {
  for (; page && !page.visible; page = page.parent) page.visible = true;
}

/** Merges all roots into one tree of pages, each with its URL, label and order. */
export function buildPages(content: Content, rules: PageRules, problems: Problems): Pages {
  const located = locatePages(content.pages, rules.delimiters, problems);
  const isPublished = ({ source }: Located) => rules.drafts || !source.document.settings.draft;
  const claimed = claimUrls(located.filter(isPublished), content, rules, problems);
  const folders = describeFolders(located, content, rules, problems);
  const banners = sharedBanners(claimed.values());
  const codePages = new Set(content.codePages.map(codePageKey));
  const byKey = new Map<string, Page>();

  function pageAt(segments: string[]): Page {
    const key = segments.join("/");
    const existing = byKey.get(key);
    if (existing) return existing;
    const written = claimed.get(key);
    const above = segments.slice(0, -1);
    // The page of a folder would have nothing to list, as that above "page/2".
    if (written?.source.isMade && written.source.document.settings.hidden)
      while (above.length > 0 && !claimed.has(above.join("/")) && !byKey.has(above.join("/"))) above.pop();
    const parent = segments.length > 0 ? pageAt(above) : undefined;
    const page: Page = {
      key,
      path: rules.pathOf(key),
      segment: segments.at(-1) ?? "",
      url: urlOf(rules.pathOf(key), rules.trailingSlash),
      kind: written ? "written" : codePages.has(key) ? "code" : "generated",
      source: written?.source,
      folder: written?.folder.map((name) => name.segment) ?? segments,
      ...describePage(key, written, folders, banners),
      visible: false,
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
    if (!page.hidden) show(page);
  }
  for (const key of listingFolders(folders, located, rules)) if (!byKey.has(key)) show(pageAt(key.split("/")));
  for (const page of byKey.values()) {
    page.label = { ...page.label, value: rules.reword(page.label.value, page) };
    if (!page.source || (page.source.isMade && !page.source.document.settings.title)) page.title = page.label.value;
    sortChildren(page);
  }
  return {
    home,
    byKey,
    pathOf: rules.pathOf,
    drafts: located.filter((page) => !isPublished(page)).map((page) => page.source),
  };
}
