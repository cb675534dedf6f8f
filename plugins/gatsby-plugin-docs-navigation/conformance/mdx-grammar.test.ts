// Pages from a grammar of MDX, against @mdx-js/mdx and React. MDX_PAGES and MDX_SEED give a longer or another run.
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { renderCases } from "./testing";

const [COUNT, SEED] = [Number(process.env.MDX_PAGES ?? 150), Number(process.env.MDX_SEED ?? 1)];

const one = fc.constantFrom;
const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? one(part) : part))).map((all) => all.join(""));
const several = (item, gap, maxLength = 3, minLength = 0) =>
  fc.array(item, { minLength, maxLength }).map((all) => all.join(gap));

/** What a file may declare: a statement, the names that it gives, and expressions and tags that use them. */
const DECLARATIONS = [
  {
    text: 'import { Box, value } from "./parts";',
    values: ["value", "value.n", "Box"],
    tags: ["Box"],
    spreads: ["value"],
  },
  { text: 'import * as all from "./more";', values: ["all.word", "all.word.length"], tags: ["all.Pair.Left"] },
  { text: 'import Callout, { word as renamed } from "./more"', values: ["renamed"], tags: ["Callout"] },
  { text: 'import "./setup";' },
  { text: 'import { unused } from "./idle";' },
  { text: 'export { word as again } from "./more";' },
  {
    text: 'import data from "./data.json";',
    values: ["data.name", "data.list", "data['n']", "data.gone", "data.list.join()"],
    spreads: ["data"],
  },
  { text: 'export const base = { size: "small", n: 0 };', values: ["base.size", "base.n"], spreads: ["base"] },
  { text: "export const twice = (n) => (n * 2), [first] = ['x'];", values: ["twice(2)", "first", "`${first}!`"] },
  {
    text: "export function Own({ children, ...rest }) {\n\n  return <Dump {...rest}>{children}</Dump>;\n}",
    tags: ["Own"],
  },
  { text: "export let calls = 0;\nexport const next = () => ++calls;", values: ["next()", "calls"] },
];
const PARTIALS = ["A", "B"];
const LITERALS = [
  "42",
  "-1.5",
  "0",
  '""',
  '" "',
  "'a b'",
  "`t`",
  "null",
  "true",
  "false",
  "undefined",
  '"<&>"',
  "[1, 'b']",
  '"a" + 1',
];
const COMPUTED = [
  "(1 + 2)",
  "(0, 'x')",
  "1 > 2 && 'no'",
  "<b>{1}</b>",
  "<><Dump a /></>",
  "[1, 2].map((n) => <i key={n}>{n}</i>)",
  "/* c */ 1",
];
const NAMES = [
  "size",
  "n",
  "style",
  "class",
  "for",
  "datetime",
  "Title",
  "data-x",
  "docs",
  "body",
  "code",
  "value",
  "label",
];

