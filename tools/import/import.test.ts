import { hashOf } from "gatsby-plugin-docs-navigation/tools";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { importSite } from "./import";
import { Stage } from "./new/stage";
import { summaryOf } from "./report";
import { front, imported, md, PIXEL, workspace } from "./testing";

const MKDOCS = { "mkdocs.yml": "site_name: Kiln", "docs/index.md": "# Home\n" };
const snapshot = (folder) =>
  Object.fromEntries(
    globSync("**", { cwd: folder, dot: true })
      .sort()
      .map((name) => [name, readFileSync(`${folder}/${name}`, "latin1")]),
  );

function run(site, ...args) {
  const hook = createRequire(import.meta.url).resolve("tsx/cjs");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--require", hook, `${import.meta.dirname}/cli.ts`, ...args],
    { cwd: site, encoding: "utf8" },
  );
  return { status, output: stdout + stderr };
}

test("the command shows its steps, and ends with what it did, what is left and the next command", () => {
  const { site } = workspace({
    ...MKDOCS,
    "mkdocs.yml": "plugins: [macros]\nextra: { heat: Hot }",
    "docs/a.md": "!!! note\n    {{ heat }}\n\n::: kiln.fire\n",
  });
  const { status, output } = run(site, "../old");
  expect(output).toMatch(
    /MkDocs site in \.\.\/old\nConverting pages \(2\)[^]*Imported 2 pages[^]*callouts 1[^]*1 {2}Text that a plugin wrote[^]*Next: npm run develop\n$/,
  );
  expect(status).toBe(0);
  const [, line] = /- content\/docs\/a\.md:(\d+) `::: kiln\.fire/.exec(
    readFileSync(`${site}/import-report.md`, "utf8"),
  );
  expect(readFileSync(`${site}/content/docs/a.md`, "utf8").split("\n")[line - 1]).toBe(
    "<!-- Not imported: ::: kiln.fire -->",
  );
  expect(run(site, "../old", "--nonsense")).toEqual({ status: 2, output: expect.stringContaining("Usage:") });
});

test("a dry run writes nothing, and a real one only reads the old site", async () => {
  const { top, path, site } = workspace(MKDOCS);
  const before = snapshot(top);
  expect((await importSite({ path, site, isDry: true })).pages).toBe(1);
  expect(snapshot(top)).toEqual(before);
  const old = snapshot(path);
  await importSite({ path, site });
  expect(snapshot(path)).toEqual(old);
  expect(readdirSync(site).filter((name) => name.startsWith("."))).toEqual([]);
});

test.each([
  ["content/docs/mine.md", {}],
  [
    "static/a.svg",
    { "mkdocs.yml": undefined, "docs/.vitepress/config.js": "export default {}", "docs/public/a.svg": PIXEL },
  ],
])("the owner's %s is replaced only with --force", async (name, others) => {
  const files = Object.entries({ ...MKDOCS, ...others, [`/new/${name}`]: "Mine" }).filter(([, text]) => text);
  const { path, site } = workspace(Object.fromEntries(files));
  const before = snapshot(site);
  await expect(importSite({ path, site })).rejects.toThrow(new RegExp(`would replace ${name} .*--force`));
  expect(snapshot(site)).toEqual(before);
  await importSite({ path, site, isForced: true });
  expect(snapshot(site)[name]).not.toBe("Mine");
});

test("a failure while moving in puts everything back", () => {
  const { site } = workspace({ "/new/content/docs/a.md": "Mine" });
  const before = snapshot(site);
  const stage = new Stage(site, false);
  const paths = ["content/docs/b.md", "static/deep/c.svg", "gatsby-config.ts"];
  stage.write(new Map(paths.map((path) => [path, { text: "New" }])));
  let moves = 0;
  const failing = (from, to) => {
    if (++moves === 5) throw new Error("The disk is full");
    renameSync(from, to);
  };
  expect(() => stage.moveIn(["content", ...paths.slice(1)], failing)).toThrow("full");
  stage.remove();
  expect(snapshot(site)).toEqual(before);
  expect(readdirSync(site)).not.toContain("static");
});

test("what the site's record lists is replaced without --force, unless it has changed", async () => {
  const record = { files: { "content/docs/sample.md": hashOf(Buffer.from("One\nTwo\n")) } };
  const withSample = (text) =>
    imported({ ...MKDOCS, "/new/.starter.json": record, "/new/content/docs/sample.md": text });
  expect((await withSample("One\r\nTwo\r\n")).has("content/docs/sample.md")).toBe(false);
  await expect(withSample("One\n")).rejects.toThrow("would replace content/docs/sample.md");
});

test.each([
  [{ "notes.txt": "" }, {}, /holds no Markdown/],
  [{}, { at: "nowhere" }, /There is no folder/],
  [MKDOCS, { from: "mkdoc" }, /no generator "mkdoc". Did you mean "mkdocs"/],
  [{ "a/mkdocs.yml": "", "b/book.toml": "" }, {}, /several sites[^]*old\/a --from mkdocs\n.*old\/b --from mdbook/],
  [{ "mkdocs.yml": "docs_dir: ../secret", "/secret/a.md": "" }, {}, /outside the repository/],
  [{ "/new/content/docs/a.md": "" }, { at: "../new/content/docs", isForced: true }, /own content/],
])("what cannot be imported gets a reason: %#", async (files, request, message) => {
  await expect(imported(files, request)).rejects.toThrow(message);
});

test.each([
  [
    "the top, past its examples",
    { "site/mkdocs.yml": "", "site/docs/a.md": "", "examples/x/book.toml": "" },
    "",
    "MkDocs",
  ],
  ["the folder of its pages", { "book.toml": "", "src/SUMMARY.md": "- [A](a.md)", "src/a.md": "" }, "src", "mdBook"],
  [
    "pages beside the site",
    {
      "website/docusaurus.config.js": 'module.exports = { presets: [["classic", { docs: { path: "../docs" } }]] }',
      "docs/a.md": "",
    },
    "docs",
    "Docusaurus",
  ],
  ["its syntax alone", { "a.md": '!!! note "Hot"\n    Text' }, "", "MkDocs"],
  ["nothing", { "a.md": "Text" }, "", "Markdown"],
])("a site is found from %s", async (_, files, at, generator) => {
  expect((await imported(files, { at })).outcome.generator).toBe(generator);
});

test.each([
  ["mkdocs.yml", "site_name: A\nnav: [\n  - ]: x", 3],
  ["book.toml", "[book]\ntitle = ", 2],
  ["docusaurus.config.ts", "export default {\n  title: (,\n}", 2],
])("a broken %s is named with its line, and the pages still come", async (name, text, line) => {
  const result = await imported({
    [name]: text,
    "docs/a.md": "# A",
    "src/a.md": "# A",
    "src/SUMMARY.md": "- [A](a.md)",
  });
  expect(result.left("configuration")).toEqual([expect.stringContaining(`${name}:${line} `)]);
  expect(result.outline).toContain("A");
});

test("nothing outside the repository, and no secret in it, is taken", async () => {
  const space = workspace({
    ...MKDOCS,
    "docs/a.md": md(
      '--8<-- "../outside.txt"',
      "",
      '--8<-- ".env"',
      "",
      '--8<-- "docs/linked.txt"',
      "",
      "![](../../outside.svg)",
    ),
    ".env": "HIDDEN",
    "/outside.txt": "HIDDEN",
    "/outside.svg": "HIDDEN",
    "/outside/page.md": "HIDDEN",
  });
  symlinkSync(`${space.top}/outside.txt`, `${space.path}/docs/linked.txt`);
  symlinkSync(`${space.top}/outside`, `${space.path}/docs/more`, "junction");
  const result = await imported(space);
  expect(Object.values(snapshot(space.site)).join()).not.toContain("HIDDEN");
  expect(result.left("include").map((line) => /\((.*)\)/.exec(line)[1])).toEqual([
    "it lies outside the repository",
    "it may hold secrets",
    "it lies outside the repository",
  ]);
  expect(result.left("outside").map((line) => line.split(" ")[0])).toEqual([
    "docs/a.md:7",
    "docs/linked.txt:1",
    "docs/more:1",
  ]);
});

test("the configuration gets the site's facts as text, and keeps the rest", async () => {
  const title = 'A "b" `${c}` \\';
  const { config, read } = await imported({
    "mkdocs.yml": JSON.stringify({
      site_name: title,
      site_url: "https://example.com/kiln/",
      repo_url: "https://github.com/o/r",
      edit_uri: "blob/trunk/docs/",
      theme: { language: "pt_BR", logo: "a.svg" },
    }),
    "docs/index.md": "",
    "docs/01-start.md": "",
    "docs/a.svg": PIXEL,
  });
  expect(config.siteMetadata).toEqual({
    title,
    siteUrl: "https://example.com",
    logo: "/site-logo.svg",
    links: [{ title: "GitHub", url: "https://github.com/o/r" }],
  });
  expect(config.pathPrefix).toBe("/kiln");
  expect(config.plugins[0].options).toMatchObject({
    language: "pt-BR",
    orderPrefixes: false,
    editUrl: "https://github.com/o/r/edit/trunk/",
  });
  expect(read("gatsby-config.ts")).toContain("// A comment of the owner's.");
});

test("settings for which the configuration has no place are listed", async () => {
  const config =
    'const options = { components: "src/components/index.ts" };\nexport default { plugins: [{ resolve: "x", options }] };';
  expect((await imported({ ...MKDOCS, "/new/gatsby-config.ts": config })).left("setting")).toEqual([
    expect.stringContaining("roots"),
    expect.stringContaining('title: "Kiln"'),
  ]);
});

test("plain Markdown keeps its bytes and its navigation, and brings the images that it uses", async () => {
  const page = "---\r\ntitle:   B # Why\r\n---\r\nCafe\u0301 [a](2-a.md)\r\n";
  const result = await imported(
    {
      "docs/1-b.md": page,
      "docs/2-a.md": "![](../art/x.svg)",
      "art/x.svg": PIXEL,
      "docs/more/c.md": "",
      "docs/more/_category_.yml": "label: Extra",
    },
    { at: "docs" },
  );
  expect(result.file("1-b.md")).toBe(page);
  expect(result.file("2-a.md")).toBe("![](./_imported/art/x.svg)");
  expect(result.outline).toEqual(["B", "A", "Extra", "  C"]);
  expect(result.problems).toEqual([]);
});

test("pages that would stop a build are kept in a form that does not", async () => {
  const result = await imported({
    "docusaurus.config.js": "module.exports = {}",
    "docs/yaml.md": front('title: Kept\nlist: ["open', "Words"),
    "docs/mdx.mdx": "import A from 'a'\n\n<A>\n\n- one </A> two <b>\n\nWords {",
    "docs/deep.md": `${"> ".repeat(300)}Words`,
    "docs/page-data/index.md": front("slug: /../page-data/x"),
    "docs/binary.md": Buffer.from([0, 1, 2, 0, 0]),
  });
  expect(result.errors).toEqual([]);
  expect([result.page("/docs/yaml/").title, result.text("/docs/yaml/")]).toEqual(["Kept", "Words"]);
  expect(result.text("/docs/mdx/")).toContain("Words {");
  expect(result.file("_imported/deep.md.txt")).toContain("> > Words");
  expect(result.left("unreadable").map((line) => line.split(":")[0])).toEqual([
    "docs/binary.md",
    "docs/deep.md",
    "docs/mdx.mdx",
    "docs/yaml.md",
  ]);
  expect(result.left("url").join()).toContain("It is at /page-page-data-x/, since the build uses /page-data/x/");
});

test("a file in another encoding is read, and a doubt about it is reported", async () => {
  const result = await imported({
    "a.md": Buffer.from("\ufeff# Café", "utf16le"),
    "b.md": Buffer.from("\n# Été", "latin1"),
  });
  expect(result.outline).toEqual(["Café", "Été"]);
  expect(result.left("unreadable")).toEqual([expect.stringMatching(/^b.md:2 .*Windows-1252/)]);
});

test("a setting that cannot be used costs the configuration, and a key only itself", async () => {
  const hugo = await imported({ "hugo.toml": 'ignoreFiles = ["("]', "content/a.md": front("title: A") });
  expect([hugo.outline, hugo.left("configuration")]).toEqual([
    ["A"],
    [expect.stringMatching(/^hugo.toml:1 It is left out/)],
  ]);
  const plain = await imported({ "a.md": front("title: A\nmenus: [[1]]", "Words") });
  expect([plain.text("/a/"), plain.errors, plain.left("unreadable")]).toEqual([
    "Words",
    [],
    [expect.stringMatching(/^a.md:3 Its "menus" is "old_menus"/)],
  ]);
});

test.each([
  ["mkdocs.yml", Buffer.concat([Buffer.from("\nsite_name: Café "), Buffer.from([0xff])])],
  ["mkdocs.yml", "\nsite_name: Caf\ufffd"],
  ["book.toml", '[book]\ntitle = "Caf\ufffd"'],
  ["docusaurus.config.js", '\nmodule.exports = { title: "Caf\ufffd" }'],
])("a damaged character in %s is named in the summary", async (name, text) => {
  const { outcome } = await imported({
    [name]: text,
    "docs/a.md": "",
    "src/a.md": "",
    "src/SUMMARY.md": "- [A](a.md)",
  });
  expect(summaryOf(outcome, false)).toContain(`../old/${name}:2  A character is damaged`);
});
