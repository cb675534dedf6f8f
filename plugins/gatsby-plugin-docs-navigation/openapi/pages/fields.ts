// The schemas of one page, as lists that fold. The upper levels of all are filled before any lower one, and what the
// page has no room for is a link to its own page.
import { asText } from "../../base/values";
import type { BodyElement, BodyNode } from "../../types";
import type { Api } from "../described";
import { bounded } from "../requests/examples";
import type { Shape, Union, Way } from "../spec/shapes";
import type { Text } from "../spec/spec";
import type { Parameter } from "../spec/types";
import { bytesOfFacts, factsOf, flagsOf, valuesOf } from "./facts";
import { code, flag, linkTo, listOf, prose } from "./markup";
import { typeOf } from "./type";

/** About how many bytes of HTML a page's lists may take: before a named schema becomes a link, and before any does. */
export interface Room {
  named: number;
  all: number;
}

interface Row {
  name: string;
  shape: Shape;
  /** A variant's name is no key. */
  isVariant?: boolean;
  isRequired?: boolean;
  isDeprecated?: boolean;
  description?: Text;
  examples?: unknown[];
  /** What follows its type. */
  note?: BodyNode[];
}

/** Where a list stands. */
interface Context {
  /** Starts the anchors of its rows. */
  id: string;
  way?: Way;
  /** The schemas around it. */
  above: unknown[];
}

interface Waiting extends Context {
  shape: Shape;
  into: BodyElement;
  /** The top list of a body is never folded. */
  isTop: boolean;
}

const ROW_BYTES = 330;
/** What its links, code and lists add to a text. */
const MARKUP = 1.4;
/** Each level is three elements deep. */
const DEEPEST = 12;
const NOT_IN_ANCHOR = /[^\p{L}\p{N}_.-]+/gu;
const UNION_NAMES = { oneOf: "One of", anyOf: "Any of" } as const;

export class FieldLists {
  private readonly waiting: Waiting[] = [];
  private readonly ids = new Set<string>();
  private used = 0;

  /** `title` starts the name of a schema that has none, and needs a page. */
  constructor(
    private readonly api: Api,
    private readonly room: Room,
    private readonly title: string,
  ) {}

  /** An anchor that the page does not have yet. */
  claim(wanted: string): string {
    const base = wanted.replace(NOT_IN_ANCHOR, "-").replace(/^-|-$/g, "");
    let id = base;
    for (let count = 2; this.ids.has(id); count++) id = `${base}-${count}`;
    this.ids.add(id);
    return id;
  }

  /** A shape, and for a list the shape of its items, and so on. */
  private layersOf(shape: Shape): Shape[] {
    const layers = [shape];
    for (const { items, properties, unions, prefixItems } of layers) {
      const inner =
        items.length > 0 && properties.size + unions.length + prefixItems.length === 0 && this.api.shapes.of(...items);
      if (inner && !layers.includes(inner) && layers.length < DEEPEST) layers.push(inner);
    }
    return layers;
  }

  /** A row's own text, or its schema's, and that of its items unless they have a page. */
  private textsOf({ shape, description = shape.description }: Omit<Row, "name">): Text[] {
    const inner = this.layersOf(shape)
      .slice(1)
      .filter(({ core }) => !description || !this.api.catalogue.pageOf(core));
    return [description, ...inner.map((layer) => layer.description)].filter((text) => text !== undefined);
  }

  private bytesOf(row: Omit<Row, "name">): number {
    const texts = this.textsOf(row).reduce((sum, { text }) => sum + text.length, 0);
    return this.layersOf(row.shape).reduce(
      (sum, layer) => sum + bytesOfFacts(layer, this.api),
      ROW_BYTES + texts * MARKUP,
    );
  }

  private variantsOf({ variants, discriminator }: Union): Row[] {
    return variants.map(({ schema, value }, at) => {
      const shape = this.api.shapes.of(schema);
      // Variants without names are often told apart by one property with one value.
      const fixed = this.api.shapes.propertiesOf(shape).find(([, inner]) => valuesOf(inner).length === 1);
      const [key, pick] =
        fixed && (!discriminator || fixed[0] === discriminator)
          ? [fixed[0], valuesOf(fixed[1])[0]]
          : [discriminator, value];
      const title = asText(shape.keywords.title);
      const name =
        title ?? this.api.catalogue.pageOf(shape.core)?.name ?? (pick === undefined ? String(at + 1) : String(pick));
      const note = pick === undefined ? undefined : [" ", code(`${key}: ${JSON.stringify(bounded(pick))}`)];
      return { name, shape, isVariant: true, note };
    });
  }

  /** What lies one level inside a shape. */
  private listsOf(shape: Shape, way: Way | undefined): { label?: string; rows: Row[] }[] {
    const { shapes, say } = this.api;
    const rows: Row[] = [
      ...shapes
        .propertiesOf(shape, way)
        .map(([name, inner]) => ({ name, shape: inner, isRequired: shape.required.has(name) })),
      ...shape.prefixItems.map((schema, at) => ({ name: `[${at}]`, shape: shapes.of(schema) })),
      ...(shape.items.length > 0 ? [{ name: "[…]", shape: shapes.of(...shape.items) }] : []),
      ...[...shape.others].map(([key, schemas]) => ({
        name: key === "additionalProperties" ? "[key]" : key.replace(/^patternProperties (.*)/s, "/$1/"),
        shape: shapes.of(...schemas),
      })),
    ];
    // Whoever writes a request looks for these first.
    if (way === "request") rows.sort((a, b) => Number(b.isRequired ?? 0) - Number(a.isRequired ?? 0));
    const unions = shape.unions.map((union) => ({ label: say(UNION_NAMES[union.kind]), rows: this.variantsOf(union) }));
    return [{ rows }, ...unions].filter((list) => list.rows.length > 0);
  }

