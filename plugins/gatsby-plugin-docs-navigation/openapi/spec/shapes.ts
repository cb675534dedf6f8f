// A schema as one level: its own keywords, merged with those of its `$ref` and its `allOf`. What lies below stays as
// it is written, so neither a circle nor a tree that doubles at each step costs anything until it is shown.
import { LIMITS } from "../../base/limits";
import { Refusal } from "../../base/problems";
import { asList, isFields, type Fields } from "../../base/values";
import { isInternal } from "./operations";
import { isRef, type Spec, type Text } from "./spec";

export interface Variant {
  schema: unknown;
  /** The value of the discriminator that picks it. */
  value?: string;
}

export interface Union {
  kind: "oneOf" | "anyOf";
  variants: Variant[];
  /** The property that tells them apart. */
  discriminator?: string;
}

export interface Shape {
  /** The schema that gives its structure: the end of a chain of `$ref`s, and of wrappers that only add words. */
  core?: Fields;
  types: Set<string>;
  /** Those that hold no schema. */
  keywords: Fields;
  description?: Text;
  /** Each list holds the schemas that all apply. */
  properties: Map<string, unknown[]>;
  required: Set<string>;
  items: unknown[];
  prefixItems: unknown[];
  /** The other schemas inside it, such as "additionalProperties" and "not". */
  others: Map<string, unknown[]>;
  unions: Union[];
  /** The `$ref`s in it that name nothing. */
  broken: string[];
}

const OTHERS = [
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "contains",
  "not",
  "if",
  "then",
  "else",
];
const MAPS_OF_OTHERS = ["patternProperties", "dependentSchemas"];
const STRUCTURE = ["properties", "items", "prefixItems", "oneOf", "anyOf", ...MAPS_OF_OTHERS];
/** They describe one schema whole, and are wrong for another that extends it. */
const NOT_INHERITED = ["title", "example", "examples", "discriminator"];

const addTo = (map: Map<string, unknown[]>, key: string, value: unknown) =>
  map.set(key, [...(map.get(key) ?? []), value]);
const isNull = (schema: unknown) => isFields(schema) && String(schema.type) === "null";

export class Shapes {
  private readonly shapes = new WeakMap<Fields, Shape>();
  private readonly cores = new WeakMap<Fields, Fields | undefined>();
  private readonly numbers = new Map<unknown, number>();
  private readonly joint = new Map<string, Fields>();
  private heirs?: Map<unknown, Fields[]>;

  /** `named` are the schemas that the spec lists. */
  constructor(
    private readonly spec: Spec,
    private readonly named: Map<Fields, string>,
  ) {}

  /** The one variant of a union whose other is null. */
  private nullableOf(schema: Fields): unknown {
    const variants = this.spec.list(schema.oneOf ?? schema.anyOf);
    const others = variants.filter((each) => !isNull(each));
    return others.length === 1 && !(schema.oneOf && schema.anyOf) ? others[0] : undefined;
  }

  /** The schemas that one takes in whole. */
  private basesOf(schema: Fields): Fields[] {
    const { spec } = this;
    const dynamic = schema.$recursiveRef ? "$recursiveAnchor" : schema.$dynamicRef ? "$dynamicAnchor" : undefined;
    return [
      isRef(schema) ? spec.chain(schema)[1] : dynamic && spec.around(schema, dynamic),
      ...spec.list(schema.allOf),
      this.nullableOf(schema),
    ].filter(isFields);
  }

  /** Undefined for a schema that has no structure, such as a string. */
  private structureOf(schema: Fields, depth = 0): Fields | undefined {
    if (this.cores.has(schema) || depth > LIMITS.depth) return this.cores.get(schema);
    this.cores.set(schema, undefined);
    const isNullable = this.nullableOf(schema) !== undefined;
    const hasOwn =
      STRUCTURE.some((key) => schema[key] !== undefined && !(isNullable && key.endsWith("Of"))) ||
      OTHERS.some((key) => isFields(schema[key]));
    const bases = new Set(
      this.basesOf(schema)
        .map((base) => this.structureOf(base, depth + 1))
        .filter(isFields),
    );
    // A name makes it a schema of its own, as that of a discriminator's child with no more properties.
    const core = hasOwn || bases.size > 1 || (bases.size === 1 && this.named.has(schema)) ? schema : [...bases][0];
    this.cores.set(schema, core);
    return core;
  }

  /** The values that pick each schema. */
  private mappingOf(discriminator: Fields): Map<unknown, string> {
    const { spec, named } = this;
    const mapping = spec.fields(discriminator.mapping);
    const pairs = Object.entries(mapping).flatMap(([value, address]): [unknown, string][] => {
      try {
        const byName = [...named].find(([, name]) => name === address)?.[0];
        return [[byName ?? spec.find(String(address), mapping), value]];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return spec.warn(mapping, value, `The mapping ${error.message}`, error.repair) ?? [];
      }
    });
    return new Map(pairs.reverse());
  }

  private unionOf(schema: Fields, kind: Union["kind"], schemas: unknown[]): Union {
    const given = schema.discriminator;
    const discriminator =
      typeof given === "string" ? given : (this.spec.fields(given).propertyName as string | undefined);
    const mapping = this.mappingOf(this.spec.fields(given));
    const variants = schemas.map((each) => {
      const chain = discriminator ? this.spec.chain(each) : [];
      const value = [mapping, this.named as Map<unknown, string>]
        .flatMap((names) => chain.map((link) => names.get(link)))
        .find(Boolean);
      return { schema: each, value };
    });
    return { kind, variants, discriminator };
  }

