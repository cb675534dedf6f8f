import type { Nodes, RootContent } from "mdast";
import type {} from "remark-mdx";

const isScript = ({ type }: RootContent) => type === "mdxJsxTextElement" || type === "mdxTextExpression";
const isSpace = (node: RootContent) => node.type === "text" && node.value.trim() === "";

/** A paragraph of nothing but tags and expressions is those as blocks. MDX's compiler and Sätteri do this, and remark-mdx does not. */
export function unravel(parent: Nodes): void {
  if (!("children" in parent)) return;
  parent.children = parent.children.flatMap((node): RootContent[] => {
    unravel(node);
    if (node.type !== "paragraph" || !node.children.some(isScript)) return [node];
    if (!node.children.every((child) => isScript(child) || isSpace(child))) return [node];
    return node.children
      .filter(isScript)
      .map((child) => ({ ...child, type: child.type.replace("Text", "Flow") }) as RootContent);
  });
}