  /** What is said of a value, after its name. What lies inside it comes later, if there is room. */
  private describe(row: Omit<Row, "name">, into: BodyElement, context: Context, isTop: boolean, own?: unknown): void {
    const { api } = this;
    const layers = this.layersOf(row.shape);
    const inner = layers.at(-1)!;
    const texts = this.textsOf(row).filter((text) => !own || text !== row.shape.description);
    into.push(...texts.flatMap((text) => prose(text, api)));
    into.push(
      ...layers.flatMap((layer, at) =>
        factsOf(layer, api, at === 0 ? row.examples : [], own !== undefined && layer.core === own),
      ),
    );
    const { properties, unions, others, prefixItems } = inner;
    if (properties.size + unions.length + others.size + prefixItems.length > 0)
      this.waiting.push({ ...context, shape: inner, into, isTop });
  }

  private item(row: Row, context: Context): BodyElement {
    const { api } = this;
    const id = this.claim(`${context.id}.${row.name}`);
    const type = typeOf(row.shape, api);
    const isTypeName = row.isVariant && (/^\d+$/.test(row.name) || (Array.isArray(type[0]) && type[0][2] === row.name));
    const name: BodyNode[] = isTypeName
      ? []
      : [["a", { href: `#${id}` }, row.isVariant ? row.name : code(row.name)], " "];
    const head: BodyElement = ["p", { className: "api-name" }, ...name, ["span", { className: "api-type" }, ...type]];
    head.push(
      ...(row.note ?? []),
      ...(row.isRequired ? flag("required", api.say("required")) : []),
      ...flagsOf(row.shape, api, row.isDeprecated),
    );
    const item: BodyElement = ["li", { id }, head];
    this.used += this.bytesOf(row);
    this.describe(row, item, { ...context, id }, false);
    return item;
  }

  parameters(parameters: Parameter[], id: string, way: Way): BodyNode[] {
    const items = parameters.map(({ schema, examples, ...parameter }) => {
      const row = { ...parameter, shape: this.api.shapes.of(schema), examples: examples.map(({ value }) => value) };
      const { style } = parameter;
      const note = style && style !== "form" && style !== "simple" ? [" ", code(style)] : undefined;
      return this.item({ ...row, note }, { id, way, above: [] });
    });
    return listOf("api-fields", items);
  }

  /** A whole body, or with `own` the schema of this page, whose description it has already. */
  whole(shape: Shape, id: string, way?: Way, own?: unknown): BodyElement {
    const into: BodyElement = ["div", null];
    this.used += this.bytesOf({ shape });
    this.describe({ shape }, into, { id, way, above: [] }, true, own);
    return into;
  }

  private open({ shape, into, isTop, ...context }: Waiting, own: unknown): void {
    const { api, room } = this;
    const lists = this.listsOf(shape, context.way);
    const page = api.catalogue.pageOf(shape.core);
    const bytes = lists.flatMap(({ rows }) => rows).reduce((sum, row) => sum + this.bytesOf(row), 0);
    const isAgain = context.above.includes(shape.core);
    const fits = this.used + bytes <= (page && !isTop ? room.named : room.all) && context.above.length < DEEPEST;
    if (lists.length === 0) return;
    if (isAgain || !(fits || (isTop && shape.core === own))) {
      const other =
        page ?? api.catalogue.makeRoomFor(shape.core!, `${this.title}: ${context.id.split(".").slice(-2).join(".")}`);
      // A schema that has a name is linked already, as the type of its row.
      if (other?.isOverflow || (other && isTop))
        into.push(["p", { className: "api-more" }, linkTo(other.ids[0]!, `${api.say("Properties")}: ${other.name}`)]);
      return;
    }
    const inner = { ...context, above: [...context.above, shape.core] };
    const isUnion = lists.length === 1 && lists[0]!.label !== undefined;
    const nodes = lists.flatMap(({ label, rows }): BodyNode[] => [
      ...(label && (isTop || !isUnion) ? [["p", { className: "api-label" }, label] as BodyElement] : []),
      ...listOf(
        label ? "api-fields api-variants" : "api-fields",
        rows.map((row) => this.item(row, inner)),
      ),
    ]);
    if (isTop) return void into.push(...nodes);
    const summary = `${isUnion ? lists[0]!.label : api.say("Properties")} (${lists[0]!.rows.length})`;
    // Search finds a nested schema on its own page, and not on each page that holds it.
    into.push(["details", page ? { search: false } : null, ["summary", { search: false }, summary], ...nodes]);
  }

  /** Fills in what lies inside the rows. `own` is the schema of this page. */
  finish(own?: unknown): void {
    for (const each of this.waiting.filter(({ isTop }) => isTop)) this.open(each, own);
    for (const each of this.waiting) if (!each.isTop) this.open(each, own);
  }
}
