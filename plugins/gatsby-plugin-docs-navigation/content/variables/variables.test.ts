import { rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Problems } from "../../base/problems";
import { blog } from "../../model/blog/testing";
import { feedFiles } from "../../publish/feeds";
import { folder, front, site } from "../../testing";
import { DocumentStore } from "../document-store";
import { readSite } from "../site";
import { repository, setEnvironment } from "../testing";

const FILE = "/content/variables.ts";
const textOf = (built, url) =>
  built
    .sent(url)
    .replace(/<[^>]*>/g, "")
    .trim();

test("a page's variables override the site's, name by name, also in what it includes and imports", async () => {
  const use = '\nimport P from "./_p.mdx";\n\n{{ a.x }}{{ a.y }} <!--@include: ./_i.md--> <P />';
  const built = await site({
    [FILE]: 'export default { a: { x: "X", y: "Y" } };',
    "_i.md": "{{ a.x }}<!--@if: own-->!<!--@end-->",
    "_p.mdx": 'import Q from "./_q.mdx";\n\n<Q />',
    "_q.mdx": "## {{ a.x }}",
    "one.mdx": front("title: T\nvariables:\n  own: true\n  a: { x: 1.10 }", use),
    "two.mdx": front("title: T", use),
  });
  const words = (url) =>
    [...built.page(url).source.partials, built.page(url).source].map(({ document }) =>
      document.searchHtml.replace(/<[^>]*>/g, "").trim(),
    );
  expect([words("/one/"), words("/two/"), built.problems]).toEqual([
    ["", "1.10", "1.10Y 1.10!"],
    ["", "X", "XY X"],
    [],
  ]);
  expect(built.page("/one/").source.document.frontmatter.variables).toEqual({ own: true, a: { x: 1.1 } });
});

test.each([
  ["YAML", front("variables: { v: 2.0 }", "{{ v }}")],
  ["TOML", '+++\n[variables]\nv = "2.0"\n+++\n{{ v }}'],
  ["JSON", front('{ "variables": { "v": "2.0" } }', "{{ v }}")],
  ["UTF-16", Buffer.from(`\ufeff${front("Variables:\r\n\tv: 2.0", "{{\u00a0v }}")}`, "utf16le")],
])("they need no variables.ts, in %s", async (_, text) => {
  expect(textOf(await site({ "a.md": text }), "/a/")).toBe("2.0");
});

test("a version's override the site's, and a language's both", async () => {
  const editions = {
    languages: ["en", { tag: "fr", variables: { b: "fr" } }],
    versions: ["2", { name: "1", roots: ["content/one"], variables: { a: "one", b: "one", old: true } }],
  };
  const text = "{{ a }} {{ b }}<!--@if: old--> old<!--@end-->";
  const built = await site({
    [FILE]: 'export default { a: "site", b: "site" };',
    "/content/editions.ts": `export default ${JSON.stringify(editions)};`,
    "a.md": text,
    "plain.md": "{{ b }}",
    "fr/b.md": "",
    "/content/one/a.md": text,
    "/content/one/fr/a.md": text,
  });
  expect(["/a/", "/fr/a/", "/fr/plain/", "/1/a/", "/fr/1/a/"].map((url) => textOf(built, url))).toEqual([
    "site site",
    "site fr",
    "fr",
    "one one old",
    "one fr old",
  ]);
  expect(built.problems).toEqual([]);
});

test("a blog's list and feed show a post's values, and nothing that it drops", async () => {
  const post = front(
    "title: Out: {{ v }}",
    "Get {{ v }}.\n<!--@if: !v-->\nSECRET\n<!--@end-->\n\n<!-- more -->\n\nRest",
  );
  const built = await blog({ [FILE]: 'export default { v: "<2>" };', "2020-01-01-a.md": post });
  const feed = feedFiles([built.model], { title: "T", origin: "", base: "" }).get("/blog/rss.xml")();
  expect(textOf(built, "/blog/")).toMatch(/Out: &lt;2>.*Get &lt;2>\.(?![^]*(SECRET|Rest))/s);
  expect(feed).toMatch(/Out: &lt;2&gt;.*Get &amp;lt;2&amp;gt;\.(?![^]*SECRET)/s);
});

