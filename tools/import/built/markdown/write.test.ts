import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "../../../../plugins/gatsby-plugin-docs-navigation/testing";
import { md } from "../../testing";
import { cleanContent, idOf } from "../content";
import { targetsIn } from "../facts";
import { element, parseHtml, select } from "../html";
import { markdownOf } from "./write";

function write(content, more = {}) {
  const root = typeof content === "string" ? select("body", parseHtml(`<body>${content}`)) : content;
  cleanContent(root, String);
  const anchors = new Set(targetsIn(root, new Set()).map(idOf));
  return `${markdownOf(root, { anchors, link: String, media: String, drawing: () => "a.svg", ...more })}\n`;
}

test.each([
  '<div class="admonition warning"><p class="admonition-title">Hot</p><p>Mind.</p></div>',
  '<div class="theme-admonition theme-admonition-warning alert"><div class="admonitionHeading_x">Hot</div><div><p>Mind.</p></div></div>',
  '<div class="warning custom-block"><p class="custom-block-title">Hot</p><p>Mind.</p></div>',
  '<aside class="starlight-aside starlight-aside--warning"><p class="starlight-aside__title" aria-hidden="true">Hot</p><p>Mind.</p></aside>',
])("a callout: %#", (box) => expect(write(box)).toBe(md(":::warning[Hot]", "Mind.", ":::")));

test("a callout that folds, and a plain section that does", () => {
  expect(
    write('<details class="tip" open><summary>Tip</summary><details><summary>More</summary>Text</details></details>'),
  ).toBe(md("::::tip{open}", ":::details[More]", "Text", ":::", "::::"));
});

test.each([
  '<div><ul role="tablist"><li role="tab">A</li><li role="tab">B</li></ul><div role="tabpanel">one</div><div role="tabpanel" hidden>two</div></div>',
  '<div class="tabbed-set"><input type="radio"><div class="tabbed-labels"><label>A</label><label>B</label></div><div class="tabbed-content"><div class="tabbed-block">one</div><div class="tabbed-block">two</div></div></div>',
  '<div class="sd-tab-set"><label>A</label><div class="sd-tab-content">one</div><label>B</label><div class="sd-tab-content">two</div></div>',
])("tabs: %#", (set) =>
  expect(write(set)).toBe(md(":::: tabs", "::: tab A", "one", ":::", "::: tab B", "two", ":::", "::::")),
);

test.each([
  '<p>A<a class="footnote-reference" href="#id2" id="id1">[3]</a></p><p class="rubric">Footnotes</p><aside class="footnote-list"><aside class="footnote" id="id2"><span class="label"><a role="doc-backlink" href="#id1">3</a></span><p>Note.</p></aside></aside>',
  '<p>A<a class="footnote-reference" href="#id2">3</a></p><dl class="footnote"><dt class="label" id="id2">3</dt><dd><p>Note.</p></dd></dl>',
  '<p>A<sup id="fnref:1"><a class="footnote-ref" href="#fn:1">1</a></sup></p><div class="footnote"><hr><ol><li id="fn:1"><p>Note. <a class="footnote-backref" href="#fnref:1">↩</a></p></li></ol></div>',
])("a footnote: %#", (text) => expect(write(text)).toBe(md("A[^1]", "", "[^1]: Note.")));

test("formulas come back as TeX", () => {
  const katex =
    '<span class="katex"><math><semantics><annotation>b_1</annotation></semantics></math><span aria-hidden="true">b1</span></span>';
  expect(
    write(
      `<p><span class="math">\\(a^2\\)</span> ${katex}</p><div class="math"><span class="eqno">(1)</span>\\[c\\]</div>`,
    ),
  ).toBe(md("$`a^2`$ $`b_1`$", "", "'''math", "c", "'''"));
});

test("code keeps its language, title and marks", () => {
  const block =
    '<div class="literal-block-wrapper"><div class="code-block-caption">a.md</div><div class="highlight-md"><pre><span class="linenos">1</span>```\n<span class="hll">b\nc\n</span></pre></div></div>';
  expect(write(block)).toBe('````md title="a.md" {2-3}\n```\nb\nc\n````\n');
});

