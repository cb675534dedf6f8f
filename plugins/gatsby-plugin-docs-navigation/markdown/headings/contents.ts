import type { Root } from "hast";
import { CONTENTS } from "../../base/components";
import { createElement, eachElement } from "../elements";

/** `[[toc]]` as a paragraph of its own. The model gives it the headings, since partials add theirs. */
export function markContents(tree: Root): void {
  eachElement(tree, (element) => {
    const [text, ...others] = element.children;
    if (
      element.tagName !== "p" ||
      others.length > 0 ||
      text?.type !== "text" ||
      !/^\[\[toc\]\]$/i.test(text.value.trim())
    )
      return;
    Object.assign(element, createElement(CONTENTS), { data: { generated: { prop: "headings", from: "headings" } } });
  });
}
