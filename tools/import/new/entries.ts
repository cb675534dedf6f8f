// Turns the URLs in the old navigation into pages, and takes out what leads nowhere.
import { compareOrders, isExternal, isInside, isScriptUrl, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { everyItem } from "../old/listing";
import { joinUrl } from "../old/pages";
import type { Repository } from "../old/repository";
import type { NavItem, OldEdition, OldSite, Sidebar } from "../old/types";
import { hasOwnSidebars } from "./editions";
import { linkTo, type Keys } from "./places";
import type { Targets } from "./targets";

/** `config` is the file to name for an entry without a page. */
export function settleEntries(
  site: OldSite,
  targets: Targets,
  keys: Keys,
  repository: Repository,
  config: string,
): void {
  const settle = settler(site, undefined, targets, keys, repository, config);
  const sidebars = site.sidebars ?? [];
  for (const sidebar of sidebars) sidebar.items = settle(sidebar.items, false);
  site.sidebars &&= sidebars.filter(({ items }) => items.length > 0);
  if (site.sidebars?.length === 0) site.sidebars = undefined;
  for (const menu of ["header", "footer", "links"] as const) site[menu] = settle(site[menu] ?? [], true);

  // Several sidebars get tabs, which take the place and the order of the header's links to them.
  const header = everyItem(site.header);
  // In a dropdown the same words may stand below several headings.
  const labelOf = (item: NavItem | undefined) =>
    header.some((other) => other !== item && other.label === item?.label) ? undefined : item?.label;
  const places = new Map<Sidebar, number | undefined>();
  for (const sidebar of site.sidebars && site.sidebars.length > 1 ? site.sidebars : []) {
    const own = new Set(everyItem(sidebar.items).flatMap(({ page }) => page ?? []));
    const leadsThere = ({ page }: NavItem) => page !== undefined && own.has(page);
    const link = site.header!.find((item) => leadsThere(item) && !item.items);
    sidebar.title = link?.label ?? sidebar.title ?? labelOf(header.find(leadsThere));
    places.set(sidebar, header.some(leadsThere) ? header.findIndex(leadsThere) : undefined);
    site.header = site.header!.filter((item) => item !== link);
  }
  // A lone sidebar has a tab too, unless it is the whole site's.
  const [lone, second] = site.sidebars ?? [];
  if (lone && !second) {
    const own = new Set(everyItem(lone.items).flatMap(({ page }) => page ?? []));
    lone.title ??= header.find(({ page }) => page && own.has(page))?.label;
  }
  // The first is the main one, unless the header puts another before it.
  if (places.get(site.sidebars?.[0] as Sidebar) !== undefined)
    site.sidebars!.sort((a, b) => compareOrders(places.get(a), places.get(b)));

  // Another edition has its own sidebars under the same tabs, and the tabs that it lacks lead to the main one's.
  for (const edition of site.editions?.filter(hasOwnSidebars) ?? []) {
    const settleOwn = settler(site, edition, targets, keys, repository, config);
    const own = (edition.sidebars ?? [])
      .map((sidebar) => ({ ...sidebar, items: settleOwn(sidebar.items, false) }))
      .filter(({ items }) => items.length > 0);
    const lacking = lackingIn(edition, own);
    const shared = (site.sidebars ?? []).flatMap(({ name, title, items }): Sidebar[] => {
      const same = own.find((sidebar) => sidebar.name === name);
      const first = everyItem(items).find(({ page }) => page && !page.isDraft)?.page;
      if (edition.language) return [{ name, title, items: [...(same?.items ?? []), ...lacking(items, Boolean(same))] }];
      if (same) return [{ ...same, title }];
      return first && !isInside(first.file, site.folder)
        ? [{ name, title, items: [{ label: title ?? name, url: linkTo(site, keys, first) }] }]
        : [];
    });
    edition.sidebars =
      own.length > 0
        ? [...shared, ...own.filter(({ name }) => !shared.some((sidebar) => sidebar.name === name))]
        : undefined;
  }
}

/**
 * A language shows the original of each page that it lacks, and those need rows. Gives a function that picks them from
 * the original's rows, with the translated ones too unless the language had that sidebar.
 */
function lackingIn({ pages }: OldEdition, own: Sidebar[]) {
  const listed = new Set(everyItem(own.flatMap(({ items }) => items)).map(({ page }) => page?.original ?? page));
  const translations = new Map(pages.map((page) => [page.original, page]));
  const pick = (items: NavItem[], hadSidebar: boolean): NavItem[] =>
    items.flatMap((item) => {
      const translation = item.page && translations.get(item.page);
      const page = listed.has(item.page) || (translation && hadSidebar) ? undefined : (translation ?? item.page);
      if (item.page?.blog) return page ? item : [];
      const inner = pick(item.items ?? [], hadSidebar);
      const label = page && translation ? undefined : item.label;
      return page || inner.length > 0
        ? { label, page, isOpen: item.isOpen, items: inner.length > 0 ? inner : undefined }
        : [];
    });
  return pick;
}

/** Gives a function that settles the rows of one edition. */
function settler(
  site: OldSite,
  edition: OldEdition | undefined,
  targets: Targets,
  keys: Keys,
  repository: Repository,
  config: string,
) {
  const { sidebars = [] } = edition ?? site;
  const listed = new Set(everyItem(sidebars.flatMap(({ items }) => items)).map(({ page }) => page));
  const statics = site.statics ?? [];

  function targetOf({ url, label }: NavItem, isMenu: boolean): Pick<NavItem, "page" | "url"> {
    if (url === undefined || isScriptUrl(url)) return { url: undefined };
    if (isExternal(url) || url.startsWith("pathname://")) return { url };
    const target = targets.find(url);
    const { path, query, anchor } = splitUrl(url);
    if (target && "page" in target) {
      // A page that has a place of its own is only linked from here.
      const isOwn = target.page.edition === edition || (edition?.language && !target.page.edition);
      const isLink = anchor || query || !isOwn || (!isMenu && listed.has(target.page));
      return isLink
        ? { url: linkTo(site, keys, target.page, edition) + url.slice(path.length) }
        : { page: target.page, url: undefined };
    }
    if (target && "file" in target && target.url) return { url: target.url };
    if ([...(site.copies?.values() ?? [])].includes(joinUrl(path, "index.html"))) return { url: `pathname://${url}` };
    if (statics.some((folder) => repository.isFile(`${folder}${path}/index.html`))) return { url: `pathname://${url}` };
    repository.report("entry", config, `"${label}" leads to ${url}, which is no page here.`, url.replace(/^\//, ""));
    return { url: undefined };
  }

  const settle = (items: NavItem[], isMenu: boolean): NavItem[] =>
    items.flatMap((item) => {
      const own = {
        ...item,
        ...(!item.page && targetOf(item, isMenu)),
        items: item.items && settle(item.items, isMenu),
      };
      if (own.items?.every(({ isSeparator }) => isSeparator)) own.items = undefined;
      if (isMenu && (!own.label || own.page?.isDraft)) return own.items ?? [];
      return (own.page ?? own.url ?? own.items ?? (own.isSeparator && !isMenu)) ? own : [];
    });
  return settle;
}
