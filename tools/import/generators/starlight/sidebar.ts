import { asList, asNumber, asText, isExternal, isFields, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf } from "../../old/data";
import { foldersOf, type Folder } from "../../old/listing";
import { joinUrl, titleOf } from "../../old/pages";
import type { NavItem, OldPage } from "../../old/types";

const badgeOf = (badge: unknown) =>
  asText(isFields(badge) ? (isFields(badge.text) ? Object.values(badge.text)[0] : badge.text) : badge);
const itemOf = (page: OldPage): NavItem => ({
  page,
  label: asText(valueAt(page.fields, "sidebar.label")) ?? titleOf(page),
  badge: badgeOf(valueAt(page.fields, "sidebar.badge")),
});
const isShown = (page: OldPage) => valueAt(page.fields, "sidebar.hidden") !== true;
const orderOf = (page: OldPage) => asNumber(valueAt(page.fields, "sidebar.order")) ?? Number.MAX_VALUE;
/** A folder stands where the first of its pages would. */
const orderIn = ({ pages, folders }: Folder): number =>
  Math.min(...pages.filter(isShown).map(orderOf), ...folders.map(orderIn));

export const isAutomatic = (given: unknown): boolean =>
  Array.isArray(given) && given.length === 1 && isFields(given[0]) && "autogenerate" in given[0] && !given[0].label;

/** `mount` is the URL of the original language. */
export function sidebarReader(pages: OldPage[], mount: string, onMissing: (name: string) => void) {
  const folders = foldersOf(pages);
  const byUrl = new Map(pages.map((page) => [page.url!, page]));

  function listFolder(folder: Folder, isOpen: boolean): NavItem[] {
    const rows = [
      ...folder.pages
        .filter(isShown)
        .map((page) => ({ order: orderOf(page), name: page.url!.slice(0, -1), item: itemOf(page) })),
      ...folder.folders.map((inner) => ({
        order: orderIn(inner),
        name: joinUrl(mount, inner.path),
        item: { label: inner.name, items: listFolder(inner, isOpen), isOpen, isAutomatic: true },
      })),
    ];
    return rows
      .sort((a, b) => (a.order === b.order ? a.name.localeCompare(b.name, "en") : a.order - b.order))
      .map(({ item }) => item);
  }

  function itemsOf(given: unknown): NavItem[] {
    return asList(given).flatMap((entry): NavItem[] => {
      const fields = typeof entry === "string" ? { slug: entry } : fieldsOf(entry);
      const own = {
        label: asText(isFields(fields.label) ? Object.values(fields.label)[0] : fields.label),
        badge: badgeOf(fields.badge),
      };
      const isOpen = fields.collapsed !== true;
      if (isFields(fields.autogenerate)) {
        const name = String(fields.autogenerate.directory).replace(/^[./]+|\/$/g, "");
        const folder = folders.get(name);
        if (!folder) onMissing(name);
        const items = folder ? listFolder(folder, (fields.autogenerate.collapsed ?? fields.collapsed) !== true) : [];
        return own.label ? [{ ...own, items, isOpen, isAutomatic: true }] : items;
      }
      if (fields.items)
        return [{ ...own, items: itemsOf(fields.items), isOpen, isAutomatic: isAutomatic(fields.items) }];
      const link = stringOf(fields.link);
      if (link !== undefined) return [{ ...own, url: isExternal(link) ? link : joinUrl(mount, link) }];
      const slug = stringOf(fields.slug);
      const page = slug === undefined ? undefined : byUrl.get(joinUrl(mount, slug.replace(/(^|\/)index$/, ""), "/"));
      if (!page) onMissing(slug ?? own.label ?? "An entry that a plugin makes");
      return page ? [{ page, label: own.label ?? itemOf(page).label, badge: own.badge ?? itemOf(page).badge }] : [];
    });
  }
  return itemsOf;
}

/** The labels that the entries of a sidebar, at any depth, have in a language. */
export function labelsIn(given: unknown, tag: string, original: string): Record<string, string> {
  const pairsIn = (entry: unknown): [unknown, unknown][] => {
    if (Array.isArray(entry)) return entry.flatMap(pairsIn);
    const { label, translations, items } = fieldsOf(entry);
    const own: [unknown, unknown] = isFields(label)
      ? [label[original], label[tag]]
      : [label, fieldsOf(translations)[tag]];
    return [own, ...(items ? pairsIn(items) : [])];
  };
  return Object.fromEntries(
    pairsIn(given)
      .toReversed()
      .flatMap(([text, label]) => (asText(text) && asText(label) ? [[asText(text), asText(label)]] : [])),
  );
}
