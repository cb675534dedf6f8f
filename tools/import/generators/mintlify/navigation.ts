// The navigation is a tree in which languages, versions, tabs, anchors and groups may nest in any order.
import { asList, asText, isExternal, isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { slug } from "github-slugger";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { stemOf } from "../../old/pages";
import type { NavItem, Sidebar } from "../../old/types";

/** Each key that holds a list of parts, with the key of a part's label. */
const LABELS = {
  languages: "language",
  versions: "version",
  products: "product",
  dropdowns: "dropdown",
  tabs: "tab",
  anchors: "anchor",
  menu: "item",
  groups: "group",
  pages: "group",
} as const;

export type Choice = "languages" | "versions";
const CHOICES: Choice[] = ["languages", "versions"];
const DIVISIONS = ["products", "dropdowns", "tabs", "anchors", "menu"] as const;

const entriesOf = (node: Fields) => Object.keys(LABELS).flatMap((key) => asList(node[key]));
export const labelOf = (node: Fields): string | undefined =>
  [...Object.values(LABELS), "name", "label"].map((key) => asText(node[key])).findLast(Boolean);

/** A page's name as the key of its file. */
export const stemIn = (entry: string): string => stemOf(entry.replace(/^\.?\//, ""));

export const partsOf = (node: Fields): Fields[] => [node, ...entriesOf(node).filter(isFields).flatMap(partsOf)];

/** The names of all pages below a part. */
export const pagesIn = (node: Fields): string[] =>
  partsOf(node)
    .flatMap((part) => [part.root, ...asList(part.pages)])
    .flatMap((entry) => (typeof entry === "string" && !isExternal(entry) ? stemIn(entry) : []));

/** The same, each with the parts that hold it, from the top. */
export function placesIn(node: Fields, outer: Fields[] = []): [name: string, above: Fields[]][] {
  const above = [...outer, node];
  return [node.root, ...entriesOf(node)].flatMap((entry): [string, Fields[]][] =>
    isFields(entry) ? placesIn(entry, above) : typeof entry === "string" ? [[stemIn(entry), above]] : [],
  );
}

/** The one that readers got unless they chose is the first. */
const inOrder = (parts: Fields[]) => parts.toSorted((a, b) => Number(b.default === true) - Number(a.default === true));

/** The languages or versions that the navigation names anywhere, each once. */
export function choicesIn(navigation: Fields, kind: Choice): Fields[] {
  const all = partsOf(navigation).flatMap((part) => recordsOf(part[kind]).filter((each) => !each.href));
  return all.filter((part, index) => all.findIndex((each) => each[LABELS[kind]] === part[LABELS[kind]]) === index);
}

export const defaultOf = (choices: Fields[]): Fields | undefined => inOrder(choices)[0];

/** The navigation as the readers of one language or version saw it. */
export function narrowed(node: Fields, kind: Choice, choice: Fields): Fields {
  const { [kind]: choices, ...rest } = node;
  const chosen = recordsOf(choices).find((each) => each[LABELS[kind]] === choice[LABELS[kind]]);
  const { [LABELS[kind]]: _name, hidden: _hidden, ...own } = chosen ?? {};
  const links = recordsOf(choices).filter(({ href }) => href);
  const whole: Fields = { ...rest, ...own, ...(links.length > 0 && { elsewhere: links }) };
  for (const key of Object.keys(LABELS))
    if (Array.isArray(whole[key]))
      whole[key] = whole[key].map((entry) => (isFields(entry) ? narrowed(entry, kind, choice) : entry));
  return whole;
}

export interface Rows {
  /** For the name of a page, or of an operation. `above` are the parts that hold it, from the top. */
  page(entry: string, above: Fields[]): NavItem | undefined;
  /** What a part's specification adds to it. */
  generated(part: Fields, above: Fields[]): NavItem[];
}

export const linkOf = (node: Fields): NavItem => ({ label: labelOf(node), url: stringOf(node.href) });

export function readNavigation(navigation: Fields, rows: Rows): { sidebars: Sidebar[]; header: NavItem[] } {
  function itemOf(entry: unknown, above: Fields[], isOpen: boolean): NavItem[] {
    if (typeof entry === "string") return [rows.page(entry, above) ?? []].flat();
    const part = fieldsOf(entry);
    if (part.hidden === true) return [];
    const own = typeof part.root === "string" ? rows.page(part.root, above) : undefined;
    const items = itemsIn(part, above);
    const label = labelOf(part);
    if (!label) return [...(own ? [own] : []), ...items];
    const url = items.length === 0 ? stringOf(part.href) : undefined;
    return [{ url, ...own, label, items, badge: asText(part.tag), isOpen: isOpen || part.expanded === true }];
  }

  function itemsIn(part: Fields, outer: Fields[]): NavItem[] {
    const above = [...outer, part];
    // A group inside another started closed.
    const isTop = !above.some((each) => "group" in each);
    // These are no editions here, so all but the default one become groups at the end.
    const [usual, ...others] = inOrder(CHOICES.flatMap((key) => recordsOf(part[key])));
    return [
      ...(usual ? itemsIn(usual, above) : []),
      ...DIVISIONS.flatMap((key) => asList(part[key]).flatMap((entry, index) => itemOf(entry, above, index === 0))),
      ...[...asList(part.groups), ...asList(part.pages)].flatMap((entry) => itemOf(entry, above, isTop)),
      ...rows.generated(part, above),
      ...others.flatMap((entry) => itemOf(entry, above, false)),
    ];
  }

  const header = partsOf(navigation).flatMap(({ global, elsewhere }) =>
    [...entriesOf(fieldsOf(global)), ...asList(elsewhere)].filter(isFields).filter(({ hidden }) => !hidden),
  );
  function sidebarsOf(part: Fields, above: Fields[]): Sidebar[] {
    const divisions = DIVISIONS.flatMap((key) => recordsOf(part[key])).filter(({ hidden }) => hidden !== true);
    const isLink = (each: Fields) => each.href && entriesOf(each).length === 0;
    header.push(...divisions.filter(isLink));
    const filled = divisions.filter((each) => !isLink(each));
    const own = itemsIn({ ...part, ...Object.fromEntries(DIVISIONS.map((key) => [key, undefined])) }, above);
    const sidebarOf = (title: string, items: NavItem[]) => ({
      name: slug(title).replace(/^(documentation)?$/, "docs"),
      title,
      items,
    });
    if (filled.length === 1 && own.length === 0) return sidebarsOf(filled[0]!, [...above, part]);
    return [
      sidebarOf(labelOf(part) ?? "Documentation", own),
      ...filled.map((each) => sidebarOf(labelOf(each) ?? "Documentation", itemsIn(each, [...above, part]))),
    ].filter(({ items }) => items.length > 0);
  }
  const sidebars = sidebarsOf(navigation, []);
  return { sidebars, header: header.map(linkOf) };
}
