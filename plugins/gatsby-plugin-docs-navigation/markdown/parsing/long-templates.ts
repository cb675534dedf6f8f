// MDX takes a tab off each line of an expression whole. Both parsers leave two spaces of it in the text of their
// nodes, which shows in a template string, and only remark also gives the tree that MDX goes by.
import type { Program } from "estree-jsx";
import type { Nodes } from "mdast";
import { print } from "../mdx/javascript";

export const INDENTS_BY_TAB = /^[ >]*\t/m;

interface Braces {
  value: string;
  data?: { estree?: Program | null };
}

/** The expressions that may hold a template string of several lines. */
export function longTemplatesIn(node: Nodes): Braces[] {
  const isJsx = node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
  const own: Braces[] = isJsx
    ? node.attributes.flatMap(({ value }) => (value && typeof value === "object" ? value : []))
    : [];
  if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") own.push(node as Braces);
  const long = own.filter(({ value }) => value.includes("`") && value.includes("\n"));
  return "children" in node ? [...long, ...node.children.flatMap(longTemplatesIn)] : long;
}

export function mendLongTemplates(tree: Nodes): void {
  for (const braces of longTemplatesIn(tree)) {
    const [statement] = braces.data?.estree?.body ?? [];
    if (statement?.type === "ExpressionStatement") braces.value = print(statement.expression);
  }
}
