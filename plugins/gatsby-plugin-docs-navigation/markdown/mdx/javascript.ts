// JavaScript as a syntax tree: read, searched, made and printed. Nothing else in the plugin looks at its text.
import { Parser, tokTypes, type Options, type TokenType } from "acorn";
import jsx from "acorn-jsx";
import type { Expression, Literal, Node, Program, SpreadElement } from "estree-jsx";
import { jsx as jsxPrinters, toJs } from "estree-util-to-js";
import { visit } from "estree-util-visit";

export const JavaScript = Parser.extend(
  jsx(),
  (Base) =>
    class extends Base {
      /** A file's statements are read apart, so one may export what another declares. */
      checkLocalExport() {}
    },
);

const OPTIONS: Options = { ecmaVersion: "latest", sourceType: "module", locations: true };

export const parseStatements = (code: string): Program["body"] => (JavaScript.parse(code, OPTIONS) as Program).body;

/** The steps of acorn's parser, which its types leave out. */
interface Steps {
  type: TokenType;
  nextToken(): void;
  eat(type: TokenType): boolean;
  parseExpression(): Expression;
  unexpected(): never;
}

/** What stands between two braces: an expression, a spread, or only comments. Throws on anything else. */
export function parseBraces(code: string): Expression | SpreadElement | undefined {
  const parser = new (JavaScript as unknown as new (options: Options, code: string) => Steps)(OPTIONS, code);
  parser.nextToken();
  if (parser.eat(tokTypes.eof)) return undefined;
  const isSpread = parser.eat(tokTypes.ellipsis);
  const argument = parser.parseExpression();
  if (parser.type !== tokTypes.eof) parser.unexpected();
  return isSpread ? { type: "SpreadElement", argument } : argument;
}

/** For code that `print` has made. */
export const parseExpression = (code: string): Expression => parseBraces(code) as Expression;

export const print = (node: Node): string => toJs(node as Program, { handlers: jsxPrinters }).value.trim();

export const toLiteral = (value: string | boolean): Literal => ({ type: "Literal", value });

export function nodesIn(tree: Node): Node[] {
  const nodes: Node[] = [];
  visit(tree, (node) => void nodes.push(node as Node));
  return nodes;
}

/** The statements of fixed `code`, with a node in place of each name or string that `holes` has a key for. */
export function template(code: string, holes: Record<string, Node> = {}): Program["body"] {
  const statements = parseStatements(code);
  for (const node of statements.flatMap(nodesIn)) {
    const key = node.type === "Identifier" ? node.name : node.type === "Literal" ? String(node.value) : "";
    if (Object.hasOwn(holes, key)) Object.assign(node, { raw: undefined }, holes[key]);
  }
  return statements;
}

/** A tag that starts with a small letter is HTML, and names nothing. */
const HTML_TAG = /^[a-z]/;

/** The names that code reads or declares, whatever their scope. Keys and members are no names. */
export function namesIn(tree: Node): Set<string> {
  const names = new Set<string>();
  visit(tree, (node, key, _, ancestors) => {
    const parent = ancestors.at(-1) as Node | undefined;
    const isLabel = (key === "key" || key === "property") && !(parent && "computed" in parent && parent.computed);
    if (isLabel || (key === "name" && parent?.type === "JSXAttribute") || key === "exported" || key === "imported")
      return;
    if (node.type === "Identifier") names.add(node.name);
    if (node.type === "JSXIdentifier" && (key === "object" || !HTML_TAG.test(node.name))) names.add(node.name);
  });
  return names;
}

/** Whether code holds a static query of Gatsby's. */
export const holdsQuery = (tree: Node): boolean =>
  nodesIn(tree).some((node) => {
    const tag = node.type === "TaggedTemplateExpression" ? node.tag : undefined;
    const name = tag?.type === "MemberExpression" ? tag.property : tag;
    return name?.type === "Identifier" && name.name === "graphql";
  });
