// The right result for an MDX page is what @mdx-js/mdx and React give for the same files.
import { expect, test } from "vitest";
import { renderCases } from "./testing";

const ran = (name) => `globalThis.ran.push("${name}");`;
const FILES = {
  "_two.mdx": "One\n\nTwo",
  "_one.mdx": "Three",
  "_docs.mdx": "See {props.docs} <b>here</b>.\n\n<p>Written</p>\n\n{[1].map((n) => <Dump key={n} />)}",
  "_given.mdx": "<Given>text</Given>",
  "_exports.mdx": "export const state = { count: 0 };\nexport const Named = () => <Dump />;\n\n{++state.count}",
  "_layout.mdx": "export default function Around({ children, n }) { return <i title={n}>{children}</i>; }\n\nInside",
  "_nested.mdx": 'import One from "./_one.mdx";\n\nOuter\n\n<One />',
  "_runs.mdx": 'import "./second";\n\nRuns',
  "_fence.mdx": "```js\nlet a = '<&>';\n```",
  "first.js": `${ran("first")} export const one = 1; export default "first";`,
  "second.js": ran("second"),
  "third.js": `${ran("third")} export const three = 3;`,
  "data.json": '{ "list": [2, 1], "name": "Pkg", "none": null }',
  "own.jsx": `export const X = ({ children }) => <x-p>{children}</x-p>;
    export const Code = ({ children }) => <x-code>{children.toUpperCase()}</x-code>;
    export const Callout = () => "own";
    export const Source = ({ children }) => children.props.children.props.children;`,
  "holder.jsx":
    'import Text, { state } from "./_exports.mdx"; export default () => <u title={state.count}><Text /></u>;',
};
const importing = (...names) =>
  names.map((name) => `import ${name[0].toUpperCase() + name.slice(1)} from "./_${name}.mdx";\n`).join("");
const OWN = 'import { X, Code, Source } from "./own";\nimport { MDXProvider } from "@mdx-js/react";\n';

const PAGES = [
  "{(Math.PI * 2)} {(1, 2)} {({ a: 1 }).a} {(() => ({ a: 2 }))().a} {1 /* } */} {2 // c\n}",
  "export const text = `a\n\n  b ${1}`;\n\nexport function f() {\n\n  return 1;\n}\n\n{text} {f()}",
  'export const base = { size: "small", n: 1 };\n\n<Dump {...base} size="large" /> <Dump size="large" n={2} {...base} /> <Dump size="a" {...{ size: "b" }} size="c" />',
  'export const base = { id: "a" };\n\n<b {...base} id="b" /> <b id="b" {...base} /> <img {...{ alt: "kept" }} />',
  '<Dump style="outline" class="a" for="b" datetime="c" Title="d" data-x aria-y="" x:y="z" onclick="e" value="1" />',
  '<Dump a={null} b={false} c={-0} d={undefined} e={1n} f={/x/} g={NaN} h="&amp;" i={[, 1].length} $0={0} j={{ "{}": 0 }} />',
  '<input defaultValue="hello" /> <input type="radio" defaultChecked /> <textarea defaultValue="text" />',
  'export const v = "x";\n\n<input value={v} readOnly /> <style dangerouslySetInnerHTML={{ __html: "a{}" }} />',
  `${importing("two", "one")}\n<Dump>\n<Two />\n<One />\n</Dump>`,
  "<Dump><>a</><>b <i>c</i></></Dump>\n\n<Dump>{42}</Dump>\n\n<Dump>{'a'}{'b'}c</Dump>",
  'A<Dump>{" "}</Dump>B<Dump> </Dump>C<Dump><i /> <i /></Dump><b>{" "}</b>',
  "a{null}{true}{false}{undefined}{/* c */}{}{[1, 'b']} <Dump>{null}{true}</Dump>",
  `${OWN}\n<Source>\n\`\`\`js\nlet a = "<&>";\n\`\`\`\n</Source>`,
  `${OWN}${importing("fence")}\n<Fence components={{ code: Code }} />`,
  `${importing("docs")}\n<Docs docs="the manual" />`,
  `${OWN}${importing("docs", "nested")}\n<Docs components={{ p: X, Dump: X }} />\n\n<Nested components={{ p: X }} />`,
  `${OWN}${importing("nested", "given")}\n<MDXProvider components={{ p: X, Given: X }}>\n<Nested />\n<Given />\n\nOwn\n</MDXProvider>`,
  `${OWN}${importing("one", "given")}\n<One components={{ wrapper: X }} />\n\n<Given components={{ Given: X }} />`,
  `${importing("one", "two")}\n<Tabs>\n<One label="a" />\n<Two label="b" />\n</Tabs>`,
  `${importing("layout")}\n<Layout n="1" />`,
  "export default ({ children, path }) => <i title={path}>{children}</i>;\n\nText",
  'export { X as default } from "./own";\n\nText',
  'import { X } from "./own";\n\nexport default X;\n\n{props.path}',
  'import Holder from "./holder";\nimport Text, { Named, state } from "./_exports.mdx";\n\n<Text /> <Holder /> <Named /> {state.count}',
  `import { three } from "./third";\n${importing("runs")}import { one } from "./first";\n\n<Runs /> {one}`,
  `import "./third";\n${importing("runs")}export { one } from "./first";`,
  'import data from "./data.json";\n\n{data.list[0]} {data.list.reverse()} {data.list[0]} {data.none} {data.nothing}',
  'import { Callout } from "./own";\n\n<Callout /> <Parts.Item>a</Parts.Item> <my-element class="a" />',
  'export const Tag = "em";\nexport const parts = { "a-b": "u" };\n\n<Tag>a</Tag>',
  'import { useId, useState } from "react";\n\n{useState("hook")[0]} <Dump children="given" key="k" />',
  "---\nproduct: Acme\ntags: [b, a]\n---\n{frontmatter.product} {frontmatter.tags.sort()} {frontmatter.tags[0]}",
  ...[
    ":::note\\nText\\n:::",
    ":::note\nText\n:::",
    "$$\na\n$$",
    "$\\`a\\`$ $$b$$",
    "# A {#id}",
    "**注意：**请",
    "<!-- c -->",
    ":tada: a^[b] mailto:a@b.co",
    "  two\n    four\n\tTab",
  ].flatMap((text) => [
    `export const text = \`\n${text}\n\`;\n\n<Dump text={text} />`,
    `<Dump text={\`\n${text}\n\`} />`,
    `<Dump>{\`\n${text}\n\`}</Dump>`,
    `<Dump>\n  {String(\`\n${text}\n\`)}\n</Dump>`,
  ]),
  "- <Dump text={`a\n      b`} />\n\n> {`a\n>    b`}",
  '<Dump a="one\n   two" b="&nbsp;&#x41;&unknown;" c="\\n" />',
  "<Dump\n  {...{ a: 1 }}\n  b={\n    // c\n    2\n  }\n/>",
  "{[<b key='a' title='a &amp; \"b\"'>a &lt; {'{'} &nbsp;\n  b</b>]}",
  "export class A { static n = 1; #p = 2; get p() { return this.#p; } }\n\n{new A().p ?? 0} {A?.n} {2 ** 3} {(-2) ** 2} {1_000} {(null ?? 0) || 'x'}",
  "export const o = { async *f() {}, 'a-b': 1, [`k`]: /[/]\\//u.source };\n\n{o.k} {o['a-b']} {(o?.x)?.y} {typeof (() => {})}",
  "<svg viewBox='0 0 1 1'><path strokeWidth='2' fillRule='evenodd' /></svg> <label htmlFor='a' tabIndex='1' data-a aria-hidden />",
  "<select defaultValue='b'><option>a</option><option>{'b'}</option></select> <video autoPlay muted /> <audio loop={false} />",
];

