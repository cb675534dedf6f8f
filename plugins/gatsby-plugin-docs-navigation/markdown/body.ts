import type { Element, Parents } from "hast";
import { EXPRESSION, OWN, PARTIAL, WRITTEN } from "../base/components";
import type { BodyElement, BodyNode } from "../types";
import { isHtml, textOf } from "./elements";
import { propsOf } from "./props";
import type { Context } from "./types";

const VOID = /^(area|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** React wants one text in these. */
const HOLDS_ONE_TEXT = /^(style|textarea|title|option|script)$/;

function toElement(element: Element, context: Context, inSvg: boolean): BodyElement {
  const { tagName, data: { jsx } = {} } = element;
  const props = propsOf(element, inSvg, context);
  const isEmpty = tagName === EXPRESSION || VOID.test(tagName) || (isHtml(tagName) && props.dangerouslySetInnerHTML);
  let children = isEmpty ? [] : toBody(element, context, inSvg);
  if (children.length > 0 && children.every((node) => typeof node === "string")) {
    if (tagName === "style")
      props.dangerouslySetInnerHTML = { __html: textOf(element).replace(/<\/style/gi, "<\\/style") };
    if (tagName === "textarea") props.defaultValue ??= textOf(element);
    if (/^(style|textarea|iframe)$/.test(tagName)) children = [];
  }
  if (jsx?.use !== undefined) props[PARTIAL] = jsx.use;
  if (jsx && context.partial && isHtml(tagName)) props[WRITTEN] = 1;
  const tag = jsx?.expression === undefined ? tagName : OWN + jsx.expression;
  return [tag, Object.keys(props).length > 0 ? props : null, ...children];
}

/** Converts a tree of HTML to the small tree that the browser renders with React. */
export function toBody(parent: Parents, context: Context, inSvg = false): BodyNode[] {
  const nodes: BodyNode[] = [];
  // In MDX each text is a child, which a component can count.
  const joins = !context.mdx || (parent.type === "element" && HOLDS_ONE_TEXT.test(parent.tagName));
  for (const child of parent.children) {
    if (child.type === "element") {
      nodes.push(toElement(child, context, inSvg || child.tagName === "svg"));
    } else if (child.type === "text") {
      nodes.push(joins && typeof nodes.at(-1) === "string" ? String(nodes.pop()) + child.value : child.value);
    }
  }
  return nodes;
}

/** Puts resolved props into a body's slots. Authors' text cannot look like a slot, because JSON escapes its quotes. */
export const fillSlots = (body: string, props: Record<string, unknown>[]): string =>
  body.replace(/"\$(\d+)":\1(?=[,}])/g, (slot, index) =>
    props[index] ? JSON.stringify(props[index]).slice(1, -1) : slot,
  );
