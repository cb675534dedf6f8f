// The rows of one edition: its pages, and the operations of its specs.
import { asList, asText, isExternal, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { titleOf } from "../../old/pages";
import type { NavItem, OldPage } from "../../old/types";
import type { Barrier } from "./access";
import { pagesIn, partsOf, readNavigation, stemIn } from "./navigation";
import type { References } from "./references";
import { OPERATION } from "../../old/specs";

export interface Surroundings {
  /** The edition's own pages, and all pages by their names. */
  pages: OldPage[];
  byStem: Map<string, OldPage>;
  references: References;
  barrier: Barrier;
  onMissing(entry: string): void;
}

export function readSidebars(navigation: Fields, { pages, byStem, references, barrier, onMissing }: Surroundings) {
  const own = new Set(pages);
  const find = (entry: string) => byStem.get(stemIn(entry)) ?? byStem.get(posix.join(stemIn(entry), "index"));

  function rowOf(entry: string, above: Fields[]): NavItem | undefined {
    if (isExternal(entry) && !OPERATION.test(entry)) return { url: entry };
    const page = find(entry);
    if (!page) return OPERATION.test(entry) ? references.rowOf(entry, above) : void onMissing(entry);
    if (own.has(page)) references.adopt(page, above);
    const { fields, changes } = page;
    if (fields.hidden === true) return undefined;
    const row = { label: asText(changes.navTitle) ?? titleOf(page) ?? page.title, badge: asText(changes.badge) };
    const url = stringOf(fields.url) ?? (own.has(page) ? undefined : page.url);
    // A draft loses its row by itself, but a link to it would stay.
    if (url && barrier(fields, above)) return undefined;
    return url ? { ...row, url } : { ...row, page };
  }

  /** A spec gave all its pages, unless the part chose among them. */
  function generated(part: Fields, above: Fields[]): NavItem[] {
    const entries = partsOf(part).flatMap((each) => asList(each.pages));
    const isChosen = entries.some((entry) => typeof entry === "string" && OPERATION.test(entry));
    return !part.openapi || isChosen || pagesIn(part).some((name) => find(name)?.fields.openapi)
      ? []
      : references.rowsOf(part, above);
  }

  const { sidebars, header } = readNavigation(navigation, { page: rowOf, generated });
  for (const page of own) references.adopt(page, []);
  // A hidden overview would hide its operations, so it gets a row after those that were chosen.
  for (const index of references.indexes.values()) {
    const holds = (isIt: (page: OldPage) => boolean) =>
      sidebars.find(({ items }) => everyItem(items).some(({ page }) => page && isIt(page)));
    if (!holds((page) => page === index))
      holds((page) => posix.dirname(page.url!) === index.url)?.items.push({ page: index, label: index.title });
  }
  return { sidebars, header };
}
