import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { render } from "../../testing";
import { readDocument } from "../document";

/** Adds no syntax, but has remark parse as if it did. */
function useRemark() {
  (this.data().micromarkExtensions ??= []).push({});
}

const HARD = [
  "<details>\n<summary>S</summary>\ntext\n</details>",
  "<details>\n<summary>S</summary>\n\ntext\n\n</details>",
  "<details><summary>S</summary>\n\ntext\n\n</details>",
  "<figure>\n<img src='https://example.com/a.png' />\n<figcaption>C</figcaption>\n</figure>",
  "<ul>\n<li>a</li>\n<li>b</li>\n</ul>",
  '<Tabs>\n<TabItem label="a">A</TabItem>\n<TabItem label="b">B</TabItem>\n</Tabs>',
  "<Badge>a</Badge> <Badge>b</Badge>\n\n<b>c</b>\n\n{1 + 1} {2}\n\n> <i>d</i>\n\n- <i>e</i>\n- f",
  "| a | b |\n|:-:|--:|\n| <b>c</b> | `d\\|e` |\n| f |\n\nwww.example.com a@example.com ~a~ ~~b~~[^1]\n\n[^1]: n\n\n- [x] y",
  "**注意：**请 &amp; &copy; a  \nb\\\nc\n\n:::note\n<div>x</div>\n:::",
];

test("both parsers give the same document, for hard cases and every page and fixture of this project", async () => {
  const files = globSync(["content/**/*.{md,mdx}", "e2e/**/*.{md,mdx}"]);
  const tests = globSync("**/*.test.ts", {
    cwd: `${import.meta.dirname}/../..`,
    absolute: true,
    ignore: ["node_modules"],
  });
  // Each string of the tests that has a line break.
  const strings = [...tests, ...globSync("e2e/**/*.ts")].flatMap(
    (file) => readFileSync(file, "utf8").match(/"(?:[^"\\\n]|\\["n\\])*\\n(?:[^"\\\n]|\\["n\\])*"/g) ?? [],
  );
  const texts = [...HARD, ...strings.map((literal) => JSON.parse(literal))];
  const inputs = [
    ...files.map((file) => [file, readFileSync(file, "utf8")]),
    ...texts.flatMap((text) => [
      ["a.md", text],
      ["a.mdx", text],
    ]),
  ];
  expect(inputs.length).toBeGreaterThan(200);
  for (const [file, text] of inputs) {
    const read = async (remarkPlugins) => {
      const source = { path: file, file, partial: false, components: ["*"] };
      const { body, headings, references, problems } = await readDocument(Buffer.from(text), source, {
        remarkPlugins,
        rehypePlugins: [],
        highlight: false,
      });
      if (problems.some(({ severity }) => severity === "error")) return "refused";
      return { body: JSON.parse(body), headings, links: references.map(({ target }) => target) };
    };
    expect.soft(await read([useRemark]), `${file}: ${text.slice(0, 200)}`).toEqual(await read([]));
  }
});

test.each([[[]], [[useRemark]]])("a summary stays the first child of its details", async (remarkPlugins) => {
  expect((await render(HARD[0], "a.mdx", { remarkPlugins })).body).toMatch(
    /^<details><summary>S<\/summary><p>\s*text<\/p><\/details>$/,
  );
});

test.each([
  ["comments", "<!-- c -->\n\n".repeat(2500) + "```html\n<!-- kept -->\n```\n\n`<!-- too -->`", /kept --&gt;.*too -->/],
  ["comparisons", "if a < b\n\n".repeat(2500), /if a/],
  ["escaped tags", "\\<a\n\n".repeat(2500), /&lt;a/],
  ["open brackets", "in [0, 1[ :(\n\n".repeat(2500), /in \[0/],
  ["tags in attributes", '<Card title="<a" />\n\n'.repeat(2500), /Card/],
])("2,500 %s are not taken for nesting", async (_, text, pattern) => {
  const { body, problems } = await render(text, "a.mdx");
  expect(problems).toEqual([]);
  expect(body).toMatch(pattern);
});

test("a table that would be filled with millions of cells is refused", async () => {
  const text = `Text\n\n${"|a".repeat(3000)}|\n${"|-".repeat(3000)}|\n${"|b|\n".repeat(20_000)}`;
  expect((await render(text)).errors).toEqual([expect.stringMatching(/^a.md:6 .*lack more than/)]);
});
