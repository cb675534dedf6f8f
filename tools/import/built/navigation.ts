// Takes from the old build the sidebars and the menu that its sources did not give.
import { decodePath, isExternal, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { readUrl } from "../new/editions";
import { everyItem } from "../old/listing";
import type { NavItem, OldSite, Sidebar } from "../old/types";
import { foldPath, mostCommon } from "./addresses";
import { compareRows } from "./compare-rows";
import { placesOf, workingRows } from "./compare";
import type { Copies } from "./copies";
import { wordsOf } from "./facts";
import type { Ours } from "./ours";
import type { BuiltSite } from "./read";
import { everyRow, settleRows } from "./rows";
import type { Row } from "./types";

/** More rows than this would not be seen at a glance, so their groups start closed. */
const OPEN_ROWS = 40;

const isInSite = (url: string | undefined): url is string =>
  url !== undefined && url.startsWith("/") && !isExternal(url);
const keyOf = (url: string) =>
  foldPath(decodePath(splitUrl(url).path)) + splitUrl(url).query + (splitUrl(url).anchor ?? "");
const urlOf = ({ page, url }: NavItem) => page?.url ?? url;
const nameOf = (label = "") => wordsOf(label).join(" ");

/** `known` are the rows that the sources gave, whose pages, badges and ways of listing stay. */
export function itemsOf(rows: Row[], linkTo: (url: string) => string, known: NavItem[] = []): NavItem[] {
  const byKey = new Map(
    known.toReversed().map((item) => [urlOf(item) === undefined ? nameOf(item.label) : keyOf(urlOf(item)!), item]),
  );
  const isOpen = everyRow(rows).length <= OPEN_ROWS;
  // The sources may have given a group a page that the theme did not link to.
  const groups = new Map(known.flatMap((item) => (item.items?.length ? [[nameOf(item.label), item] as const] : [])));
  const convert = ({ label, url, items }: Row): NavItem => {
    const same = byKey.get(url === undefined ? nameOf(label) : keyOf(url));
    // A blog lists itself.
    if (same?.page?.blog) return { ...same, label };
    return {
      isOpen: groups.get(nameOf(label))?.isOpen ?? (isOpen && url === undefined),
      ...same,
      label,
      url: same?.page ? undefined : url && linkTo(url),
      items: items.length > 0 ? items.map(convert) : undefined,
    };
  };
  return rows.map(convert);
}

/** That of the folder which its pages share. */
export function sidebarName(rows: Row[]): string {
  const folders = everyRow(rows).flatMap(({ url }) => (isInSite(url) ? [url.split("/").slice(1, -1)] : []));
  return folders[0]?.filter((name, index) => folders.every((each) => each[index] === name)).join("/") || "docs";
}

const pagesIn = (items: NavItem[]) => new Set(everyItem(items).map(urlOf).filter(isInSite).map(keyOf));

/** This site has its own choice of languages, so the build's rows for that are neither copied nor missed. */
export function dropLanguageRows({ languages = [] }: OldSite, build: BuiltSite): void {
  const names = new Set(languages.length > 1 ? languages.map(({ name }) => name) : []);
  const others = (rows: Row[]): Row[] =>
    rows.flatMap((row) => (names.has(row.label) && row.items.length === 0 ? [] : { ...row, items: others(row.items) }));
  build.sidebars = build.sidebars.map((rows) => settleRows(others(rows)));
}

/** The sources lead to the old address for what they lack, and the build may have it. */
export function takeRows(site: OldSite, build: BuiltSite, copies: Copies): void {
  const address = site.siteUrl?.replace(/\/$/, "");
  for (const item of everyItem([...(site.header ?? []), ...(site.sidebars ?? []).flatMap(({ items }) => items)])) {
    const path = address && item.url?.startsWith(`${address}/`) ? item.url.slice(address.length) : undefined;
    if (path && build.folder.pathAt(path)) item.url = copies.linkTo(path);
  }
}

/** `ours` is the site that the sources alone gave. */
export function takeSidebars(site: OldSite, build: BuiltSite, ours: Ours, copies: Copies): void {
  const placeOf = placesOf(build, ours);
  const urls = new Set(site.pages.flatMap(({ url }) => (url === undefined ? [] : keyOf(url))));
  // A page that is generated here has no source for a row to name.
  const linkTo = (url: string) =>
    isInSite(url) && !urls.has(keyOf(splitUrl(url).path)) && ours.pageAt(url)
      ? `pathname://${ours.pageAt(url)!.url}`
      : copies.linkTo(url);
  const editionOf = (url: string) => {
    const { language, version } = readUrl(site, url);
    return language
      ? undefined
      : version
        ? site.editions?.find((each) => each.version === version && !each.language)
        : site;
  };
  const listed = pagesIn(build.sidebars.flat());
  // What lists few of the pages is more likely a list of something else.
  if (!site.sidebars && listed.size * 2 < site.pages.filter(({ isDraft }) => !isDraft).length) return;

  for (const rows of build.sidebars) {
    const pages = pagesIn(rows);
    const owner = mostCommon([...pages].map((url) => editionOf(url) ?? null));
    if (!owner || compareRows([workingRows(rows, build.folder)], ours.sidebars(), placeOf).length === 0) continue;
    const all = owner.sidebars ?? [];
    const same = all.filter(
      ({ items }) =>
        [...pagesIn(items)].filter((url) => pages.has(url)).length * 2 >= pagesIn(items).size &&
        pagesIn(items).size > 0,
    );
    const elsewhere = pagesIn(all.filter((each) => !same.includes(each)).flatMap(({ items }) => items));
    if (
      same.length === 0 &&
      [...pages].every((url) => elsewhere.has(url) || (ours.pageAt(url) && owner.sidebars && !build.theme))
    )
      continue;

    const known = everyItem(same.flatMap((sidebar) => sidebar.items));
    const items = itemsOf(rows, linkTo, known);
    // Deep in a list, as in one of versions, a row only links to the home page, and is not its place.
    for (const item of known.length > 0 ? everyItem(items.slice(1).flatMap((each) => each.items ?? [])) : [])
      if (item.url === "/") item.url = `pathname://${item.url}`;
    // A blog's own page is what gives it this sidebar, though the theme had no row for it.
    const blog = known.find(({ page }) => page?.blog);
    if (blog && same.length === 1 && !everyItem(items).some(({ page }) => page === blog.page))
      items.unshift({ page: blog.page, label: blog.label });
    const tabOf = ({ label = "", items: inner, ...own }: NavItem): Sidebar => ({
      name: label,
      ...same.find(({ title }) => nameOf(title) === nameOf(label)),
      title: label,
      items: [...(urlOf(own) === undefined ? [] : [{ ...own, label }]), ...(inner ?? [])],
    });
    // The sources may have made a tab of each row at the top.
    const made =
      same.length > 1 && items.every((item) => item.items || item.page || item.url)
        ? items.map(tabOf)
        : [{ name: sidebarName(rows), ...same[0], items }];
    owner.sidebars =
      same.length > 0
        ? all.flatMap((each) => (each === same[0] ? made : same.includes(each) ? [] : each))
        : [...all, ...made];
    site.keepsNavigation = false;
    copies.note("sidebar", rows.map(({ label }) => label).join(", "));
  }
}

export function takeMenu(site: OldSite, build: BuiltSite, copies: Copies): void {
  const known = everyItem([...(site.header ?? []), ...(site.links ?? [])]);
  const taken = new Set([
    "",
    ...known.flatMap((item) => [nameOf(item.label), keyOf(urlOf(item) ?? "")]),
    ...(site.sidebars ?? []).map(({ title }) => nameOf(title)),
  ]);
  const isNew = ({ label, url }: Row) => !taken.has(nameOf(label)) && (url === undefined || !taken.has(keyOf(url)));
  // The site has its own choice of languages and versions.
  const isChoice = (row: Row) =>
    site.versions?.some(({ name, label = name }) => label === row.label) ||
    [row, ...row.items].some(({ url }) => isInSite(url) && readUrl(site, url).url !== url);
  const rows = build.menu.filter((row) => isNew(row) && !isChoice(row));
  if (rows.length === 0 || site.keepsNavigation) return;
  site.header = [...(site.header ?? []), ...itemsOf(rows, (url) => copies.linkTo(url))];
  copies.note("menu", rows.map(({ label }) => label).join(", "));
}
