import {
  asNumber,
  asText,
  compareOrders,
  compareText,
  isExternal,
  isFields,
  valueAt,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { spendRows } from "../../old/budget";
import { fieldsOf, recordsOf, stringOf, stringsOf } from "../../old/data";
import { folderOf, joinUrl } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { filesAt } from "../../old/settings";
import type { NavItem, OldPage, Sidebar } from "../../old/types";
import { plainText } from "../../text/parse";
import { capitalize } from "../../text/write";
import type { Config } from "./config";
import type { HugoPage } from "./content";

export const humanize = (key: string): string => posix.basename(key).split(/[-_]/).map(capitalize).join(" ");
const labelOf = ({ params, key }: Pick<HugoPage, "params" | "key">) =>
  plainText(asText(params.linktitle) ?? asText(params.title) ?? "") ?? (humanize(key) || "Home");

/** By weight, where none comes last, then the newest first, then by title. */
const inOrder = (a: HugoPage, b: HugoPage) =>
  compareOrders(asNumber(a.params.weight) || undefined, asNumber(b.params.weight) || undefined) ||
  compareText(asText(b.params.date) ?? "", asText(a.params.date) ?? "") ||
  (asText(a.params.linktitle ?? a.params.title) ?? "").localeCompare(
    asText(b.params.linktitle ?? b.params.title) ?? "",
    "en",
  ) ||
  compareText(a.key, b.key);

const isHidden = ({ params }: HugoPage) =>
  params.toc_hide === true ||
  params.bookhidden === true ||
  valueAt(params, "sidebar.exclude") === true ||
  ["never", false].includes(valueAt(params.build ?? params["_build"], "list") as string);

export function readMenu(
  name: string,
  { fields, words }: Config,
  all: HugoPage[],
  find: (target: string) => OldPage | undefined,
): NavItem[] {
  const entries: (Fields & { page?: OldPage })[] = [
    ...recordsOf(fieldsOf(fields.menus ?? fields.menu)[name]).map((entry) => ({
      ...entry,
      page: stringOf(entry.pageref) ? find(String(entry.pageref)) : undefined,
    })),
    ...all.flatMap((each) => {
      const given = each.params.menus ?? each.params.menu;
      const own = isFields(given) ? given[name] : stringsOf(given).includes(name) ? {} : undefined;
      return own === undefined
        ? []
        : { name: labelOf(each), weight: each.params.weight, ...fieldsOf(own), page: each.page };
    }),
  ];
  entries.sort(
    (a, b) =>
      compareOrders(asNumber(a.weight) || undefined, asNumber(b.weight) || undefined) ||
      String(a.name).localeCompare(String(b.name), "en"),
  );
  const under = (parent: unknown, depth: number): NavItem[] =>
    entries
      .filter((entry) => entry.parent === parent && depth < 10)
      .map(({ name: label, identifier, page, url = "", pageref, params }) => {
        spendRows(1);
        const target = String(url || (pageref ?? ""));
        if (valueAt(params, "type") === "separator") return { isSeparator: true };
        const translated = words[asText(identifier)?.toLowerCase() ?? ""];
        return {
          label: (asText(translated) ?? asText(fieldsOf(translated).other) ?? asText(label))?.replace(/\s*↗$/, ""),
          page,
          url: page || !target ? undefined : isExternal(target) ? target : joinUrl(target),
          items: under(identifier ?? label ?? "", depth + 1),
        };
      });
  return under(undefined, 0);
}

const MENU_OR_PART =
  /\.Menus(?:\.| ")(?<menu>\w+)|<(?<aside>aside\b|\w+ [^<>]*side-?(?:bar|nav))|<(?:header|footer)\b|<\/aside>/gi;

/** The menus that the templates of the site, or of a theme that is unknown here, drew at the side. */
export function sidebarMenus({ site, theme }: Config, repository: Repository): string[] {
  const templates = theme === "other" ? filesAt([`${site}/layouts`, `${site}/themes`], repository) : [];
  return templates
    .filter((file) => /\/layouts\/.*\.html$/.test(file))
    .flatMap((file) => {
      let isAside = /side/.test(posix.basename(file));
      return [...(repository.text(file) ?? "").matchAll(MENU_OR_PART)].flatMap(({ groups: { menu, aside } = {} }) => {
        if (!menu) isAside = aside !== undefined;
        return menu && isAside ? menu.toLowerCase() : [];
      });
    });
}

export function readSidebars(config: Config, all: HugoPage[], menu: (name: string) => NavItem[]): Sidebar[] {
  const { theme, fields } = config;
  const sections = new Map(all.filter(({ isSection }) => isSection).map((each) => [each.key, each]));
  // A folder is a section at the top, or with an _index.md. The pages of any other belong to the section above.
  const sectionOf = (key: string): string =>
    sections.has(folderOf(key)) || !folderOf(key).includes("/") ? folderOf(key) : sectionOf(folderOf(key));
  const members = new Map<string, HugoPage[]>();
  for (const each of all.filter(({ key }) => key !== ""))
    members.set(sectionOf(each.key), [...(members.get(sectionOf(each.key)) ?? []), each]);

  const showsAll =
    theme === "docsy" && !["compact", "foldable"].some((how) => valueAt(fields, `params.ui.sidebar_menu_${how}`));

  function itemOf(each: HugoPage): NavItem {
    const { page, params, key, isSection } = each;
    const label = labelOf(each);
    if (valueAt(params, "sidebar.separator") === true) return { isSeparator: true };
    const url = stringOf(params.manuallink ?? params.bookhref);
    const isOpen =
      theme === "book" ? params.bookcollapsesection !== true : showsAll || valueAt(params, "sidebar.open") === true;
    return {
      label,
      url,
      page: url || page.isUnused ? undefined : page,
      items: isSection ? itemsIn(key) : undefined,
      isOpen,
      isAutomatic: true,
    };
  }
  const itemsIn = (key: string) =>
    (members.get(key) ?? [])
      .filter((each) => !isHidden(each) && (each.isSection || !each.page.isUnused))
      .sort(inOrder)
      .map(itemOf);
  const bare = [...members.keys()].filter((key) => key !== "" && !sections.has(key));

  function sidebarOf(key: string): Sidebar {
    const own = sections.get(key);
    const title = own ? labelOf(own) : humanize(key);
    const isListed = own && !own.page.isUnused && (theme !== "book" || own.page.body.trim() !== "");
    const others =
      key === "" ? bare.map((each) => ({ label: humanize(each), items: itemsIn(each), isAutomatic: true })) : [];
    const items = [...(isListed ? [{ page: own.page, label: title }] : []), ...itemsIn(key), ...others];
    const extra =
      theme === "book" ? [menu("before"), menu("after")] : [[], key === "" || key === "docs" ? menu("sidebar") : []];
    return {
      name: key || "docs",
      title: key ? title : undefined,
      isAutomatic: true,
      items: [...extra[0]!, ...items, ...extra[1]!],
    };
  }

  const bookSection = asText(valueAt(fields, "params.booksection")) ?? "docs";
  const tops = [...members.keys()].filter((key) => key !== "" && !key.includes("/"));
  const isWhole =
    theme === "book"
      ? !tops.includes(bookSection)
      : sections.get("")?.params.type === "docs" || (theme === "other" && !tops.includes("docs"));
  if (isWhole || tops.length === 0) return [sidebarOf("")];
  const main = theme === "book" ? bookSection : "docs";
  const rank = (key: string) => (key === main ? -Infinity : asNumber(sections.get(key)?.params.weight) || undefined);
  return tops
    .filter((key) => !sections.has(key) || !isHidden(sections.get(key)!) || key === main)
    .sort((a, b) => compareOrders(rank(a), rank(b)) || compareText(a, b))
    .map(sidebarOf);
}
