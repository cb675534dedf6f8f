// Fills the holes of a converted page from the old build. A hole is what the conversion left as a comment, or what
// still shows as source. Anywhere else the sources win, since the build may be older than they.
import type { Element } from "hast";
import type { Kind } from "../old/findings";
import type { Conversion } from "../text/conversion";
import { applyEdits, endsLine, extract, startsLine, type Edit } from "../text/edits";
import { release } from "../text/held";
import { innerRange, nodesOf, parse, rangeOf, type Range } from "../text/parse";
import { absentFrom, align, leavesOf, MARK, nearPartial, shareIn, type Gap, type Leaf } from "./align";
import { anchorEdits } from "./anchors";
import { blocksIn, blocksOf, type Block } from "./blocks";
import { idOf } from "./content";
import type { Copies, CopyKind } from "./copies";
import { wordsOf } from "./facts";
import { element, isHeading, lineIn, selectAll } from "./html";
import { idMark } from "./markdown/write";
import type { OurPage } from "./ours";
import type { BuiltPage } from "./types";

export interface Filling {
  built: BuiltPage;
  /** The same page, as the sources alone gave it. */
  ours: OurPage;
  copies: Copies;
  conversion: Conversion;
  /** Set when a template drew the page, so that its text may lie anywhere around the Markdown. */
  isOpen: boolean;
  /** Set when the text is not the page's, but that of a file which the page takes in. */
  isPartial?: boolean;
  /** The page's blocks that its partials have copied. */
  taken: Set<Block>;
}

