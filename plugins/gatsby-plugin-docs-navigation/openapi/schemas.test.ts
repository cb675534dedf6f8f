import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { renderAll, together } from "../api/body/render";
import { json, ref, reference, withSchema } from "./testing";

const string = { type: "string" };
const range = (count) => [...Array(count).keys()];
const each = (count, entry) => Object.fromEntries(range(count).map(entry));

const Any = ({ children }) => children;
const names = { components: { Tabs: Any, TabItem: Any, DocsTryIt: Any }, site: {} };
const largest = (built) =>
  Math.max(...built.paths.map((path) => renderToStaticMarkup(together(renderAll(built.nodes(path), names))).length));

test("a schema that doubles 25 times gives small pages, with the upper levels whole and links below", async () => {
  const schemas = each(26, (at) => [
    `S${at}`,
    at < 25 ? { properties: { a: ref(`S${at + 1}`), b: ref(`S${at + 1}`) } } : string,
  ]);
  const built = await withSchema(ref("S0"), schemas);
  expect([built.body["b.b.b.b"], built.problems]).toEqual(["b S4", []]);
  expect(built.links("/api/a/")).toContain("/api/schemas/s6/");
  expect(built.rows("schemas/s24")["property.a"]).toBe("a string · S25");
  expect(largest(built)).toBeLessThan(100_000);
});

test("so do 20 schemas that each need all the others", async () => {
  const properties = each(20, (at) => [`p${at}`, ref(`S${at}`)]);
  const built = await withSchema(
    ref("S0"),
    each(20, (at) => [`S${at}`, { properties, required: Object.keys(properties) }]),
  );
  expect([Object.keys(built.sent), built.body.p19]).toEqual([Object.keys(properties), "p19 S19 required"]);
  expect(largest(built)).toBeLessThan(150_000);
});

test("what has no name and fits on no page gets a page, so that nothing is lost", async () => {
  const wide = (name, inner) => ({ properties: each(12, (at) => [`${name}${at}`, inner]) });
  const built = await withSchema(wide("a", wide("b", wide("c", string))));
  const rows = built.paths.flatMap((path) => Object.keys(built.rows(path)));
  expect(rows.filter((id) => id.endsWith(".c11")).length).toBe(2 * 12 * 12);
  expect([largest(built) < 300_000, built.outline.length, built.problems]).toEqual([true, 3, []]);
});

test("long lists of values count towards a page's size", async () => {
  const zones = { properties: { zones: { type: "array", items: { enum: range(1500).map((at) => `Place/${at}`) } } } };
  expect(largest(await withSchema({ properties: each(20, (at) => [`p${at}`, zones]) }))).toBeLessThan(300_000);
});

test("aliases of YAML that double, or hold themselves, are no larger", async () => {
  const lines = range(30).map(
    (at) => `    S${at + 1}: &s${at + 1} { properties: { a: *s${at}, b: *s${at} }, example: *s${at} }`,
  );
  const built = await reference(
    [
      "openapi: 3.0.0",
      "components:",
      "  schemas:",
      "    S0: &s0 { properties: { me: *s0 }, default: *s0 }",
      ...lines,
    ].join("\n"),
  );
  expect([built.rows("schemas/s30")["property.a"], built.problems]).toEqual(["a S29", []]);
  expect(largest(built)).toBeLessThan(100_000);
});

const nodes = { nodes: { type: ["array", "null"], items: ref("Node") } };

test.each([
  ["directly", { properties: nodes }],
  ["through allOf", { allOf: [ref("Base"), { properties: nodes }] }],
  ["through its own allOf", { allOf: [ref("Node")], properties: nodes }],
])("a schema that holds itself %s links to its page", async (_, Node) => {
  const built = await withSchema(ref("Node"), { Node, Base: { type: "object" } });
  expect([built.body, built.sent, built.problems]).toEqual([{ nodes: "nodes Node[] | null" }, { nodes: [] }, []]);
});

test("a $ref that names only itself is a problem, and its page still shows", async () => {
  const built = await withSchema({ properties: { a: ref("A"), b: string } }, { A: ref("A") });
  expect(built.problems).toEqual([expect.stringMatching(/^api\/spec.json:\d+ .*leads back to itself/)]);
  expect([built.body.b, built.paths]).toEqual(["b string", expect.arrayContaining(["schemas/a"])]);
});

test("what stands beside $ref or allOf counts", async () => {
  const schema = {
    allOf: [ref("Base")],
    required: ["id"],
    properties: { least: { ...ref("N"), description: "Minimum", example: 10 } },
  };
  const built = await withSchema(schema, {
    N: { type: "integer", minimum: 1, description: "A number" },
    Base: { properties: { id: string } },
  });
  expect(built.body).toEqual({
    id: "id string required",
    least: "least integer · N / Minimum / minimum: 1 / Example: 10",
  });
  expect(built.sent).toEqual({ id: "string", least: 10 });
});

