import { asText, isExternal, isFields, tidy } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { everyItem, foldersOf, type Folder } from "../../old/listing";
import { isIndex, joinUrl, stemOf, titleOf } from "../../old/pages";
import { lacksEntries, Unknown } from "../../old/script/values";
import type { NavItem, OldPage, Sidebar } from "../../old/types";
import { plainText } from "../../text/parse";

/** A link may name the page's file. */
const AS_FILE = /((?<=\/)index)?\.md(?=$|[#?])/;

/** For the sidebar and the header alike. `base` goes before each link below it. */
export function itemsOf(given: unknown, base = ""): NavItem[] {
  return recordsOf(given).flatMap((item): NavItem[] => {
    const own = stringOf(item.base) ?? base;
    const link = stringOf(item.link);
    const html = asText(item.text);
    const label = html && plainText(html.replace(/[\\`*_[]/g, "\\$&"));
    const items = itemsOf(item.items, own);
    if (!label && !link) return items.length > 0 ? [{ isSeparator: true }, ...items] : [];
    return [
      {
        label,
        url: link !== undefined && !isExternal(link) ? joinUrl(own + link).replace(AS_FILE, "") : link,
        items,
        isOpen: item.collapsed !== true,
      },
    ];
  });
}

function listFolder({ pages, folders }: Folder, isNamed: (page: OldPage) => boolean): NavItem[] {
  const groups = folders.map((inner) => ({
    label: tidy(inner.name),
    items: listFolder(inner, isNamed),
    isAutomatic: true,
  }));
  const own = pages
    .filter((page) => !isNamed(page))
    .toSorted((a, b) => Number(isIndex(b.path)) - Number(isIndex(a.path)));
  return [...own.map((page) => ({ page, label: titleOf(page) })), ...groups.filter(({ items }) => items.length > 0)];
}

/** `pages` are those of the language, and `locale` its folder. Where code made rows, the pages that no row names follow. */
export function sidebarsOf(given: unknown, pages: OldPage[], locale = ""): Sidebar[] {
  const all = Object.entries(Array.isArray(given) || given instanceof Unknown ? { "/": given } : fieldsOf(given)).map(
    ([path, each]) => ({
      path: joinUrl(path, "/")
        .replace(joinUrl(locale, "/"), "/")
        .replace(/^\/|\/$/g, ""),
      items: isFields(each) ? itemsOf(each.items, stringOf(each.base)) : itemsOf(each),
      isPartial: lacksEntries(each),
    }),
  );
  const fold = (url = "") => stemOf(url.replace(/[#?].*|\.html$/, "")).replace(/\/(index)?$/, "");
  const named = new Set(everyItem(all.flatMap(({ items }) => items)).flatMap(({ url }) => (url ? fold(url) : [])));
  const isNamed = (page: OldPage) => named.has(fold(page.url)) || page.fields.layout === "home";
  // Several paths often share one sidebar, each with its own group open or first.
  const sameOnes = new Map<string, (typeof all)[number]>();
  for (const own of all) {
    const rows = everyItem(own.items);
    const key =
      rows.length > 0 || !own.isPartial ? JSON.stringify(rows.map(({ url, label }) => url ?? label).sort()) : own.path;
    const closed = new Set(rows.flatMap(({ label, isOpen }) => (isOpen ? [] : label)));
    for (const row of everyItem(sameOnes.get(key)?.items)) row.isOpen &&= !closed.has(row.label);
    if (!sameOnes.has(key)) sameOnes.set(key, own);
  }
  return [...sameOnes.values()].map(({ path, items, isPartial }) => {
    const folder = isPartial ? foldersOf(pages).get(path) : undefined;
    const rest = folder ? listFolder(folder, isNamed) : [];
    return { name: path || "docs", items: [...items, ...rest], isAutomatic: items.length === 0 };
  });
}
