import iconv from "iconv-lite";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { explainTrees } from "../check/outline";
import { folder, front, site } from "../testing";

const PAGE = front("title: Café größe\norder: 2", "## Für dich\n\nText.\n");
const LIST = `[\n  { "title": "Übersicht", "entries": ["page"] }\n]\n`;
const CATEGORY = "label: Menü\n";

const SAVED = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  NFD: (text) => text.normalize("NFD"),
  "UTF-16 LE": (text) => iconv.encode(text.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true }),
  "UTF-16 BE": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  "UTF-16 without a mark": (text) => iconv.encode(text, "utf-16le"),
  "UTF-32": (text) => iconv.encode(text, "utf-32le", { addBOM: true }),
  "Windows-1252": (text) => iconv.encode(text, "windows-1252"),
  "blank lines first": (text) => `\n \n${text}`.slice(text.startsWith("[") ? 3 : 0),
};

test.each(
  Object.keys(SAVED).flatMap((way) => [
    [way, "md"],
    [way, "mdx"],
  ]),
)("files saved with %s read as the clean .%s does", async (way, extension) => {
  const read = (save) =>
    site({
      [`a/page.${extension}`]: save(PAGE),
      "a/table-of-contents.json": save(LIST),
      "a/_category_.yml": save(CATEGORY),
    });
  const [clean, saved] = [await read((text) => text), await read(SAVED[way])];
  expect(saved.outline).toEqual(["Menü", "  Übersicht", "    Café größe"]);
  expect(explainTrees(saved.model.trees)).toBe(explainTrees(clean.model.trees));
  expect(saved.html("/a/page/")).toBe(clean.html("/a/page/"));
  expect(saved.problems).toEqual(
    way === "Windows-1252" ? Array(3).fill(expect.stringContaining("read as Windows-1252")) : [],
  );
});

test("names and keys may be in any case", async () => {
  const files = {
    "PAGE.MD": front('Title: Loud\nORDER: "2"'),
    "Table-Of-Contents.JSON": { Entries: [{ Entry: "page" }] },
  };
  const { outline, page, problems } = await site(files);
  expect([outline, page("/page/").order.value, problems]).toEqual([["Loud"], 2, []]);
});

test.each([
  "404",
  "1.10",
  "2025-01-01",
  "true",
  "0x10",
  "Setup: step one",
  "@scope/x",
  "`code` first",
  "*args",
  "!important",
  "&mut",
  "[WIP] Plans",
  "{id}",
  '"Quoted" start',
  "%s",
  "C#",
  "Ends with:",
])("the title %s is shown as typed", async (title) => {
  const { page, problems } = await site({ "a.md": front(`title: ${title}\norder: 1`) });
  expect([page("/a/").title, page("/a/").order.value, problems]).toEqual([title, 1, []]);
});

test("YAML keeps its meaning where it has one", async () => {
  const { page } = await site({
    "a.md": front(`title: >-\n  Two\n  lines\nbase: &b { x: 1 }\ncopy: *b\ntags: [a,\n  b]\nnote: 'it''s' # why`),
  });
  expect(page("/a/").source.document.frontmatter).toMatchObject({
    title: "Two lines",
    copy: { x: 1 },
    tags: ["a", "b"],
    note: "it's",
  });
});

test.each([
  ['order: 1\ntitle: "Open\ndraft: false', 3],
  ["title: A\ntags: [a, b\norder: 1", 3],
  ["title: A\ntitle: B", 3],
  ["title: A\n  stray: 1", 2],
])("the frontmatter %j is an error at line %i", async (yaml, line) => {
  expect((await site({ "a.md": front(yaml) })).errors).toEqual([
    expect.stringMatching(`^a.md:${line} .*cannot be read`),
  ]);
});

test("frontmatter without an end is an error, and a rule at the top is not", async () => {
  expect((await site({ "a.md": "---\ntitle: A\n\nText" })).errors).toEqual([expect.stringContaining("has no end")]);
  expect((await site({ "a.md": "---\n\nText\n\n---\n" })).html("/a/")).toBe("<hr></hr><p>Text</p><hr></hr>");
});

test("TOML frontmatter is read", async () => {
  expect((await site({ "a.md": '+++\ntitle = "Hugo"\nweight = 3\n+++\n' })).page("/a/")).toMatchObject({
    title: "Hugo",
    order: { value: 3 },
  });
});

