// What a schema says of a value beside its structure.
import { asList } from "../../base/values";
import type { BodyNode } from "../../types";
import type { Api } from "../described";
import { bounded, writtenExamples } from "../requests/examples";
import type { Shape } from "../spec/shapes";
import { code, fact, flag, joined } from "./markup";

/** These show by their names, which are the same in every language. */
const CONSTRAINTS = [
  "minimum",
  "exclusiveMinimum",
  "maximum",
  "exclusiveMaximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "pattern",
  "minItems",
  "maxItems",
  "uniqueItems",
  "minProperties",
  "maxProperties",
  "contentMediaType",
  "contentEncoding",
  "dependentRequired",
];
const OPEN_VALUES = 20;
/** A longer list of a named schema's values stands only on its page. */
const REPEATED_VALUES = 100;
const LONGEST_EXAMPLE = 240;

const literal = (value: unknown) =>
  typeof value === "string" && value.trim() ? value : JSON.stringify(bounded(value));
const literals = (values: unknown[]) =>
  joined(
    values.map((value) => [code(literal(value))]),
    ", ",
  );

export function flagsOf({ keywords }: Shape, { say }: Api, isDeprecated = false): BodyNode[] {
  return [
    ...(isDeprecated || keywords.deprecated === true ? flag("deprecated", say("deprecated")) : []),
    ...(keywords.readOnly === true ? flag("access", say("read-only")) : []),
    ...(keywords.writeOnly === true ? flag("access", say("write-only")) : []),
  ];
}

function constraintsOf({ keywords, required, properties }: Shape): BodyNode[] {
  const given = CONSTRAINTS.flatMap((key): [string, unknown][] => {
    // Before 3.1, "exclusiveMinimum: true" changed the meaning of "minimum".
    const isOpen = keywords[key.replace(/^m(?=..imum)/, "exclusiveM")] === true;
    if (/^m..imum$/.test(key) && isOpen) return [[key.replace("m", "exclusiveM"), keywords[key]]];
    return key.startsWith("exclusive") && keywords[key] === true ? [] : [[key, keywords[key]]];
  }).filter(([, value]) => value !== undefined && value !== false && value !== null);
  if (keywords.additionalProperties === false) given.push(["additionalProperties", false]);
  // As in a union whose variants only say which of the properties around it are needed.
  const elsewhere = [...required].filter((name) => !properties.has(name));
  if (elsewhere.length > 0) given.push(["required", elsewhere.join(", ")]);
  const each = given.map(([key, value]) => [`${key}: `, code(literal(value))]);
  return each.length > 0 ? [["p", { className: "api-fact" }, ...joined(each, " · ")]] : [];
}

export const valuesOf = ({ keywords }: Shape): unknown[] =>
  keywords.const !== undefined ? [keywords.const] : asList(keywords.enum);

function allowed(shape: Shape, api: Api, isOwnPage: boolean): BodyNode[] {
  const values = valuesOf(shape);
  const name = api.say("Allowed values");
  if (values.length <= OPEN_VALUES) return fact(name, literals(values));
  if (values.length > REPEATED_VALUES && !isOwnPage && api.catalogue.pageOf(shape.core))
    return fact(name, [...literals(values.slice(0, 5)), ", …"]);
  const all: BodyNode = ["p", { className: "api-fact" }, values.map(literal).join(", ")];
  return isOwnPage
    ? [["p", null, `${name}:`], all]
    : [["details", null, ["summary", null, `${name} (${values.length})`], all]];
}

/** `examples` go before the schema's own. A long one is left to the samples. */
export function factsOf(shape: Shape, api: Api, examples: unknown[] = [], isOwnPage = false): BodyNode[] {
  const usual = shape.keywords.default;
  const shown = (examples.length > 0 ? examples : writtenExamples(shape))
    .slice(0, 5)
    .filter((value) => value !== usual && valuesOf(shape).length !== 1 && literal(value).length <= LONGEST_EXAMPLE);
  return [
    ...allowed(shape, api, isOwnPage),
    ...constraintsOf(shape),
    ...fact(api.say("Default"), usual === undefined ? [] : literals([usual])),
    ...fact(api.say("Example"), shape.properties.size > 0 && examples.length === 0 ? [] : literals(shown)),
  ];
}

const sizes = new WeakMap<Shape, number>();

/** About how much of a page they take. */
export function bytesOfFacts(shape: Shape, api: Api): number {
  return sizes.get(shape) ?? sizes.set(shape, JSON.stringify(factsOf(shape, api)).length).get(shape)!;
}
