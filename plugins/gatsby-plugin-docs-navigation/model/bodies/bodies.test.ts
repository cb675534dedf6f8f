import { expect, test } from "vitest";
import { site } from "../../testing";

test.each([
  ['export const C = lazy(() => import("./Chart"));', 'import("DOCS/Chart.jsx")'],
  ["<Card load={() => import('../docs/Chart.jsx')} />", 'import("DOCS/Chart.jsx")'],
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
  [...model.bodies.modules.files].map(([path, text]) => `${path.split(".").at(-1)} ${text}`);
const scopeOf = (built, url) => JSON.parse(built.editionOf(url).model.bodies.jsonOf(built.page(url)))[0][1].docs;

test("pages with the same imports share one module, which needs no MDX", async () => {
  const page = (names, used) =>
    `import { ${names} } from "./all"\nimport Part from "./_part.mdx"\n\n${used.map((name) => `<${name} list={[1]} />`).join("\n")}\n\n<Part />`;
  const built = await site({
    "a.mdx": page("A, B", ["A", "B"]),
    "b.mdx": page("A, B, C", ["B", "A"]),
    "c.mdx": page("C", ["C"]),
    "all.jsx": "",
    "_part.mdx": "[To a](./a.mdx)",
  });
  expect([modulesOf(built), built.model.bodies.moduleNames.size, built.problems]).toEqual([
    [expect.stringMatching(/^js import \{A, B\}/), expect.stringMatching(/^js import \{C\}/)],
    0,
    [],
  ]);
  const { modules, body } = scopeOf(built, "/b/");
  expect(modules).toEqual(scopeOf(built, "/a/").modules);
  expect(body.filter(Array.isArray)).toEqual([
    ["@B", { list: [1] }],
    ["@A", { list: [1] }],
    ["p", null, ["a", { href: "/a/" }, "To a"]],
  ]);
});

test.each([
  ['import a from "./a.png"', 0],
  ['import A from "./a.vue"', 0],
  ['import A from "not-installed"', 0],
  ['import A from "./a.js"', 1],
  ['import styles from "./a.css"', 1],
])("the unused %j makes %i modules", async (text, count) => {
  const built = await site({ "page.mdx": text, "a.png": "", "a.vue": "", "a.js": "", "a.css": "" });
  expect([built.model.bodies.modules.files.size, built.errors]).toEqual([count, []]);
});

test.each([
  ["Text\n\n{1 as number}", /^a.mdx:3.* cannot be read/],
  ['import P from "./_p.mdx"\n\n<P />', /^_p.mdx:3 .*no component <Given>/],
  ['import P from "./_0.mdx"\n\n<P />', /more than 5000 partials/],
])("%j is an error", async (text, message) => {
  const twice = (at) => [`_${at}.mdx`, at < 30 ? `import P from "./_${at + 1}.mdx"\n\n<P />\n\n<P />` : ""];
  const chain = Object.fromEntries(Array.from({ length: 31 }, (_, at) => twice(at)));
  const { errors } = await site({ "a.mdx": text, "_p.mdx": "Text\n\n<Given />", ...chain });
  expect(errors[0]).toMatch(message);
});

test("the name of a page's component does not give the page away", async () => {
  const { model } = await site({ "launch.mdx": "---\nunlisted: true\n---\n{props.path}" });
  expect([...model.bodies.moduleNames.values()]).toEqual([expect.stringMatching(/^page-\w+\.mdx$/)]);
});

test("Markdown that the site's code imports is linked and checked, and never stops a build", async () => {
  const built = await site({
    "b.md": "",
    "/src/footer.tsx": 'import Text from "../content/docs/_text.md"; export default Text as unknown;',
    "_text.md": "[b](./b.md) [gone](./gone.md)",
  });
  expect(modulesOf(built)).toEqual([expect.stringContaining('href\\":\\"/b/')]);
  expect([built.warnings, built.failsWhenStrict]).toEqual([[expect.stringMatching(/^_text.md:1 .*gone/)], false]);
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
    /^<Card src="\/p\/docs-assets\/a-\w+\.png" sources=\{"dark":"\/p\/docs-assets\/b-\w+\.svg"\} tags=\["x"\]>.* value=1\.5>.*<\/Card>\s*<p>Deep<\/p>$/,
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
  expect(compiled).toEqual([expect.stringMatching(/import \{b\}.*n = 2.*n \* b/s)]);
  expect(compiled[0]).not.toMatch(/Prose|link/);
  expect(JSON.stringify(scopeOf(built, "/de/a/").body)).toContain('"href":"/de/b/"');
});

test.each([
  ["{props.location.pathname}", true],
  ["<Card {...props} />", true],
  ["export default ({ children }) => children;", true],
  ['import { useStaticQuery, graphql } from "gatsby"\n\nexport const A = () => useStaticQuery(graphql`{ a }`);', true],
  ['import { A } from "./outer"\n\n<A />', true],
  ["{useStaticQuery(graphql`{ a }`).a}", true],
  ['import { A } from "./quiet"\n\n<A title={String("props graphql`")} />', false],
  ["export const A = (props) => props.a;\n\nThe props of {A.props}", false],
  ['import P from "./_p.mdx"\n\n<P name="x" />', false],
])("%j is a component of its own: %s", async (text, isOwn) => {
  const built = await site({
    "a.mdx": text,
    "_p.mdx": "{props.name}",
    "outer.js": 'export * from "./inner"',
    "inner.ts": "graphql`{ a }`",
    "quiet.js": "// graphql`{ a }`",
  });
  expect([built.model.bodies.jsonOf(built.page("/a/")) === "null", built.errors]).toEqual([isOwn, []]);
});
