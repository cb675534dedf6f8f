// A partial is another text at each place where it is used: its props may give it words, and its ids must be free there.
import { escapeHtml } from "../../base/html";
import { isFields, type Fields } from "../../base/values";
import type { PageSource } from "../../content/types";
import { literal } from "../../markdown/mdx/literals";
import { withValues } from "../../markdown/mdx/pending";
import type { Document, PartialUse } from "../../markdown/types";

/** A page, or a partial at one place in it. */
export interface Use {
  source: PageSource;
  /** With the words that its props give. */
  document: Document;
  /** The ids that it must give up, each with the one that it gets. */
  ids: Map<string, string>;
  /** By the number of the use. There is none for a circle, and none past `MOST_USES`. */
  inner: (Use | undefined)[];
}

/** Partials that each use the next twice would make millions. */
export const MOST_USES = 5000;

function knownProps({ props }: PartialUse): Fields {
  let known: Fields = {};
  for (const [name, code] of props) {
    const { value } = literal(code) ?? {};
    if (name) known[name] = value;
    // A spread that is not known may hold anything.
    else known = isFields(value) ? { ...known, ...value } : {};
  }
  return known;
}

const idsOf = ({ ids, formerIds = [] }: Document) => [...ids, ...formerIds.map(([former]) => former)];

function findUses(page: PageSource): Use {
  const written = new Set([page, ...page.partials].flatMap(({ document }) => idsOf(document)));
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  let count = 0;

  /** The first in the page keeps an id, since that is where a browser goes. */
  function claim(id: string, ids: Use["ids"]): void {
    let free = id;
    while (taken.has(free) || (free !== id && written.has(free))) {
      repeats.set(id, (repeats.get(id) ?? 0) + 1);
      free = `${id}-${repeats.get(id)}`;
    }
    taken.add(free);
    if (free !== id) ids.set(id, free);
  }

  function visit(source: PageSource, props: Fields, above: PageSource[]): Use {
    const document = withValues(source.document, (name) => (name === "props" ? props : undefined), true);
    const use: Use = { source, document, ids: new Map(), inner: [] };
    const ofHeadings = new Set(document.headings.flatMap((item) => ("id" in item ? item.id : [])));
    for (const id of idsOf(document)) if (!ofHeadings.has(id)) claim(id, use.ids);
    for (const item of document.headings) {
      if ("id" in item) {
        claim(item.id, use.ids);
        continue;
      }
      const given = document.uses![item.use]!;
      const partial = source.imported.get(given.specifier);
      if (partial && !above.includes(partial) && count++ < MOST_USES)
        use.inner[item.use] = visit(partial, knownProps(given), [...above, partial]);
    }
    return use;
  }
  return visit(page, {}, [page]);
}

const found = new WeakMap<PageSource, Use>();

export function usesOf(source: PageSource): Use {
  const { document } = source;
  if (!document.uses && !document.pending) return { source, document, ids: new Map(), inner: [] };
  return found.get(source) ?? found.set(source, findUses(source)).get(source)!;
}

const withInner = (use: Use): Use[] => [use, ...use.inner.flatMap((each) => (each ? withInner(each) : []))];

/** A page, each use of a partial in it, and then the partials that only its code shows. */
export function allUses(source: PageSource): Use[] {
  const uses = withInner(usesOf(source));
  const others = source.partials.filter((partial) => !uses.some((use) => use.source === partial));
  return [...uses, ...others.map(usesOf)];
}

const idAttribute = (id: string) => ` id="${escapeHtml(id)}">`;

/** The words of a page for search, with the ids that its headings have there. */
export const searchHtmlIn = (source: PageSource): string =>
  allUses(source)
    .map(({ document: { searchHtml }, ids }) =>
      [...ids].reduce((html, [old, id]) => html.replace(idAttribute(old), () => idAttribute(id)), searchHtml),
    )
    .join("");
