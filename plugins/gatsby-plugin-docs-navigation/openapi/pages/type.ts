import { asText } from "../../base/values";
import type { BodyNode } from "../../types";
import type { Api } from "../described";
import type { Shape } from "../spec/shapes";
import { valuesOf } from "./facts";
import { joined, linkTo } from "./markup";

/** Of lists in lists. */
const DEEPEST = 3;

/** Such as `Pet[] | null`. `own` is the schema whose page this is. */
export function typeOf(shape: Shape, api: Api, own?: unknown, depth = 0): BodyNode[] {
  const { core, types, keywords, items, unions, broken } = shape;
  const page = core === own ? undefined : api.catalogue.pageOf(core);
  const named = page && !page.isOverflow ? [linkTo(page.ids[0]!, page.name)] : undefined;
  const hasStructure = shape.properties.size + unions.length + items.length > 0;
  if (named && hasStructure) return types.has("null") ? [...named, " | null"] : named;
  const each = [...types].map((type): BodyNode[] => {
    if (type !== "array" || items.length === 0 || depth > DEEPEST) return [type];
    const inner = typeOf(api.shapes.of(...items), api, undefined, depth + 1);
    return inner.some((node) => typeof node === "string" && node.includes(" "))
      ? ["(", ...inner, ")[]"]
      : [...inner, "[]"];
  });
  if (each.length === Number(types.has("null")) && depth <= DEEPEST) {
    const inner = unions.flatMap(({ variants }) => variants.flatMap(({ schema }) => [...api.shapes.of(schema).types]));
    const byValue = valuesOf(shape).map((value) => (value === null ? "null" : typeof value));
    each.unshift(
      ...[...new Set([...inner, ...byValue, ...broken])].filter((type) => !types.has(type)).map((type) => [type]),
    );
  }
  const format = asText(keywords.format);
  const plain = each.length > 0 ? joined(each, " | ") : ["any"];
  return joined([plain, ...(format ? [[format]] : []), ...(named ? [named] : [])], " · ");
}
