import { expect, test } from "vitest";
import { front, render, site } from "../../testing";

const texOf = (body) => [...body.matchAll(/<annotation[^>]*>([^<]*)/g)].map((match) => match[1].trim());
const both = (rows) =>
  rows.flatMap((row) => [
    ["a.md", ...row],
    ["a.mdx", ...row],
  ]);

test.each(
  both([
    ["$$\na_1 * {b_2}\n=\n- c % note\n$$", ["a_1 * {b_2}\n=\n- c % note"]],
    ["Text\n$$ x^{2} $$\nmore", ["x^{2}"]],
    ["```math\n\\frac{a}{b}\n```", ["\\frac{a}{b}"]],
    ["Inline $`\\{a\\}`$, and $5 or $6, $x$", ["\\{a\\}"]],
    ["> $$\n> a\n>\n> b\n> $$", ["a\n\nb"]],
    ["- item\n\n  $$\n  a\n  $$", ["a"]],
    [":::note\n$$\na\n$$\n:::", ["a"]],
    ["| a |\n| - |\n| $`|x|`$ |", ["|x|"]],
    ["`$$a$$` and $$$, or $$ twice $$ here\n\n```sh\n$$\na\n$$\n```", []],
  ]),
)("in %s, %j has the formulas %j", async (name, text, formulas) => {
  const { body, problems } = await render(text, name);
  expect([texOf(body), problems]).toEqual([formulas, []]);
  expect(/<link rel="stylesheet" href="\/docs-assets\/katex-/.test(body)).toBe(formulas.length > 0);
  expect(body).not.toMatch(/[\ufdd0-\ufdd4]/);
});

test.each(
  both([
    ["$a_{1}$ and $$b$$", ["a_{1}", "b"]],
    ["$5 or $6, \\$x, `$a$` and $ b $ [c](https://example.com/$d$)", []],
  ]),
)("with dollarMath, in %s, %j has %j", async (name, text, formulas) =>
  expect(texOf((await render(text, name, { dollarMath: true })).body)).toEqual(formulas),
);

test("a formula in indented code or in HTML is text again", async () => {
  expect((await render("    $$\n    a\n    $$\n\n<div>\n$$b$$\n</div>")).body).toBe(
    "<pre><code>$$\na\n$$</code></pre><div>\n$$b$$\n</div>",
  );
});

test("broken TeX is a warning at its line, and the rest shows", async () => {
  const { body, warnings } = await render("<b>Before</b>\nand $`\\nope`$\n\n$$\n\\frac{a\n$$\n\n$$b$$");
  expect(warnings).toEqual([expect.stringMatching(/^a.md:5 .*\\nope/), expect.stringMatching(/^a.md:7 /)]);
  expect([texOf(body), body.includes("\\frac{a")]).toEqual([["b"], true]);
});

test("a site's own math syntax and renderer come first", async () => {
  function likeRemarkMath() {
    (this.data().micromarkExtensions ??= []).push({ text: { 36: { tokenize: (_, __, nok) => nok } } });
  }
  const takeOver = () => (tree) => void (tree.children[0] = { type: "text", value: "Theirs" });
  expect(texOf((await render("$$a$$", "a.md", { remarkPlugins: [likeRemarkMath] })).body)).toEqual([]);
  expect((await render("$$a$$", "a.md", { rehypePlugins: [takeOver] })).body).toBe("Theirs");
});

test("headings keep their anchors, and their labels show the result", async () => {
  const { document } = await render("## Emoji :tada:\n\n## Area $`\\pi r`$");
  expect(document.headings.map(({ id, text }) => [id, text])).toEqual([
    ["emoji-tada", "Emoji 🎉"],
    ["area-pi-r", "Area πr"],
  ]);
});

test("only a page with a diagram names Mermaid, and a broken one is a warning at its line", async () => {
  const { html, warnings, model } = await site({
    "a.md": "```mermaid\nflowchart LR\n  a[Text] --> b\n```",
    "b.md": front("title: B", "```mermaid\nsequenceDiagram\n  a->>b: c\n  a ->>\n```\n\n```mermaid\nnothing\n```"),
  });
  expect(html("/a/")).toMatch(/^<DocsDiagram source=.* script="\/docs-assets\/mermaid-.*<pre /);
  expect(warnings).toEqual([
    expect.stringMatching(/^b.md:7 .*diagram cannot be read/),
    expect.stringMatching(/^b.md:11 .*no type/),
  ]);
  expect([[...model.bodies.libraries.keys()], (await render("Text")).model.bodies.libraries.size]).toEqual([
    ["mermaid"],
    0,
  ]);
});

test("chemistry needs no setting", async () => {
  const { body, problems } = await render("$$\n\\ce{H2O}\n$$");
  expect(body).toContain("<math");
  expect(problems).toEqual([]);
});
