import type { Html, Root } from "mdast";
import { element, positionAt } from "./nodes";

/** Starlight's `banner` in the frontmatter, as a callout above the body. */
export function addBanner(tree: Root, html: string, line: number): void {
  const content: Html = { type: "html", value: html, position: positionAt(line) };
  tree.children.unshift(element("docs-callout", { type: "important" }, [content], content));
}
