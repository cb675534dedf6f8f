import { describe, expect, test } from "vitest";
import { markdownOf } from "../../publish/markdown";
import { front, site } from "../../testing";

const VARIABLES =
  'export default { on: true, off: false, os: "mac", unset: undefined, zero: 0, no: "false", none: [] };';

async function page(text, name = "a.md", files = {}) {
  const built = await site({ "/content/variables.ts": VARIABLES, [name]: front("title: T", text), ...files });
  const { document } = built.page("/a/").source;
  return {
    ...built,
    body: built.sent("/a/"),
    all: JSON.stringify(document) + markdownOf(built.page("/a/"), built.model, "", ""),
  };
}
const comments = (text) => text.replace(/\[(if: .*?|else|end)\]/g, "<!--@$1-->");

test.each([
  ["on", true],
  ["!on", false],
  ["off", false],
  ["! off", true],
  ["unset", false],
  ["zero", false],
  ["no", false],
  ["none", false],
  ['os == "mac"', true],
  ["os=='linux'", false],
  ['zero == "0"', true],
  ['unset == "false"', false],
])("%s is %s", async (condition, holds) => {
  const { body, problems } = await page(`<!-- @if: ${condition} -->yes<!-- @else -->no<!-- @end -->`);
  expect([body, problems]).toEqual([holds ? "<p>yes</p>" : "<p>no</p>", []]);
});

describe.each(["a.md", "a.mdx"])("in %s", (name) => {
  test.each([
    ["A [if: off]SECRET[else]b[end] c", "A b c"],
    ["[if: on]\n## A\n[if: off]\n## SECRET\n[else]\nb\n[end]\n[else]\n[if: on]SECRET[end]\n[end]", "## A\nb"],
    ["| h |\n| - |\n[if: off]\n| SECRET |\n[end]\n| b |", "| h |\n| - |\n| b |"],
    ["- a\n- [if: off]SECRET[end]\n  [if: on]\n- b\n  [end]\n- c", "- a\n- b\n- c"],
    ["> a [if: off]SECRET\n>\n> SECRET[end] b", "> a \n>  b"],
    ["a\n    [if: off]\n    SECRET\n    [end]\nb", "a\nb"],
    ["```sh\na\n[if: off]\nSECRET\n[end]\n```", "```sh\na\n```"],
    ["[if: off]\n```md\n[end]\nSECRET\n```\n`[end]` [x](./SECRET.md)\n<!--@include: ./SECRET.md-->\n[end]\na", "a"],
    ["[if: off]\nimport SECRET from './nope';\n\n<SECRET {\n[end]\na", "a"],
  ])("%j is %j", async (text, same) => {
    const ours = await page(comments(text), name);
    expect([ours.all, ours.problems]).toEqual([(await page(same, name)).all, []]);
  });

  test("a sample of Markdown shows its conditions", async () => {
    const { body } = await page(comments("```md\n[if: off]a[end]\n```\n\n`[if: off]`"), name);
    expect(body.match(/@if: off/g)).toHaveLength(2);
  });

  test("problems keep their lines", async () => {
    const text = comments("[if: off]\na\nb\n[end]\n[x](./x.md)\n\n<!--@include: ./_p.md-->");
    const { problems } = await page(text, name, { "_p.md": comments("[if: off]\n\n[end]\n{{ unset }}") });
    expect(problems.map((each) => each.split(" ")[0])).toEqual(["_p.md:4", `${name}:8`]);
  });
});

test("four spaces make code of one in .md, and not in .mdx", async () => {
  const text = comments("a\n\n    [if: off]b[end]");
  expect([(await page(text)).body, (await page(text, "a.mdx")).body]).toEqual([
    expect.stringContaining("@if: off"),
    "<p>a</p>",
  ]);
});

test.each(["", "#part", "#L2-L4", "{2,4}", "#heading"])("an include of %j keeps what is dropped out", async (part) => {
  const included = comments("[if: off]\n## Heading\n<!-- #region part -->\nSECRET\n<!-- #endregion -->\n[end]");
  const { all, problems } = await page(`<!--@include: ./_p.md${part}-->`, "a.md", { "_p.md": included });
  expect([all.includes("SECRET"), problems]).toEqual([false, []]);
});

test("a page that is shown without its includes still drops", async () => {
  const text = comments("<!--@include: ./_p.md-->\n\n[if: off]SECRET[else]shown[end]");
  const { all, problems } = await page(text, "a.mdx", { "_p.md": "a <b {" });
  expect([/SECRET|shown/.exec(all)[0], problems]).toEqual(["shown", [expect.stringContaining("without its includes")]]);
});

test.each([
  ["[if: unste]SECRET[end]", /:4 .*no variable "unste", so it counts as false. Did you mean "unset"/],
  ["{{ os }} [if: internal]SECRET[end]", /:4 .*no variable "internal", so it counts as false/],
  ["[if: on && off]SECRET[else]SECRET[end]", /:4 .*"on && off" cannot be read/],
  ['[if: os != "mac"]SECRET[end]', /:4 .*cannot be read/],
  ['[if: !os == "mac"]SECRET[end]', /:4 .*cannot be read/],
  ["[if: off]\n<!--@else if: off-->\nSECRET\n[end]", /:5 .*one plain "@else"/],
  ["[if: off]\n[else]\n[else]\nSECRET\n[end]", /:6 .*one plain "@else"/],
  ["[if: off]\nSECRET\n<!--@endif-->\nSECRET", /:4 .*has no end/],
  ["{{ os }}\n[end]", /:5 .*follows no condition/],
])("%j is a warning, and shows nothing in doubt", async (text, message) => {
  const { all, warnings, failsWhenStrict } = await page(comments(text));
  expect([all.includes("SECRET"), warnings, failsWhenStrict]).toEqual([false, [expect.stringMatching(message)], false]);
});

test.each([{}, { "/content/variables.ts": VARIABLES }])(
  "in a site that uses no variable they are comments",
  async (files) => {
    const text = comments("[if: beta]\n\nOne\n\n[else]\n\nTwo\n\n[end]\n\n[end]");
    const { sent, warnings, failsWhenStrict } = await site({ "a.md": front("title: T", text), ...files });
    expect(sent("/a/").replaceAll("\n", "")).toBe("<p>One</p><p>Two</p>");
    expect([warnings, failsWhenStrict]).toEqual([[expect.stringContaining("only a comment")], false]);
  },
);