const FROM_PACKAGE = [
  'import { version } from "../package.json";',
  'import { readFileSync } from "node:fs"; const { version } = JSON.parse(readFileSync("package.json", "utf8"));',
  'import { createRequire } from "node:module"; const { version } = createRequire(import.meta.url)("../package.json");',
].map((start) => `${start}\nexport default { version, stage: process.env.STAGE };`);

test.each(FROM_PACKAGE)("a version from git has its own: %s", async (code) => {
  const { path, git, commit } = repository({
    [FILE]: code,
    "/package.json": { version: "1.0" },
    "a.md": "{{ version }}",
  });
  git("tag", "v1");
  commit({
    "/package.json": '{ "version": "2.0" }',
    "/content/editions.ts": 'export default { versions: ["2", { name: "1", git: "v1" }] };',
  });
  const built = await site(path);
  expect([textOf(built, "/a/"), textOf(built, "/1/a/")]).toEqual(["2.0", "1.0"]);
});

test.each(FROM_PACKAGE)("only the pages that use a changed value are read again: %s", async (code) => {
  const path = folder({
    [FILE]: code,
    "/package.json": { version: "1" },
    "plain.md": "{{ other }}",
    "stage.md": "<!--@if: stage-->beta<!--@end-->",
    "version.md": "{{ version }}",
  });
  const { setup } = await site(path);
  const store = new DocumentStore({ ...setup.options, highlight: false });
  let before = [];
  async function changed() {
    const { pages, inputs } = (await readSite(setup, store, new Problems())).editions[0].content;
    store.sweep();
    expect(inputs).toContain(`${path}/package.json`);
    const fresh = pages.filter(({ document }) => !before.includes(document));
    before = pages.map(({ document }) => document);
    return fresh.map(({ document }) => document.markdown);
  }
  await changed();
  expect(await changed()).toEqual([]);
  writeFileSync(`${path}/package.json`, '{ "version": "2" }');
  expect(await changed()).toEqual(["2"]);
  setEnvironment({ STAGE: "1" });
  expect(await changed()).toEqual(["beta"]);
  rmSync(path + FILE);
  writeFileSync(path + FILE, "export default {};");
  expect(await changed()).toContain("{{ version }}");
});

const OWN_MODULES = [
  'export const colors = { red: "#f00" };',
  "process.exit(3); export const a = 1;",
  'import "./missing.css"; export default { color: 1 };',
  "export default { width: window.innerWidth };",
  "export default { get width() { return window.innerWidth; } };",
  "export default () => 1;",
  "export default [1];",
  "const a = { b: {} }; a.b.a = a; export default a;",
];

test.each(OWN_MODULES)("an owner's own module changes nothing: %s", async (code) => {
  const built = await site({ [FILE]: code, "a.md": "{{ red_fox }} `{{ user.name }}`" });
  expect([textOf(built, "/a/"), built.problems]).toEqual(["{{ red_fox }} {{ user.name }}", []]);
});

test.each(["variables: [v]", "variables: v", "variables:"])("%j has no effect", async (yaml) => {
  const built = await site({ "a.md": front(yaml, "{{ v }}") });
  expect([textOf(built, "/a/"), built.problems]).toEqual(["{{ v }}", []]);
});

test.each([
  ['export const version = "1";', /variables.ts:1 .*exports no variables/],
  ['export default {\n  version: "1"\n  other: 1 };', /variables.ts:3 .*cannot be read/],
  ["export default { version: nothing };", /variables.ts:1 .*nothing is not defined/],
])("a page that wants a value of %j is told why it has none", async (code, message) => {
  const built = await site({ [FILE]: code, "a.md": "{{ version }} <!--@if: version-->SECRET<!--@end-->" });
  expect(built.warnings).toContainEqual(expect.stringMatching(message));
  expect([textOf(built, "/a/"), built.failsWhenStrict]).toEqual(["{{ version }}", false]);
});

test("a fault is an error in a file that imports the type", async () => {
  const code =
    'import type { Variables } from "gatsby-plugin-docs-navigation";\nexport default { a } satisfies Variables;';
  expect((await site({ [FILE]: code })).errors).toEqual([expect.stringContaining("a is not defined")]);
});
