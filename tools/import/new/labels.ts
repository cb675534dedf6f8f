// A translation that had navigation of its own keeps the original's here, with its own labels.
import { asText, isExternal, splitUrl, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { everyItem } from "../old/listing";
import { joinUrl, titleOf } from "../old/pages";
import type { NavItem, OldEdition, OldPage, OldSite } from "../old/types";
import { plainUrl } from "./editions";
import type { Targets } from "./targets";

/** Each row under what tells it in any language: where it leads or, for a group, where its first row does. */
function rowsOf(items: NavItem[], site: OldSite, targets: Targets): Map<string, NavItem> {
  function keyOf({ page, url, items: inner }: NavItem): string | undefined {
    const found =
      page ??
      (url && !isExternal(url) && !splitUrl(url).anchor
        ? (targets.find(url) as { page?: OldPage } | undefined)?.page
        : undefined);
    const own = found ? (found.original ?? found).file : url && (isExternal(url) ? url : plainUrl(site, joinUrl(url)));
    const first = own || inner?.map(keyOf).find(Boolean);
    return first && (own ? own : `>${first}`);
  }
  return new Map(
    everyItem(items)
      .toReversed()
      .flatMap((item) => (keyOf(item) ? [[keyOf(item)!, item] as const] : [])),
  );
}

const ownLabel = (page: OldPage) =>
  ["navTitle", "sidebar_label", "sidebar.label"].map((key) => asText(valueAt(page.fields, key))).find(Boolean) ??
  titleOf(page);

/** Run before the entries are settled, while both sides are as they were read. */
export function takeLabels(site: OldSite, targets: Targets): void {
  const navigationOf = ({ sidebars }: Pick<OldEdition, "sidebars">) => (sidebars ?? []).flatMap(({ items }) => items);
  for (const edition of site.editions ?? []) {
    const { language, version, pages } = edition;
    if (!language) continue;
    const base = site.editions!.find((each) => version && each.version === version && !each.language) ?? site;
    const labels = new Map(Object.entries(language.labels ?? {}));
    const translations = new Map(pages.map((page) => [(page.original ?? page).file, page]));
    for (const [ours, theirs] of [
      [navigationOf(base), navigationOf(edition)],
      [site.header ?? [], edition.header ?? []],
    ] as const) {
      const translated = rowsOf(theirs, site, targets);
      for (const [key, { label }] of rowsOf(ours, site, targets)) {
        const row = translated.get(key);
        if (!row?.label || !label) continue;
        const page = ours === site.header ? undefined : translations.get(key);
        if (page && row.label !== ownLabel(page)) page.changes.navTitle ??= row.label;
        if ((!page || row.items?.length) && row.label !== label && !labels.has(label)) labels.set(label, row.label);
      }
    }
    for (const [index, { title }] of (base.sidebars ?? []).entries()) {
      const own = edition.sidebars?.length === base.sidebars!.length ? edition.sidebars[index]!.title : undefined;
      if (title && own && own !== title && !labels.has(title)) labels.set(title, own);
    }
    language.labels = Object.fromEntries([...labels].filter(([text, label]) => text !== label));
  }
}
