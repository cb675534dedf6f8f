import { expect, test } from "vitest";
import { headingsOf } from "../model/pages/outline";
import { front, render, site } from "../testing";

test.each([
  ["# First\n\nText", "First", "first", "<p>Text</p>"],
  [
    "```sh\n# comment\n```\n\n## Real",
    "Real",
    "real",
    '<pre data-language="sh"><code className="language-sh"># comment</code></pre>',
  ],
  ["Setext `code`\n===", "Setext code", "setext-code", ""],
  [
    '<h1 align="center"><img src="https://example.com/l.png"> Raw</h1>',
    "Raw",
    "raw",
    '<div><img src="https://example.com/l.png" alt=""></img></div>',
  ],
  [front("title: Same", "# Same {#own}"), "Same", "own", ""],
  [front("title: Other", "# Kept\n\n<h1>Raw</h1>"), "Other", undefined, '<h2 id="kept">Kept</h2><h2 id="raw">Raw</h2>'],
  ["", "My page", undefined, ""],
])("the title of %j is %s", async (text, title, titleId, body) => {
  const { page, html } = await site({ "my-page.md": text });
  expect([page("/my-page/").title, page("/my-page/").source.document.titleId, html("/my-page/")]).toEqual([
    title,
    titleId,
    body,
  ]);
});

test.each(["a.md", "a.mdx"])("each heading of %s has one id", async (name) => {
  const { document } = await render(
    "## Install {#get}\n## Usage\n## Usage\n## Café menu\n## Get\n## ???\n```md\n## In code {#x}\n```",
    name,
  );
  expect(document.headings.map(({ id }) => id)).toEqual(["get", "usage", "usage-1", "café-menu", "get-1", "section"]);
  expect(document.body).toContain("## In code {#x}");
});

test.each([
  ["Call /users/{id} if a < b", "<p>Call /users/{id} if a &lt; b</p>"],
  ["a<br>b <!-- x -->", "<p>a<br></br>b </p>"],
  ['<p style="color:red">x</p>', '<p style={"color":"red"}>x</p>'],
  ["Promise<Object> and <your-name> and <title>", "<p>Promise&lt;Object> and &lt;your-name> and &lt;title></p>"],
  ['<a id="x" />after', '<p><a id="x"></a>after</p>'],
  ["<table>\n<tr><td>x</td></tr>\n</table>", "<table><tbody><tr><td>x</td></tr></tbody></table>"],
  ['<Badge text="New" /> after', '<p><Badge text="New"></Badge> after</p>'],
  ['<Tabs groupId="aB" imageURL=cD TITLE="e">\n</Tabs>', '<Tabs groupId="aB" imageURL="cD" title="e"></Tabs>'],
  ['<VueThing :prop="1" @click="x" />', '<p>&lt;VueThing :prop="1" @click="x" /></p>'],
  ["{{ vue }} [[toc]] a:b 10:30 :icon{x}", "<p>{{ vue }} [[toc]] a:b 10:30 :icon{x}</p>"],
  ["::hero{a=1}\nText\n::", "<p>::hero{a=1}</p><p>Text</p><p>::</p>"],
  ["cd <path> to <table>", "<p>cd &lt;path> to &lt;table></p>"],
  ['<svg viewBox="0 0 1 1"><path d="M0 0"/></svg>', '<p><svg viewBox="0 0 1 1"><path d="M0 0"></path></svg></p>'],
  ["::before is a pseudo-element", "<p>::before is a pseudo-element</p>"],
  ["**a** *b* ~~c~~", "<p><strong>a</strong> <em>b</em> <del>c</del></p>"],
])("%j in .md is %s", async (text, body) => {
  expect(await render(text)).toMatchObject({ body, problems: [] });
});

test.each([
  ["<script defer>\nalert(1)\n</script>", "&lt;script defer&gt;"],
  ['<img src="https://example.com/x.png" onerror="alert(1)">', "<img"],
  ["[x](javascript:alert(1))", "<a>x</a>"],
  ['import X from "y"', "import X from"],
])("%j in .md is harmless, and a warning", async (text, shown) => {
  const { body, warnings } = await render(text);
  expect(body).toContain(shown);
  expect(body).not.toMatch(/<script|onerror|javascript:/i);
  expect(warnings).toEqual([expect.stringMatching(/^a.md:4 /)]);
});

test.each(
  [
    ["> [!WARNING]\n> Text", '<Callout type="warning"><p>Text</p></Callout>'],
    ["> [!NOTE] Runs\n> on", '<Callout type="note"><p>Runs\non</p></Callout>'],
    [":::note\nText\n:::", '<Callout type="note"><p>Text</p></Callout>'],
    [":::tip[A `b`]\n- x\n:::", '<Callout type="tip" title="A b"><ul><li>x</li></ul></Callout>'],
    ["::: info Spaced title\nText\n:::", '<Callout type="note" title="Spaced title"><p>Text</p></Callout>'],
    ['::warning{title="Nuxt"}\nText\n::', '<Callout type="warning" title="Nuxt"><p>Text</p></Callout>'],
    ["::::note\n:::danger\nIn\n:::\n::::", '<Callout type="note"><Callout type="danger"><p>In</p></Callout></Callout>'],
    [":::note\n<div>x</div>\n:::\n\nOut", '<Callout type="note"><div>x</div></Callout><p>Out</p>'],
    ["- a\n\n  :::tip\n  b\n  :::", '<ul><li><p>a</p><Callout type="tip"><p>b</p></Callout></li></ul>'],
    ["::: details More\nText\n:::", "<details><summary>More</summary><p>Text</p></details>"],
    ["```\n:::note[x]\n:::\n```", "<pre><code>:::note[x]\n:::</code></pre>"],
    [
      "::: code-group\n```sh [npm]\nx\n```\n:::",
      '<Tabs><TabItem label="npm"><pre data-language="sh"><code className="language-sh">x</code></pre></TabItem></Tabs>',
    ],
  ].flatMap(([text, body]) => [
    ["a.md", text, body],
    ["a.mdx", text, body],
  ]),
)("in %s, %j is a component", async (name, text, body) => {
  expect(await render(text, name)).toMatchObject({ body, problems: [] });
});

