// A value that fits a schema. Wider levels are filled first, and within a budget, so that any schema gives a short one.
import { asList, isFields, type Fields } from "../../base/values";
import type { Shape, Shapes, Way } from "../spec/shapes";

const BY_FORMAT = new Map(
  Object.entries({
    date: "2025-01-31",
    "date-time": "2025-01-31T12:00:00Z",
    time: "12:00:00Z",
    duration: "P1D",
    email: "name@example.com",
    hostname: "example.com",
    ipv4: "192.0.2.1",
    ipv6: "2001:db8::1",
    uri: "https://example.com/",
    url: "https://example.com/",
    uuid: "123e4567-e89b-42d3-a456-426614174000",
    byte: "c3RyaW5n",
  }),
);

/** Optional properties in one example. */
const BUDGET = { request: 16, response: 50 };
/** Values in all, however many are required. */
const MOST_MADE = 200;
const MOST_WRITTEN = 1500;
const DEEPEST = 30;

/** The values that a schema gives as its examples. */
export const writtenExamples = ({ keywords: { example, examples } }: Shape): unknown[] =>
  example !== undefined ? [example] : Array.isArray(examples) ? examples : [];

function numberFor({ minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf }: Fields): number {
  const bound = (...given: unknown[]) => given.find((each) => typeof each === "number");
  const [least, most, step] = [bound(minimum, exclusiveMinimum), bound(maximum, exclusiveMaximum), bound(multipleOf)];
  const isOpen = (mark: unknown) => mark !== undefined && mark !== false;
  const fits = (value: number) =>
    (least === undefined || value > least || (value === least && !isOpen(exclusiveMinimum))) &&
    (most === undefined || value < most || (value === most && !isOpen(exclusiveMaximum)));
  const near = [least, most].flatMap((each) => (each === undefined ? [] : [each, each + 1, each - 1]));
  const tried = [1, 0, ...near].map((value) => (step ? Math.ceil(value / step) * step : value));
  return tried.find(fits) ?? ((least ?? 0) + (most ?? 0)) / 2;
}

function scalarFor({ types, keywords }: Shape): unknown {
  if (types.has("integer") || types.has("number")) return numberFor(keywords);
  if (types.has("boolean")) return true;
  if (types.has("null") && types.size === 1) return null;
  const text = BY_FORMAT.get(String(keywords.format)) ?? "string";
  return text
    .padEnd(Math.min(Number(keywords.minLength) || 0, 200), "s")
    .slice(0, Number(keywords.maxLength) || undefined);
}

/** A copy of a written value with no circle, and of a bounded size. YAML's aliases allow both. */
export function bounded(value: unknown, budget = { left: MOST_WRITTEN }, above: unknown[] = []): unknown {
  budget.left--;
  if (typeof value !== "object" || !value) return value;
  const entries: [string, unknown][] = [];
  if (!above.includes(value) && above.length < DEEPEST)
    for (const [key, inner] of Object.entries(value))
      if (budget.left > 0) entries.push([key, bounded(inner, budget, [...above, value])]);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

interface Wanted {
  shape: Shape;
  above: unknown[];
  put(value: unknown): void;
}

export class Examples {
  constructor(private readonly shapes: Shapes) {}

  /** A shape and the first variant of each of its unions, with the values that pick those. */
  chosen(shape: Shape, above: unknown[] = []): { parts: Shape[]; picks: Map<string, string> } {
    const [parts, picks] = [[shape], new Map<string, string>()];
    for (const part of parts) {
      for (const { variants, discriminator } of parts.length < DEEPEST ? part.unions : []) {
        const options = variants.map(({ schema, value }) => ({ shape: this.shapes.of(schema), value }));
        const option = options.find(
          ({ shape: { core, types } }) =>
            [...types].join() !== "null" &&
            !(core && (above.includes(core) || parts.some((each) => each.core === core))),
        );
        if (option) parts.push(option.shape);
        if (option?.value && discriminator) picks.set(discriminator, option.value);
      }
    }
    return { parts, picks };
  }

  /** A schema's own example may serve both ways, and so hold what does not go this one. */
  private forWay(value: unknown, shape: Shape, way: Way | undefined): unknown {
    if (Array.isArray(value)) return value.map((item) => this.forWay(item, this.shapes.of(...shape.items), way));
    if (!isFields(value) || shape.properties.size === 0) return value;
    const going = new Map(this.shapes.propertiesOf(shape, way));
    const kept = Object.entries(value).filter(([name]) => going.has(name) || !shape.properties.has(name));
    return Object.fromEntries(
      kept.map(([name, inner]) => [name, going.has(name) ? this.forWay(inner, going.get(name)!, way) : inner]),
    );
  }

  /** What the schema itself names as a value. */
  private written(shape: Shape, way: Way | undefined): unknown {
    const { const: only, default: usual, enum: allowed } = shape.keywords;
    const value =
      only !== undefined ? only : (writtenExamples(shape)[0] ?? usual ?? asList(allowed).find((each) => each !== null));
    return this.forWay(bounded(value), shape, way);
  }

  of(top: Shape, way?: Way): unknown {
    let result: unknown;
    let [optional, left] = [BUDGET[way ?? "response"], MOST_MADE];
    const queue: Wanted[] = [{ shape: top, above: [], put: (value) => (result = value) }];
    for (const { shape, above, put } of queue) {
      const { parts, picks } = this.chosen(shape, above);
      const given = parts.map((part) => this.written(part, way)).find((value) => value !== undefined);
      const last = parts.findLast(({ types }) => types.size > 0) ?? shape;
      const path = [...above, ...parts.map(({ core }) => core)];
      const isAgain = ({ core }: Shape) => core !== undefined && path.includes(core);
      const ask = (inner: Shape, place: Wanted["put"]) =>
        void (above.length < DEEPEST && left-- > 0 && queue.push({ shape: inner, above: path, put: place }));

      if (given !== undefined) put(given);
      else if (last.types.has("array")) {
        const list: unknown[] = [];
        put(list);
        const each = last.items.length > 0 ? [this.shapes.of(...last.items)] : [];
        const items = last.prefixItems.length > 0 ? last.prefixItems.map((schema) => this.shapes.of(schema)) : each;
        if (!items.some(isAgain)) for (const item of items) ask(item, (value) => list.push(value));
      } else if (last.types.has("object")) {
        const object: Fields = Object.create(null);
        put(object);
        const properties = new Map(parts.flatMap((part) => this.shapes.propertiesOf(part, way)));
        const isRequired = (name: string) => picks.has(name) || parts.some(({ required }) => required.has(name));
        // Of many options, a request shows none: most would not go together.
        const isCrowded =
          way === "request" && properties.size > BUDGET.request && [...properties.keys()].some(isRequired);
        for (const [name, inner] of properties) {
          if (left <= 0) break;
          const isOption = !isCrowded && !isAgain(inner) && inner.keywords.deprecated !== true;
          if (!isRequired(name) && !(isOption && optional-- > 0)) continue;
          const isFixed = inner.keywords.const !== undefined || asList(inner.keywords.enum).length === 1;
          // The key takes its place now, and its value when that level is filled.
          object[name] = (!isFixed && picks.get(name)) || (inner.types.has("null") ? null : {});
          if ((isFixed || !picks.has(name)) && !isAgain(inner)) ask(inner, (value) => (object[name] = value));
        }
        const others = last.others.get("additionalProperties");
        if (others && properties.size === 0 && !isAgain(this.shapes.of(...others)))
          ask(this.shapes.of(...others), (value) => (object.key = value));
      } else put(scalarFor(last));
    }
    return bounded(result);
  }
}
