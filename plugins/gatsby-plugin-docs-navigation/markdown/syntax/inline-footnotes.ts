import type { FootnoteDefinition, Nodes, PhrasingContent, Root } from "mdast";

/** After a word and before one, which a pattern such as ^[a-z] is not. */
const OPENING = /(?<=[^\s^/(|])\^\[(?=[\p{L}\p{N}]|$)/u;

/** Splits the nodes at the bracket that closes the note. */
function untilClosed(nodes: PhrasingContent[]): [note: PhrasingContent[], rest: PhrasingContent[]] | undefined {
  let depth = 1;
  for (const [index, node] of nodes.entries()) {
    if (node.type !== "text") continue;
    for (const { 0: bracket, index: at } of node.value.matchAll(/[[\]]/g)) {
      if ((depth += bracket === "[" ? 1 : -1) > 0) continue;
      return [
        [...nodes.slice(0, index), { ...node, value: node.value.slice(0, at) }],
        [{ ...node, value: node.value.slice(at + 1) }, ...nodes.slice(index + 1)],
      ];
    }
  }
  return undefined;
}

/** `A claim^[and its note].` */
export function markInlineFootnotes(tree: Root): void {
  const definitions: FootnoteDefinition[] = [];
  const visit = (parent: Nodes): void => {
    if (!("children" in parent) || parent.type === "heading") return;
    const children = parent.children as PhrasingContent[];
    for (let index = 0; index < children.length; index++) {
      const node = children[index]!;
      visit(node);
      const at = node.type === "text" ? node.value.search(OPENING) : -1;
      if (node.type !== "text" || at < 0) continue;
      const [note, rest] =
        untilClosed([{ ...node, value: node.value.slice(at + 2) }, ...children.slice(index + 1)]) ?? [];
      if (!note || !rest) break;
      if (note.length === 1 && note[0]!.type === "text" && /^\w-\w/.test(note[0]!.value)) continue;
      const identifier = `inline-${definitions.length + 1}`;
      definitions.push({ type: "footnoteDefinition", identifier, children: [{ type: "paragraph", children: note }] });
      children.splice(
        index,
        Infinity,
        { ...node, value: node.value.slice(0, at) },
        { type: "footnoteReference", identifier },
        ...rest,
      );
    }
  };
  visit(tree);
  tree.children.push(...definitions);
}
