// What stays with --no-scripts. It is a list of what is only data, so that any other syntax counts as code.
import type * as Tree from "estree";
import type { Nodes } from "mdast";
import { nodesOf, parse, type Dialect } from "../parse";
import { parseModule } from "./code";

const DATA_FILE = /^\.[^!?#]*\.(mdx?|markdown|json)$/i;

function isLiteral(node: Tree.Node | null | undefined): boolean {
  switch (node?.type) {
    case "Literal":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "UnaryExpression":
      return node.operator === "-" && node.argument.type === "Literal" && typeof node.argument.value === "number";
    case "ArrayExpression":
      return node.elements.every(isLiteral);
    case "ObjectExpression":
      return node.properties.every(isLiteral);
    case "Property": {
      // React would put the value of the first into the page as HTML, with its scripts.
      const name = node.key.type === "Identifier" ? node.key.name : (node.key as Tree.Literal).value;
      return !node.computed && name !== "__html" && name !== "__proto__" && isLiteral(node.value);
    }
    default:
      return false;
  }
}

/** Whether what stands between a page's braces is one literal, or only comments. */
export function isLiteralExpression(code: string): boolean {
  try {
    const [statement, ...others] = parseModule(`[${code}\n]`).body;
    return others.length === 0 && statement?.type === "ExpressionStatement" && isLiteral(statement.expression);
  } catch {
    return false;
  }
}

export const exportsLiterals = (statement: Tree.Node): boolean =>
  statement.type === "ExportNamedDeclaration" &&
  statement.declaration?.type === "VariableDeclaration" &&
  statement.declaration.declarations.every(({ id, init }) => id.type === "Identifier" && isLiteral(init));

function isInert(node: Nodes): boolean {
  if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") return isLiteralExpression(node.value);
  if (node.type === "mdxjsEsm")
    return parseModule(node.value).body.every((statement) =>
      statement.type === "ImportDeclaration"
        ? DATA_FILE.test(String(statement.source.value))
        : exportsLiterals(statement),
    );
  if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return true;
  return node.attributes.every(
    ({ type, value }) =>
      type === "mdxJsxAttribute" && (typeof value !== "object" || !value || isLiteralExpression(value.value)),
  );
}

/** The last look at a finished page, since each later step of its conversion has edited it as text. */
export function insistOnLiterals(text: string, dialect: Dialect): void {
  if (!nodesOf(parse(text, { ...dialect, isMdx: true })).every(isInert))
    throw new Error("As MDX it would still run code");
}
