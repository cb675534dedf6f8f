import type { Heading, Nodes, Parent, RootContent } from "mdast";
import { LIMITS } from "../../base/limits";
import { paragraph, type ContainerSyntax } from "./nodes";
import { FENCE_END, FENCE_START, mapTexts } from "./stand-ins";

// Docusaurus, Starlight, VitePress and Nuxt each spell `:::note` differently, and the standard directive syntax
// also swallows text such as "a:b". So each fence line becomes a marked heading, which any parser keeps as a block
// of its own, and the blocks between two marks are gathered afterwards.

export interface Fence {
  line: string;
  /** Empty on a closing fence. */
  name: string;
  /** What stands in its braces. */
  attributes: string;
}

const FENCE = /^([ \t>]*(?:(?:[-*+]|\d+\.) +)?)(:{2,}[ \t]*(?:([a-z][\w-]*)(.*))?)$/gim;
/** `{.class key=value}` at the end of a fence. Other braces, as in "Call /users/{id}", belong to the title. */
const ATTRIBUTES =
  /(?<=^\s*|\]\s*)\{[^{}]*\}\s*$|\{\s*(?:[.#]|[\w-]+=|(?:open|closed|collapsed|collapsible|no-title)\b)[^{}]*\}\s*$/;
const MARK = new RegExp(`^${FENCE_START}(\\d+)${FENCE_END}`);
const MARKED_LINE = new RegExp(`###### ${FENCE_START}(\\d+)${FENCE_END}.*`, "g");
const LINE_IN_HTML = new RegExp(`^[ \\t]*###### (${FENCE_START}.*)$`, "m");

export function hideFences(source: string): { text: string; fences: Fence[] } {
  const fences: Fence[] = [];
  if (!source.includes("::")) return { text: source, fences };
  const text = source.replace(FENCE, (whole, indent: string, line: string, name: string = "", rest: string = "") => {
    // Two colons open a block only in Nuxt's form, and not in a line such as "::before is a pseudo-element".
    if (name && !line.startsWith(":::") && !/^(\{.*\})?\s*$/.test(rest)) return whole;
    const inBraces = /\{[^{]*\btitle="([^"]*)"/.exec(rest)?.[1];
    const title =
      inBraces ??
      rest
        .replace(ATTRIBUTES, "")
        .trim()
        .replace(/^\[(.*)\]$/, "$1");
    fences.push({ line, name: name.toLowerCase(), attributes: ATTRIBUTES.exec(rest)?.[0] ?? "" });
    return `${indent}###### ${FENCE_START}${fences.length - 1}${FENCE_END}${title}`;
  });
  return { text, fences };
}

const plainText = (node: Nodes): string =>
  "value" in node ? node.value : "children" in node ? node.children.map(plainText).join("") : "";

function toBlocks(
  opening: Heading,
  fence: Fence,
  children: RootContent[],
  read: ContainerSyntax,
  closing?: Fence,
): RootContent[] {
  const block = read({ ...fence, title: plainText(opening).replace(MARK, "") || undefined, children, opening });
  return block ? [block] : [paragraph(fence.line), ...children, ...(closing ? [paragraph(closing.line)] : [])];
}

/** An HTML block runs to the next blank line, and so may hold fences. */
function splitHtml(node: RootContent): RootContent[] {
  if (node.type !== "html" || !node.value.includes(FENCE_START) || /^\s*<(pre|!--|script|style)/i.test(node.value))
    return [node];
  return node.value
    .split(LINE_IN_HTML)
    .map((value, index) =>
      index % 2 ? { type: "heading", depth: 6, children: [{ type: "text", value }] } : { ...node, value },
    );
}

/** Replaces each container among the children by what `read` makes of it. One that it does not know stays as text. */
export function gatherContainers(parent: Parent, fences: Fence[], read: ContainerSyntax): void {
  const open: { node: Heading; fence: Fence; outer: RootContent[] }[] = [];
  let blocks: RootContent[] = [];
  // In code, and in the value of a prop, such a line is text.
  const restore = (text: string) => text.replace(MARKED_LINE, (mark, index) => fences[index]?.line ?? mark);
  const close = (closing?: Fence) => {
    const { node, fence, outer } = open.pop()!;
    for (const block of toBlocks(node, fence, blocks, read, closing)) outer.push(block);
    blocks = outer;
  };
  for (const node of parent.children.flatMap(splitHtml)) {
    const fence = node.type === "heading" ? fences[Number(MARK.exec(plainText(node))?.[1])] : undefined;
    if (node.type !== "heading" || !fence) {
      if ("value" in node) node.value = restore(node.value);
      if (node.type === "mdxJsxFlowElement") mapTexts(node.attributes, restore);
      blocks.push(node);
    } else if (fence.name && open.length <= LIMITS.depth) {
      open.push({ node, fence, outer: blocks });
      blocks = [];
    } else if (!fence.name && open.length > 0) close(fence);
    else blocks.push(paragraph(fence.line));
  }
  while (open.length > 0) close();
  parent.children = blocks;
}
