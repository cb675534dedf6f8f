// An example as the text that is sent.
import { escapeHtml } from "../../base/html";
import { asString } from "../../base/http";
import { isFields, type Fields } from "../../base/values";
import type { Shape, Shapes } from "../spec/shapes";

export const isJson = (type: string): boolean => /[/+]json\s*(;|$)|^\*\/\*$|^application\/\*$/i.test(type);
export const isXml = (type: string): boolean => /[/+]xml\s*(;|$)/i.test(type);

export const isBinary = ({ types, keywords: { format, contentMediaType, contentEncoding } }: Shape): boolean =>
  types.has("file") ||
  format === "binary" ||
  (contentMediaType !== undefined && contentEncoding === undefined && !/json|text/.test(String(contentMediaType)));

function toXml(value: unknown, shape: Shape, key: string, shapes: Shapes, indent: string): string {
  const xmlOf = ({ keywords: { xml } }: Shape): Fields => (isFields(xml) ? xml : {});
  const nameOf = (each: Shape, otherwise: string) =>
    [xmlOf(each).prefix, xmlOf(each).name ?? otherwise].filter(Boolean).join(":");
  const name = nameOf(shape, key);
  const attribute = (own: string, text: unknown) => ` ${own}="${escapeHtml(asString(text))}"`;
  const { namespace, prefix, wrapped } = xmlOf(shape);
  let attributes = namespace ? attribute(prefix ? `xmlns:${prefix}` : "xmlns", namespace) : "";
  if (typeof value !== "object" || !value)
    return `${indent}<${name}${attributes}>${escapeHtml(asString(value))}</${name}>`;
  const lines: string[] = [];
  if (Array.isArray(value)) {
    const isWrapped = wrapped === true || indent === "";
    lines.push(
      ...value.map((item) => toXml(item, shapes.of(...shape.items), key, shapes, isWrapped ? `${indent}  ` : indent)),
    );
    if (!isWrapped) return lines.join("\n");
  } else {
    for (const [own, inner] of Object.entries(value)) {
      const property = shapes.of(...(shape.properties.get(own) ?? []));
      if (xmlOf(property).attribute === true) attributes += attribute(nameOf(property, own), inner);
      else lines.push(toXml(inner, property, own, shapes, `${indent}  `));
    }
  }
  return [`${indent}<${name}${attributes}>`, ...lines.filter(Boolean), `${indent}</${name}>`].join("\n");
}

/** In JSON. It would lose digits as a number of JavaScript. */
export const LONG_NUMBER = /[:,[]\s*-?\d{16}/;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `name` is that of the schema, for the top element of XML. */
export function payloadOf(value: unknown, type: string, shape: Shape, name: string, shapes: Shapes): string {
  if (typeof value === "string") {
    // Many specs write the example of an object as its text.
    const isWhole = !isJson(type) || (!shape.types.has("string") && /^\s*[[{]/.test(value));
    if (!isWhole) return JSON.stringify(value);
    return (isJson(type) && !LONG_NUMBER.test(value) && JSON.stringify(parsed(value), null, 2)) || value.trimEnd();
  }
  return isXml(type) ? toXml(value, shape, name, shapes, "") : JSON.stringify(value, null, 2);
}
