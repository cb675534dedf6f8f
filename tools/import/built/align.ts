// Lays a built page beside its Markdown: which blocks are the same, and which of the others never arrived.
import { diffArrays } from "diff";
import type { Code, Heading, Nodes, Paragraph, TableCell } from "mdast";
import { filled } from "../text/held";
import { nodesOf, rangeOf, sourceOf, type Range } from "../text/parse";
import type { Block } from "./blocks";
import { without, wordsOf } from "./facts";

/** A block of the Markdown. The range of a paragraph is without the `:::` lines around it. */
export interface Leaf extends Range {
  node: Paragraph | Heading | Code | TableCell;
  words: string[];
}

/** What lies between two blocks that both have. */
export interface Gap extends Range {
  blocks: Block[];
  leaves: Leaf[];
}

export const MARK = /\ufdd8(\d+)\ufdd9/g;
const CONTAINER_LINE = /^[ \t>]*:{3,}.*/gm;
const NO_WORDS = new RegExp(String.raw`${MARK.source}|${CONTAINER_LINE.source}|\{#[^\s{}]+\}\s*$`, "gm");
const OUTER_LINES = /^(?<before>(?:[ \t>]*:{3,}.*\n[ \t>]*)*)[^]*?(?<after>(?:\n[ \t>]*:{3,}.*)*)$/;

const keyOf = ({ words }: { words: string[] }) => words.join(" ");

export function leavesOf(text: string, nodes: Nodes[]): Leaf[] {
  return nodes.flatMap((node): Leaf | [] => {
    if (node.type === "code") return { node, ...rangeOf(node), words: wordsOf(filled(node.value).replace(MARK, "")) };
    if (node.type !== "paragraph" && node.type !== "heading" && node.type !== "tableCell") return [];
    const inner = nodesOf(node);
    const written = inner.map((each) =>
      each.type === "text" || each.type === "inlineCode" ? each.value : each.type === "break" ? " " : "",
    );
    const words = wordsOf(filled(written.join("")).replace(NO_WORDS, ""));
    if (words.length === 0 && !inner.some(({ type }) => type.startsWith("image"))) return [];
    const { before = "", after = "" } = OUTER_LINES.exec(sourceOf(text, node))?.groups ?? {};
    return { node, start: rangeOf(node).start + before.length, end: rangeOf(node).end - after.length, words };
  });
}

export function align(blocks: Block[], leaves: Leaf[], length: number): { pairs: Map<Block, Leaf>; gaps: Gap[] } {
  const pairs = new Map<Block, Leaf>();
  const gaps: Gap[] = [{ start: 0, end: length, blocks: [], leaves: [] }];
  const [old, own] = [blocks.values(), leaves.values()];
  for (const { added, removed, value } of diffArrays(blocks.map(keyOf), leaves.map(keyOf)))
    for (const _ of value) {
      const gap = gaps.at(-1)!;
      if (removed) gap.blocks.push(old.next().value!);
      else if (added) gap.leaves.push(own.next().value!);
      else {
        const leaf = own.next().value!;
        pairs.set(old.next().value!, leaf);
        gap.end = leaf.start;
        gaps.push({ start: leaf.end, end: length, blocks: [], leaves: [] });
      }
    }
  return { pairs, gaps: gaps.filter((gap) => gap.blocks.length > 0) };
}

/**
 * A partial is only a part of its page, so the gaps at its ends hold the rest of that. Its own are the `changed` blocks
 * that touch it.
 */
export function nearPartial(gap: Gap, length: number, changed: Set<Block>): Gap {
  const [isFirst, isLast] = [gap.start === 0, gap.end === length];
  if (isFirst === isLast) return gap;
  const outwards = isFirst ? gap.blocks.toReversed() : gap.blocks;
  const far = outwards.findIndex((block) => !changed.has(block));
  const near = far < 0 ? outwards : outwards.slice(0, far);
  return { ...gap, blocks: isFirst ? near.toReversed() : near };
}

/** How much of a list of words another has. */
export const shareIn = (words: string[], other: string[]): number =>
  words.length === 0 ? 0 : 1 - without(words, other).length / words.length;

const NEARLY = 0.8;

/**
 * Of the old blocks without a leaf, those that the new page does not show either. It may have them from an include
 * or a variable. `changed` are those that it does not show word for word.
 */
export function absentFrom(
  shown: Block[],
  all: Block[],
  pairs: Map<Block, Leaf>,
): Record<"changed" | "missing", Set<Block>> {
  const rest = (blocks: Block[], taken: Block[]) => without(blocks, taken, keyOf);
  const unpaired = all.filter((block) => !pairs.has(block));
  const spare = rest(shown, [...pairs.keys()]);
  const changed = rest(unpaired, spare);
  const others = rest(spare, unpaired);
  const text = ` ${others.map(keyOf).join(" ")} `;
  const isNear = (block: Block) =>
    (text.includes(` ${keyOf(block)} `) && block.words.length > 2) ||
    others.some(({ words }) => words.length * NEARLY <= block.words.length && shareIn(block.words, words) >= NEARLY);
  return { changed: new Set(changed), missing: new Set(changed.filter((block) => !isNear(block))) };
}
