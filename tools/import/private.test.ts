import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { cloned, disown, front, imported, md, PIXEL, workspace } from "./testing";

/** The files of the new site that hold a word. */
const holding = ({ top }, word) =>
  globSync("{content,static}/**", { cwd: `${top}/new`, dot: true })
    .filter((name) => readFileSync(`${top}/new/${name}`, "utf8").includes(word))
    .map((name) => posix.basename(name))
    .sort();

/** For each generator: its files, the folder of its pages, and the folder that it serves as it is. */
const SITES = {
  Docusaurus: [{ "docusaurus.config.js": "module.exports = {}" }, "docs", "static"],
  MkDocs: [{ "mkdocs.yml": "site_name: A" }, "docs"],
  VitePress: [{ "docs/.vitepress/config.js": "export default {}" }, "docs", "docs/public"],
  Starlight: [{ "astro.config.mjs": "export default { integrations: ['starlight'] }" }, "src/content/docs", "public"],
  GitBook: [{ ".gitbook.yaml": "root: docs", "docs/SUMMARY.md": "- [A](a.md)\n- [N](notes.local.md)" }, "docs"],
  mdBook: [{ "book.toml": "", "src/SUMMARY.md": "- [A](a.md)\n- [N](notes.local.md)" }, "src"],
  Hugo: [{ "hugo.toml": "" }, "content", "static"],
  Jekyll: [{ "docs/_config.yml": "" }, "docs"],
  Mintlify: [{ "docs/mint.json": "{}" }, "docs"],
  Nextra: [{ "next.config.js": 'module.exports = require("nextra")({})({})' }, "pages", "public"],
  Docsify: [{ "docs/index.html": "<script>window.$docsify = {}</script>" }, "docs"],
  Markdown: [{}, "docs"],
};

test.each(Object.entries(SITES))("%s: what is ignored, hidden or was not served stays behind", async (name, site) => {
  const [config, pages, served] = site;
  const up = posix.relative(pages, ".");
  // Docusaurus did serve any file that a link names.
  const unserved = name === "Docusaurus" ? [] : ["config/hosts.yml"];
  const linked = [
    "config/secrets.yml",
    ".npmrc",
    ".tool-settings.json",
    ...unserved,
    `${pages}/.own.txt`,
    `${pages}/key.local.png`,
  ];
  const others = [
    `${pages}/notes.local.md`,
    `${pages}/.hidden.md`,
    ...(served ? [`${served}/a.local.txt`, `${served}/.htaccess`] : []),
  ];
  const links = linked.map((path) => `[x](${up}/${path})`);
  const result = await imported(
    cloned({
      ...config,
      ".gitignore": "secrets.yml\n.npmrc\n*.local.*",
      ...Object.fromEntries([...linked, ...others].map((path) => [path, front("title: X", "SECRET")])),
      ...(served && { [`${served}/.well-known/open.txt`]: "OPEN" }),
      [`${pages}/a.md`]: front("title: A", md(...links, "![](./open.svg)")),
      [`${pages}/open.svg`]: `${PIXEL}<!-- OPEN -->`,
    }),
    { at: name === "Markdown" ? "docs" : "" },
  );
  expect([result.outcome.generator, holding(result, "SECRET")]).toEqual([name, []]);
  expect(holding(result, "OPEN")).toEqual(served ? ["open.svg", "open.txt"] : ["open.svg"]);
  const report = result.read("import-report.md");
  for (const path of [...linked, ...others]) expect(report).toContain(`- ../old/${path}:1 \`It is not copied: `);
});