test.each([
  ['```js title="a b.js" {2}\nx\ny\n```', "a b.js"],
  ["```js{2} [a.js]\nx\ny\n```", "a.js"],
  ["```js\n/// file: a.js\nx\n// highlight-next-line\ny\n```", "a.js"],
  ["```js title=a.js\nx\ny // [!code highlight]\n```", "a.js"],
])("%j has a title and a marked line", async (text, title) => {
  expect((await render(text)).body).toBe(
    `<pre data-language="js" data-title="${title}"><code className="language-js">x\n<mark>y</mark></code></pre>`,
  );
});

test("code is highlighted, and an unknown language is plain text", async () => {
  const { body, problems } = await render("```ts\nconst a = '<b>';\n```\n```constructor\n<b>\n```", "a.md", {
    highlight: true,
  });
  expect(body).toMatch(/<span class="t-keyword">const<\/span>.*&lt;b&gt;.*language-constructor">&lt;b&gt;<\/code>/);
  expect(problems).toEqual([]);
});

test.each([
  ["Text\n\n<Tabs>\nnever closed", /^a.mdx:6:1 .*closing tag/],
  ["Text\n\n<Tab />", /^a.mdx:6 .*no component <Tab>. Did you mean "Tabs"/],
  ["Call /users/{id}", /^a.mdx:4 .*"id" is not defined/],
  ['import X from "./missing";', /^a.mdx:4 .*matches no file/],
  ['import X from "@theme/Missing";\n\n<X />', /^a.mdx:4 .*no counterpart/],
  ['import A from "./a.mdx";', /^a.mdx:4 .*leads back/],
])("%j in .mdx is an error with its line", async (text, message) => {
  expect((await render(text, "a.mdx")).errors).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['<Card title="x" count={2} open>{" "}{/* note */}</Card>', false],
  [
    'import T from "@theme/Tabs";\nimport { Card } from "@astrojs/starlight/components";\n\n<T><Card /></T>\n\n<!-- old\ncomment -->',
    false,
  ],
  ['import Unused from "@theme/Unused";', false],
  ["{1 + 1}", true],
  ["export const a = 1;", true],
  ["<Card onClick={() => {}} />", true],
  ["{frontMatter.title}", false],
  ["<Card items={[{ a: -1, 'b c': `x` }, null]} />", false],
  ["<Card items={[/x/]} />", true],
  ["<Card items={{ __proto__: null }} />", true],
  ["<Card items={{ '{}': 1 }} />", true],
])("%j needs JavaScript: %s", async (text, needs) => {
  const { model, problems } = await render(text, "a.mdx");
  expect([model.bodies.modules.files.size, problems]).toEqual([needs ? 1 : 0, []]);
});

test.each([
  ["<p>\n  Text\n</p>", "<p>Text</p>"],
  ['<a href="https://a.example">see https://b.example</a>', '<a href="https://a.example">see https://b.example</a>'],
  ["Text <div>block</div>", '<div data-paragraph="">Text <div>block</div></div>'],
  [
    '<table>\n<tr><td class="x" style="color: red">x</td></tr>\n</table>',
    '<table><tbody><tr><td className="x" style={"color":"red"}>x</td></tr></tbody></table>',
  ],
])("%j in .mdx is nested as a browser would nest it", async (text, body) => {
  expect((await render(text, "a.mdx")).body.replace(/^<p>(<a.*)<\/p>$/, "$1")).toBe(body);
});

test("a partial's headings are in the outline and can be linked, and it has no page", async () => {
  const { page, urls, problems, links } = await site({
    "a.mdx": 'import Limits from "./_limits.mdx";\n\n# A\n\n## Before\n\n<Limits />\n\n## After',
    "_limits.mdx": "## Limits",
    "b.md": "[x](./a.mdx#limits)",
  });
  expect(headingsOf(page("/a/").source).map(({ id }) => id)).toEqual(["before", "limits", "after"]);
  expect([urls, links("/b/"), problems]).toEqual([["/a/", "/b/"], ["/a/#limits"], []]);
});

/** Adds syntax, as remark-math does: it switches off setext headings. */
function noSetext() {
  (this.data().micromarkExtensions ??= []).push({ disable: { null: ["setextUnderline"] } });
}
const addRule = () => (tree) =>
  void tree.children.push({ type: "element", tagName: "hr", properties: {}, children: [] });

test.each(["a.md", "a.mdx"])("a site's own plugins apply to %s", async (name) => {
  const { body } = await render("a\n===\n\n~~b~~", name, { remarkPlugins: [noSetext], rehypePlugins: [addRule] });
  expect(body).toBe("<p>a\n===</p><p><del>b</del></p><hr></hr>");
});
