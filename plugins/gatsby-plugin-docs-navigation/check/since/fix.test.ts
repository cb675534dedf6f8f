import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { front, site } from "../../testing";
import { withRedirects } from "./add-redirects";
import { withMendedLinks } from "./mend-links";
import { changed, prose } from "./testing";

/** What `--fix` inserts stands between « and ». */
const without = (text) => text.replace(/«[^»]*»/g, "");
const withIt = (text) => text.replace(/[«»]/g, "");

const FORMS = [
  "«---\nredirect_from: [/old/]\n---\n\n»# Title\n\n---\n",
  "«---\nredirect_from: [/old/]\n---\n\n»---\n\nredirect_from is a key.\n\n---\n",
  "«---\nredirect_from: [/old/]\n---\n»",
  "---\n«redirect_from: [/old/]\n»---\n",
  "\n--- \ntitle:   'é' # mine\ntext: |\n  redirect_from: x\n«redirect_from: [/old/]\n»...\nBody  \n",
  "---\n  title: x\n«  redirect_from: [/old/]\n»---",
  "---\nredirect_from: # old\n  # first\n«  -  /old/\n»  -  /a/\ntitle: x\n---\n",
  "---\nRedirect_From:\n«- /old/\n»- /a/\n---\n",
  "---\nredirect_from: [«/old/, »'/a/' ] # c\n---\n",
  "---\nredirect_from: [«/old/»]\n---\n",
  "---\nredirect_from:\n  [«/old/,»\n    /a/,\n  ]\n---\n",
  '---\nredirect_from: «[/old/, »"/a/"«]» # c\n---\n',
  "---\nredirect_from:« [/old/]»\ntitle: x\n---\n",
  "---\nredirect_from: /a,b/\n«aliases: [/old/]\n»---\n",
  "---\naliases: [/a/]\n«redirect_from: [/old/]\n»---\n",
  '---\n{« "redirect_from": ["/old/"],» "title": "x" }\n---\n',
  '+++\ntitle = "é"\n«redirect_from = ["/old/"]\n»+++\n',
  '+++\n«redirect_from = ["/old/"]\n»title = "x"\n[params]\na = 1\n+++\n',
  '+++\nredirect_from = [«"/old/", »"/a/"]\n+++\n',
  '+++\nredirect_from = «["/old/", »"/a/"«]»\n+++\n',
];
const SAVED = {
  "UTF-8": (text) => Buffer.from(text),
  "a mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-16": (text) => iconv.encode(`\ufeff${text}`, "utf-16be"),
  "UTF-32": (text) => iconv.encode(`\ufeff${text}`, "utf-32le"),
  "Windows-1252": (text) => iconv.encode(text, "windows-1252"),
};

test.each(FORMS)("a redirect is only inserted: %j", (form) => {
  // An empty file has no line end to go by.
  for (const [name, save] of Object.entries(SAVED).slice(0, without(form) ? undefined : 1))
    expect(withRedirects(save(without(form)), ["/old/"])?.toString("latin1"), name).toBe(
      save(withIt(form)).toString("latin1"),
    );
});

test("a file of an unknown code page gets only ASCII, and keeps bytes that no code page has", () => {
  const bytes = Buffer.from("---\ntitle: \x81\xe9\n---\r\n[x](./a.md)\n", "latin1");
  expect(withMendedLinks(withRedirects(bytes, ["/é/"]), new Map([["./a.md", "./ü.md"]])).bytes.toString("latin1")).toBe(
    '---\ntitle: \x81\xe9\nredirect_from: ["/%C3%A9/"]\n---\r\n[x](./%C3%BC.md)\n',
  );
});

test("frontmatter that cannot be read is left alone", () => {
  expect(withRedirects(Buffer.from(front('title: "open')), ["/old/"])).toBeUndefined();
});

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

test("links to a moved file and in it are mended in their own style, and nothing else changes", async () => {
  const links = ({ file, bare, angled, url, top }) =>
    [
      `[a](./${file}#part "T") [b](${file}?x) [c](<./${angled}>) [d](${url}#part) [e](${top}) [f](./${bare}) [g][r]`,
      `<a href="./${file}">h</a> [ok](./other.md) [web](https://example.com/old.md) old.md \`[x](./old.md)\` <!-- [x](./old.md) -->`,
      "```md\r\n[x](./old.md)\r\n```",
      `[r]: ./${file}`,
    ].join("\r\n\r\n");
  const old = { file: "old.md", bare: "old", angled: "old.md", url: "/old/", top: "/content/docs/old.md" };
  const file = "g/new%20one.md";
  const body = (up) => `## Part\n\n${prose("a")} [o](${up}other.md) ![](${up}dot.svg) [self](#part)\n`;
  const moved = changed(
    {
      "old.md": body("./"),
      "index.md": links(old),
      "other.md": "<!--@include: ./h/_part.md-->",
      "h/_part.md": "[p](../old.md)",
      "dot.svg": SVG,
    },
    { "g/new one.md": { from: "old.md" } },
  );
  const { problems, lost } = await moved.compare({ fix: true });
  expect([problems, lost]).toEqual([[], []]);
  expect(moved.read("index.md")).toBe(
    links({ file, bare: "g/new%20one", angled: "g/new one.md", url: "/g/new-one/", top: `/content/docs/${file}` }),
  );
  expect(moved.read("h/_part.md")).toBe(`[p](../${file})`);
  expect(moved.read("g/new one.md")).toBe(front("redirect_from: [/old/]", `\n${body("../")}`));
  expect((await moved.compare({ fix: true })).fixes).toEqual([]);
});

test("a new order prefix mends links, and adds no redirect", async () => {
  const moved = changed(
    { "1-a.md": "# A", "b.md": "[a](./1-a.md) [a](./a.md) [a](/a/)" },
    { "2-a.md": { from: "1-a.md" } },
  );
  await moved.compare({ fix: true });
  expect([moved.read("2-a.md"), moved.read("b.md")]).toEqual(["# A", "[a](./2-a.md) [a](./a.md) [a](/a/)"]);
});

test("a page's old redirects go with it", async () => {
  const moved = changed(
    { "a.md": front("redirect_from: /first.html", prose("a")) },
    { "a.md": null, "b.md": prose("a") },
  );
  expect((await moved.compare({ fix: true })).lost).toEqual([]);
  expect(moved.read("b.md")).toContain("redirect_from: [/a/, /first.html]");
});

test("a folder without a page gets an empty one for its redirect, and the sidebar stays", async () => {
  const files = {
    "/content/editions.ts": 'export default { languages: ["en", "fr"] };',
    "fr/index.md": "",
    "z.md": "",
  };
  const moved = changed(
    { ...files, "1-old/a.md": prose("a"), "1-old/in/b.md": prose("b") },
    { "1-New name": { from: "1-old" } },
  );
  const { outline } = await site(moved.path);
  expect(await moved.compare({ fix: true })).toMatchObject({ lost: [], problems: [] });
  expect([moved.read("1-New name/index.md"), (await site(moved.path)).outline]).toEqual([
    front("redirect_from: [/old/]"),
    outline,
  ]);
});

test("a doubtful successor is left to the author", async () => {
  const moved = changed(
    { "a.md": prose("a"), "index.md": "[a](./a.md)" },
    { "a.md": null, "b.md": prose("a"), "c.md": prose("a") },
  );
  expect(await moved.compare({ fix: true })).toMatchObject({ fixes: [], fails: true });
});
