// Parses HTML, and asks its tree. Nothing here loads a file or runs a script.
import { asText } from "gatsby-plugin-docs-navigation/tools";
import type { Element, ElementContent, Nodes, Parents, Root } from "hast";
import { parse, type DefaultTreeAdapterTypes } from "parse5";
import { find, html, svg } from "property-information";
import { select, selectAll } from "./select";

export { select, selectAll } from "./select";

function convert(node: DefaultTreeAdapterTypes.ChildNode): ElementContent[] {
  if ("value" in node) return [{ type: "text", value: node.value }];
  if (!("tagName" in node)) return [];
  const properties = node.attrs.map(({ name, value, prefix }) => {
    const { property, boolean } = find(
      node.namespaceURI.endsWith("svg") ? svg : html,
      prefix ? `${prefix}:${name}` : name,
    );
    return [property, property === "className" ? value.split(/\s+/) : boolean || value];
  });
  return [element(node.tagName, Object.fromEntries(properties), node.childNodes.flatMap(convert))];
}

const XHTML = /^\s*(<\?xml|<!DOCTYPE[^>]*XHTML)/i;
/** In XHTML it ends at once. To a parser of HTML it would hold the rest of the page. */
const SELF_CLOSED = /<(a|span|div|p|td|th|script|title|iframe|textarea)(\s[^<>]*)?\/>/g;

/** Without comments. It throws a `RangeError` on nesting that has no end. */
export const parseHtml = (text: string): Root => ({
  type: "root",
  children: parse(XHTML.test(text) ? text.replace(SELF_CLOSED, "<$1$2></$1>") : text).childNodes.flatMap(convert),
});

export const isElement = (node: Nodes | undefined): node is Element => node?.type === "element";
export const childrenOf = (parent: Parents): Element[] => (parent.children as Nodes[]).filter(isElement);
export const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName);
export const classesOf = ({ properties: { className } }: Element): string =>
  Array.isArray(className) ? className.join(" ") : "";

/** Undefined for one that is missing or empty. */
export const attribute = (node: Element | undefined, name: string): string | undefined =>
  asText(node?.properties[name]);

export const element = (
  tagName: string,
  properties: Element["properties"] = {},
  children: (ElementContent | string)[] = [],
): Element => ({
  type: "element",
  tagName,
  properties,
  children: children.map((child) => (typeof child === "string" ? { type: "text", value: child } : child)),
});

/** An element and all below it, in the order of the text. */
export function elementsOf(root: Parents, found: Element[] = []): Element[] {
  if (isElement(root)) found.push(root);
  for (const child of root.children) if (isElement(child)) elementsOf(child, found);
  return found;
}

const INLINE = new Set(
  "a abbr b bdi bdo big br cite code data del dfn em font i img ins kbd mark picture q ruby s samp small source span strike strong sub sup time tt u var wbr svg math input".split(
    " ",
  ),
);

/** Whether it goes on in the line. So does a tag of unknown name, unless it holds a block. */
export const isInline = (node: ElementContent): boolean =>
  !isElement(node) ||
  /^(svg|math)$/.test(node.tagName) ||
  ((INLINE.has(node.tagName) || node.tagName.includes("-")) && node.children.every(isInline));

/** Anything smaller is an icon. */
export function isDrawing(svg: Element): boolean {
  const { width, height, viewBox } = svg.properties;
  // An icon may have a large box too, but a square one, and a class that gives its size.
  const [, , wide = 0, high = 0] = String(viewBox)
    .split(/[\s,]+/)
    .map(Number);
  const isLarge = (width ?? height) ? Number.parseFloat(String(width)) > 64 : wide > 300 && wide > high * 1.3;
  return select("text", svg) !== undefined || isLarge;
}

/** With a line break around each block, so that words stay apart. */
export function textIn(node: Nodes, isSkipped?: (inner: Element) => boolean): string {
  if (node.type === "text") return node.value;
  if (!("children" in node) || (isElement(node) && isSkipped?.(node))) return "";
  const text = node.children.map((child) => textIn(child, isSkipped)).join("");
  return !isElement(node) || (INLINE.has(node.tagName) && node.tagName !== "br") ? text : `\n${text}\n`;
}

const UNSEEN = /[\u200b\ufeff\ue000-\uf8ff]/g;

/** The words on one line, without those of an icon font. */
export const lineIn = (node: Nodes | undefined): string =>
  node
    ? textIn(node, ({ tagName }) => tagName === "svg")
        .replace(UNSEEN, "")
        .replace(/\s+/g, " ")
        .trim()
    : "";

/** Puts what `change` gives in the place of each element below a parent, the inner ones first. Undefined keeps it. */
export function rewrite(
  parent: Parents,
  change: (node: Element, parent: Parents) => ElementContent | ElementContent[] | undefined,
): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child) => {
    if (!isElement(child)) return child;
    rewrite(child, change);
    return change(child, parent) ?? child;
  });
}

export function remove(parent: Parents, what: string | Iterable<Element>): void {
  const gone = new Set(typeof what === "string" ? selectAll(what, parent) : what);
  if (gone.size > 0) rewrite(parent, (node) => (gone.has(node) ? [] : undefined));
}

/** What the first selector that matches anything matches. */
export function firstOf(selectors: string[], root: Parents): Element[] {
  for (const selector of selectors) {
    const found = selectAll(selector, root);
    if (found.length > 0) return found;
  }
  return [];
}
