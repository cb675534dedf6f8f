import type { Element, Parents } from "hast";
import { find, hastToReact, html, svg } from "property-information";
import styleToJs from "style-to-js";
import type { BodyNode } from "../types";
import { isComponent, textOf } from "./elements";
import type { Context } from "./types";

const VOID = /^(area|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

function readStyle(css: string, element: Element, context: Context): object | undefined {
  try {
    return styleToJs(css, { reactCompat: true });
  } catch {
    context.problems.warn(
      context.at(element),
      `The style "${css}" cannot be read, and is left out.`,
      'Write it as "name: value; name: value".',
    );
    return undefined;
  }
}

function propsOf(element: Element, inSvg: boolean, context: Context): Record<string, unknown> {
  const { tagName } = element;
  const props: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(element.properties)) {
    if (value == null || value === false || Number.isNaN(value)) continue;
    const info = find(inSvg ? svg : html, name);
    const prop = info.space
      ? (hastToReact[info.property] ?? info.property)
      : isComponent(tagName)
        ? name
        : info.attribute;
    props[prop] = Array.isArray(value) ? value.join(info.commaSeparated ? ", " : " ") : value;
    // React would write "true", where HTML has no value.
    if (value === true && prop.startsWith("data-")) props[prop] = "";
  }
  Object.assign(props, element.data?.props);
  if (typeof props.style === "string") props.style = readStyle(props.style, element, context);
  if (tagName === "input" && !props.onChange) {
    // React would hold `value` and `checked` fixed.
    Object.assign(props, {
      defaultValue: props.value,
      defaultChecked: props.checked,
      value: undefined,
      checked: undefined,
    });
    if (props.type === "checkbox" && props.disabled) props["aria-label"] ??= props.defaultChecked ? "Done" : "Not done";
  }
  if (tagName === "img") props.alt ??= "";
  // A style sheet lets pictures shrink by `height: auto`, which would otherwise undo the shape that the author chose.
  if (/^(img|video)$/.test(tagName) && Number(props.width) && Number(props.height))
    props.style ??= { aspectRatio: `${Number(props.width)}/${Number(props.height)}` };
  for (const slot of element.data?.slots ?? []) props[`$${slot}`] = slot;
  return props;
}

/** Converts a tree of HTML to the small tree that the browser renders with React. */
export function toBody(parent: Parents, context: Context, inSvg = false): BodyNode[] {
  const nodes: BodyNode[] = [];
  for (const child of parent.children) {
    if (child.type === "text") {
      const last = nodes.at(-1);
      if (typeof last === "string") nodes[nodes.length - 1] = last + child.value;
      else nodes.push(child.value);
    }
    if (child.type !== "element") continue;
    const { tagName } = child;
    const props = propsOf(child, inSvg || tagName === "svg", context);
    let children =
      VOID.test(tagName) || props.dangerouslySetInnerHTML ? [] : toBody(child, context, inSvg || tagName === "svg");
    if (children.every((node) => typeof node === "string") && /^(style|textarea|iframe)$/.test(tagName)) {
      if (tagName === "style")
        props.dangerouslySetInnerHTML = { __html: textOf(child).replace(/<\/style/gi, "<\\/style") };
      if (tagName === "textarea") props.defaultValue = textOf(child);
      children = [];
    }
    nodes.push([tagName, Object.keys(props).length > 0 ? props : null, ...children]);
  }
  return nodes;
}

/** Puts resolved props into a body's slots. Authors' text cannot look like a slot, because JSON escapes its quotes. */
export const fillSlots = (body: string, props: Record<string, unknown>[]): string =>
  body.replace(/"\$(\d+)":\1(?=[,}])/g, (slot, index) =>
    props[index] ? JSON.stringify(props[index]).slice(1, -1) : slot,
  );