/** `partials` are those that it may import. */
function file(declarations, partials, isPartial, hasFrontmatter) {
  const all = (kind) => declarations.flatMap((each) => each[kind] ?? []);
  const given = isPartial ? ["props.size", "props.docs", "props.children"] : [];
  const names = [...all("values"), ...given, ...(hasFrontmatter ? ["frontmatter.product", "frontmatter.count"] : [])];
  const value = fc.oneof(one(...LITERALS), one(...COMPUTED), one("1", ...names));
  const child = value.filter((code) => !/^(value|Box)$/.test(code));
  const spread = one(
    "{ size: 1, Title: [] }",
    "null",
    ...all("spreads"),
    ...(isPartial ? ["{ size: props.size }"] : []),
  );
  const prop = fc.oneof(
    join(" ", one(...NAMES), one("", '="text"', "='a &amp; b'", '=""')),
    join(" ", one(...NAMES), "={", fc.oneof(value, one("{ a: [1, { b: null }] }", "() => 1")), "}"),
    join(" {...", spread, "}"),
  );
  const props = join(
    one("", "", "", ' key="k"'),
    fc.uniqueArray(prop, { maxLength: 3, selector: (text) => text.split("=")[0] }).map((all) => all.join("")),
  );
  const name = one("Dump", "Dump", "Parts.Item", ...all("tags"), ...partials, ...partials);
  const provided = one("{ p: ({ children }) => <x-p>{children}</x-p> }", "{ strong: 'u' }");
  const opening = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(name, props) },
    { weight: 1, arbitrary: fc.constant(["", ""]) },
    ...(partials.length > 0
      ? [{ weight: 1, arbitrary: fc.tuple(one(...partials), join(" components={", provided, "}")) }]
      : []),
  );
  const around = (start, inner, gap) =>
    fc
      .tuple(start, inner)
      .map(([[tag, text], children]) =>
        children || !tag ? `<${tag}${text}>${gap}${children}${gap}</${tag}>` : `<${tag}${text} />`,
      );
  const html = (...tags) =>
    fc.tuple(
      one(...tags),
      one(
        "",
        ' title="t"',
        " title={'a'} {...{ title: 'b' }}",
        " {...{ title: 'b' }} title='c'",
        " className={`c${1}`} hidden",
      ),
    );

  const { blocks } = fc.letrec((tie) => ({
    inline: fc.oneof(
      { maxDepth: 3, depthIdentifier: "inline" },
      one("word", "two words", "**bold**", "`{code}`", "\\{", "&lt;", "[link](https://example.com/)", "{/* note */}"),
      join("{", child, "}"),
      around(fc.oneof(opening, html("b", "kbd")), tie("line"), ""),
    ),
    line: one("", " ").chain((gap) => several(tie("inline"), gap)),
    block: fc.oneof(
      { maxDepth: 3, depthIdentifier: "block" },
      join("Text ", tie("line")),
      tie("line"),
      join(one("## Head ", "> Quote ", "- Item "), tie("line")),
      one("```js\nlet a = {} < 1;\n```", "{`a\nb`}"),
      one("\n", "\n\n").chain((gap) => around(fc.oneof(opening, html("div", "section")), tie("blocks"), gap)),
      several(around(opening, one(""), ""), "\n", 3, 1),
    ),
    blocks: several(tie("block"), "\n\n", 4, 1),
  }));
  const statements = [
    ...declarations.map(({ text }) => text),
    ...partials.map((each) => `import ${each} from "./_${each}.mdx";`),
  ];
  const layout = one("", "", "", "", "export default ({ children }) => <section>{children}</section>;");
  return fc
    .tuple(fc.shuffledSubarray(statements, { minLength: statements.length }), layout, one("\n", "\n\n"), blocks)
    .map(([some, last, gap, body]) => {
      const front = hasFrontmatter ? "---\nproduct: Acme\ncount: 3\n---\n" : "";
      return `${front}${[...some, last].filter(Boolean).join(gap)}\n\n${isPartial ? "" : "# Title\n\n"}${body}\n`;
    });
}

const anyFile = (partials, isPartial) =>
  fc
    .tuple(fc.subarray(DECLARATIONS, { maxLength: 4 }), fc.subarray(partials), fc.boolean())
    .chain(([declarations, used, hasFrontmatter]) => file(declarations, used, isPartial, hasFrontmatter));

const ran = (name) => `globalThis.ran.push("${name}");`;
const folder = fc.record({
  "page.mdx": anyFile(PARTIALS, false),
  "_A.mdx": anyFile(["B"], true),
  "_B.mdx": anyFile([], true),
  "parts.jsx": one(
    `${ran("parts")} import { Dump } from "../../../components.jsx"; export const Box = (props) => <Dump {...props} />; export const value = { n: 7 };`,
  ),
  "more.jsx": one(
    `${ran("more")} export const word = "w", Pair = { Left: ({ children }) => <s>{children}</s> }; export default function Mine({ children }) { return <q>{children}</q>; }`,
  ),
  "setup.js": one(ran("setup")),
  "idle.js": one(`${ran("idle")} export const unused = 0;`),
  "data.json": one('{ "name": "Pkg", "list": [1, "b"], "n": 0 }'),
});

test(`${COUNT} generated pages give the HTML, the props and the order of imports that MDX gives`, async () => {
  const cases = fc.sample(folder, { seed: SEED, numRuns: COUNT, unbiased: true });
  const { built, ours, stock } = await renderCases(cases);
  expect(built.errors).toEqual([]);
  const differing = cases.flatMap((files, index) => {
    // The template shows the title.
    const expected = { ...stock[index], html: stock[index].html?.replace(/<h1>Title<\/h1>\n?/, "") };
    return isDeepStrictEqual(ours[index], expected) ? [] : { index, files, ours: ours[index], expected };
  });
  expect(differing.slice(0, 1)).toEqual([]);
}, 600_000);
