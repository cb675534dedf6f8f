import { existsSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { front, site } from "../testing";
import { publishSearch } from "./search";
import { openIndex } from "./testing";

const FILLER = "A line of filler.\n\n".repeat(60);

const plugin = (version) => ({
  version,
  browserCode: `${import.meta.dirname}/..`,
  folder: `${import.meta.dirname}/..`,
});

async function searcher(files, options = {}) {
  const { edition, setup, problems } = await site(files, options);
  expect(problems).toEqual([]);
  await publishSearch(edition, `${setup.site}/public`, setup.options, plugin("1"));
  return openIndex(`${setup.site}/public/pagefind`, setup.options.language);
}
const pagesOf = ({ results }) => results.map(({ page }) => page.slice(1, -1));

const TITLES = [
  "C++",
  "C#",
  "C",
  "?.",
  "$app/stores",
  "@scope/pkg",
  '"use client"',
  "<slot>",
  "a & b",
  "Größe",
  "🚀",
  "The",
  "1.10",
  "入門",
];

test("an exact title is first, whatever it holds", async () => {
  const search = await searcher({
    "webhooks.md": `# Webhooks\n\n${FILLER}`,
    "debugging.md": "# Debugging webhooks\n\nWebhooks fail when webhooks time out.",
    ...Object.fromEntries(TITLES.map((title, index) => [`t${index}.md`, front(`title: '${title}'`, FILLER)])),
    "all.md": `# All\n\n${TITLES.map((title) => `## \`${title}\`\n\n\`${title}\` \`${title}\``).join("\n\n")}`,
  });
  expect(pagesOf(await search("webhooks"))).toEqual(["webhooks", "debugging"]);
  for (const [index, title] of TITLES.entries())
    expect(pagesOf(await search(` ${title.toLowerCase()} `))[0], title).toBe(`t${index}`);
});

describe("words", () => {
  const FILES = {
    "plan.md": "# Pricing\n\nPick a plan. An answer is a cat.",
    "catalog.md": "# Catalog\n\nThe catalog of configuration, planned server side.",
    "code.md": [
      "# Code\n\n## Hooks\n\n`React.useState(0)` in `+page.svelte`, `a ??= b`, `--strict` and `std::vector`, in C++.",
      '## Files\n\n```js title="ingot.config.js"\nlet a;\n```\n\n![A wombat](https://example.com/a.png)',
      '<Card title="Numbat" description="Quoll" />\n\n<Badge text="Bilby" />\n\n:::details Dingo\nEmu\n:::',
    ].join("\n\n"),
    "other.md": "# Other\n\nUse state in C, strict, on a page of svelte.",
    "unlisted.md": front("unlisted: true", "A yak."),
    "off.md": front("pagefind: false", "A yak."),
    "hidden.md": front("hidden: true", "A gnu."),
  };

  test("find the pages that hold them, and no others", async () => {
    const search = await searcher(FILES);
    const cases = {
      ansible: [],
      "plan ansible": [],
      planetarium: [],
      cats: ["plan"],
      yak: [],
      gnu: ["hidden"],
      "!!": [],
      configurati: ["catalog"],
      "server-side": ["catalog"],
      "pick plans": ["plan"],
      '"pick a plan"': ["plan"],
      '"plan a pick"': [],
      usestate: ["code"],
      "useState()": ["code"],
      "+page.svelte": ["code"],
      "??=": ["code"],
      "--strict": ["code"],
      "std::vector": ["code"],
      "c++": ["code"],
      "ingot.config.js": ["code"],
      ingot: ["code"],
      wombat: ["code"],
      numbat: ["code"],
      quoll: ["code"],
      bilby: ["code"],
      dingo: ["code"],
    };
    const found = {};
    for (const query of Object.keys(cases)) found[query] = pagesOf(await search(query));
    expect(found).toEqual(cases);
    expect((await search("usestate")).results[0]).toMatchObject({
      url: "/code/#hooks",
      section: "Hooks",
      excerpt: [expect.any(String), "React.useState(0)", expect.stringContaining(" in +page")],
    });
  });

  test("on one page list that page, and offer the similar ones", async () => {
    const search = await searcher(FILES);
    for (const word of ["cat", "plan"]) {
      expect(await search(word)).toMatchObject({ total: 1, hasSimilar: true, results: [{ page: "/plan/" }] });
      expect(pagesOf(await search(word, 10, true))).toEqual(["plan", "catalog"]);
    }
  });
});

test("a common word that one page spells in another case is still on many pages", async () => {
  const pages = Array.from({ length: 7 }, (_, page) => [`p${page}.md`, "A note on github."]);
  const search = await searcher({ ...Object.fromEntries(pages), "odd.md": "NOTE: GitHub." });
  for (const word of ["note", "github"]) expect(await search(word)).toMatchObject({ total: 8, hasSimilar: false });
});

test("a site of over 1,000 pages is one index", async () => {
  const word = (page) => `an${page.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}ible`;
  const search = await searcher(
    Object.fromEntries(Array.from({ length: 1100 }, (_, page) => [`p${page}.md`, `An answer is a ${word(page)}.`])),
  );
  for (let page = 0; page < 1100; page += 37) expect(pagesOf(await search(word(page)))).toEqual([`p${page}`]);
  expect(await search("answer")).toMatchObject({ total: 1100, results: { length: 10 } });
});

test.each([
  ["zh", "请先保存文件。", "保存文件", "删除"],
  ["ja", "設定ファイルを保存します。", "ファイル", "削除"],
  ["ru", "Сохраните настройки проекта.", "настройка", "удаление"],
])("in %s, words are found and others are not", async (language, text, present, absent) => {
  const search = await searcher({ "a.md": `# A\n\n## B\n\n${text}`, "b.md": "# Other" }, { language });
  expect([(await search(present)).results[0].url, pagesOf(await search(absent))]).toEqual(["/a/#b", []]);
});

test("an index is made again when the libraries change, and not otherwise", async () => {
  const { edition, setup } = await site({ "a.md": "Text" });
  const stray = `${setup.site}/public/pagefind/wasm.old.pagefind`;
  await publishSearch(edition, `${setup.site}/public`, setup.options, plugin("1"));
  writeFileSync(stray, "");
  await publishSearch(edition, `${setup.site}/public`, setup.options, plugin("1"));
  expect(existsSync(stray)).toBe(true);
  await publishSearch(edition, `${setup.site}/public`, setup.options, plugin("2"));
  expect(existsSync(stray)).toBe(false);
});
