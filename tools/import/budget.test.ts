import { mkdirSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { BUDGET } from "./old/budget";
import { front, imported, workspace } from "./testing";

const LONG = `${"a".repeat(60)}!`;
const doubling = (times, step) =>
  `const list0 = ["a"];\n${Array.from({ length: times }, (_, at) => `const list${at + 1} = ${step(`list${at}`)};`).join("\n")}\nconst list = list${times};\n`;
const twice = (list) =>
  `[{ type: "category", label: "A", text: "A", items: ${list} }, { type: "category", label: "B", text: "B", items: ${list} }]`;
const DOCUSAURUS = { "docusaurus.config.js": "module.exports = {}", "docs/a.md": "" };
const docusaurus = (code) => ({ ...DOCUSAURUS, "docusaurus.config.js": code });
const vitepress = (code, page = "") => ({ ".vitepress/config.js": code, [`${LONG}.md`]: page });

test("folders that each link twice to the next are refused", async () => {
  const space = workspace({ "mkdocs.yml": "", "docs/a.md": "" });
  for (let depth = 0; depth < 25; depth++) {
    const folder = depth === 0 ? `${space.path}/docs` : `${space.path}/${depth}`;
    mkdirSync(`${space.path}/${depth + 1}`);
    for (const name of "ab") symlinkSync(`${space.path}/${depth + 1}`, `${folder}/${name}`, "junction");
  }
  await expect(imported(space)).rejects.toThrow(/^Symbolic links lead to \.\.\/old\/25 in more than 1000 ways/);
});

test.each([
  ["sidebars.js", { ...DOCUSAURUS, "sidebars.js": `${doubling(30, twice)}module.exports = { list }` }],
  ["config.js", vitepress(`${doubling(30, twice)}export default { themeConfig: { sidebar: list } }`)],
  [
    "astro.config.mjs",
    {
      "astro.config.mjs": `import s from "@astrojs/starlight"\n${doubling(30, twice)}export default { integrations: [s({ sidebar: list })] }`,
    },
  ],
  [
    "config.js",
    docusaurus(`${doubling(30, (list) => `[${list}, ${list}]`)}module.exports = { title: list.flat(Infinity)[0] }`),
  ],
])("a list that doubles 30 times is refused: %s", async (file, files) => {
  await expect(imported(files)).rejects.toThrow(`${file}: It makes more than 500000 values`);
});

test.each([
  [
    "hugo.json",
    {
      "hugo.json": { menu: { main: [{ name: "a" }, ...Array(9).fill({ name: "a", parent: "a" })] } },
      "content/a.md": "",
    },
  ],
  [
    "_config.yml",
    {
      "_config.yml": "theme: just-the-docs",
      ...Object.fromEntries(
        Array.from({ length: 50 }, (_, at) => [
          `${at}.md`,
          front(`title: T${at >> 1}\n${at > 1 ? `parent: T${(at >> 1) - 1}` : ""}`),
        ]),
      ),
    },
  ],
])("navigation that multiplies is refused: %s", async (file, files) => {
  await expect(imported(files)).rejects.toThrow(`${file}: Its navigation has more than 100000 rows`);
});

test.each([
  ["config.js", docusaurus(`module.exports = { title: /^(a+)+$/.test("${LONG}") }`)],
  ["config.js", docusaurus(`const l = "${LONG}".split(""); ${"for (const a of l) ".repeat(9)} a;`)],
  ["config.js", vitepress(`export default { rewrites: (path) => path.replace(/^(a+)+$/, "") }`)],
  [
    "config.js",
    vitepress(`export default { rewrites: { ":x(a+|a+a)b": "b", "(a*)(a*)(a*)(a*)(a*)(a*)(a*)(a*)(a*)b": "b" } }`),
  ],
  ["!.md", vitepress("export default {}", `<script setup>\nconst a = /^(a+)+$/.test("${LONG}")\n</script>\n\n{{ a }}`)],
  ["a.mdx", { ...DOCUSAURUS, "docs/a.mdx": `{missing ?? /^(a+)+$/.test("${LONG}")}` }],
  ["hugo.toml", { "hugo.toml": "ignoreFiles = ['(a+)+$']", [`content/${LONG}.md`]: "" }],
  ["mkdocs.yml", { "mkdocs.yml": `exclude_docs: "${"*a".repeat(20)}b"`, [`docs/${LONG}.md`]: "" }],
  ["mkdocs.yml", { "mkdocs.yml": "nav: ['... | regex=^(a+)+$']", [`docs/${LONG}.md`]: "" }],
])("code or a pattern that would never end is refused: %s, case %#", async (file, files) => {
  const { milliseconds } = BUDGET;
  onTestFinished(() => void Object.assign(BUDGET, { milliseconds }));
  BUDGET.milliseconds = 400;
  await expect(imported(files)).rejects.toThrow(`${file}: Its code or its patterns take more than`);
});