test.each([
  ["navTitel", "navTitle"],
  ["sidebar-position", "sidebar_position"],
  ["titel", "title"],
  ["hiden", "hidden"],
])("%s is a warning that suggests %s", async (key, meant) => {
  expect((await site({ "a.md": front(`author: x\n${key}: x`) })).warnings).toEqual([
    expect.stringMatching(`^a.md:3 .*Did you mean "${meant}"`),
  ]);
});

test("an author's own keys raise nothing", async () => {
  const keys =
    "date tags height border subtitle author image layout template sidebar_class_name toc keywords name alt".split(" ");
  expect((await site({ "a.md": front(keys.map((key) => `${key}: x`).join("\n")) })).problems).toEqual([]);
});

test("a value of the wrong type is a warning", async () => {
  const { warnings } = await site({ "a.md": front("order: first\ndraft: maybe") });
  expect(warnings).toEqual([
    expect.stringMatching(/^a.md:2 .*a number/),
    expect.stringMatching(/^a.md:3 .*true or false/),
  ]);
});

test.each(["md", "mdx"])("---js frontmatter in .%s is never run", async (extension) => {
  const { warnings, html } = await site({
    [`a.${extension}`]: "---js\n{ title: (globalThis.wasRun = true) }\n---\nText",
  });
  expect([globalThis.wasRun, html("/a/"), warnings]).toEqual([
    undefined,
    "<p>Text</p>",
    [expect.stringContaining("never run")],
  ]);
});

const aliases = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : "x")}]`).join(
  "\n",
);

test.each([
  ["a.md", "bytes", "x".repeat(5_000_001)],
  ["a.md", "not text", Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2])],
  ["a.md", "alias", front(aliases)],
  ["a.md", "alias", front("a: &a [*a]")],
  ["a.md", "levels", front(`a: ${"[".repeat(5000)}${"]".repeat(5000)}`)],
  ["a.md", "nested", `${">".repeat(5000)} deep`],
  ["a.md", "nested", "<div>".repeat(100_000)],
  ["a.mdx", "nested", `${"<div>".repeat(500)}${"</div>".repeat(500)}`],
  ["a.md", "nested", "- ".repeat(500_000) + "x"],
  ["a.md", "nested", "*a **b ".repeat(100_000) + "b** a*".repeat(100_000)],
  ["a.md", "nested", ":::note\n".repeat(5000)],
  ["a.mdx", "nested", `{${"(".repeat(200_000)}1${")".repeat(200_000)}}`],
  ["a.mdx", "nested", "<a>".repeat(200_000)],
  ["table-of-contents.json", "nested", "[".repeat(100_000)],
])("%s past a limit is refused by name: %s (%#)", async (file, word, text) => {
  expect((await site({ [file]: text })).errors).toEqual([expect.stringMatching(`^${file}:.*${word}`)]);
});

test.each(["md", "mdx"])("a long .%s page that only looks deep is read", async (extension) => {
  const text = "- `Array<T` and *args, _private\n".repeat(3000) + `\n\`\`\`\n${"<a>((".repeat(3000)}\n\`\`\`\n`;
  expect((await site({ [`a.${extension}`]: text })).problems).toEqual([]);
});

test("folders that each link twice to the next are an error", async () => {
  const path = folder(Array.from({ length: 26 }, (_, depth) => `/${depth}/a.md`));
  for (let depth = 0; depth < 25; depth++)
    for (const name of "xy") symlinkSync(`${path}/${depth + 1}`, `${path}/${depth}/${name}`, "junction");
  expect((await site(path, { roots: ["0"] })).errors).toEqual([expect.stringMatching(/^25:1 .*more than 1000 ways/)]);
});

test("a damaged character in a file that a setting imports is a warning", async () => {
  const { problems, failsWhenStrict } = await site({
    "/content/menus.ts": 'import title from "./title"; export default { main: [{ title, url: "/" }] }',
    "/content/title.ts": Buffer.from('\nexport default "Caf\xe9"', "latin1"),
  });
  expect([problems, failsWhenStrict]).toEqual([[expect.stringMatching(/^content\/title.ts:2 .*not UTF-8/)], false]);
});
