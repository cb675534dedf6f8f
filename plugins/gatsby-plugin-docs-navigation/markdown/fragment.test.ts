import fc from "fast-check";
import { expect, test } from "vitest";
import { renderFragment, renderFully } from "./fragment";
import { readNodes } from "./from-nodes";

const json = async (text) => JSON.stringify((await renderFragment(text, false)).nodes);

test("a plain line gives what the parser gives", async () => {
  const piece = fc.constantFrom(
    ..."aZé字1 ,.;:'\"()/?%-*_@&<`",
    "www.a.bc",
    "WWW.",
    "http://a.bc",
    "1.",
    "mailto:",
    "\n",
    "  ",
  );
  for (const text of fc.sample(fc.string({ unit: piece, maxLength: 7 }), { seed: 1, numRuns: 1500 }))
    expect(await renderFragment(`A${text}`, false), text).toEqual(await renderFully(`A${text}`, false));
});

test.each([
  "<script>alert(1)</script>",
  "<img src=x name=querySelector onerror=alert(1)>",
  "[a](javascript:alert(1))",
  '<a href="jav&#x61;script:alert(1)">a</a>',
  '<iframe srcdoc="<script>alert(1)</script>"></iframe>',
  '<svg><animate onbegin="alert(1)"/></svg>',
  '<form action="javascript:alert(1)"><button formaction="javascript:alert(1)">a</button></form>',
  '<style>body { display: none }</style><p style="position: fixed">a</p>',
  '<object data="data:text/html,a"></object><embed src="a.svg">',
  "<docs-codeblock html='<img onerror=alert(1)>'></docs-codeblock>",
])("%s runs nothing", async (text) => {
  const tags = (nodes) =>
    nodes.flatMap((node) => (typeof node === "string" ? [] : [[node[0], node[1]], ...tags(node.slice(2))]));
  for (const [tag, props] of tags((await renderFragment(text, false)).nodes)) {
    expect(tag).toMatch(/^(p|a|img)$/);
    expect(JSON.stringify(props)).toMatch(/^(null|\{"src":"x","alt":""\})$/);
  }
});

test("what is left out is named, and a tag that only gives a look keeps its words", async () => {
  const { nodes, problems } = await renderFragment(
    '<nobr>Word</nobr>\n\n<iframe src="https://example.com/"></iframe>',
    false,
  );
  expect([nodes[0], problems.map(({ fault }) => fault)]).toEqual([
    ["p", null, "Word"],
    [expect.stringContaining("<iframe>")],
  ]);
});

test("braces, placeholders and alerts are read as in a page of Markdown", async () => {
  expect(await json("Use <your-name> or { identifier }")).toBe('[["p",null,"Use <your-name> or { identifier }"]]');
  expect(await json("> [!TIP]\n> Hot")).toContain('["Callout",{"type":"tip"}');
});

test("nodes give Markdown that reads as the same nodes", async () => {
  const text = [
    "## A *b* **c** `` `d` ``",
    "1. One\n2. Two\n\n   - [Deep](https://example.com/a%20b)",
    "> Quoted\n> \n> twice",
    "| a | b\\|c |\n| --- | --- |\n| 1 | `2` |",
    "````js\nlet a = '```';\n\n\nb < c;\n````",
  ].join("\n\n");
  const { nodes } = await renderFragment(text, true);
  expect(readNodes(nodes).markdown).toBe(text);
});
