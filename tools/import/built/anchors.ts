// Gives a page the anchors that its old build had, and that its sources did not give.
import type { Element } from "hast";
import { keepAnchors, OWN_ID } from "../new/anchors";
import type { Edit } from "../text/edits";
import { innerRange, sourceOf } from "../text/parse";
import { tag } from "../text/write";
import type { Gap, Leaf } from "./align";
import type { Block } from "./blocks";
import { idOf } from "./content";
import { elementsOf, isHeading } from "./html";

interface Alignment {
  blocks: Block[];
  pairs: Map<Block, Leaf>;
  gaps: Gap[];
  /** These bring their anchors along. */
  copied: Set<Block>;
}

/** `wanted` are the old ids that are missing, and `ids` those that the page has. */
export function anchorEdits(
  text: string,
  content: Element,
  { blocks, pairs, gaps, copied }: Alignment,
  wanted: Set<string>,
  ids: Set<string>,
): Edit[] {
  if (wanted.size === 0) return [];
  const leaves = new Map(pairs);
  // A heading may read otherwise, as with a variable, and is then told by its place.
  for (const gap of gaps) {
    const old = gap.blocks.filter(
      (block) => isHeading(block.node) && block.node.tagName !== "h1" && !copied.has(block),
    );
    const own = gap.leaves.filter(({ node }) => node.type === "heading" && node.depth > 1);
    if (old.length === own.length) for (const [index, block] of old.entries()) leaves.set(block, own[index]!);
  }

  const headings = blocks.flatMap((block) => {
    const [id, leaf] = [idOf(block.node), leaves.get(block)];
    const isFree = !copied.has(block) && leaf?.node.type === "heading" && !OWN_ID.test(sourceOf(text, leaf.node));
    return id && isFree && isHeading(block.node) && /^[^\s{}]+$/.test(id) ? { id, node: leaf.node } : [];
  });
  const inTurn = headings.map(({ id }) => id).values();
  const edits = keepAnchors(
    text,
    headings.map(({ node }) => node),
    () => () => inTurn.next().value!,
    ids,
  );

  // Any other id gets a mark, at the block that holds it or follows it.
  const named = new Set(headings.map(({ id }) => id));
  const holders = new Map(blocks.flatMap((block) => elementsOf(block.node).map((node) => [node, block] as const)));
  let waiting: string[] = [];
  const marks = new Map<Leaf, string>();
  for (const node of elementsOf(content)) {
    const [id, block] = [idOf(node), holders.get(node)];
    if (id && wanted.has(id) && !named.has(id)) waiting.push(id);
    if (!block || waiting.length === 0) continue;
    // The title may stand above the Markdown.
    const leaf = copied.has(block) ? undefined : leaves.get(block);
    const written = waiting.map((each) => `${tag("a", { id: each })}</a>`).join("");
    if (leaf) marks.set(leaf, (marks.get(leaf) ?? "") + written);
    else if (block.node.tagName === "h1" && !copied.has(block))
      edits.push({ start: 0, end: 0, text: written, isBlock: true });
    for (const each of waiting) named.add(each);
    waiting = [];
  }
  for (const [{ node, start }, written] of marks) {
    const at = node.type === "tableCell" ? innerRange(node).start : start;
    edits.push({ start: at, end: at, text: written, isBlock: node.type === "heading" || node.type === "code" });
  }
  return edits;
}
