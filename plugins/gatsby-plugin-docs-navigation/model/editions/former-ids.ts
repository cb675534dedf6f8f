// A translated heading has another id. It answers to the original's too, so that links and switchers reach it.
import type { Content, PageSource } from "../../content/types";
import type { Document } from "../../markdown/types";
import type { BodyNode } from "../../types";

const ownHeadings = ({ headings }: Document) => headings.flatMap((heading) => ("id" in heading ? heading : []));

/** Headings pair by position, if both have the same levels in turn and no id that they share has moved. */
function pairIds(own: Document, original: Document): [former: string, id: string][] {
  const [ours, theirs] = [ownHeadings(own), ownHeadings(original)];
  const positions = new Map(ours.map(({ id }, index) => [id, index]));
  const isAlike =
    ours.length === theirs.length &&
    theirs.every(({ id, depth }, index) => depth === ours[index]!.depth && (positions.get(id) ?? index) === index);
  const pairs = isAlike ? theirs.map(({ id }, index): [string, string] => [id, ours[index]!.id]) : [];
  // The title is at the top of the page, whether or not it has an id.
  if (original.titleId) pairs.push([original.titleId, own.titleId ?? "top"]);
  const ids = new Set(own.ids);
  return pairs.filter(([former]) => !ids.has(former));
}

function withIds(document: Document, original: Document): Document {
  const formerIds = pairIds(document, original);
  if (formerIds.length === 0) return document;
  const formerOf = new Map(formerIds.map(([former, id]) => [id, former]));
  const mark = (node: BodyNode): BodyNode => {
    if (typeof node === "string") return node;
    const [tag, props, ...children] = node;
    const id = /^h[2-6]$/.test(tag) && formerOf.get(String(props?.id));
    return id ? [tag, props, ["span", { id, "data-original": "" }], ...children] : [tag, props, ...children.map(mark)];
  };
  return { ...document, formerIds, body: JSON.stringify((JSON.parse(document.body) as BodyNode[]).map(mark)) };
}

/** Gives a function that does this for a page, and for those of its partials that are translated. */
export function withFormerIds({ disk: { plain } }: Content, { pages, disk }: Content) {
  const originals = new Map(pages.flatMap((page) => page.partials).map((partial) => [partial.path, partial]));
  const done = new Map<PageSource, PageSource>();
  function lay(source: PageSource, original: PageSource | undefined): PageSource {
    const isTranslated = original && original.path !== source.path;
    if (!isTranslated && source.partials.length === 0) return source;
    if (!done.has(source)) {
      const copy = {
        ...source,
        document: isTranslated ? withIds(source.document, original.document) : source.document,
      };
      // Before its partials, which may lead back to it.
      done.set(source, copy);
      const inner = (partial: PageSource) => lay(partial, originals.get(disk.find(plain(partial.path)) ?? ""));
      copy.imported = new Map([...source.imported].map(([specifier, partial]) => [specifier, inner(partial)]));
      copy.partials = source.partials.map(inner);
    }
    return done.get(source)!;
  }
  return lay;
}
