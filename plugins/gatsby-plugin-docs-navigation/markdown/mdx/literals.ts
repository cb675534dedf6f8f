// Expressions that are only data.
import type { Node } from "estree";
import { EXPRESSION } from "../../base/components";
import { isFields } from "../../base/values";
import { JavaScript } from "./inline-imports";

/** The value of a name and its members, such as ["pkg", "version"], if it is known without running anything. */
export type Lookup = (path: string[]) => { value: unknown } | undefined;

class NotData extends Error {}

function pathOf(node: Node): string[] {
  if (node.type === "Identifier") return [node.name];
  if (node.type !== "MemberExpression" || node.optional) throw new NotData();
  const { property, computed } = node;
  const key = !computed && property.type === "Identifier" ? property.name : valueOf(property, () => undefined);
  return [...pathOf(node.object), String(key)];
}

function valueOf(node: Node | null, lookup: Lookup): unknown {
  switch (node?.type) {
    case "Literal":
      if ("regex" in node || "bigint" in node || node.value === Infinity) break;
      return node.value;
    case "TemplateLiteral":
      if (node.expressions.length > 0) break;
      return node.quasis[0]!.value.cooked;
    case "UnaryExpression": {
      const operand = valueOf(node.argument, lookup);
      if (node.operator !== "-" || typeof operand !== "number") break;
      return -operand;
    }
    case "ArrayExpression":
      return node.elements.map((item) => valueOf(item, lookup));
    case "ObjectExpression":
      return Object.fromEntries(
        node.properties.map((property) => {
          if (property.type !== "Property" || property.computed) throw new NotData();
          return [
            property.key.type === "Identifier" ? property.key.name : valueOf(property.key, lookup),
            valueOf(property.value, lookup),
          ];
        }),
      );
    case "Identifier":
    case "MemberExpression": {
      const known = lookup(pathOf(node));
      if (known?.value !== undefined) return known.value;
    }
  }
  throw new NotData();
}

/** Keys that would act in a body: the mark of an expression, that of a slot, and the one that sets a prototype. */
const isSafe = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(isSafe)
    : !isFields(value) ||
      Object.entries(value).every(
        ([key, inner]) => key !== EXPRESSION && !/^(\$\d+|__proto__)$/.test(key) && isSafe(inner),
      );

function read<T>(code: string, from: (node: Node) => T): T | undefined {
  try {
    const node = JavaScript.parseExpressionAt(code, 0, { ecmaVersion: "latest" });
    return code.slice(node.end).trim() === "" ? from(node as Node) : undefined;
  } catch {
    return undefined;
  }
}

/** The value of an expression such as `2`, `' '` or `{ a: [1] }`. */
export function literal(code: string, lookup: Lookup = () => undefined): { value: unknown } | undefined {
  const found = read(code, (node) => ({ value: valueOf(node, lookup) }));
  return found && isSafe(found.value) ? found : undefined;
}

/** The parts of an expression that is a name and its members. */
export const namePath = (code: string): string[] | undefined => read(code, pathOf);
