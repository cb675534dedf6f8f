// `{ #id .class key="value" }` after a heading, a link, an image or a block. Ids and sizes stay, and classes that only
// styled the old theme go.
import type { Nodes } from "mdast";
import type { Conversion } from "./conversion";
import { applyEdits, endsLine, extract, startsLine, type Edit } from "./edits";
import { inLiteral, innerRange, nodesOf, parse, rangeOf, spaces, textOf, within, type Range } from "./parse";
import { argumentsOf } from "./tags";
import { badge, button, emptyTag, tag } from "./write";

export interface Attributes {
  id?: string;
  classes: string[];
  values: Record<string, string | undefined>;
}

const PART = String.raw`(?:[#.][^\s{}"'=]+|[a-z][\w:-]*=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+|download)`;
const LISTS = {
  /** kramdown's always has a colon. */
  colon: new RegExp(String.raw`(?<![\\{])\{:(?![:/]|toc)[^{}\n]*\}`, "g"),
  any: new RegExp(String.raw`(?<![\\{$])\{:? *${PART}(?: +${PART})* *\}(?!\})`, "g"),
};

export function readAttributes(list: string): Attributes {
  const values = argumentsOf(list.replace(/^\{:?|\}$/g, ""));
  const words = Object.entries(values).flatMap(([key, value]) =>
    /^\d+$/.test(key) ? value!.split(/(?<=^\..*)(?=\.)/) : [],
  );
  const signed = (sign: string) => words.flatMap((word) => (word.startsWith(sign) ? word.slice(1) : []));
  return { id: signed("#")[0] ?? values.id, classes: [...signed("."), ...(values.class?.split(" ") ?? [])], values };
}

const isButton = (classes: string[]) => classes.some((name) => /^(md-button|btn|button|book-btn)$/.test(name));
const anchor = (id: string | undefined) => (id ? `${tag("a", { id })}</a>` : "");

function onInline(node: Nodes, { id, classes, values }: Attributes, text: string, urls: Map<string, string>): string {
  const source = text.slice(rangeOf(node).start, rangeOf(node).end);
  const url = "url" in node ? node.url : "identifier" in node ? urls.get(node.identifier) : undefined;
  const { width, height, align, style } = values;
  if (url && (node.type === "image" || node.type === "imageReference") && (width ?? height ?? align ?? style)) {
    const title = ("title" in node && node.title) || values.title;
    return emptyTag("img", { id, src: url, alt: node.alt ?? "", title, width, height, align, style });
  }
  if (url && "children" in node && isButton(classes)) return anchor(id) + button(extract(text, innerRange(node)), url);
  return anchor(id) + (classes.includes("label") && textOf(node) ? badge(textOf(node)) : source);
}

export interface ListRules {
  form: keyof typeof LISTS;
  /** Whether lists stand after links and images too, and not only after headings and blocks. */
  isInline: boolean;
  /** Gives something else for a block with these attributes. `source` is the block by itself. */
  onBlock?(node: Nodes, attributes: Attributes, source: string): string | undefined;
}

