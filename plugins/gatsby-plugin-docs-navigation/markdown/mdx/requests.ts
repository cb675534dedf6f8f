// The places where code names a file for webpack: statements, `import()`, `require()` and `new URL()`.
import type { Node, SimpleLiteral, TemplateElement } from "estree-jsx";
import { nodesIn } from "./javascript";
import { namePath } from "./literals";

export interface Request {
  specifier: string;
  /** Whether the rest of the path is known only when the page runs. */
  isPrefix: boolean;
  /** From 0, in the code that was parsed. */
  lineOffset: number;
  /** Writes another path into the tree. */
  replace(specifier: string): void;
}

const REQUIRE = /^require(\.(context|resolve))?$/;
const calleeOf = (node: Node) => ("callee" in node ? namePath(node.callee)?.join(".") : undefined) ?? "";

const isOwnUrl = (node: Node | undefined) => node?.type === "MemberExpression" && node.object.type === "MetaProperty";

function pathIn(node: Node): Node | null | undefined {
  if ("source" in node) return node.source;
  if (node.type === "CallExpression" && REQUIRE.test(calleeOf(node))) return node.arguments[0];
  return node.type === "NewExpression" && calleeOf(node) === "URL" && isOwnUrl(node.arguments[1])
    ? node.arguments[0]
    : undefined;
}

/** The node that holds the fixed start of a path, and whether more is added to that. */
function fixedStart(node: Node): [start: SimpleLiteral | TemplateElement, isPrefix: boolean] | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return [node as SimpleLiteral, false];
  if (node.type === "TemplateLiteral") return [node.quasis[0]!, node.expressions.length > 0];
  const [left] = (node.type === "BinaryExpression" && fixedStart(node.left)) || [];
  return left && [left, true];
}

const SPECIAL_IN_TEMPLATE = /[`$\\]/g;

/** In the order in which they are written. */
export const requestsIn = (tree: Node): Request[] =>
  nodesIn(tree).flatMap((node) => {
    const path = pathIn(node);
    const [start, isPrefix] = (path && fixedStart(path)) ?? [];
    const specifier = start?.type === "Literal" ? String(start.value) : start?.value.cooked;
    if (!start || !specifier) return [];
    function replace(other: string): void {
      if (start!.type === "Literal") Object.assign(start!, { value: other, raw: undefined });
      else start!.value = { cooked: other, raw: other.replace(SPECIAL_IN_TEMPLATE, "\\$&") };
    }
    // A statement counts at its first line.
    const lineOffset = (node.type.endsWith("Declaration") ? node : start).loc!.start.line - 1;
    return { specifier, isPrefix: isPrefix || calleeOf(node) === "require.context", lineOffset, replace };
  });
