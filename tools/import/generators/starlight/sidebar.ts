import {
  asList,
  asNumber,
  asText,
  foldersUp,
  isExternal,
  isFields,
  valueAt,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf, stringsOf } from "../../old/data";
import { foldersOf, type Folder } from "../../old/listing";
import { joinUrl, titleOf } from "../../old/pages";
import { Unknown } from "../../old/script/values";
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

const folderIn = (entry: unknown) => String(valueAt(entry, "autogenerate.directory")).replace(/^[./]+|\/$/g, "");

/** What starlight-openapi gives for a sidebar. */
export const isOfSpecs = (entry: unknown): boolean =>
  entry instanceof Unknown && entry.name.startsWith("starlight-openapi");

export const isAutomatic = (given: unknown): boolean =>
  Array.isArray(given) && given.length === 1 && isFields(given[0]) && "autogenerate" in given[0] && !given[0].label;

/** `mount` is the URL of the original language. `metaOf` gives a folder's `_meta.yml` of starlight-auto-sidebar. */
export function sidebarReader(
  pages: OldPage[],
  mount: string,
  metaOf: (path: string) => Fields,
  onMissing: (name: string) => void,
) {
  const folders = foldersOf(pages);
  const byUrl = new Map(pages.map((page) => [page.url!, page]));
  /** The groups that held references. */
  const specGroups: NavItem[] = [];

  /** What a folder's file says, over what those above it hand down. */
  function settingsOf(path: string): Fields {
    const handed = foldersUp(path)
      .slice(1)
      .reverse()
      .map(metaOf)
      .flatMap((above) => stringsOf(above.cascade).map((key) => [key, above[key]]));
    return { ...Object.fromEntries(handed), ...metaOf(path) };
  }
  const isReversed = (path: string) => settingsOf(path).sort === "reverse-slug";

  function listFolder(folder: Folder, isOpen: boolean): NavItem[] {
    const rows = [
      ...folder.pages
        .filter(isShown)
        .map((page) => ({ order: orderOf(page), name: page.url!.slice(0, -1), item: itemOf(page) })),
      ...folder.folders.flatMap((inner) => {
        const { label, order, hidden, collapsed = !isOpen, badge } = settingsOf(inner.path);
        const item = {
          label: asText(label) ?? inner.name,
          badge: badgeOf(badge),
          items: listFolder(inner, isOpen),
          isOpen: !collapsed,
          isAutomatic: true,
          isReversed: isReversed(inner.path),
        };
        return hidden ? [] : { order: asNumber(order) ?? orderIn(inner), name: joinUrl(mount, inner.path), item };
      }),
    ];
    const direction = isReversed(folder.path) ? -1 : 1;
    return rows
      .sort((a, b) => (a.order === b.order ? direction * a.name.localeCompare(b.name, "en") : a.order - b.order))
      .map(({ item }) => item);
  }

  function itemsOf(given: unknown): NavItem[] {
    return asList(given).flatMap((entry): NavItem[] => {
      if (isOfSpecs(entry)) return [];
      const fields = typeof entry === "string" ? { slug: entry } : fieldsOf(entry);
      const own = {
        label: asText(isFields(fields.label) ? Object.values(fields.label)[0] : fields.label),
        badge: badgeOf(fields.badge),
      };
      const isOpen = fields.collapsed !== true;
      if (isFields(fields.autogenerate)) {
        const name = folderIn(fields);
        const folder = folders.get(name);
        if (!folder) onMissing(name);
        const items = folder ? listFolder(folder, (fields.autogenerate.collapsed ?? fields.collapsed) !== true) : [];
        return own.label ? [{ ...own, items, isOpen, isAutomatic: true, isReversed: isReversed(name) }] : items;
      }
      if (asList(fields.items).some(isOfSpecs)) {
        specGroups.push({ ...own, items: itemsOf(fields.items), isOpen });
        return [specGroups.at(-1)!];
      }
      if (fields.items) {
        const listed = isAutomatic(fields.items) && folderIn(asList(fields.items)[0]);
        const how = listed === false ? {} : { isAutomatic: true, isReversed: isReversed(listed) };
        return [{ ...own, items: itemsOf(fields.items), isOpen, ...how }];
      }
      const link = stringOf(fields.link);
      if (link !== undefined) return [{ ...own, url: isExternal(link) ? link : joinUrl(mount, link) }];
      const slug = stringOf(fields.slug);
      const page = slug === undefined ? undefined : byUrl.get(joinUrl(mount, slug.replace(/(^|\/)index$/, ""), "/"));
      if (!page) onMissing(slug ?? own.label ?? "An entry that a plugin makes");
      return page ? [{ page, label: own.label ?? itemOf(page).label, badge: own.badge ?? itemOf(page).badge }] : [];
    });
  }
  return { itemsOf, specGroups };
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