  /** The schemas that extend one with a discriminator, which stands for any of them. */
  private heirsOf(schema: Fields): unknown[] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const heir of this.named.keys())
        for (const base of this.spec.list(heir.allOf)) {
          const parent = this.spec.follow(base);
          this.heirs.set(parent, [...(this.heirs.get(parent) ?? []), heir]);
        }
    }
    const mapped = [...this.mappingOf(this.spec.fields(schema.discriminator)).keys()].reverse();
    return [...new Set([...mapped, ...(this.heirs.get(schema) ?? [])])].filter((each) => each !== schema);
  }

  private addOwn(shape: Shape, schema: Fields, seen: Set<unknown>): void {
    const { spec } = this;
    for (const key in schema)
      if (schema[key] !== undefined) shape.keywords[key === "__proto__" ? "" : key] = schema[key];
    shape.description = spec.text(schema, "description") ?? shape.description;
    const types = asList(schema.type).map((type) => String(type));
    if (types.length > 0) shape.types = new Set(types);
    if (schema.nullable === true || schema["x-nullable"] === true) shape.keywords.nullable = true;
    if (isRef(schema) && spec.chain(schema)[1] === undefined) shape.broken.push(schema.$ref);
    for (const [name, inner] of Object.entries(spec.fields(schema.properties))) addTo(shape.properties, name, inner);
    for (const name of spec.list(schema.required)) shape.required.add(String(name));
    const tuple = schema.prefixItems ?? schema.items;
    if (Array.isArray(tuple)) shape.prefixItems = tuple;
    if (isFields(schema.items)) shape.items.push(schema.items);
    for (const key of OTHERS) if (isFields(schema[key])) addTo(shape.others, key, schema[key]);
    for (const key of MAPS_OF_OTHERS)
      for (const [name, inner] of Object.entries(spec.fields(schema[key])))
        addTo(shape.others, `${key} ${name}`, inner);
    if (this.nullableOf(schema) !== undefined) {
      shape.keywords.nullable ||= spec.list(schema.oneOf ?? schema.anyOf).length > 1;
      return;
    }
    for (const kind of ["oneOf", "anyOf"] as const) {
      const variants = spec.list(schema[kind]);
      // A variant that extends its own union has made the choice already.
      const isChosen = variants.some((each) => spec.follow(each) !== schema && seen.has(spec.follow(each)));
      if (variants.length > 0 && !isChosen) shape.unions.push(this.unionOf(schema, kind, variants));
    }
  }

  private merge(shape: Shape, schema: Fields, seen: Set<unknown>, depth: number): void {
    if (seen.has(schema) || depth > LIMITS.depth) return;
    seen.add(schema);
    const bases = this.basesOf(schema);
    for (const base of bases) this.merge(shape, base, seen, depth + 1);
    if (bases.length > 0 && this.structureOf(schema) === schema)
      for (const key of NOT_INHERITED) delete shape.keywords[key];
    this.addOwn(shape, schema, seen);
  }

  /** One schema for several that all apply. The same ones give the same, so that a circle of them closes. */
  private join(schemas: Fields[]): Fields {
    if (schemas.length === 1) return schemas[0]!;
    const numberOf = (each: Fields) => this.numbers.get(each) ?? this.numbers.set(each, this.numbers.size).size - 1;
    const key = schemas.map(numberOf).join();
    return this.joint.get(key) ?? this.joint.set(key, { allOf: schemas }).get(key)!;
  }

  /** The shape of what fits all these schemas. */
  of(...schemas: unknown[]): Shape {
    const schema = this.join([...new Set(schemas.filter(isFields))]);
    let shape = this.shapes.get(schema);
    if (shape) return shape;
    const plain = this.spec.follow(schema);
    const core =
      this.structureOf(schema) ??
      [schema, ...this.basesOf(schema), plain].find((each) => this.named.has(each as Fields));
    shape = {
      core: core as Fields | undefined,
      types: new Set(),
      keywords: {},
      properties: new Map(),
      required: new Set(),
      items: [],
      prefixItems: [],
      others: new Map(),
      unions: [],
      broken: [],
    };
    this.merge(shape, schema, new Set(), 0);
    // In a circle of `allOf`, one schema was asked for its structure before that was known.
    if (shape.properties.size + shape.unions.length + shape.others.size > 0) shape.core ??= schema;
    const heirs = shape.core?.discriminator && shape.unions.length === 0 ? this.heirsOf(shape.core) : [];
    if (heirs.length > 0) shape.unions.push(this.unionOf(shape.core!, "oneOf", heirs));
    if (shape.types.size === 0 && (shape.properties.size > 0 || shape.others.has("additionalProperties")))
      shape.types.add("object");
    if (shape.types.size === 0 && shape.items.length + shape.prefixItems.length > 0) shape.types.add("array");
    if (shape.keywords.nullable === true) shape.types.add("null");
    this.shapes.set(schema, shape);
    return shape;
  }

  /** The properties that go one way, or either. */
  propertiesOf({ properties }: Shape, way?: Way): [name: string, shape: Shape][] {
    return [...properties]
      .map(([name, schemas]): [string, Shape] => [name, this.of(...schemas)])
      .filter(([name, { keywords }]) => {
        const isPrivate = properties.get(name)!.some((each) => isFields(each) && isInternal(each));
        return !isPrivate && !(way && keywords[way === "request" ? "readOnly" : "writeOnly"] === true);
      });
  }
}

export type Way = "request" | "response";
