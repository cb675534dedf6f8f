// The navigation of a Sphinx site whose theme shows none of it, or one section at a time.
import { splitUrl } from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import { classesOf, isHeading, lineIn, selectAll, textIn } from "./html";
import { everyRow, readRows, type Reading } from "./rows";
import type { Row } from "./types";

/** What one page shows. */
export interface Shown {
  title: string;
  /** The lists of pages in its text. */
  listed: Row[];
  sidebar: Row[];
  /** The URLs of the page that follows it, and of the one above it. */
  next?: string;
  up?: string;
}

/** The lists of pages in a text. Where several stand in sections of their own, each is named by its heading. */
export function listedIn(content: Element, reading: Reading): Row[] {
  const lists: Row[] = [];
  let label = "";
  for (const node of selectAll("h2, .toctree-wrapper", content))
    if (isHeading(node))
      label = lineIn({ type: "text", value: textIn(node, (inner) => classesOf(inner) === "headerlink") });
    else if (lists.at(-1)?.label === label) lists.at(-1)!.items.push(...readRows([node], reading));
    else lists.push({ label, items: readRows([node], reading) });
  const filled = lists.filter(({ items }) => items.length > 0);
  const isSectioned = filled.length > 1;
  // A caption names its list already.
  return filled.flatMap((list) => (isSectioned && list.label && list.items[0]!.url ? list : list.items));
}

/** From the lists in the pages, starting at the home page. Pages in a hidden list follow as they were to be read. */
export function fromToctrees(pages: Map<string, Shown>, home: string): Row[] {
  const placed = new Set([home]);
  const below = (rows: Row[]): Row[] =>
    rows.flatMap(({ label, url, items }) => {
      if (url === undefined) return { label, items: below(items) };
      if (placed.has(url) || (url.startsWith("/") && splitUrl(url).anchor)) return below(items);
      placed.add(url);
      const own = pages.get(url)?.listed ?? [];
      return { label, url, items: below(own.length > 0 ? own : items) };
    });
  const rows = below(pages.get(home)?.listed ?? []);
  const read = new Set<string>();
  const nexts = new Set([...pages.values()].flatMap(({ next, up }) => (pages.get(next ?? "")?.up === up ? next : [])));
  function readOn(start: string | undefined): void {
    for (let url = start; url && pages.has(url) && !read.has(url); url = pages.get(url)!.next) {
      read.add(url);
      const { title, up } = pages.get(url)!;
      const list = (up && everyRow(rows).find((row) => row.url === up)?.items) || rows;
      list.push(...below([{ label: title, url, items: [] }]));
      // In Texinfo the next page is one of the same rank, and nothing leads to the first below it.
      readOn([...pages].find(([other, each]) => each.up === url && !nexts.has(other))?.[0]);
    }
  }
  readOn(pages.get(home)?.next);
  return rows;
}

/** Puts each sidebar below the item of the menu whose page shows it. */
export const underSections = (menu: Row[], sidebars: Row[][], pages: Map<string, Shown>): Row[] =>
  menu
    // The last items may be gathered under "More".
    .flatMap((item) => (item.url ? item : item.items))
    .map((item) => {
      const first = everyRow(pages.get(item.url ?? "")?.sidebar ?? []).find(({ url }) => url)?.url;
      return {
        ...item,
        items: sidebars.find((rows) => first && everyRow(rows).some(({ url }) => url === first)) ?? [],
      };
    });
