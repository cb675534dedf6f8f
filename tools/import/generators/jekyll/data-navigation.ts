// The navigation that a layout drew from a file in _data/.
import { asList, asText, isExternal, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { spendRows } from "../../old/budget";
import { fieldsOf, stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { joinUrl, nameOf, titleOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem } from "../../old/types";
import { plainText } from "../../text/parse";
import type { JekyllPage } from "./content";

const LOOP = /\bfor \w+ in site\.data\.([\w.-]+)/g;
const LABELS = ["title", "section", "name", "text", "label", "page"];
const TARGETS = ["url", "link", "href", "path"];

function itemsOf(given: unknown, all: JekyllPage[]): NavItem[] {
  spendRows(asList(given).length);
  return asList(given).flatMap((entry): NavItem[] => {
    if (typeof entry === "string") {
      const page = all.find(({ source }) => nameOf(source) === entry)?.page;
      return page ? [{ page, label: titleOf(page) }] : [];
    }
    const fields = fieldsOf(entry);
    const [label, url] = [LABELS, TARGETS].map((keys) => keys.map((key) => asText(fields[key])).find(Boolean));
    const items = itemsOf(Object.values(fields).find(Array.isArray), all);
    if (!label || (!url && items.length === 0)) return items;
    return [{ label: plainText(label), url: url && (isExternal(url) ? url : joinUrl(url)), items, isOpen: true }];
  });
}

/** Themes from a package look in navigation.yml. The list with the most pages is the sidebar, unless it is short and flat. */
export function readDataNavigation(
  data: Fields,
  layouts: string[],
  all: JekyllPage[],
  repository: Repository,
): { sidebar?: NavItem[]; header?: NavItem[] } {
  const looped = layouts.flatMap((file) => [...(repository.text(file) ?? "").matchAll(LOOP)].map(([, path]) => path!));
  const usual = Array.isArray(data.navigation) ? [data.navigation] : Object.values(fieldsOf(data.navigation));
  const sizeOf = (items: NavItem[]) =>
    everyItem(items).filter(({ page, url }) => page ?? (stringOf(url) && !isExternal(url!))).length;
  const [longest, other] = [...new Set([...looped.map((path) => valueAt(data, path)), ...usual])]
    .map((list) => itemsOf(list, all))
    .filter(sizeOf)
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  if (!longest) return {};
  const pages = all.filter(({ collection, page }) => collection !== "posts" && !page.isUnused);
  const isSidebar = longest.some(({ items }) => items?.length) || sizeOf(longest) * 2 >= pages.length;
  return isSidebar ? { sidebar: longest, header: other } : { header: longest };
}
