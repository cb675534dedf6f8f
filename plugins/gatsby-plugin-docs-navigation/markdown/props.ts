// The props that React gets for an element.
import type { Element } from "hast";
import { find, hastToReact, html, svg } from "property-information";
import styleToJs from "style-to-js";
import { SPREAD } from "../base/components";
import type { Fields } from "../base/values";
import { isComponent } from "./elements";
import type { Context } from "./types";

/** The site's components that hand their props to an HTML element, and so may be written as HTML is. */
const STANDS_FOR_HTML = /^(Link|Image|ThemedImage)$/;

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

function fromAttribute(name: string, value: unknown, { tagName }: Element, inSvg: boolean): Fields {
  if (value == null || value === false || Number.isNaN(value)) return {};
  const info = find(inSvg ? svg : html, name);
  const prop = info.space
    ? (hastToReact[info.property] ?? info.property)
    : isComponent(tagName)
      ? name
      : info.attribute;
  // React would write "true", where HTML has no value.
  if (value === true && prop.startsWith("data-")) return { [prop]: "" };
  return { [prop]: Array.isArray(value) ? value.join(info.commaSeparated ? ", " : " ") : value };
}

/** React would hold `value` and `checked` fixed, where HTML lets the reader change them. */
function freeInput(props: Fields): void {
  for (const [fixed, initial] of Object.entries({ value: "defaultValue", checked: "defaultChecked" })) {
    // An object stands for code, which is in charge of the field.
    if (props[fixed] === undefined || typeof props[fixed] === "object") continue;
    props[initial] = props[fixed];
    delete props[fixed];
  }
  if (props.type === "checkbox" && props.disabled) props["aria-label"] ??= props.defaultChecked ? "Done" : "Not done";
}

/** Makes HTML behave under React and the style sheet as it would without them. */
function adapt(tagName: string, props: Fields): void {
  if (tagName === "input" && !props.onChange && !props.onInput) freeInput(props);
  if (tagName === "img") props.alt ??= "";
  // A style sheet lets pictures shrink by `height: auto`, which would otherwise undo the shape that the author chose.
  if (/^(img|video)$/.test(tagName) && Number(props.width) && Number(props.height))
    props.style ??= { aspectRatio: `${Number(props.width)}/${Number(props.height)}` };
}

export function propsOf(element: Element, inSvg: boolean, context: Context): Fields {
  const { tagName, properties, data: { props: given = {}, slots = {}, jsx } = {} } = element;
  const isAsWritten = jsx && isComponent(tagName) && (jsx.isOwn || !STANDS_FOR_HTML.test(tagName));
  const hasSpread = jsx?.order.some((name) => name.startsWith(SPREAD));
  // Only a component and a spread can tell the order. Elsewhere a link comes last, with the sizes that it brings.
  const first = isAsWritten || hasSpread ? jsx!.order : [];
  const props: Fields = hasSpread && tagName === "img" && !first.includes("alt") ? { alt: "" } : {};
  for (const name of new Set([...first, ...Object.keys(properties), ...Object.keys(given)])) {
    if (Object.hasOwn(slots, name)) props[`$${slots[name]}`] = slots[name];
    else if (Object.hasOwn(given, name)) props[name] = given[name];
    else if (isAsWritten) props[name] = properties[name];
    else Object.assign(props, fromAttribute(name, properties[name], element, inSvg));
  }
  if (!isAsWritten && typeof props.style === "string") props.style = readStyle(props.style, element, context);
  // A spread may hold any of those props.
  if (!hasSpread) adapt(tagName, props);
  for (const slot of Object.values(slots)) props[`$${slot}`] = slot;
  return props;
}
