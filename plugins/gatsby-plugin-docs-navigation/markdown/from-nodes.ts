// What a document says of a body that code has made, and that no author wrote as Markdown. A large blog has hundreds of
// thousands of such nodes, so they are not taken through the steps of `render.ts`.
import { FROM, QUOTE } from "../base/components";
import { escapeHtml } from "../base/html";
import { isExternal, isScriptUrl } from "../base/urls";
import type { BodyElement, BodyNode, Heading } from "../types";
import { BLOCK } from "./elements";
import { escapeMarkdown, toolMark } from "./for-tools";
import type { Document, Origin, Reference } from "./types";

type Part = Required<Pick<Document, "body" | "references" | "headings" | "ids" | "quotes" | "markdown">>;

const LINK_PROPS = new Map([
  ["a", "href"],
  ["img", "src"],
]);

const childrenOf = (node: BodyElement) => node.slice(2) as BodyNode[];
const textOf = (node: BodyNode): string => (typeof node === "string" ? node : childrenOf(node).map(textOf).join(""));
const depthOf = (tag: string) => (/^h[2-6]$/.test(tag) ? Number(tag[1]) : 0);

/** The words and the ids of the headings, for the search index. */
export function searchHtmlOfNodes(nodes: BodyNode[]): string {
  const parts = nodes.map((node) => {
    if (typeof node === "string") return escapeHtml(node);
    const [tag, props] = node;
    const inner = searchHtmlOfNodes(childrenOf(node));
    if (depthOf(tag) && props?.id) return `<${tag} id="${escapeHtml(String(props.id))}">${inner}</${tag}>`;
    return BLOCK.test(tag) ? `<div>${inner}</div>` : inner;
  });
  return parts.join("");
}

function toMarkdown([tag, props]: BodyElement, inner: string, target: string): string {
  if (tag === "a") return `[${inner}](${target})`;
  if (tag === "img") return props?.alt ? `![${escapeMarkdown(String(props.alt))}](${target})` : "";
  if (tag === "li") return `- ${inner.trim().replace(/\n+/g, "\n  ")}\n`;
  return BLOCK.test(tag) ? `\n\n${depthOf(tag) ? `${"#".repeat(depthOf(tag))} ` : ""}${inner}\n\n` : inner;
}

/** Its slots are numbered from `firstSlot`. A heading is in the outline if it has an id. */
export function readNodes(nodes: BodyNode[], firstSlot: number): Part {
  const [references, headings, ids, quotes]: [Reference[], Heading[], string[], string[]] = [[], [], [], []];

  /** The props with a slot in place of a link to be resolved, and what stands for that link in Markdown. */
  function withSlot([tag, given]: BodyElement): [BodyElement[1], string] {
    const prop = LINK_PROPS.get(tag);
    if (!prop || typeof given?.[prop] !== "string") return [given, ""];
    const { [prop]: written, [FROM]: from, ...props } = given;
    const target = String(written);
    if (isScriptUrl(target)) return [props, ""];
    if (isExternal(target)) return [{ ...props, [prop]: target }, target];
    const origin = from as (Origin & { line: number }) | undefined;
    const line = origin?.line ?? 1;
    const slot = firstSlot + references.length;
    references.push({ prop, target, line, embedded: prop === "src", origin, isLenient: origin !== undefined });
    props[`$${slot}`] = slot;
    return [props, toolMark(slot)];
  }

  /** Adds the node to `body`, and returns its Markdown. */
  function read(node: BodyNode, body: unknown[]): string {
    if (typeof node === "string") return (body.push(node), escapeMarkdown(node));
    const [tag, given] = node;
    if (tag === QUOTE) quotes.push(String(given!.page));
    if (typeof given?.id === "string") {
      ids.push(given.id);
      if (depthOf(tag)) headings.push({ id: given.id, text: textOf(node), depth: depthOf(tag) });
    }
    const [props, target] = withSlot(node);
    const element = [tag, props];
    body.push(element);
    return toMarkdown(node, readAll(childrenOf(node), element), target);
  }
  const readAll = (some: BodyNode[], body: unknown[]) => some.map((node) => read(node, body)).join("");

  const body: BodyNode[] = [];
  const markdown = readAll(nodes, body).replace(/\n{3,}/g, "\n\n");
  return { body: JSON.stringify(body), references, headings, ids, quotes, markdown: markdown.trim() };
}