test.each([
  [
    { "mkdocs.yml": "exclude_docs: '*.csv'\ndraft_docs: soon/" },
    "docs",
    ["a.csv", "soon/b.txt", "templates/c.txt"],
    ["d.txt"],
  ],
  [
    { "mkdocs.yml": "plugins: [exclude: { glob: ['*.csv'], regex: ['x.*'] }]" },
    "docs",
    ["in/a.csv", "xy.txt"],
    ["ax.txt"],
  ],
  [
    { "_config.yml": "exclude: ['*.csv']\ninclude: [_open]" },
    ".",
    ["in/a.csv", "_data/b.txt", "Gemfile.lock"],
    ["_open/d.txt"],
  ],
  [
    { "hugo.toml": "ignoreFiles = ['csv$']", "content/b/index.md": front("draft: true") },
    "content",
    ["a.csv", "b/c.txt"],
    ["d.txt"],
  ],
  [{ ".vitepress/config.js": "export default {}" }, ".", ["a.csv", "b.pdf"], ["public/d.txt"]],
  [{ "book.json": "{}", "SUMMARY.md": "- [A](a.md)", ".bookignore": "*.csv" }, ".", ["a.csv"], ["d.txt"]],
])("a link brings only what %j served", async (config, pages, kept, open) => {
  const files = (names, text) => Object.fromEntries(names.map((name) => [`${pages}/${name}`, text]));
  const result = await imported({
    ...config,
    ...files(kept, "SECRET"),
    ...files(open, "OPEN"),
    [`${pages}/a.md`]: front("title: A", md(...[...kept, ...open].map((name) => `[x](./${name})`))),
  });
  expect([holding(result, "SECRET"), holding(result, "OPEN")]).toEqual([[], open.map((name) => posix.basename(name))]);
  expect(result.left("private").filter((line) => line.includes("did not serve it"))).toHaveLength(kept.length);
});

test("an ignored file is not included or imported either, and a hidden one that a page showed still is", async () => {
  const files = { ".gitignore": "*.local.*", "a.local.json": '"SECRET"', ".npmrc": "SECRET", ".github/ci.yml": "OPEN" };
  const includes = Object.keys(files)
    .slice(1)
    .flatMap((name) => [`--8<-- "${name}"`, ""]);
  const mkdocs = await imported(cloned({ ...files, "mkdocs.yml": "", "docs/a.md": md(...includes) }));
  expect([holding(mkdocs, "SECRET"), holding(mkdocs, "OPEN")]).toEqual([[], ["a.md"]]);
  const page = md(
    'import a from "../a.local.json"',
    'import b from "!!raw-loader!../.npmrc"',
    "",
    "{a}",
    "",
    "<Code code={b} />",
  );
  const docusaurus = await imported(cloned({ ...files, "docusaurus.config.js": "", "docs/a.mdx": page }));
  expect([holding(docusaurus, "SECRET"), docusaurus.left("private").length]).toEqual([[], 2]);
});

test("what the owner names is taken: a logo, a path after --take, and a site in an ignored folder", async () => {
  const space = cloned({
    ".gitignore": "made*\nunpacked",
    "mkdocs.yml": "theme: { logo: made.svg }",
    "docs/a.md": "[x](../notes.txt)",
    "docs/made.svg": `${PIXEL}OPEN`,
    "docs/made/api.md": "OPEN",
    "docs/made/other.md": "SECRET",
    "notes.txt": "OPEN",
    "unpacked/mkdocs.yml": "",
    "unpacked/docs/b.md": "",
  });
  const result = await imported(space, { allowed: [`${space.path}/docs/made/api.md`, `${space.path}/notes.txt`] });
  expect([holding(result, "OPEN"), holding(result, "SECRET")]).toEqual([["api.md", "notes.txt", "site-logo.svg"], []]);
  expect((await imported(space, { at: "unpacked/docs", isForced: true })).urls).toContain("/b/");
});

test("nothing is imported from a clone that git will not read, and a folder without one is fine", async () => {
  const files = { "mkdocs.yml": "", "docs/a.md": "" };
  const space = cloned(files);
  disown();
  await expect(imported(space)).rejects.toThrow(/^Nothing is imported.*said "fatal: .*safe\.directory/);
  expect((await imported(workspace(files))).urls).toContain("/a/");
});
