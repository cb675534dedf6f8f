import { expect, test } from "vitest";
import { site } from "../../testing";

test.each([
  ['export const C = lazy(() => import("./Chart"));', 'import("DOCS/Chart.jsx")'],
  ["<Card load={() => import('../docs/Chart.jsx')} />", "import('DOCS/Chart.jsx')"],
  ['{require("./data.json").a}', 'require("DOCS/data.json")'],
  ["export const f = (name) => import(`./parts/${name}.js`);", "import(`DOCS/parts/${name}.js`)"],
  ['export const f = (name) => require("./parts/" + name);', 'require("DOCS/parts/" + name)'],
  ['export const all = require.context("./parts", true);', 'require.context("DOCS/parts", true)'],
  ['export const url = new URL("./data.json", import.meta.url);', 'new URL("DOCS/data.json", import.meta.url)'],
  ['import text from "!!raw-loader!./data.json?x";\n\n{text}', '"!!raw-loader!DOCS/data.json?x"'],
  ["export const text = 'import(\"./nothing\")';", 'import("./nothing")'],
])("%j still finds its file from the generated module", async (text, moved) => {
  const { model, setup, problems } = await site({ "a.mdx": text, "Chart.jsx": "", "data.json": "{}" });
  expect(problems).toEqual([]);
  expect([...model.bodies.modules.files.values()][0]).toContain(moved.replace("DOCS", `${setup.site}/content/docs`));
});

test("a dynamic import of a missing file is an error at its line", async () => {
  const { errors } = await site({
    "a.mdx": 'Text\n\nexport const f = () =>\n  import("./Chrt.jsx");',
    "Chart.jsx": "",
  });
  expect(errors).toEqual([expect.stringMatching(/^a.mdx:4 .*Did you mean ".\/Chart.jsx"/)]);
});

test("an import between a component's tags counts as one at the top", async () => {
  const built = await site({
    "a.mdx": '<Tabs>\n\nimport Part from "./_part.mdx";\n\n<Part />\n\n</Tabs>',
    "_part.mdx": "Words",
  });
  expect(built.problems).toEqual([]);
  expect(built.page("/a/").source.partials).toHaveLength(1);
});

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const modulesOf = ({ model }) =>
  [...model.bodies.modules.files].map(([path, text]) => `${path.split(".").at(-1)} ${text.trim().split("/").at(-1)}`);
const scopeOf = (built, url) => JSON.parse(built.editionOf(url).model.bodies.jsonOf(built.page(url)))[0][1].docs;

test("pages that import components share one module for each, and name only their own", async () => {
  const page = (...names) =>
    `import { ${names} } from "./all"\nimport Part from "./_part.mdx"\n\n${names.map((name) => `<${name} list={[1, { a: 'b' }]} />`).join("\n")}\n\n<Part />`;
  const built = await site({
    "a.mdx": page("A", "B"),
    "b.mdx": page("B", "C"),
    "c.mdx": page("C", "A"),
    "all.jsx": "",
    "_part.mdx": "[To a](./a.mdx)",
  });
  expect([modulesOf(built), built.model.bodies.moduleNames.size, built.problems]).toEqual([
    Array(3).fill('js all.jsx";'),
    0,
    [],
  ]);
  const { modules, body } = scopeOf(built, "/b/");
  expect(modules).toHaveLength(2);
  expect(body.filter(Array.isArray)).toEqual([
    [`@${modules[0]}`, { list: [1, { a: "b" }] }],
    [`@${modules[1]}`, { list: [1, { a: "b" }] }],
    ["p", null, ["a", { href: "/a/" }, "To a"]],
  ]);
});

test("partials, images and small JSON need no module at all", async () => {
  const imports =
    'import P from "./_p.mdx"\nimport a from "./a.png"\nimport b from "./b.svg"\nimport pkg from "@site/package.json"';
  const built = await site(
    {
      "a.mdx": `${imports}\n\n<Card src={a} sources={{ dark: b }} tags={pkg.tags}>{pkg["the version"]}</Card>\n\n<P />`,
      "_p.mdx": 'import Q from "./_q.md"\n\n<Q />',
      "_q.md": "Deep",
      "a.png": "",
      "b.svg": SVG,
      "/package.json": { "the version": 1.5, tags: ["x"] },
    },
    { run: { assetPrefix: "/p" } },
  );
  expect(built.sent("/a/")).toMatch(
    /^<Card src="\/p\/docs-assets\/a-\w+\.png" sources=\{"dark":"\/p\/docs-assets\/b-\w+\.svg"\} tags=\["x"\]>1\.5<\/Card>\s*<p>Deep<\/p>$/,
  );
  expect([modulesOf(built), built.model.linker.assets.size, built.problems]).toEqual([[], 2, []]);
});

test.each([
  ["large JSON", 'import d from "./big.json"\n\n<Card data={d} />'],
  ["an SVG that may be a component", 'import I from "./b.svg"\n\n<Card icon={I} />'],
  ["a style sheet", 'import "./a.css"'],
  ["a member of a namespace", 'import * as all from "./all"\n\n<all.Tabs.Item />'],
])("%s is a module that pages share", async (_, text) => {
  const built = await site({
    "a.mdx": text,
    "b.mdx": text,
    "big.json": Array(9000).fill(1),
    "b.svg": SVG,
    "a.css": "",
    "all.jsx": "",
  });
  expect(modulesOf(built)).toEqual([expect.stringMatching(/^js /)]);
});

test("only the code of a page that computes is compiled, once for all editions", async () => {
  const page = (words) =>
    `import { A } from "./all"\nimport { b } from "./all"\n\nexport const n = 2;\n\n${words} {n * b} [link](./b.md)\n\n<A {...{ n }} />`;
  const built = await site({
    "/content/editions.ts": 'export default { languages: ["en", "fr", "de"] }',
    "a.mdx": page("Prose"),
    "fr/a.mdx": page("Mots"),
    "b.md": "",
    "de/b.md": "",
    "all.jsx": "",
  });
  const files = new Map(built.editions.flatMap(({ model }) => [...model.bodies.modules.files]));
  const compiled = [...files].filter(([path]) => path.endsWith(".mdx")).map(([, text]) => text);
  expect(compiled).toEqual([expect.stringMatching(/import \{ b \}.*n = 2.*n \* b/s)]);
  expect(compiled[0]).not.toMatch(/Prose|link|\{ A \}/);
  expect(JSON.stringify(scopeOf(built, "/de/a/").body)).toContain('"href":"/de/b/"');
});

test.each([
  ["{props.location.pathname}", true],
  ["<Card {...props} />", true],
  ["export default ({ children }) => children;", true],
  ['import { useStaticQuery, graphql } from "gatsby"\n\nexport const A = () => useStaticQuery(graphql`{ a }`);', true],
  ['import { A } from "./outer"\n\n<A />', true],
  ["export const A = (props) => props.a;\n\nThe props of {A.props}", false],
  ['import P from "./_p.mdx"\n\n<P name="x" />', false],
])("%j is a component of its own: %s", async (text, isOwn) => {
  const built = await site({
    "a.mdx": text,
    "_p.mdx": "{props.name}",
    "outer.js": 'export * from "./inner"',
    "inner.ts": "graphql`{ a }`",
  });
  expect([built.model.bodies.jsonOf(built.page("/a/")) === "null", built.errors]).toEqual([isOwn, []]);
});