test("a table has bars if it can", () => {
  expect(write("<table><tr><th><p>A</p></th></tr><tr><td><p>b | c</p><p>d</p></td></tr></table>")).toBe(
    md("| A |", "| - |", "| b \\| c<br />d |"),
  );
  expect(write('<table><tr><td colspan="2">A</td><td><ul><li>b</li></ul></td></tr></table>')).toBe(
    md("<table>", "<tr>", '<td colspan="2">A</td>', "<td>", "", "- b", "", "</td>", "</tr>", "</table>"),
  );
});

test("what autodoc describes gets a heading with its anchor, a signature and its fields", () => {
  const names = ["temperature: float = 100.0", "minutes: int = 3", "whistle: bool = True"];
  const method = `<dl class="py method"><dt class="sig" id="k.Kettle.__call__"><span class="sig-name">__call__</span>(${names.map((name) => `<em class="sig-param">${name}</em>`).join(", ")}) → bool<a class="headerlink" href="#k.Kettle.__call__">¶</a></dt>
    <dd><dl class="field-list"><dt>Parameters:</dt><dd><ul><li><p><strong>minutes</strong> – How long.</p></li></ul></dd><dt>Returns</dt><dd><p>Whether it boiled.</p></dd></dl></dd></dl>`;
  expect(
    write(
      `<h2>API</h2><dl class="py class"><dt class="sig" id="k.Kettle"><em>class </em><span class="descclassname">k.</span><span class="descname">Kettle</span></dt><dd><p>Boils.</p>${method}</dd></dl>`,
    ),
  ).toBe(
    md(
      [
        "## API",
        "### `k.Kettle` {#k.Kettle}",
        "'''python\nclass k.Kettle\n'''",
        "Boils.",
        "#### `__call__` {#k.Kettle.\\_\\_call\\_\\_}",
      ].join("\n\n"),
      "",
      "'''python",
      "__call__(",
      ...names.map((name) => `    ${name},`),
      ") -> bool",
      "'''",
      "",
      "**Parameters:**\n\n- **minutes** – How long.\n\n**Returns:** Whether it boiled.",
    ),
  );
});

test("terms, pictures, buttons and a page's own contents", () => {
  expect(write('<dl><dt id="term-a">A</dt><dd>Its meaning.</dd></dl>')).toBe(
    md('- <a id="term-a"></a>**A**', "", "  Its meaning."),
  );
  expect(
    write('<a href="a.png"><img class="only-dark" src="a.png" alt="A"></a> <img src="b.png" style="width: 50%">'),
  ).toBe(md('![A](a.png#only-dark) <img src="b.png" alt="" width="50%" />'));
  expect(write('<svg width="16"><path/></svg><svg aria-label="Plan"><text>x</text></svg>')).toBe(md("![Plan](a.svg)"));
  expect(write('<a class="btn" href="/a">Start</a>')).toBe(md('<LinkButton href="/a">Start</LinkButton>'));
  expect(write('<nav class="contents local"><ul><li><a href="#a">A</a></li></ul></nav>')).toBe(md("[[toc]]"));
});

test.each(["a.md", "a.mdx"])("any text stays text in %s", async (name) => {
  const piece = fc.constantFrom(
    ..."* _ ` ``` [ ] ( ) [[toc]] ^[ <b> <!-- --> <<< ::: :::tip :tada: $ $$ $` { } {#a} # > - 1. | \\ ~~ &amp; ! a import export".split(
      " ",
    ),
    " ",
  );
  const texts = fc
    .sample(fc.array(piece, { minLength: 1, maxLength: 6 }), { seed: 7, numRuns: 400 })
    .map((all) => all.join("").trim().replace(/ +/g, " "))
    .filter(Boolean);
  const content = element(
    "div",
    {},
    texts.map((text) => element("p", {}, [text])),
  );
  const { document, errors } = await render(write(content, { isMdx: name.endsWith("x") }), name);
  const shown = (node) =>
    typeof node === "string" ? node : /^(p|wbr)$/.test(node[0]) ? node.slice(2).map(shown).join("") : `<${node[0]}>`;
  expect(errors).toEqual([]);
  expect(
    JSON.parse(document.body)
      .map(shown)
      .filter((text) => text.trim()),
  ).toEqual(texts);
});
