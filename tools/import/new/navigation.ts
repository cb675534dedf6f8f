// Writes the sidebars as a table of contents. A group that listed itself goes on doing so, if it is a folder here too.
import { tidy, type Categories, type Model, type Page } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { everyItem } from "../old/listing";
import { setOwn } from "../old/script/values";
import type { NavItem, OldPage, OldSite, Sidebar } from "../old/types";
import { topOf } from "./editions";
import { keyOfUrl, type Keys } from "./places";

type Entry = string | Record<string, unknown>;

export function writeNavigation(
  site: Pick<OldSite, "sidebars" | "mount">,
  keys: Keys,
  model: Model,
): { entries?: Entry[]; categories: Categories } {
  const categories: Categories = {};
  const { sidebars } = site;
  if (!sidebars) return { categories };
  const pageOf = (page: OldPage) => model.pages.byKey.get(keys.get(page)!)!;
  const top = model.pages.byKey.get(keyOfUrl(site.mount ?? ""));
  const uses = new Map<OldPage | undefined, number>();
  for (const { page } of everyItem(sidebars.flatMap(({ items }) => items))) uses.set(page, (uses.get(page) ?? 0) + 1);
  const shown = (folder: Page) => folder.children.filter(({ visible }) => visible);

  /** The folder whose listing is just these items. */
  function folderOf(items: NavItem[]): Page | undefined {
    const places = items.map(placeOf);
    const folder = places[0]?.parent;
    const isWhole =
      folder &&
      places.every((place) => place?.parent === folder) &&
      new Set(places).size === places.length &&
      shown(folder).length === places.length;
    return isWhole ? folder : undefined;
  }
  const places = new Map<NavItem, Page | undefined>();
  function placeOf(item: NavItem): Page | undefined {
    if (!places.has(item)) {
      const own = item.page && uses.get(item.page) === 1 ? pageOf(item.page) : undefined;
      const isListing = item.items && item.isAutomatic && !item.url;
      const folder = item.page?.blog ? pageOf(item.page) : isListing ? folderOf(item.items!) : undefined;
      const isSame = item.page ? folder === own : folder?.kind === "generated";
      places.set(
        item,
        item.items
          ? isSame && folder?.parent && folder !== top
            ? folder
            : undefined
          : own && shown(own).length === 0
            ? own
            : undefined,
      );
    }
    return places.get(item);
  }

  /** Sets keys in a page's frontmatter, or for a folder without a page in its category. */
  function describe(page: OldPage | undefined, { key }: Page, values: object): void {
    const settings = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
    if (page) Object.assign(page.changes, settings);
    else if (Object.keys(settings).length > 0)
      setOwn(categories, key, { ...(Object.hasOwn(categories, key) && categories[key]), ...settings });
  }

  /** Gives the pages of a folder the labels and the order that they had, where they would not have them anyway. */
  function arrange(items: NavItem[], folder: Page, group?: NavItem): void {
    const isAsListed = (rows: NavItem[]) => shown(folder).every((page, index) => page === placeOf(rows[index]!));
    // A new page then comes first, as before.
    const isDescending = group?.isReversed && isAsListed(items.toReversed());
    if (isDescending) describe(group.page, folder, { sort: "descending" });
    const isInOrder = isDescending || isAsListed(items);
    for (const [index, item] of items.entries()) {
      const place = placeOf(item)!;
      const label = item.label === place.label.value ? undefined : item.label;
      const badge = item.badge === place.settings.badge ? undefined : item.badge;
      const [order, collapsed] = [isInOrder ? undefined : index + 1, item.items && item.isOpen ? false : undefined];
      const own = item.page ? { navTitle: label, order } : { name: label, priority: order };
      describe(item.page, place, { ...own, badge, collapsed });
      if (item.items && !item.page?.blog) arrange(item.items, place, item);
    }
  }

  function entryOf(item: NavItem): Entry {
    const { page, url, items, label, badge, isOpen } = item;
    if (item.isSeparator) return { separator: true };
    const folder = item.isReference ? pageOf(page!) : items && placeOf(item);
    if (folder) {
      if (items && !page?.blog && !item.isReference) arrange(items, folder, item);
      return {
        folder: `/${folder.key}`,
        title: label === folder.label.value ? undefined : label,
        badge,
        collapsed: isOpen ? false : undefined,
      };
    }
    const own = page && pageOf(page);
    const path = page && posix.relative(`/docs/${topOf(page.edition)}`, `/docs/${page.path}`);
    const entry = {
      title: label === own?.label.value ? undefined : (label ?? url),
      // A name with one of these signs would be read as a link with an anchor or a scheme.
      entry: path && (/[#?%:]/.test(path) ? `./${encodeURIComponent(path).replaceAll("%2F", "/")}` : path),
      url,
      badge: badge === own?.settings.badge ? undefined : badge,
      collapsed: items && isOpen ? false : undefined,
      entries: items?.map(entryOf),
    };
    return entry.entry && Object.values(entry).filter((value) => value !== undefined).length === 1
      ? entry.entry
      : entry;
  }

  function entriesOf({ items, isAutomatic }: Sidebar): Entry[] {
    // The page of the folder itself stands first, and links may follow the listing.
    const first = items[0]?.page && !items[0].items && shown(pageOf(items[0].page)).length > 0 ? 1 : 0;
    const last = items.findLastIndex((item) => !item.url && !item.isSeparator) + 1;
    const listed = items.slice(first, last);
    const folder = isAutomatic ? folderOf(listed) : undefined;
    const isOwnListed = folder?.kind === "written" && !folder.hidden && !(first && pageOf(items[0]!.page!) === folder);
    if (!folder || isOwnListed || (folder === model.pages.home && folder !== top)) return items.map(entryOf);
    arrange(listed, folder);
    return [
      ...items.slice(0, first).map(entryOf),
      folder === top ? "..." : { dirName: `/${folder.key}` },
      ...items.slice(last).map(entryOf),
    ];
  }

  if (sidebars.length === 1 && top === model.pages.home) {
    const entries = entriesOf(sidebars[0]!);
    // A new page then needs no entry, as before.
    return {
      categories,
      entries: sidebars[0]!.isAutomatic && !entries.includes("...") ? [...entries, "..."] : entries,
    };
  }
  const names = new Set<string>(["documentation"]);
  const entries = sidebars.map((sidebar) => {
    let tree = sidebar.name || "docs";
    while (names.has(tree)) tree += "-2";
    names.add(tree);
    const words = sidebar.name
      .replace(/[-_]?sidebar$/i, "")
      .replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return { tree, title: sidebar.title ?? tidy(words.split("/").at(-1) || "docs"), entries: entriesOf(sidebar) };
  });
  return { categories, entries };
}