test.each([{}, { example: { id: "string", name: "string", secret: "string" } }])(
  "a request has nothing that is read-only, and a response nothing that is write-only: %j",
  async (rest) => {
    const properties = { id: ref("Id"), name: string, secret: { ...string, writeOnly: true } };
    const built = await withSchema(ref("User"), {
      User: { properties, required: ["id"], ...rest },
      Id: { ...string, readOnly: true },
    });
    expect([built.sent, built.answered, built.body].map(Object.keys)).toEqual([
      ["name", "secret"],
      ["id", "name"],
      ["name", "secret"],
    ]);
    expect(Object.values(built.rows("schemas/user"))).toEqual([
      "id string · Id required read-only",
      "name string",
      "secret string write-only",
    ]);
  },
);

test("a union offers its variants after what they share, also a union in a union", async () => {
  const object = (name) => ({ properties: { [name]: string } });
  const union = { oneOf: [ref("A"), ref("B")], discriminator: { propertyName: "kind", mapping: { bee: "B" } } };
  const built = await withSchema(
    { allOf: [ref("Common"), union] },
    {
      Common: object("kind"),
      A: { oneOf: [ref("A1"), ref("A2")] },
      A1: object("one"),
      A2: object("two"),
      B: object("b"),
    },
  );
  expect(built.body).toEqual({
    kind: "kind string",
    A: 'A kind: "A"',
    "A.A1": "A1",
    "A.A1.one": "one string",
    "A.A2": "A2",
    "A.A2.two": "two string",
    B: 'B kind: "bee"',
    "B.b": "b string",
  });
  expect(built.sent).toEqual({ kind: "A", one: "string" });
});

test.each([{}, { oneOf: [ref("Cat"), ref("Dog")] }])(
  "the children of a discriminator are its variants: %j",
  async (rest) => {
    const Pet = { properties: { kind: string }, discriminator: { propertyName: "kind" }, ...rest };
    const built = await withSchema(ref("Pet"), {
      Pet,
      Cat: { allOf: [ref("Pet")] },
      Dog: { allOf: [ref("Pet"), { properties: { bark: string } }] },
    });
    expect(Object.keys(built.body)).toEqual(["kind", "Cat", "Cat.kind", "Dog", "Dog.kind", "Dog.bark"]);
    expect([built.sent, Object.keys(built.rows("schemas/cat"))]).toEqual([{ kind: "Cat" }, ["property.kind"]]);
  },
);

test("the keywords of 3.1 and of 3.0 show", async () => {
  const built = await withSchema({
    properties: {
      size: { type: ["integer", "null"], examples: [3, 4], exclusiveMinimum: 2 },
      old: { type: "number", minimum: 2, exclusiveMinimum: true, nullable: true, deprecated: true },
      kind: { const: "box" },
      point: { type: "array", prefixItems: [{ type: "number" }, string] },
      note: { anyOf: [{ ...string, maxLength: 3 }, { type: "null" }] },
      either: { oneOf: [string, { type: "boolean" }] },
      days: { type: "array", items: { ...string, format: "date" }, uniqueItems: true },
      map: { additionalProperties: { enum: ["a", "b"], default: "b" } },
    },
  });
  expect(built.body).toEqual({
    size: "size integer | null / exclusiveMinimum: 2 / Example: 3, 4",
    old: "old number | null deprecated / exclusiveMinimum: 2",
    kind: "kind string / Allowed values: box",
    point: "point array",
    "point.-0": "[0] number",
    "point.-1": "[1] string",
    note: "note string | null / maxLength: 3",
    either: "either string | boolean",
    "either.1": "string",
    "either.2": "boolean",
    days: "days (string · date)[] / uniqueItems: true",
    map: "map object",
    "map.-key": "[key] string / Allowed values: a, b / Default: b",
  });
  expect(built.sent).toEqual({
    size: 3,
    kind: "box",
    point: [1, "string"],
    note: "str",
    either: "string",
    days: ["2025-01-31"],
    map: { key: "b" },
  });
});

test("a property may have any name", async () => {
  const names = ["$ref", "properties", "constructor", "__proto__", "x-rate", "a b", "a-b", "<i>"];
  const built = await withSchema({ properties: Object.fromEntries(names.map((name) => [name, string])) });
  expect([Object.values(built.body), Object.keys(built.sent)]).toEqual([names.map((name) => `${name} string`), names]);
});

test("a body of XML gets an example in XML", async () => {
  const properties = {
    id: { type: "integer", xml: { attribute: true } },
    tags: { type: "array", xml: { wrapped: true }, items: { example: "a<b", xml: { name: "tag" } } },
  };
  const responses = { 200: { content: { "application/xml": json(ref("Pet")).content["application/json"] } } };
  const built = await reference({
    paths: { "/a": { get: { operationId: "a", responses } } },
    components: { schemas: { Pet: { properties } } },
  });
  expect(built.blocks("a", "xml")).toEqual(['<Pet id="1">\n  <tags>\n    <tag>a&lt;b</tag>\n  </tags>\n</Pet>']);
});
