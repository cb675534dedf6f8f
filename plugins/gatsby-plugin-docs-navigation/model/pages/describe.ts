import { tidy } from "../../base/names";
import type { Sourced } from "../../formats/page-settings";
import type { Folders } from "./folders";
import type { Located, Name } from "./locate";
import type { Page } from "./page";

const sourced = <T>(value: T | undefined, from: string): Sourced<T> | undefined =>
  value === undefined ? undefined : { value, from };

function titleOf(page: Located | undefined, name: Name | undefined): Sourced<string> {
  const document = page?.source.document;
  const own = (!page?.source.isMade && page?.own) || name;
  return (
    sourced(document?.settings.title, '"title" in the frontmatter') ??
    sourced(document?.firstHeading, "the first heading") ??
    sourced(own && tidy(own.text), page && !page.isIndex ? "the file name" : "the folder name") ?? {
      value: "Home",
      from: "being the home page",
    }
  );
}

/** The centred headings that start several pages. Such a one names the project, and would make a sidebar of equal rows. */
export function sharedBanners(pages: Iterable<Located>): Set<string> {
  const counts = new Map<string, number>();
  for (const {
    source: { document },
  } of pages)
    if (document.isBanner && !document.settings.title)
      counts.set(document.firstHeading!, (counts.get(document.firstHeading!) ?? 0) + 1);
  return new Set([...counts].flatMap(([text, count]) => (count > 2 ? text : [])));
}

/** A page's title, label, order and settings, each from the first convention that gives it. */
export function describePage(key: string, written: Located | undefined, folders: Folders, banners: Set<string>) {
  const own = written?.source.document.settings;
  const folder = key ? folders.names.get(key) : undefined;
  const category = folders.categories.get(key);
  const file = folders.categoryFiles.get(key);
  const folderLabel =
    sourced(category?.name, '"name" in categories') ?? sourced(file?.settings.name, `"label" in ${file?.name}`);
  const title = titleOf(written, folder);
  const isBanner = written?.source.document.isBanner && !own?.title && banners.has(title.value);
  const byName = isBanner
    ? sourced(written.own && tidy(written.own.text), "the name, since its heading is on many pages")
    : undefined;
  return {
    title: (written ? title : (folderLabel ?? title)).value,
    description: own?.description ?? file?.settings.description ?? written?.source.document.summary,
    label: folderLabel ?? own?.label ?? byName ?? title,
    order:
      sourced(category?.priority, '"priority" in categories') ??
      sourced(file?.settings.priority, `"position" in ${file?.name}`) ??
      own?.order ??
      sourced(folder?.order, "the folder name") ??
      sourced(written?.own?.order, "the file name"),
    hidden: own?.hidden ?? false,
    settings: {
      ...category,
      collapsed: category?.collapsed ?? file?.settings.collapsed ?? own?.collapsed,
      badge: category?.badge ?? file?.settings.badge ?? own?.badge,
      sort: category?.sort ?? own?.sort,
    },
    tableOfContents: folders.tablesOfContents.get(key),
  } satisfies Partial<Page>;
}
