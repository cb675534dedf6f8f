import { expect, test, vi } from "vitest";
import { render, site } from "../../testing";

test.each([
  ["ts [pages/[id].ts]", "pages/[id].ts"],
  ["ts[[...slug]/[[id]].ts] {1}", "[...slug]/[[id]].ts"],
  ["ts [a {2}.ts]", "a {2}.ts"],
  ["ts [a[.ts]", "a[.ts"],
])("the label of %j is whole, in a group and alone", async (info, label) => {
  const block = `\`\`\`${info}\nx\ny\n\`\`\``;
  const [group, alone] = [(await render(`::: code-group\n${block}\n:::`)).body, (await render(block)).body];
  expect(group).toContain(`<TabItem label="${label}"><pre data-language="ts"><code`);
  expect(alone).toContain(`data-title="${label}"`);
  expect(group + alone).not.toContain("<mark>y");
});

test.each([
  ['```js title="a \\\\"b\\\\" {1}" lang="[x]"\nx\n```', 'data-title="a \\"b\\" {1}"><code className="language-js">x<'],
  ["::: tip Call /users/{id}\nx\n:::", 'title="Call /users/{id}"'],
  ["::: tip[a [b] c]{.wide}\nx\n:::", 'title="a [b] c"'],
])("the title in %j is whole", async (text, part) => {
  expect((await render(text)).body).toContain(part);
});

test.each(
  [
    ["**注意：**请先保存文件。", "<strong>注意：</strong>请先保存文件。"],
    ["请**「保存」**文件", "请<strong>「保存」</strong>文件"],
    ["これは*重要（必須）*です", "これは<em>重要（必須）</em>です"],
    ["**스크립트(script)**는 ~~旧。~~新", "<strong>스크립트(script)</strong>는 <del>旧。</del>新"],
    ["用**`code`**和**注意：**abc", "用<strong><code>code</code></strong>和<strong>注意：</strong>abc"],
    ["好。**重要**。 `：**请` \\*注意：\\*请", "好。<strong>重要</strong>。 <code>：**请</code> *注意：*请"],
    ["**Note:**text 中", "**Note:**text 中"],
  ].flatMap((row) => [
    ["a.md", ...row],
    ["a.mdx", ...row],
  ]),
)("in %s, %j has its emphasis", async (name, text, html) => {
  expect((await render(text, name)).body).toBe(`<p>${html}</p>`);
});

const SAMPLES = {
  mdx: 'import A from "a";\n\n<A b={1} />',
  md: "---\na: 1\n---\n\n```python\ndef a(): pass\n```",
  vue: '<style lang="scss">\n$a: 1px;\n</style>',
  html: '<p :a="b" v-if="c">{{ d + 1 }}</p>',
  js: "const a = html`<p>${b}</p>`;",
};

test("a block's colours do not depend on the blocks before it", async () => {
  const blocks = Object.entries(SAMPLES).map(([language, code]) => `~~~~${language}\n${code}\n~~~~`);
  const others = ["tsx", "python", "scss", "yaml", "angular-html", "ts-tags"].map(
    (language) => `~~~${language}\na\n~~~`,
  );
  async function coloured(order) {
    vi.resetModules();
    const { readDocument } = await import("../document");
    const bodies = {};
    for (const block of order)
      bodies[block] = (
        await readDocument(
          Buffer.from(block),
          { path: "a.md", file: "a.md", components: [] },
          { remarkPlugins: [], rehypePlugins: [], highlight: true },
        )
      ).body;
    return blocks.map((block) => bodies[block]);
  }
  const first = await coloured(blocks.toReversed());
  expect(await coloured([...others, ...blocks])).toEqual(first);
  expect(first[0]).toContain('t-keyword\\">import');
  expect(first[1]).toContain('t-keyword\\">def');
});

test.each([
  ['<img src="./p.svg" style="height:40px">', '<img style={"height":"40px"} alt="" src='],
  ['<img src="./p.svg" style="max-height: 40px">', '<img style={"maxHeight":"40px"} alt="" src='],
  ['<img src="./p.svg" width="100" height="20">', 'style={"aspectRatio":"100/20"}'],
])("%j keeps the size that it asks for", async (text, part) => {
  const { html } = await site({
    "a.md": text,
    "p.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="600"/>',
  });
  expect(html("/a/")).toContain(part);
  expect(html("/a/")).not.toContain("1200");
});

test.each(
  [
    [":::tip[T]{collapsible}\nx\n:::", '<Callout type="tip" title="T" collapsible="true"><p>x</p></Callout>'],
    ["::: tip {no-title}\nx\n:::", '<Callout type="tip" title=""><p>x</p></Callout>'],
    ["> [!TIP]- T\n> x", '<Callout type="tip" title="T" collapsible="true"><p>x</p></Callout>'],
    ["::: details T {open}\nx\n:::", /^<details open=\S+><summary>T<\/summary>/],
    [
      ":::: tabs os\n::: tab A\n- x\n:::\n::::",
      '<Tabs groupId="os"><TabItem label="A"><ul><li>x</li></ul></TabItem></Tabs>',
    ],
    [
      "::: tab A\nx\n:::\n::: tab B\ny\n:::",
      '<Tabs><TabItem label="A"><p>x</p></TabItem><TabItem label="B"><p>y</p></TabItem></Tabs>',
    ],
    ["::: raw\nx\n:::", "<div><p>x</p></div>"],
    ["[[toc]]\n\n## A", '<DocsContents headings=[{"id":"a","text":"A","depth":2}]></DocsContents><h2 id="a">A</h2>'],
    [
      ":tada::+1: (:100:) :nope: `:tada:` std::link::new 10:100:20",
      "<p>🎉👍 (💯) :nope: <code>:tada:</code> std::link::new 10:100:20</p>",
    ],
    [
      "A^[a *b* [c]] and ^[a-z] or x^[0-9]",
      /^<p>A<sup>.*<\/sup> and \^\[a-z\] or x\^\[0-9\]<\/p>.*<p>a <em>b<\/em> \[c\] /,
    ],
    [
      "![](https://example.com/a.png#gh-dark-mode-only)",
      /<img src="https:\/\/example.com\/a.png" alt="" className="only-dark"/,
    ],
    [
      '<picture>\n<source media="(prefers-color-scheme: dark)" srcSet="https://example.com/d.png" />\n<img src="https://example.com/l.png" />\n</picture>',
      /<picture className="only-light">\s*<img[^>]*l.png.*<picture className="only-dark">\s*<source media="\(min-width: 0\)"/s,
    ],
  ].flatMap((row) => [
    ["a.md", ...row],
    ["a.mdx", ...row],
  ]),
)("in %s, %j is read", async (name, text, wanted) => {
  const { body, problems } = await render(text, name);
  expect([body, problems]).toEqual([typeof wanted === "string" ? wanted : expect.stringMatching(wanted), []]);
});

test("text in a code group stands around its tabs", async () => {
  const { body } = await render("::: code-group\nBefore\n\n```sh [a]\nx\n```\n\nAfter\n:::");
  expect(body).toMatch(/^<div><p>Before<\/p><Tabs><TabItem label="a">.*<\/Tabs><p>After<\/p><\/div>$/);
});

test("a footnote whose name is not ASCII raises no warning", async () => {
  expect((await render("A[^†]\n\n[^†]: Note")).problems).toEqual([]);
});
