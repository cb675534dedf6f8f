import { Parser } from "acorn";
import jsx from "acorn-jsx";
import type { Expression, Node } from "estree";
import type { Import } from "../types";

export const JavaScript = Parser.extend(jsx());

/** Stands for the path of the import with this index, until the file's place among the others is known. */
export const importMark = (index: number): string => `__docsImport${index}__`;

/** The expression that names a file for webpack, if this node has one. */
function requestOf(node: Node, code: string): Node | undefined {
  const textOf = (part: Node | undefined) => (part ? code.slice(...part.range!) : "");
  if (node.type === "ImportExpression") return node.source;
  if (node.type === "CallExpression" && /^require(\.(context|resolve))?$/.test(textOf(node.callee)))
    return node.arguments[0];
  const isUrl =
    node.type === "NewExpression" && textOf(node.callee) === "URL" && textOf(node.arguments[1]) === "import.meta.url";
  return isUrl ? node.arguments[0] : undefined;
}

/** Where the fixed start of a path is written, and whether more is added to it when the page runs. */
function fixedStart(node: Node | Expression): { start: number; end: number; isPrefix: boolean } | undefined {
  const [start, end] = node.range!;
  if (node.type === "Literal" && typeof node.value === "string")
    return { start: start + 1, end: end - 1, isPrefix: false };
  if (node.type === "TemplateLiteral")
    return { start: start + 1, end: node.quasis[0]!.range![1], isPrefix: node.expressions.length > 0 };
  const left = node.type === "BinaryExpression" ? fixedStart(node.left) : undefined;
  return left && { ...left, isPrefix: true };
}

/** Adds to `imports` the files that `import()`, `require()` and `new URL()` name in the code, and leaves a mark for each. */
export function markInlineImports(source: string, isExpression: boolean, line: number, imports: Import[]): string {
  if (!/\b(import|require)\s*[(.]/.test(source)) return source;
  const code = isExpression ? `[${source}\n]` : source;
  let nodes: unknown[];
  try {
    nodes = [JavaScript.parse(code, { ecmaVersion: "latest", sourceType: "module", ranges: true })];
  } catch {
    return source; // The parser of the page has its own say on it.
  }
  const found = [];
  for (const node of nodes) {
    if (typeof node !== "object" || !node) continue;
    for (const value of Object.values(node)) nodes.push(value);
    const request = "type" in node ? requestOf(node as Node, code) : undefined;
    const place = request && fixedStart(request);
    if (place && place.end > place.start)
      found.push({
        ...place,
        isPrefix: place.isPrefix || code.startsWith("require.context", (node as Node).range![0]),
      });
  }
  let [marked, taken] = ["", 0];
  for (const { start, end, isPrefix } of found.sort((a, b) => a.start - b.start)) {
    marked += code.slice(taken, start) + importMark(imports.length);
    imports.push({
      specifier: code.slice(start, end),
      line: line + code.slice(0, start).split("\n").length - 1,
      isPrefix,
    });
    taken = end;
  }
  marked += code.slice(taken);
  return isExpression ? marked.slice(1, -2) : marked;
}
