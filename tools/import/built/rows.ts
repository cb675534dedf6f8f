// Reads the rows of a sidebar or a menu. A page may show only its own branch, so those of all pages are laid together.
import { splitUrl } from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import { foldPath } from "./addresses";
import { UNSEEN } from "./content";
import {
  attribute,
  childrenOf,
  classesOf,
  element,
  isHeading,
  lineIn,
  remove,
  select,
  selectAll,
  textIn,
} from "./html";
import type { Row } from "./types";

export interface Reading {
  row?: string;
  notRows?: string;
  /** The page's own URL, which its row may not spell out. */
  url: string;
  resolve(url: string): string | undefined;
}

const CAPTION = /(^|[\s_-])(caption|part-title|header|heading|category|title)($|\s)/;
/** The sign on a group that opens. */
const ARROW = /^[▸▹►▾▿▼⌄] ?| ?[▸▹►▾▿▼⌄]$/g;
const isList = ({ tagName }: Element) => /^(ul|ol)$/.test(tagName);
const pageOf = (url: string) => foldPath(splitUrl(url).path);

export function readRows(boxes: Element[], { row = "li", notRows, url: ownUrl, resolve }: Reading): Row[] {
  const top = element("div", {}, structuredClone(boxes));
  remove(top, [UNSEEN, "form, [role=search]", notRows ?? []].flat().join());
  const rows = new Set(selectAll(`li, ${row}`, top));
  const isNested = (node: Element) => rows.has(node) || isList(node);

  function urlOf(link: Element | undefined, isCurrent: boolean): string | undefined {
    const href = link?.properties.href;
    if (typeof href !== "string") return undefined;
    // Elsewhere a bare "#" only opens a group.
    if (href === "" || href === "#") return isCurrent ? ownUrl : undefined;
    return resolve(href);
  }

  function rowOf(node: Element, around?: Element): Row {
    const [links, nested] = [[] as Element[], [] as Element[]];
    (function look(inner: Element) {
      if (inner !== node && isNested(inner)) return void nested.push(inner);
      if (inner.tagName === "a") links.push(inner);
      childrenOf(inner).forEach(look);
    })(node);
    const link = links.find(lineIn) ?? around ?? links[0];
    const own = textIn(node, (inner) => nested.includes(inner) || inner.tagName === "svg");
    const label =
      (link !== around && lineIn(link)) ||
      lineIn({ type: "text", value: own }) ||
      (attribute(link, "ariaLabel") ?? attribute(link, "title") ?? "");
    const isCurrent = link !== undefined && /\bcurrent\b/.test(classesOf(link));
    return { label: label.replace(ARROW, ""), url: urlOf(link, isCurrent), items: rowsIn(nested) };
  }

  function rowsIn(nodes: Element[]): Row[] {
    const found: Row[] = [];
    let group: Row | undefined;
    function visit(node: Element, link?: Element): void {
      const holdsRows = node.tagName === "a" && childrenOf(node).some((child) => rows.has(child));
      const isCaption = (isHeading(node) || CAPTION.test(classesOf(node))) && !select("a, li", node);
      if (isCaption && lineIn(node)) found.push((group = { label: lineIn(node), items: [] }));
      else if (rows.has(node) || (node.tagName === "a" && !holdsRows)) {
        const each = rowOf(node, link);
        const list = group?.items ?? found;
        // A list in an item of its own belongs to the row before it.
        if (each.label) list.push(each);
        else (rows.has(node) && node.tagName === "li" ? (list.at(-1)?.items ?? list) : list).push(...each.items);
      } else {
        for (const child of childrenOf(node)) visit(child, holdsRows ? node : link);
        // In Sphinx a caption names only the list after it.
        if (isList(node) && /\btoctree-l1\b/.test(childrenOf(node).map(classesOf).join(" "))) group = undefined;
      }
    }
    for (const node of nodes) visit(node);
    return found;
  }
  return withoutSections(rowsIn(childrenOf(top)), []);
}

/** Without the rows for the sections of a page, which the outline lists here. */
function withoutSections(rows: Row[], above: string[]): Row[] {
  return rows.flatMap((row) => {
    const page = row.url === undefined ? undefined : pageOf(row.url);
    const items = withoutSections(row.items, page === undefined ? above : [...above, page]);
    const isSection = row.url?.startsWith("#") || (row.url?.includes("#") && above.includes(page!));
    return isSection ? items : { ...row, items };
  });
}

export const everyRow = (rows: Row[]): Row[] => rows.flatMap((row) => [row, ...everyRow(row.items)]);

/** Adds to `all` what only `more` has, each row after the one that it followed. */
function merge(all: Row[], more: Row[]): void {
  const taken = new Set<Row>();
  let at = 0;
  for (const row of more) {
    const namesakes = all.filter((each) => each.label === row.label && !taken.has(each));
    const same = namesakes.find(({ url }) => url === row.url) ?? namesakes[0];
    if (same) {
      // While a group is closed, Docusaurus links it to its first page.
      if (same.items.length === 0 && row.items.length > 0 && same.url !== row.url) same.url = row.url ?? same.url;
      same.url ??= row.url;
      merge(same.items, row.items);
    } else all.splice(at, 0, row);
    taken.add(same ?? row);
    at = all.indexOf(same ?? row) + 1;
  }
}

const firstUrl = ({ url, items }: Row): string | undefined => url ?? items.map(firstUrl).find(Boolean);

/** Drops the groups that hold nothing, and a group's link where it only leads to its first row. */
export const settleRows = (rows: Row[]): Row[] =>
  rows.flatMap((row) => {
    const items = settleRows(row.items);
    const url = items[0] && firstUrl(items[0]) === row.url ? undefined : row.url;
    return url === undefined && items.length === 0 ? [] : { label: row.label, url, items };
  });

/** The sidebars of a site, from what each page shows. */
export class Sidebars {
  private readonly all: Row[][] = [];
  private readonly seen = new Set<string>();

  add(rows: Row[]): void {
    const print = JSON.stringify(rows);
    if (rows.length === 0 || this.seen.has(print)) return;
    this.seen.add(print);
    const urlsOf = (list: Row[]) => new Set(everyRow(list).flatMap(({ url }) => url ?? []));
    const urls = urlsOf(rows);
    const same = this.all.find((sidebar) => {
      const shared = rows.filter(({ label }) => sidebar.some((row) => row.label === label));
      const known = [...urlsOf(sidebar)].filter((url) => urls.has(url) && url.startsWith("/"));
      // Another version has the same labels, and other pages. A branch that was closed has no links to tell by.
      const isOther = known.length === 0 && urls.size > 0 && shared.some((row) => row.url?.startsWith("/"));
      return shared.length * 2 > Math.max(rows.length, sidebar.length) && !isOther;
    });
    if (same) merge(same, rows);
    else this.all.push(rows);
  }

  list = (): Row[][] => this.all.map(settleRows).filter((rows) => rows.length > 0);
}
