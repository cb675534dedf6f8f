import { asText, isExternal, isFields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { joinUrl } from "../../old/pages";
import type { NavItem, Sidebar } from "../../old/types";
import { plainText } from "../../text/parse";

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
        url: link !== undefined && !isExternal(link) ? joinUrl(own + link) : link,
        items,
        isOpen: item.collapsed !== true,
      },
    ];
  });
}

export function sidebarsOf(given: unknown): Sidebar[] {
  const all = Object.entries(Array.isArray(given) ? { "/": given } : fieldsOf(given)).map(([path, each]) => ({
    name: path.replace(/^\/|\/$/g, "") || "docs",
    items: isFields(each) ? itemsOf(each.items, stringOf(each.base)) : itemsOf(each),
  }));
  // Several paths often share one sidebar.
  const texts = all.map(({ items }) => JSON.stringify(items));
  return all.filter((_, index) => texts.indexOf(texts[index]!) === index);
}
