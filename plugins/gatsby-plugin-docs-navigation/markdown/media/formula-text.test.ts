import katex from "katex";
import { expect, test } from "vitest";
import { site } from "../../testing";
import { formulaText } from "./formula-text";

test.each([
  ["O(n^2)", "O(n²)"],
  ["2^{10} \\ne 210", "2¹⁰ ≠ 210"],
  ["x_1 + x_{i+1}", "x₁+x_(i+1)"],
  ["e^{i\\pi} = -1", "e^(iπ) = −1"],
  ["x^a y", "x^a y"],
  ["{a+b}^2", "(a+b)²"],
  ["(a+b)^2", "(a+b)²"],
  ["2^{2^n}", "2^(2ⁿ)"],
  ["\\frac{1}{2}", "1/2"],
  ["2\\frac{1}{2}x", "2 1/2 x"],
  ["\\frac{n(n+1)}{2a}", "(n(n+1))/(2a)"],
  ["\\frac{\\frac{a}{b}}{c}", "(a/b)/c"],
  ["\\binom{n}{k}", "(n choose k)"],
  ["\\sqrt{x+1} + \\sqrt[3]{y}", "√(x+1)+³√y"],
  ["\\sqrt{2}x", "√2 x"],
  ["O(n \\log n)", "O(n log n)"],
  ["\\log_2 n", "log₂ n"],
  ["\\sin(x)", "sin(x)"],
  ["\\sum_{k=1}^{n} k", "∑_(k=1)ⁿk"],
  ["\\lim_{x \\to 0} f'(x)", "lim_(x→0) f′(x)"],
  ["\\hat{x} + \\vec{v} + \\overline{z}", "x\u0302+v\u20d7+z\u0305"],
  ["90^\\circ", "90°"],
  ["\\mathbb{R}^n", "ℝⁿ"],
  ["a < b \\text{ if } \\phantom{x} c", "a < b if c"],
  ["\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}", "(1 2; 3 4)"],
])("%s reads %s", (tex, text) => expect(formulaText(katex.renderToString(tex))).toBe(text));

test("the title, the description, the outline and search get that text, and anchors come from the TeX", async () => {
  const built = await site({ "a.md": "# Is $`2^{10}`$ much\n\nHalf is $`\\frac12`$.\n\n## Cost of $`O(n^2)`$" });
  const { title, description, source } = built.page("/a/");
  expect([title, description, source.document.titleId]).toEqual(["Is 2¹⁰ much", "Half is 1/2.", "is-210-much"]);
  expect(source.document.headings).toEqual([{ id: "cost-of-on2", text: "Cost of O(n²)", depth: 2 }]);
  expect(source.document.searchHtml).toContain("Cost of O(n²)");
});
