// A body as HTML for a feed reader, which has none of the site's styles, scripts and components.
import { find, html, svg } from "property-information";
import { CONTENTS, EXPRESSION } from "../base/components";
import { escapeHtml } from "../base/html";
import { asText, isFields, valueAt, type Fields } from "../base/values";
import { isHtml } from "../markdown/elements";
import { withoutCode } from "../model/bodies/quotes";
import type { BodyNode } from "../types";

/** Gives the full address for one in a body. */
export type Addressing = (url: string, isEmbedded: boolean) => string;

const VOID = /^(area|br|col|embed|hr|img|input|source|track|wbr)$/;
const LEFT_OUT = new Set(["link", "style", "script", CONTENTS]);
/** Props that are no attributes, or that only serve the site's own layout. */
const UNSHOWN = /^(\W|on[A-Z]|data-|(dangerouslySetInnerHTML|children|key|ref|tabIndex|loading|sizes)$)/;
const ADDRESS = /^(href|src|poster|data|cite)$/;
/** KaTeX draws a formula twice, and the one that is not MathML needs its style sheet. */
const MATHML = /<math[^]*<\/math>/;

const toCss = (style: Fields) =>
  Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${String(value)}`)
    .join(";");

function attributesOf(props: Fields, inSvg: boolean, address: Addressing): string {
  const attributes = Object.entries(props).map(([prop, given]) => {
    const value = prop === "style" && isFields(given) ? toCss(given) : given === true ? "" : given;
    if (UNSHOWN.test(prop) || (typeof value !== "string" && typeof value !== "number")) return "";
    const text =
      prop === "srcSet"
        ? String(value).replace(/(?<=^|,\s+)\S+/g, (url) => address(url, true))
        : ADDRESS.test(prop)
          ? address(String(value), prop !== "href")
          : String(value);
    const { attribute } = find(inSvg ? svg : html, prop.replace(/^default(?=Checked|Value)/, ""));
    return ` ${attribute}="${escapeHtml(text)}"`;
  });
  return attributes.join("");
}

/** The nearest HTML for a component, by the props that it shows. */
function standIn(tag: string, props: Fields, children: BodyNode[]): BodyNode[] {
  const href = asText(props.href ?? props.to);
  const src = asText(props.src ?? valueAt(props, "sources.light"));
  if (src && tag.endsWith("Image")) return [["img", { src, alt: props.alt }]];
  if (/^Code(Block)?$/.test(tag))
    return [["pre", null, ["code", null, ...(typeof props.code === "string" ? [props.code] : children)]]];
  const isCallout = /^(Callout|Admonition|Aside)$/.test(tag);
  const title = asText(props.title ?? props.label ?? props.summary ?? (tag === "TabItem" ? props.value : undefined));
  if (!title && !isCallout) {
    const content = children.length > 0 ? children : [asText(props.text) ?? ""];
    return href ? [["a", { href }, ...content]] : content;
  }
  const heading: BodyNode[] = title ? [["p", null, ["strong", null, href ? ["a", { href }, title] : title]]] : [];
  const description = asText(props.description);
  return [[isCallout ? "blockquote" : "div", null, ...heading, ...(description ? [description] : []), ...children]];
}

export function feedHtml(nodes: BodyNode[], address: Addressing): string {
  function write(node: BodyNode, inSvg: boolean): string {
    if (typeof node === "string") return escapeHtml(node);
    const [tag, given, ...children] = node;
    const props = given ?? {};
    const all = (inner: BodyNode[]) => inner.map((each) => write(each, inSvg || tag === "svg")).join("");
    if (LEFT_OUT.has(tag) || /\bonly-dark\b/.test(String(props.className))) return "";
    if (tag === EXPRESSION) return typeof props.value === "boolean" ? "" : escapeHtml(asText(props.value) ?? "");
    if (!isHtml(tag)) return all(standIn(tag, props, children));
    const start = `<${tag}${attributesOf(props, inSvg || tag === "svg", address)}>`;
    const raw = valueAt(props, "dangerouslySetInnerHTML.__html");
    const inner = typeof raw === "string" ? (MATHML.exec(raw)?.[0] ?? raw) : all(children);
    return VOID.test(tag) ? start : `${start}${inner}</${tag}>`;
  }
  return nodes
    .flatMap(withoutCode)
    .map((node) => write(node, false))
    .join("")
    .trim();
}
