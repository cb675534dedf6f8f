import { execFileSync } from "node:child_process";
import { symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, front, site } from "../testing";

const FILES = {
  "f.py": "one\n  # region part\n  two\n  # region inner\n  three\n  # endregion\n  # endregion part\n```\n",
  "[id] x.js": "bracket",
  "/content/up.js": "up",
  "sub/_part.md": front("title: Part", "Intro [b](./b.md)\n\n## Shared\n\nSection\n\n## Own {#own}\n"),
  "sub/b.md": "",
};
const including = (text, name = "a.md", files = {}) => site({ ...FILES, [name]: front("title: T", text), ...files });
const textOf = (html) => html.replace(/<\/(p|h\d|pre)>/g, "|").replace(/<(?!\/?mark)[^>]*>/g, "");

test.each(
  [
    ["<<< ./f.py#part", "two\nthree|"],
    ["<<< @/f.py#part{2}", "two\n<mark>three</mark>|"],
    ["<<< ./f.py#L1\n<<< @/up.js", "one|up|"],
    ["<<< ./f.py{8,}", "```|"],
    ["- a\n\n  <<< ./f.py#inner\n\n> <<< ./f.py{,1}", "a|three|one|"],
    ["<!--@include: ./sub/_part.md-->", "Intro b|Shared|Section|Own|"],
    ["<!-- @include: ./sub/_part.md#shared -->", "Section|"],
    ["Say <!--@include: ./f.py{1,1}--> word", "Say one word|"],
    ["```js\n<!--@include: ./f.py{1,1}-->\n```", "one|"],
    ["```md\n<<< ./f.py\n<!--@include: ./f.py-->\n```", "&lt;&lt;&lt; ./f.py\n&lt;!--@include: ./f.py--&gt;|"],
    ["<!--\n<<< ./gone.py\n-->\n\nx", "x|"],
    ["<<< ./[id] x.js [Title]", "bracket|"],
    ["`<!--@include: ./f.py-->`", "&lt;!--@include: ./f.py-->|"],
  ].flatMap((row) => [
    ["a.md", ...row],
    ["a.mdx", ...row],
  ]),
)("in %s, %j is included", async (name, text, shown) => {
  const { html, problems } = await including(text, name);
  expect([textOf(html("/a/")), problems]).toEqual([shown, []]);
});

test("indented code is an example too", async () => {
  expect(textOf((await including("Text\n\n    <<< ./f.py")).html("/a/"))).toBe("Text|&lt;&lt;&lt; ./f.py|");
});

test("a code group names a file's tab after it", async () => {
  const { html } = await including(
    "::: code-group\n<!-- c -->\n<<< ./f.py#inner\n<<< ./f.py#inner{1 ts:line-numbers} [Own]\n:::",
  );
  expect(html("/a/")).toMatch(
    /label="f.py"><pre data-language="py">.*label="Own"><pre data-language="ts">.*data-line="1"/,
  );
});

test("included headings yield their ids, and links and problems keep their own file", async () => {
  const { page, links, warnings } = await including(
    "<!--@include: ./sub/_part.md-->\n<!--@include: ./_bad.md-->\n\n## Shared\n\n## Mine {#own}\n\n[y](gone)",
    "a.md",
    {
      "_bad.md": "\n[x](./nope.md)",
    },
  );
  const { headings, searchHtml } = page("/a/").source.document;
  expect(headings.map(({ id }) => id)).toEqual(["shared-1", "own-1", "shared", "own"]);
  expect([links("/a/")[0], searchHtml.includes("Section")]).toEqual(["/sub/b/", true]);
  expect(warnings).toEqual([expect.stringMatching(/^_bad.md:2 /), expect.stringMatching(/^a.md:11 /)]);
});

test.each([
  ["<<< ./g.py", /^a.mdx:6 .*no such file. Did you mean ".\/f.py"/],
  ["<<< ./f.py#prt", /^a.mdx:6 .*no region "prt". Did you mean "part"/],
  ["<!--@include: ./f.py{20,30}-->", /^a.mdx:6 .*has 8 lines/],
  ["<!--@include: ./sub-->", /^a.mdx:6 .*no file/],
  ["<<< ./binary.bin", /^a.mdx:6 .*not text/],
  ["<!--@include: ./a.mdx-->", /^a.mdx:6 .*leads back/],
  ["<!--@include: ./_loop.md-->", /^_loop.md:1 .*leads back/],
  ["<!--@include: ./_braces.md-->", /^_braces.md:1.* without its includes/],
  ["<!--@include: ./_0.md-->", /more than 5000000 characters/],
])("%j is a warning that passes when strict, and the rest of the page shows", async (text, message) => {
  const doubling = Array.from({ length: 40 }, (_, n) => [`_${n}.md`, `<!--@include: ./_${n + 1}.md-->\n`.repeat(2)]);
  const files = {
    "binary.bin": Buffer.from([1, 0, 0, 0, 2]),
    "_loop.md": "<!--@include: ./_loop.md-->",
    "_braces.md": "a {b c",
    ...Object.fromEntries(doubling),
    "_40.md": "",
  };
  const { html, problems, failsWhenStrict } = await including(`Before\n\n${text}\n\nAfter`, "a.mdx", files);
  expect([problems[0], failsWhenStrict]).toEqual([expect.stringMatching(message), false]);
  expect(textOf(html("/a/"))).toMatch(/^Before\|[^]*After\|$/);
});

test("secrets, the rest of the machine and huge files are not included", async () => {
  const outside = folder({ "/secret.txt": "SECRET" });
  const names = [
    "../../.env",
    "../../.ENV.local",
    "../../.git/config",
    "../../made/key.txt",
    "./far/secret.txt",
    "./near/key.txt",
    "./git/config",
    "./huge.txt",
  ];
  const path = folder({
    "/.env": "SECRET",
    "/.env.local": "SECRET",
    "/.gitignore": "made/",
    "/made/key.txt": "SECRET",
    "a.md": names.map((name) => `<<< ${name}`).join("\n"),
  });
  execFileSync("git", ["init", "-q"], { cwd: path });
  for (const [name, target] of Object.entries({ far: outside, near: `${path}/made`, git: `${path}/.git` }))
    symlinkSync(target, `${path}/content/docs/${name}`, "junction");
  writeFileSync(`${path}/content/docs/huge.txt`, "");
  truncateSync(`${path}/content/docs/huge.txt`, 100_000_000);
  const { html, warnings } = await site(path);
  expect(html("/a/")).not.toMatch(/SECRET|core/);
  expect(
    warnings
      .filter((each) => each.startsWith("a.md"))
      .map((each) => /included: it (\w+)|git/.exec(each.replace(/".*?"/, ""))[0].split(" ").at(-1)),
  ).toEqual(["may", "may", "may", "git", "lies", "git", "may", "has"]);
});
