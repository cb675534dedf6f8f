import type { Blockquote, Heading, Nodes, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { LIMITS } from "../base/limits";

// Docusaurus, Starlight, VitePress and Nuxt each spell `:::note` differently, and the standard directive syntax
// also swallows text such as "a:b". So each fence line becomes a marked heading, which any parser keeps as a block
// of its own, and the blocks between two marks are gathered afterwards.

const TYPES: Record<string, string> = {
  note: "note",
  info: "note",
  callout: "note",
  secondary: "note",
  tip: "tip",
  success: "tip",
  important: "important",
  warning: "warning",
  caution: "caution",
  danger: "danger",
  error: "danger",
};
const typeOf = (name: string) => (Object.hasOwn(TYPES, name) ? TYPES[name] : undefined);

export interface Fence {
  line: string;
  /** Empty on a closing fence. */
  name: string;
}

const FENCE = /^([ \t>]*(?:(?:[-*+]|\d+\.) +)?)(:{2,}[ \t]*(?:([a-z][\w-]*)(.*))?)$/gim;
const MARK = /^\ue000(\d+)\ue001/;
const MARKED_LINE = /###### \ue000(\d+)\ue001.*/g;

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
        .replace(/\{[^{}]*\}\s*$/, "")
        .trim()
        .replace(/^\[(.*)\]$/, "$1");
    fences.push({ line, name: name.toLowerCase() });
    return `${indent}###### \ue000${fences.length - 1}\ue001${title}`;
  });
  return { text, fences };
}

const plainText = (node: Nodes): string =>
  "value" in node ? node.value : "children" in node ? node.children.map(plainText).join("") : "";

function element(hName: string, hProperties: Record<string, string | undefined>, children: RootContent[], from: Nodes) {
  return { type: "blockquote", data: { hName, hProperties }, children, position: from.position } as Blockquote;
}

const paragraph = (children: PhrasingContent[], hName?: string): RootContent => ({
  type: "paragraph",
  children,
  data: { hName },
});
const literal = (value: string) => paragraph([{ type: "text", value }]);

function container(opening: Heading, { name, line }: Fence, children: RootContent[], closing?: Fence): RootContent[] {
  const title = plainText(opening).replace(MARK, "") || undefined;
  const type = typeOf(name);
  if (type) return [element("docs-callout", { type, title }, children, opening)];
  if (name === "details") {
    return [
      element(
        "details",
        {},
        [paragraph([{ type: "text", value: title ?? "Details" }], "summary"), ...children],
        opening,
      ),
    ];
  }
  if (name === "code-group" && children.every((child) => child.type === "code")) {
    const tabs = children.map((code) => {
      const label = /\[([^\]]+)\]/.exec(code.meta ?? "");
      code.meta = label ? code.meta?.replace(label[0], "") : code.meta;
      return element("docs-tabitem", { label: label?.[1] ?? code.lang ?? "Code" }, [code], code);
    });
    return [element("docs-tabs", {}, tabs, opening)];
  }
  return [literal(line), ...children, ...(closing ? [literal(closing.line)] : [])];
}

/** An HTML block runs to the next blank line, and so may hold fences. */
function splitHtml(node: RootContent): RootContent[] {
  if (node.type !== "html" || !node.value.includes("\ue000") || /^\s*<(pre|!--|script|style)/i.test(node.value))
    return [node];
  return node.value
    .split(/^[ \t]*###### (\ue000.*)$/m)
    .map((value, index) =>
      index % 2 ? { type: "heading", depth: 6, children: [{ type: "text", value }] } : { ...node, value },
    );
}

function gatherFences(parent: Parent, fences: Fence[]): void {
  const open: { node: Heading; fence: Fence; outer: RootContent[] }[] = [];
  let blocks: RootContent[] = [];
  const close = (closing?: Fence) => {
    const { node, fence, outer } = open.pop()!;
    for (const block of container(node, fence, blocks, closing)) outer.push(block);
    blocks = outer;
  };
  for (const node of parent.children.flatMap(splitHtml)) {
    const fence = node.type === "heading" ? fences[Number(MARK.exec(plainText(node))?.[1])] : undefined;
    if (node.type !== "heading" || !fence) {
      if ("value" in node) node.value = node.value.replace(MARKED_LINE, (mark, index) => fences[index]?.line ?? mark);
      blocks.push(node);
    } else if (fence.name && open.length <= LIMITS.depth) {
      open.push({ node, fence, outer: blocks });
      blocks = [];
    } else if (!fence.name && open.length > 0) close(fence);
    else blocks.push(literal(fence.line));
  }
  while (open.length > 0) close();
  parent.children = blocks;
}

/** GitHub's `> [!NOTE]`. */
function markAlert(quote: Blockquote): void {
  const [first] = quote.children;
  const text = first?.type === "paragraph" ? first.children[0] : undefined;
  if (first?.type !== "paragraph" || text?.type !== "text") return;
  const [mark, name] = /^\[!([a-z]+)\]\s*/i.exec(text.value) ?? [];
  if (!mark || !name) return;
  const type = typeOf(name.toLowerCase());
  text.value = text.value.slice(mark.length);
  if (text.value === "") first.children.splice(0, first.children[1]?.type === "break" ? 2 : 1);
  if (first.children.length === 0) quote.children.shift();
  const label = name[0]!.toUpperCase() + name.slice(1).toLowerCase();
  quote.data = { hName: "docs-callout", hProperties: type ? { type } : { type: "note", title: label } };
}

/** Turns GitHub alerts and fenced containers into components. A container of an unknown name stays as text. */
export function markCallouts(tree: Root, fences: Fence[]): void {
  const visit = (node: Nodes): void => {
    if (!("children" in node)) return;
    node.children.forEach(visit);
    if (node.type === "blockquote") markAlert(node);
    if (fences.length > 0) gatherFences(node, fences);
  };
  visit(tree);
}
