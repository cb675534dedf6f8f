// The list of expressions that are sent as data, because their value is known without running anything.
import type { Node } from "estree-jsx";
import { isFields } from "../../base/values";
import { parseBraces } from "./javascript";

/** The value of a name, or undefined if it is not known. */
export type Lookup = (name: string) => unknown;

class NotData extends Error {}

export const isScalar = (value: unknown): value is string | number | boolean | null =>
  typeof value !== "object" || !value;

function scalarOf(node: Node, lookup: Lookup): string | number | boolean | null {
  const value = valueOf(node, lookup);
  if (!isScalar(value)) throw new NotData();
  return value;
}

const keyOf = (key: Node, computed: boolean, lookup: Lookup) =>
  !computed && key.type === "Identifier" ? key.name : String(scalarOf(key, lookup));

function valueOf(node: Node | null, lookup: Lookup): unknown {
  switch (node?.type) {
    case "Literal":
      if ("regex" in node || "bigint" in node || node.value === Infinity) break;
      return node.value;
    case "TemplateLiteral": {
      const values = node.expressions.map((part) => String(scalarOf(part, lookup)));
      return node.quasis.map(({ value }, index) => value.cooked + (values[index] ?? "")).join("");
    }
    case "UnaryExpression": {
      const operand = valueOf(node.argument, lookup);
      // JSON has no -0.
      if (node.operator !== "-" || typeof operand !== "number" || operand === 0) break;
      return -operand;
    }
    case "BinaryExpression": {
      const sides = [node.left, node.right].map((side) => scalarOf(side, lookup));
      if (node.operator !== "+" || !sides.some((side) => typeof side === "string")) break;
      return sides.map(String).join("");
    }
    case "ArrayExpression":
      return node.elements.map((item) => valueOf(item, lookup));
    case "ObjectExpression":
      return Object.fromEntries(
        node.properties.map((property) => {
          if (property.type !== "Property") throw new NotData();
          return [keyOf(property.key, property.computed, lookup), valueOf(property.value, lookup)];
        }),
      );
    case "Identifier": {
      const value = lookup(node.name);
      if (value === undefined) break;
      return value;
    }
    case "MemberExpression": {
      const [owner, key] = [Object(valueOf(node.object, lookup)), keyOf(node.property, node.computed, lookup)];
      if (!Object.hasOwn(owner, key) || owner[key] === undefined) break;
      return owner[key];
    }
  }
  throw new NotData();
}

/** Keys that would act in a body: its own marks, a slot, and the one that sets a prototype. */
const ACTIVE_KEY = /^(\{.*\}|\$\d+|__proto__)$/;

export const isPlainKey = (key: string): boolean => !ACTIVE_KEY.test(key);

const isSafe = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(isSafe)
    : !isFields(value) || Object.entries(value).every(([key, inner]) => isPlainKey(key) && isSafe(inner));

/** The value of an expression such as `2`, `' '`, `{ a: [1] }` or `pkg.version`. */
export function knownValue(node: Node, lookup: Lookup = () => undefined): { value: unknown } | undefined {
  try {
    const value = valueOf(node, lookup);
    return isSafe(value) ? { value } : undefined;
  } catch (error) {
    if (error instanceof NotData) return undefined;
    throw error;
  }
}

/** The same for code that may not be JavaScript at all. */
export function literal(code: string, lookup?: Lookup): { value: unknown } | undefined {
  try {
    const node = parseBraces(code);
    return node && knownValue(node, lookup);
  } catch {
    return undefined;
  }
}

/** The parts of an expression that is a name and its members, such as `parts.Tabs.Item`. */
export function namePath(node: Node | undefined): string[] | undefined {
  if (node?.type === "Identifier") return [node.name];
  if (node?.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") return undefined;
  const owner = namePath(node.object);
  return owner && [...owner, node.property.name];
}