function convertInline(text: string, { form, isInline }: ListRules, conversion: Conversion): string {
  const nodes = nodesOf(parse(text));
  const isLiteral = inLiteral(text, nodes);
  const byEnd = new Map(
    nodes
      .filter(({ type }) => /^(link|image|strong|emphasis|inlineCode|html)/.test(type))
      .toReversed()
      .map((node) => [rangeOf(node).end, node]),
  );
  const inHeading = within(nodes.filter(({ type }) => type === "heading").map(rangeOf));
  const inCell = within(nodes.filter(({ type }) => type === "tableCell").map(rangeOf));
  const urls = new Map(
    nodes.flatMap((node) => (node.type === "definition" ? [[node.identifier, node.url] as const] : [])),
  );
  const edits = [...text.matchAll(LISTS[form])].flatMap(({ 0: list, index: start }): Edit[] => {
    const end = start + list.length;
    const line = text.slice(text.lastIndexOf("\n", start) + 1, start);
    if (isLiteral(start) || /^[\s>]*(:::|<<<)/.test(line) || (startsLine(text, start) && endsLine(text, end)))
      return [];
    const attributes = readAttributes(list);
    const edit = (range: Range, own: string) =>
      text.slice(range.start, range.end) === own ? [] : [conversion.did("attribute lists", { ...range, text: own })];
    const gap = line.length - line.trimEnd().length;
    const node = isInline ? byEnd.get(start) : undefined;
    if (inHeading(start) && /^[ #]*$/.test(text.slice(end).split("\n", 1)[0]!) && !(node && !attributes.id))
      return edit(
        { start: start - gap, end },
        attributes.id ? `${line.slice(line.length - gap)}{#${attributes.id}}` : "",
      );
    if (node) return edit({ start: rangeOf(node).start, end }, onInline(node, attributes, text, urls));
    // After an emoji, at the start of a list item, and at the end of a cell or a paragraph.
    const isAttached =
      /[\w-]:$|\ufdd9$/.test(line) ||
      startsLine(text, start) ||
      (gap > 0 &&
        (inCell(start)
          ? /^ *(\||$)/m.test(text.slice(end, end + 50))
          : /^\{[:.]|^\{ \./.test(list) && endsLine(text, end)));
    return isInline && isAttached ? edit({ start, end }, anchor(attributes.id)) : [];
  });
  return applyEdits(text, edits);
}

const BLOCK = /^(paragraph|heading|blockquote|list|table|code|html|thematicBreak)$/;

/** A list on a line of its own belongs to the block above it, or else to the one below. */
function convertBlocks(text: string, { form, onBlock }: ListRules, conversion: Conversion, depth = 0): string {
  const isLiteral = inLiteral(text);
  const lists = [...text.matchAll(LISTS[form])]
    .map(({ 0: list, index }) => ({ list, start: index, end: index + list.length }))
    .filter(
      ({ start, end }) =>
        /^[ \t>]*$/.test(text.slice(text.lastIndexOf("\n", start) + 1, start)) &&
        endsLine(text, end) &&
        !isLiteral(start),
    );
  if (lists.length === 0) return text;
  // With the lists blank, the parser shows the blocks that they speak of.
  const blank = applyEdits(
    text,
    lists.map((each) => ({ ...each, text: spaces(each.list) })),
  );
  const blocks = nodesOf(parse(blank)).filter(({ type }) => BLOCK.test(type));
  const byLine = (side: "start" | "end") => {
    const map = new Map<number, Nodes[]>();
    for (const node of blocks)
      map.set(node.position![side].line, [...(map.get(node.position![side].line) ?? []), node]);
    return map;
  };
  const [starting, ending] = [byLine("start"), byLine("end")];
  let [line, counted] = [1, 0];
  const edits = lists.flatMap(({ list, start, end }): Edit[] => {
    line += text.slice(counted, start).split("\n").length - 1;
    counted = start;
    const lineStart = text.lastIndexOf("\n", start) + 1;
    const isHere = (node: Nodes) => node.position!.start.column - 1 >= start - lineStart;
    const above = ending.get(line - 1)?.find(isHere);
    const node = above ?? starting.get(line + 1)?.find(isHere);
    const attributes = conversion.did("attribute lists", readAttributes(list));
    const removal = { start: lineStart, end: Math.min(text.length, text.indexOf("\n", end) + 1 || Infinity), text: "" };
    const range = node && rangeOf(node);
    if (node?.type === "heading" && attributes.id)
      return [removal, { start: innerRange(node).end, end: innerRange(node).end, text: ` {#${attributes.id}}` }];
    const own = node && range && onBlock?.(node, attributes, extract(text, range));
    // Without the line, the block above would run into the one below.
    const parts = above && starting.has(line + 1) && above.type !== "heading" ? { start, end, text: "" } : removal;
    if (own !== undefined)
      return [parts, { ...range!, text: anchor(attributes.id) ? `${anchor(attributes.id)}\n\n${own}` : own }];
    if (!attributes.id) return [parts];
    return node?.type === "paragraph" && !text.startsWith(":::", range!.start)
      ? [parts, { start: range!.start, end: range!.start, text: anchor(attributes.id) }]
      : [{ start, end, text: anchor(attributes.id), isBlock: true }];
  });
  const result = applyEdits(text, edits);
  // Lists inside a block that was rewritten are still there.
  return result === text || depth > 5
    ? result
    : convertBlocks(result, { form, onBlock, isInline: false }, conversion, depth + 1);
}

export function attributeLists(text: string, rules: ListRules, conversion: Conversion): string {
  if (text.search(LISTS[rules.form]) < 0) return text;
  return convertBlocks(convertInline(text, rules, conversion), rules, conversion);
}
