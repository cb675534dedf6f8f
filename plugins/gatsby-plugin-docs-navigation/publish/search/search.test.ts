import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { front, site } from "../../testing";
import { searchedPages } from "./pages";
import { searchIn } from "./testing";

const FILLER = "A line of filler.\n\n".repeat(60);

async function searcher(files, ...languages) {
  const { model, problems } = await site(files);
  expect(problems).toEqual([]);
  return searchIn(searchedPages(model), ...languages, "en");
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
      planetarium: [],
      cats: ["plan"],
      yak: [],
      gnu: ["hidden"],
      "!!": [],
      configurati: ["catalog"],
      "server-side": ["catalog"],
      "pick plans": ["plan"],
      "wom bat": ["code"],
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
      "\ufe0f": [],
      '""': [],
      "cat??": ["plan"],
      constructor: [],
    };
    const found = {};
    for (const query of Object.keys(cases)) found[query] = pagesOf(await search(query));
    expect(found).toEqual(cases);
    expect((await search("usestate")).results[0]).toMatchObject({
      url: "/code/#hooks",
      section: "Hooks",
      excerpt: ["React.", "useState", expect.stringContaining("(0) in +page")],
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
  ["th", "กรุณาบันทึกไฟล์ก่อน", "บันทึก", "รหัส"],
  ["ko", "설정을 저장하세요.", "설정", "삭제"],
  ["fr", "Les pages sont configurées ici.", "configurer", "supprimer"],
  ["ru", "Сохраните настройки проекта.", "настройка", "удаление"],
])("in %s, words are found and others are not", async (language, text, present, absent) => {
  const search = await searcher({ "a.md": `# A\n\n## B\n\n${text}`, "b.md": "# Other" }, language);
  expect([(await search(present)).results[0].url, pagesOf(await search(absent))]).toEqual(["/a/#b", []]);
});

describe("a slip", () => {
  const FILES = {
    "deploy.md": "# Deploying\n\nSend the site to a host, in any form.",
    "sidebar.md": "# Sidebar\n\n## Server rendering\n\nIt comes from the server. Several rows fold.",
    "cart.md": "# Shopping cart\n\nPay.",
    "card.md": "# Social card\n\nA card is a card.",
    "flags.md": "# Flags\n\nUse `--strict` with `$app/stores`.",
  };

  test.each([
    ["deploing", "deploying", "deploy"],
    ["Sidbar", "sidebar", "sidebar"],
    ["isdebar", "sidebar", "sidebar"],
    ["eploying", "deploying", "deploy"],
    ["rendreign", "rendering", "sidebar"],
    ["How do I sned it?", "How do I send it?", "deploy"],
    ["shopping carx", "shopping cart", "cart"],
    ["social carx", "social card", "card"],
    ["sever rendering", "server rendering", "sidebar"],
    ["--strcit", "strict", "flags"],
    ["$app/sotres", "$app/stores", "flags"],
  ])("in %s is taken for %s", async (query, corrected, page) => {
    const answer = await (await searcher(FILES))(query);
    expect([answer.corrected, pagesOf(answer)[0], answer.isPartial]).toEqual([corrected, page, false]);
  });

  test("is not seen in a word that the site has, in its other forms, or in one that is still being typed", async () => {
    const search = await searcher(FILES);
    for (const query of ["cart", "form", "social cart", "hosts", "car", "sever", '"sidbar"'])
      expect((await search(query)).corrected, query).toBeUndefined();
  });

  test("with nothing near finds nothing", async () => {
    const search = await searcher(FILES);
    for (const query of ["ansible", "how do i use ansible", "pax", "carxxx"])
      expect(await search(query), query).toEqual({ query, total: 0, results: [], hasSimilar: false, isPartial: false });
  });

  test("at any place is found among thousands of words", async () => {
    const letters = fc.string({ unit: fc.constantFrom(..."abcdefghijklmnopqrstuvwxyz"), minLength: 7, maxLength: 7 });
    const words = fc.sample(letters, { seed: 1, numRuns: 12_000, unbiased: true });
    const search = searchIn([{ url: "/a/", title: "A", keywords: [], links: [], html: words.join(" ") }], "xx");
    for (const [index, word] of words.slice(0, 18).entries()) {
      const at = index % 6;
      const [before, after] = [word.slice(0, at), word.slice(at + 2)];
      for (const typed of [before + word[at + 1] + after, before + word[at + 1] + word[at] + after])
        if (!word.startsWith(typed)) expect((await search(typed)).corrected, typed).toBe(word);
    }
  });
});

