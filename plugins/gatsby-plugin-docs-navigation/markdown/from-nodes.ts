// What a document says of a body that code has made, and that no author wrote as Markdown. A large blog has hundreds of
// thousands of such nodes, so they are not taken through the steps of `render.ts`.
import { FROM, OWN_TEXT, QUOTE } from "../base/components";
import { escapeHtml } from "../base/html";
import { isExternal, isScriptUrl } from "../base/urls";
import type { BodyElement, BodyNode, Heading } from "../types";
import { BLOCK, isComponent } from "./elements";
import { escapeMarkdown, toolMark } from "./for-tools";
import { asMarkdown, childrenOf, textOfNode } from "./nodes";
import type { Document, Origin, Reference } from "./types";

export interface Part extends Required<Pick<Document, "body" | "references" | "ids" | "quotes" | "markdown">> {
  headings: Heading[];
  /** How many of the headings stand before `OWN_TEXT`. */
  headingsBefore: number;
  /** The words and the ids of the headings, for the search index. */
  searchHtml: string;
}

/** Stands for `OWN_TEXT` in a part's Markdown. */
export const OWN_MARK = "\ufdd5";

const LINK_PROPS = new Map([
  ["a", "href"],
  ["img", "src"],
]);

const depthOf = (tag: string) => (/^h[2-6]$/.test(tag) ? Number(tag[1]) : 0);

function searchHtmlOf(node: BodyNode): string {
  if (typeof node === "string") return escapeHtml(node);
  const [tag, props] = node;
  if (props?.search === false) return "";
  const inner = tag === "pre" ? escapeHtml(textOfNode(node)) : childrenOf(node).map(searchHtmlOf).join("");
  if (depthOf(tag) && props?.id) return `<${tag} id="${escapeHtml(String(props.id))}">${inner}</${tag}>`;
  return BLOCK.test(tag) || isComponent(tag) ? `<div>${inner}</div>` : inner;
}

/** A heading is in the outline if it has an id. */
export function readNodes(nodes: BodyNode[], { isSearched = true } = {}): Part {
  const [references, headings, ids, quotes]: [Reference[], Heading[], string[], string[]] = [[], [], [], []];
  let headingsBefore = 0;

  /** The props with a slot in place of a link to be resolved, and what stands for that link in Markdown. */
  function withSlot(tag: string, given: BodyElement[1]): [BodyElement[1], string] {
    const prop = LINK_PROPS.get(tag);
    if (!prop || typeof given?.[prop] !== "string") return [given, ""];
    const { [prop]: written, [FROM]: from, ...props } = given;
    const target = String(written);
    if (isScriptUrl(target)) return [props, ""];
    // A link to the element around it needs no check, and would only be noise in Markdown.
    if (target === `#${ids.at(-1)}`) return [{ ...props, [prop]: target }, ""];
    if (isExternal(target)) return [{ ...props, [prop]: target }, target];
    const origin = from as (Origin & { line: number }) | undefined;
    const line = origin?.line ?? 1;
    const slot = references.length;
    references.push({ prop, target, line, embedded: prop === "src", origin, isLenient: origin !== undefined });
    props[`$${slot}`] = slot;
    return [props, toolMark(slot)];
  }

  /** Adds the node to `body`, and returns its Markdown. */
  function read(node: BodyNode, body: unknown[]): string {
    if (typeof node === "string") return (body.push(node), escapeMarkdown(node));
    const [tag, given] = node;
    if (tag === OWN_TEXT) {
      headingsBefore = headings.length;
      body.push([OWN_TEXT, null]);
      return `\n\n${OWN_MARK}\n\n`;
    }
    if (tag === QUOTE) quotes.push(String(given!.page));
    if (typeof given?.id === "string") {
      ids.push(given.id);
      if (depthOf(tag)) headings.push({ id: given.id, text: textOfNode(node), depth: depthOf(tag) });
    }
    const [props, target] = withSlot(tag, given?.search === false ? { ...given, search: undefined } : given);
    const element = [tag, props];
    body.push(element);
    return asMarkdown(node, readAll(childrenOf(node), element), target);
  }
  const readAll = (some: BodyNode[], body: unknown[]) => some.map((node) => read(node, body));

  const body: BodyNode[] = [];
  const markdown = asMarkdown(["div", null], readAll(nodes, body), "").trim();
  const searchHtml = isSearched ? nodes.map(searchHtmlOf).join("") : "";
  return { body: JSON.stringify(body), references, headings, headingsBefore, ids, quotes, markdown, searchHtml };
}