/** What the conversion may have left, with the kind of the copy that takes its place. */
const HOLES: Partial<Record<Kind, CopyKind>> = {
  component: "component",
  script: "component",
  shortcode: "shortcode",
  generated: "shortcode",
  include: "include",
};
/** Such a file stays private even if the old site showed it. */
const SECRET = /may hold secrets/;
const CLOSING_TAG = /^\s*(<\/|\{\{[<%]\s*\/|\{%-?\s*end)/;
/** The marks of templates and plugins. */
const TEMPLATE = /\{[{%!]|\[\[|^@\[|^\s*(:::|--8<--|@include|!include)/m;
const NAMES_FILE = /\b(file|src|source|include|reference)\b/;

/** The largest elements that hold nothing but these blocks, each with its own. */
function topsOf(chosen: Block[], all: Block[]): Map<Element, Block[]> {
  const taken = new Set(chosen);
  const shared = new Set(all.flatMap((block) => (taken.has(block) ? [] : block.around)));
  const tops = new Map<Element, Block[]>();
  for (const block of chosen) {
    const top = block.around.find((each) => !shared.has(each)) ?? block.node;
    tops.set(top, [...(tops.get(top) ?? []), block]);
  }
  return tops;
}

function boxOf(chosen: Block[], all: Block[]): Element {
  const tops = topsOf(chosen, all);
  const box = element("div");
  for (const top of tops.keys()) {
    const outer = { li: "ul", tr: "table", dt: "dl", dd: "dl" }[top.tagName];
    const last = box.children.at(-1) as Element | undefined;
    if (!outer) box.children.push(/^t[dh]$/.test(top.tagName) ? { ...top, tagName: "div" } : top);
    else if (last?.tagName === outer && !tops.has(last)) last.children.push(top);
    else box.children.push(element(outer, {}, [top]));
  }
  return box;
}

export function fill(text: string, { built, ours, copies, conversion, isOpen, isPartial, taken }: Filling): string {
  const dialect = { isMdx: conversion.isMdx, dollarMath: conversion.workshop.site.dollarMath };
  const nodes = nodesOf(parse(text, dialect));
  const blocks = blocksOf(built);
  const shown = blocksIn(ours.content);
  const { pairs, gaps: all } = align(blocks, leavesOf(text, nodes), text.length);
  const { changed, missing } = absentFrom(shown, blocks, pairs);
  for (const block of missing)
    if (block.node.tagName === "h1" && lineIn(block.node) === built.title) missing.delete(block);
  for (const block of isPartial ? [] : taken) [changed, missing].forEach((each) => each.delete(block));
  // With no block in common, nothing tells a partial's holes from the page's own.
  if (isPartial && pairs.size === 0 && ours.hasHoles) return text;
  const gaps = isPartial ? all.map((gap) => nearPartial(gap, text.length, changed)) : all;
  const visible = new Set(shown.map(({ words }) => words.join(" ")));
  const edits: Edit[] = [];
  const copied = new Set<Block>();

  // A component that stays in use may draw all that seems to be missing beside it.
  const live = nodes
    .filter(
      (node) =>
        "name" in node && /^[A-Z]/.test(node.name ?? "") && !conversion.workshop.components.includes(node.name!),
    )
    .map(rangeOf);
  const holdsLive = (range: Range) =>
    ours.hasCode && live.some(({ start }) => range.start <= start && start < range.end);

  const marksIn = ({ start, end }: Range) =>
    [...text.slice(start, end).matchAll(MARK)]
      .map(({ 0: mark, 1: number, index }) => ({
        start: start + index,
        end: start + index + mark.length,
        comment: conversion.comments.all[Number(number)]!,
      }))
      .filter(({ comment }) => !SECRET.test(comment.reason ?? ""))
      .filter(({ comment }) => (comment.kind ? comment.kind in HOLES : CLOSING_TAG.test(comment.source)));

  /** Readers would see its source. One that the plugin fills in, such as a variable, they would not. */
  const showsSource = (leaf: Leaf) =>
    leaf.node.type === "code" && !leaf.node.value.trim()
      ? NAMES_FILE.test(leaf.node.meta ?? "")
      : TEMPLATE.test(leaf.node.type === "code" ? leaf.node.value : text.slice(leaf.start, leaf.end)) &&
        (visible.has(leaf.words.join(" ")) || marksIn(leaf).length > 0);

  function write(chosen: Block[], content = boxOf(chosen, blocks)): string {
    for (const block of chosen) copied.add(block);
    const above = blocks.slice(0, blocks.indexOf(chosen[0]!)).findLast(({ node }) => isHeading(node));
    return copies.write(content, built, conversion, Number(above?.node.tagName[1] ?? 1));
  }

  /** The mark of a copy that takes a leaf's place. */
  function markFor(leaf: Leaf, kind: CopyKind): string {
    const source = extract(text, leaf).replace(MARK, (_, number) => conversion.comments.all[Number(number)]!.source);
    const lines = leaf.node.type === "code" && leaf.node.value.trim() ? source.split("\n").slice(1, -1) : [source];
    return copies.mark(
      conversion,
      kind,
      lines.filter((line) => lines.length === 1 || TEMPLATE.test(line)).join("\n") || lines[0],
    );
  }

  function fillCode({ blocks: old, leaves }: Gap): void {
    const fences = leaves.filter(({ node }) => node.type === "code");
    const holes = fences.filter((leaf) => showsSource(leaf) || marksIn(leaf).length > 0);
    const code = old.filter(({ node }) => node.tagName === "pre");
    const isTaken = ({ words }: Block) =>
      fences.some((leaf) => !holes.includes(leaf) && shareIn(words, leaf.words) >= 0.8);
    // They are told by their order, so there must be as many on both sides.
    const ways = [
      [fences, code],
      [holes, code.filter((block) => changed.has(block))],
      [holes, code.filter((block) => !isTaken(block))],
    ] as const;
    const [own = [], theirs = []] = ways.find(([a, b]) => a.length === b.length) ?? [];
    for (const [index, leaf] of own.entries()) {
      const block = theirs[index]!;
      if (!holes.includes(leaf) || !changed.has(block)) continue;
      const parts = [markFor(leaf, "include"), write([block], element("div", {}, [block.node]))];
      edits.push({ start: leaf.start, end: leaf.end, text: parts.join("\n\n"), isBlock: true });
    }
  }

  const hasHoleInLine = (leaf: Leaf) =>
    leaf.node.type !== "code" &&
    marksIn(leaf).some(({ start, end }) => !startsLine(text, start) || !endsLine(text, end));

  /** A line of the author's with a hole in it gives way as a whole, unless it holds what is still live. */
  function fillLine(leaf: Leaf, block: Block): void {
    const { node } = leaf;
    const range = node.type === "heading" || node.type === "tableCell" ? innerRange(node) : leaf;
    const source = text.slice(range.start, range.end);
    if (/^[ \t>]*:::/m.test(source) || release(source) !== source || holdsLive(range)) return;
    const line = write([block], element("p", {}, block.node.children)).replace(/\\?\n+/g, " ");
    const own = node.type === "tableCell" ? line.replace(/(?<!\\)\|/g, "\\|") : line;
    const id = node.type === "heading" && idOf(block.node) ? idMark(idOf(block.node)!) : "";
    const kind = HOLES[marksIn(leaf)[0]?.comment.kind ?? "shortcode"]!;
    edits.push({ start: range.start, end: range.end, text: `${own} ${markFor({ ...leaf, ...range }, kind)}${id}` });
  }

  function fillLines({ blocks: old, leaves }: Gap): void {
    for (const leaf of leaves.filter(
      (each) => hasHoleInLine(each) || (each.node.type !== "code" && showsSource(each)),
    )) {
      const [best] = old
        .filter((block) => changed.has(block) && !copied.has(block) && block.node.tagName !== "pre")
        .map((block) => ({ block, share: shareIn(leaf.words, block.words) }))
        .sort((a, b) => b.share - a.share);
      if (best && best.share >= 0.5) fillLine(leaf, best.block);
    }
  }

  /** After its comment the conversion may have written a name from the tag, with an anchor, so that links led somewhere. */
  function dropStandIn({ leaves }: Gap, after: number, source: string, copy: string): void {
    const leaf = leaves.find(({ start }) => start >= after && !text.slice(after, start).trim());
    const [anchor, id] = (leaf && /^<a id="([^"]*)"><\/a>/.exec(text.slice(leaf.start, leaf.end))) ?? [];
    if (!leaf || !anchor || shareIn(leaf.words, wordsOf(source)) < 1) return;
    const isInCopy = [`id="${id}"`, idMark(id!)].some((each) => copy.includes(each));
    edits.push(
      isInCopy ? { start: after, end: leaf.end, text: "" } : { start: leaf.start, end: leaf.end, text: anchor },
    );
  }

  function fillBlocks(gap: Gap): void {
    const lost = gap.blocks.filter((block) => missing.has(block) && !copied.has(block));
    const isFree = (range: Range) => !edits.some(({ start, end }) => start <= range.start && range.start < end);
    const marks = marksIn(gap).filter(isFree);
    const leaf = gap.leaves.find((each) => each.node.type === "paragraph" && showsSource(each) && isFree(each));
    if (lost.length === 0 || (marks.length === 0 && !leaf && !isOpen)) return;
    const named = marks.filter(({ comment }) => comment.kind);
    const drawn = [...topsOf(lost, blocks).values()];
    // Where each of several holes in a row drew one element, each gets its own.
    if (named.length > 1 && named.length === drawn.length && named.every(({ start }) => startsLine(text, start)))
      for (const [index, own] of drawn.entries()) copyTo(gap, own, [named[index]!]);
    else copyTo(gap, lost, marks, leaf);
  }

  function copyTo(gap: Gap, lost: Block[], marks: ReturnType<typeof marksIn>, leaf?: Leaf): void {
    const copy = write(lost);
    if (!copy) return;
    const end = conversion.aside("End of the copy.");
    const open = marks.filter(({ comment }) => comment.kind);
    for (const mark of open) {
      dropStandIn(gap, mark.end, mark.comment.source, copy);
      copies.adopt(conversion, mark.comment, HOLES[mark.comment.kind!]!);
    }
    if (marks.length === 0 && leaf) {
      edits.push({
        start: leaf.start,
        end: leaf.end,
        text: [markFor(leaf, "shortcode"), copy, end].join("\n\n"),
        isBlock: true,
      });
      return;
    }
    const after = (open.at(-1) ?? marks[0])?.end ?? gap.start;
    // Not in the middle of a line of text, a table or a heading.
    const holder = nodes.find(
      (node) => /^(table|heading|code)$/.test(node.type) && rangeOf(node).start < after && after <= rangeOf(node).end,
    );
    const at = holder ? rangeOf(holder).end : after === 0 ? 0 : after + text.slice(after).search(/$/m);
    const start =
      open.length > 0
        ? []
        : [copies.mark(conversion, marks.length > 0 ? "component" : "layout", marks[0]?.comment.source)];
    edits.unshift({ start: at, end: at, text: [...start, copy, end].join("\n\n"), isBlock: true });
  }

  for (const gap of gaps) {
    fillCode(gap);
    fillLines(gap);
    if (!holdsLive(gap)) fillBlocks(gap);
  }
  // The words may be the same, where the hole was a picture or a badge.
  for (const [block, leaf] of pairs)
    if (
      hasHoleInLine(leaf) &&
      selectAll("img", block.node).length > (text.slice(leaf.start, leaf.end).match(/!\[|<img\b/g)?.length ?? 0)
    )
      fillLine(leaf, block);
  for (const block of isPartial ? copied : []) taken.add(block);
  const wanted = new Set([...copies.anchorsOf(built)].filter((id) => !ours.ids.has(id.normalize("NFC"))));
  const alignment = { blocks, pairs, gaps, copied: new Set([...copied, ...taken]) };
  const anchors = isPartial ? [] : anchorEdits(text, built.content, alignment, wanted, ours.ids);
  const whole = applyEdits(text, [...edits, ...anchors]);
  // It throws if the copies have broken the page.
  if (whole !== text) parse(whole, dialect);
  return whole;
}
