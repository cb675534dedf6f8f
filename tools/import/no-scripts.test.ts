import { evaluate } from "@mdx-js/mdx";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as runtime from "react/jsx-runtime";
import { expect, onTestFinished, test } from "vitest";
import { imported, md } from "./testing";

const page = (body, others = {}, keepsScripts = false) =>
  imported({ "docusaurus.config.js": "module.exports = {}", "docs/a.mdx": body, ...others }, { keepsScripts });

/** Whether MDX itself, running the page, reaches `Math.mark`. */
async function touchesMark(text) {
  let isTouched = false;
  const touch = () => ((isTouched = true), "");
  Object.defineProperty(Math, "mark", { get: touch, set: touch, configurable: true });
  onTestFinished(() => void delete Math.mark);
  const { default: Page } = await evaluate(text.replace(/^---[^]*?\n---\n|\{#.*\}/g, ""), runtime);
  renderToStaticMarkup(createElement(Page));
  return isTouched;
}

test.each([
  '{Math.mark = "a" + "b"}',
  "{Math.mark++}",
  "{Math.mark}",
  "{(1, Math.mark)}",
  "{`a${Math.mark}`}",
  "{[Math.mark]}",
  "{-Math.mark}",
  "{Object.keys({ [Math.mark]: 1 })}",
  "{true && <b>{Math.mark}</b>}",
  "{/* a */ Math.mark /* b */}",
  "<b title={Math.mark = 1} />",
  "<b style={{ [Math.mark]: 1 }} />",
  "<b {...{ title: Math.mark }} />",
  "export const a = Math.mark",
  "export const a = 1, b = { c: [Math.mark] }",
  "export const { a = Math.mark } = {}",
  "export default function Layout() { return Math.mark }",
  "## Title {Math.mark}",
  "| a |\n| - |\n| {Math.mark} |",
  "```mdx-code-block\n{Math.mark}\n```",
])("%j does not run", async (code) => {
  expect(await touchesMark(code.replace(/```.*/g, ""))).toBe(true);
  const result = await page(code);
  expect(await touchesMark(result.file("a.mdx"))).toBe(false);
  expect([result.left("script").length > 0, result.left("unreadable")]).toEqual([true, []]);
});

test("literals stay as they are written, and a known value becomes text", async () => {
  const literals = md(
    "export const rows = [{ a: -1, 'b': [true, null] }];",
    "",
    "{/* A comment with call() */}",
    "",
    '<Tabs values={[{ label: "new Date()", value: `a` }]} lazy={true}>{"a = b"}{42}</Tabs>',
  );
  const result = await page(`${literals}\nexport const name = "Kiln";\n\nIt is {name + "s"}.\n`);
  expect(result.file("a.mdx")).toContain(literals);
  expect(result.file("a.mdx")).toContain("It is Kilns.");
});

test("code does not come in through HTML, data or an include", async () => {
  const result = await page(
    md(
      'import data from "./data.json"',
      "",
      '<div dangerouslySetInnerHTML={{ __html: "<script>alert(1)</script>" }} />',
      "",
      "<data.constructor.constructor />",
      "",
      "<!--@include: ./b.md-->",
    ),
    { "docs/data.json": "{}", "docs/b.md": "{Math.mark}" },
  );
  expect(["script", "component", "include"].map((kind) => result.left(kind).length)).toEqual([1, 1, 1]);
  expect(result.file("a.mdx")).not.toContain("@include");
});