test.each([
  ["en", "How do I add a language?", "Add a language", "How do I do it, and how do I add more? In any language."],
  ["en", "where can i find the logo", "The logo", "Where can I find it? You can find the logo where it is."],
  ["de", "wie kann ich das Logo ändern", "Logo ändern", "Wie kann ich das tun? Ich kann das Logo wie immer ändern."],
  ["fr", "comment changer le logo", "Changer de logo", "Comment le faire ? Comment le changer, le logo ?"],
  ["ru", "как мне изменить логотип", "Изменить логотип", "Как мне быть? Как мне изменить тему и логотип?"],
  ["zh", "如何使用插件", "插件", "如何使用？如何使用主题和插件？"],
  ["ja", "ロゴの変更方法", "ロゴを変更", "その方法の一つ。色の変更の方法とロゴの方法。"],
  // A page that is not translated.
  ["de", "how do i change the logo", "Change logo", "How do I change it? How do I do the logo?"],
])("in %s, the small words of “%s” do not decide", async (language, query, heading, chatter) => {
  const files = { "right.md": `# A\n\n## ${heading} {#here}\n\nText.`, "chatter.md": `# B\n\n${chatter}` };
  const { results, isPartial } = await (await searcher(files, language))(query);
  expect([results[0].url, results[0].missing, isPartial]).toEqual(["/right/#here", undefined, false]);
});

test("a query of only small words is for those", async () => {
  const search = await searcher({ "a.md": "# Queries\n\n## Where in\n\nText.", "b.md": "# B\n\nNothing." });
  expect((await search("where in")).results.map(({ url }) => url)).toEqual(["/a/#where-in"]);
});

test("when no page has all the words, those with most of them follow, and say what they lack", async () => {
  const search = await searcher({
    "a.md": "Otter and heron.",
    "b.md": "Otter, otter, otter.",
    "c.md": "Lynx and heron.",
  });
  const lacking = async (query) => {
    const { isPartial, results } = await search(query);
    return [isPartial, ...results.map(({ page, missing = [] }) => [page, ...missing].join(" ")).sort()];
  };
  expect(await lacking("otter heron")).toEqual([false, "/a/"]);
  expect(await lacking("otter heron Lynx")).toEqual([true, "/a/ Lynx", "/c/ otter"]);
  expect(await lacking("lynx ansible")).toEqual([true, "/c/ ansible"]);
});

test("a page that some of the words name follows those with all, and says what it lacks", async () => {
  const search = await searcher({
    "from.md": "See the hooks chapter, and `config.paths.base`.",
    "hooks.md": "# Hooks\n\nText.",
    "other.md": "Hooks and a base are named here.",
    "settings.md": "# Settings\n\n## Base\n\nOne of the paths.",
  });
  const lacking = async (query) => (await search(query)).results.map(({ page, missing }) => [page, missing]);
  expect(await lacking("hooks chapter")).toEqual([
    ["/from/", undefined],
    ["/hooks/", ["chapter"]],
  ]);
  expect(await lacking("config.paths.base")).toEqual([
    ["/from/", undefined],
    ["/settings/", ["config.paths.base"]],
  ]);
});

test.each([
  ["title", { "right.md": "# The otter trap\n\nText." }],
  ["heading", { "right.md": "# Right\n\n## An otter trap\n\nText." }],
  ["description", { "right.md": front("description: All about the otter trap.", "Text.") }],
  ["keywords", { "right.md": front("keywords: [otter trap, snare]", "Text.") }],
  ["label", { "right.md": front("title: Right\nnavTitle: Otter trap", "Text.") }],
  ["link", { "right.md": "Text.", "from.md": "See [the otter trap](./right.md)." }],
  ["card", { "right.md": "Text.", "from.md": '<Card title="Otter trap" href="./right.md">Go</Card>' }],
  [
    "partial's link",
    { "right.md": "Text.", "_p.mdx": "[Otter trap](./right.md)", "from.mdx": 'import P from "./_p.mdx"\n\n<P />' },
  ],
])("a page's %s counts for more than a body", async (_, files) => {
  const others = Object.fromEntries(["x", "y", "z"].map((name) => [`${name}.md`, `# ${name}\n\n## More\n\nText.`]));
  const search = await searcher({ ...others, "body.md": "An otter trap is a trap for an otter.", ...files });
  expect(pagesOf(await search("trap otter"))[0]).toBe("right");
});

test("the links of a page that is not searched give nothing away", async () => {
  const search = await searcher({
    "a.md": "Text.",
    "unlisted.md": front("unlisted: true", "[Project wombat](./a.md)"),
    "draft.md": front("draft: true", "[Project numbat](./a.md)"),
  });
  for (const query of ["wombat", "wombta", "numbat"]) expect((await search(query)).total).toBe(0);
});

test("an excerpt marks each form of a word, at its place in the author's text", async () => {
  const text = `${"Ünïcödé İ 🚀 filler. ".repeat(20)}The Cafés are configured by <b>getCafe</b> & co.`;
  const [{ excerpt }] = (await (await searcher({ "a.md": `# A\n\n${text}` }))("configuring cafe")).results;
  expect(excerpt.filter((_, at) => at % 2)).toEqual(["Cafés", "configured", "Cafe"]);
  expect(excerpt.join("")).toMatch(/^.{10,40}Cafés are configured by getCafe & co\.$/u);
});

test("a page that only its title finds shows that, and no pages of like titles follow it", async () => {
  const steps = Array.from({ length: 9 }, (_, step) => [`s${step}.md`, `# Step ${step}\n\nGo on.`]);
  const search = await searcher(Object.fromEntries(steps));
  expect(await search("step 7")).toMatchObject({
    total: 1,
    results: [{ excerpt: ["", "Step", " ", "7", ". Go on."] }],
  });
});