test("awkward pages render as with MDX itself", async () => {
  const { built, ours, stock } = await renderCases(PAGES.map((text) => ({ ...FILES, "page.mdx": text })));
  expect(built.errors).toEqual([]);
  for (const [index, text] of PAGES.entries()) {
    expect.soft(stock[index].error, text).toBeUndefined();
    expect.soft(ours[index], text).toEqual(stock[index]);
  }
});

const htmlOf = async (files) => (await renderCases([{ ...FILES, ...files }], { withStock: false })).ours[0].html;

test("a literal is new in each render", async () => {
  const page = "export const Flip = ({ rows }) => rows.reverse();\n\n<Flip rows={['a', 'b']} />";
  const { ours, again } = await renderCases([{ "page.mdx": page }], { withStock: false });
  expect([ours[0].html, again()[0].html]).toEqual(["ba", "ba"]);
});

test("an import does not change what Markdown makes", async () => {
  const page = 'import { Callout } from "./own";\n\n:::note\nText\n:::\n\n<Callout />';
  expect(await htmlOf({ "page.mdx": page })).toBe('<x-callout type="note"><p>Text</p></x-callout>own');
});

test("the site's tabs also find their items in partials and fragments", async () => {
  const html = await htmlOf({
    "_plain.mdx": '<TabItem label="a">A</TabItem>',
    "_coded.mdx": 'import Plain from "./_plain.mdx";\n\n<TabItem label={props.os}>B</TabItem>\n\n<Plain />',
    "page.mdx": `${importing("plain", "coded")}\n<Tabs>\n<Plain />\n<Coded os="b" />\n<><TabItem label="c" /></>\n</Tabs>`,
  });
  expect(html.replace(/,+/g, ",")).toBe("<x-tabs>a,b,a,c</x-tabs>");
});

test("a partial says which component it was not given", async () => {
  const page = `${importing("given")}\n<Given components={{}} />`;
  const { ours } = await renderCases([{ ...FILES, "page.mdx": page }], { withStock: false });
  expect(ours[0].error).toContain("no component <Given>");
});

test("a page and its include may import the same name", async () => {
  const start = 'import { one } from "./first";\n\n';
  expect(await htmlOf({ "_in.mdx": `${start}{one}`, "page.mdx": `${start}<!--@include: ./_in.mdx-->` })).toBe("1");
});
