import type { Element, Root } from "hast";
import { messageOf } from "../../base/problems";
import { classesOf, codeIn, createElement, eachElement, textOf } from "../elements";
import { formulaText } from "./formula-text";
import { optional } from "./optional";
import type { Context } from "../types";

/** Renders TeX as HTML and MathML, and gives the page KaTeX's style sheet. Broken TeX stays as code. */
export async function renderFormulas(tree: Root, context: Context): Promise<void> {
  const found = new Map<Element, Element>();
  eachElement(tree, (element, parent) => {
    if (element.tagName !== "code" || !classesOf(element).includes("language-math")) return;
    found.set(parent.type === "element" && codeIn(parent) ? parent : element, element);
  });
  const [first] = found.keys();
  const katex = first && (await optional("katex", import("katex"), context.at(first), context))?.default;
  if (!katex) return;

  // Chemistry is an extension, which adds itself to KaTeX. It has no types.
  if ([...found.values()].some((code) => /\\(ce|pu)\b/.test(textOf(code))))
    await import("katex/contrib/mhchem" as string);

  const macros = {};
  let isUsed = false;
  for (const [element, code] of found) {
    const source = textOf(code);
    const displayMode = element !== code || classesOf(code).includes("math-display");
    try {
      const html = katex.renderToString(source, { displayMode, macros, strict: "ignore" });
      // A wide formula scrolls, by keyboard too.
      const properties = displayMode ? { className: ["math", "math-display"], tabIndex: 0 } : { className: ["math"] };
      Object.assign(
        element,
        createElement(element === code ? "span" : "div", properties, [{ type: "text", value: formulaText(html) }]),
      );
      element.data = { source, props: { dangerouslySetInnerHTML: { __html: html } } };
      isUsed = true;
    } catch (error) {
      const reason = (error as { rawMessage?: string }).rawMessage ?? messageOf(error);
      context.problems.advise(
        context.at(element),
        `The formula cannot be read, and shows as code: ${reason}.`,
        "Correct the TeX, or write \\$ for a plain dollar sign.",
      );
    }
  }
  if (isUsed)
    tree.children.unshift({
      ...createElement("link", { rel: ["stylesheet"] }),
      data: { generated: { prop: "href", from: "katex" } },
    });
}
