// Works out the values of a configuration from its syntax tree. It knows data and simple functions, and the rest is Unknown.
import type * as Tree from "estree";
import { stopIfRefused } from "../budget";
import { callUnknown, memberOf } from "./builtins";
import { isCallable, setOwn, Unknown } from "./values";

export class Scope {
  private readonly values = new Map<string, () => unknown>();

  constructor(private readonly outer?: Scope) {}

  static of(values: Record<string, unknown>): Scope {
    const scope = new Scope();
    for (const [name, value] of Object.entries(values)) scope.define(name, () => value);
    return scope;
  }

  /** A value is asked for late, so that a module that nothing uses is never read. */
  define = (name: string, get: () => unknown): void => void this.values.set(name, get);
  get = (name: string): unknown =>
    (this.values.get(name) ?? (() => (this.outer ? this.outer.get(name) : new Unknown(name))))();
  set = (name: string, value: unknown): void =>
    this.values.has(name) || !this.outer ? this.define(name, () => value) : this.outer.set(name, value);
}

const MOST_STEPS = 2_000_000;
const MOST_LENGTH = 5_000_000;
const isTrue = (value: unknown) => Boolean(value) && !(value instanceof Unknown);

const OPERATORS: Record<string, (a: never, b: never) => unknown> = {
  "+": (a: string, b: string) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "==": (a, b) => (a ?? null) === (b ?? null),
  "!=": (a, b) => (a ?? null) !== (b ?? null),
};

export class Interpreter {
  private steps = 0;
  private depth = 0;

  /** A fault in one value leaves the others readable. */
  attempt(node: Tree.Node, scope: Scope): unknown {
    try {
      return this.value(node, scope);
    } catch (error) {
      stopIfRefused(error);
      return new Unknown("");
    }
  }

  private value(node: Tree.Node, scope: Scope): unknown {
    // Each call from outside has the same allowance.
    if (this.depth === 0) this.steps = 0;
    if (this.steps++ > MOST_STEPS || this.depth > 400) throw new Error("It takes too long");
    this.depth++;
    try {
      const result = this.compute(node, scope);
      if ((typeof result === "string" || Array.isArray(result)) && result.length > MOST_LENGTH)
        throw new Error("It is too large");
      return result;
    } finally {
      this.depth--;
    }
  }

  private list(nodes: (Tree.Node | null)[], scope: Scope): unknown[] {
    return nodes.flatMap((node) => {
      if (node?.type !== "SpreadElement") return [node && this.attempt(node, scope)];
      return this.attempt(node.argument, scope);
    });
  }

  private keyOf = (key: Tree.Node, isComputed: boolean, scope: Scope): string =>
    String(key.type === "Identifier" && !isComputed ? key.name : this.value(key, scope));

  private compute(node: Tree.Node, scope: Scope): unknown {
    const value = (inner: Tree.Node) => this.value(inner, scope);
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier":
        return scope.get(node.name);
      case "MetaProperty":
        return scope.get("import.meta");
      case "TemplateLiteral": {
        const parts = node.expressions.map(value);
        // A label or a link with a hole in it is of more use than none.
        const textOf = (part: unknown) => (part instanceof Unknown ? "" : String(part ?? ""));
        return node.quasis.map((quasi, index) => quasi.value.cooked + textOf(parts[index])).join("");
      }
      case "ArrayExpression":
        return this.list(node.elements, scope);
      case "ObjectExpression": {
        const object = {};
        for (const property of node.properties) {
          if (property.type === "Property")
            setOwn(object, this.keyOf(property.key, property.computed, scope), this.attempt(property.value, scope));
          else
            for (const [key, each] of Object.entries(this.attempt(property.argument, scope) || {}))
              setOwn(object, key, each);
        }
        return object;
      }
      case "MemberExpression":
        return memberOf(value(node.object), this.keyOf(node.property, node.computed, scope));
      case "CallExpression":
      case "NewExpression": {
        const [callee, args] = [value(node.callee), this.list(node.arguments, scope)];
        if (isCallable(callee)) return callee(...args);
        // As in `require.resolve("./sidebars.js")`.
        const isResolve =
          node.callee.type === "MemberExpression" &&
          this.keyOf(node.callee.property, node.callee.computed, scope) === "resolve";
        return callee instanceof Unknown ? callUnknown(callee, args) : isResolve ? args[0] : new Unknown("", args);
      }
      case "ImportExpression":
        return (scope.get("require") as (specifier: unknown) => unknown)(value(node.source));
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration": {
        const call = (...args: unknown[]) => {
          const inner = new Scope(scope);
          this.bind({ type: "ArrayPattern", elements: node.params }, args, inner);
          return node.body.type === "BlockStatement" ? this.run(node.body, inner)?.value : this.value(node.body, inner);
        };
        // The report names a plugin by it.
        return Object.defineProperty(call, "name", { value: ("id" in node && node.id?.name) || "" });
      }
      case "AwaitExpression":
        return value(node.argument);
      case "ChainExpression":
        return value(node.expression);
      case "SequenceExpression":
        return node.expressions.map(value).at(-1);
      case "ConditionalExpression":
        return value(isTrue(value(node.test)) ? node.consequent : node.alternate);
      case "LogicalExpression": {
        const left = value(node.left);
        const isSet = node.operator === "??" ? left != null && !(left instanceof Unknown) : isTrue(left);
        return isSet === (node.operator === "&&") ? value(node.right) : left;
      }
      case "UnaryExpression": {
        const operand = value(node.argument);
        const results = {
          "!": () => !isTrue(operand),
          "-": () => -Number(operand),
          "+": () => Number(operand),
          typeof: () => typeof operand,
        };
        return results[node.operator as keyof typeof results]?.();
      }
      case "BinaryExpression": {
        const [left, right] = [value(node.left), value(node.right)];
        const operate = left instanceof Unknown || right instanceof Unknown ? undefined : OPERATORS[node.operator];
        return operate ? operate(left as never, right as never) : new Unknown("");
      }
      case "AssignmentExpression": {
        const { left, operator, right } = node;
        const result =
          operator === "="
            ? value(right)
            : value({
                ...node,
                type: /[|&?]/.test(operator) ? "LogicalExpression" : "BinaryExpression",
                operator: operator.slice(0, -1),
              } as Tree.Node);
        if (left.type === "Identifier") scope.set(left.name, result);
        if (left.type === "MemberExpression")
          setOwn(Object(value(left.object)), this.keyOf(left.property, left.computed, scope), result);
        return result;
      }
      default:
        return new Unknown("");
    }
  }

  /** Defines the names of a pattern, and returns them. */
  bind(pattern: Tree.Pattern | null, value: unknown, scope: Scope): string[] {
    switch (pattern?.type) {
      case "Identifier":
        if (isCallable(value) && !value.name) Object.defineProperty(value, "name", { value: pattern.name });
        scope.define(pattern.name, () => value);
        return [pattern.name];
      case "AssignmentPattern":
        return this.bind(pattern.left, value === undefined ? this.attempt(pattern.right, scope) : value, scope);
      case "ArrayPattern":
        return pattern.elements.flatMap((each, index) =>
          each?.type === "RestElement"
            ? this.bind(each.argument, Array.isArray(value) ? value.slice(index) : [], scope)
            : this.bind(each, memberOf(value, String(index)), scope),
        );
      case "ObjectPattern": {
        const rest = new Map(Object.entries(value ?? {}));
        return pattern.properties.flatMap((property) => {
          if (property.type === "RestElement") return this.bind(property.argument, Object.fromEntries(rest), scope);
          const key = this.keyOf(property.key, property.computed, scope);
          rest.delete(key);
          return this.bind(property.value, memberOf(value, key), scope);
        });
      }
      default:
        return [];
    }
  }

  /** Defines what a statement declares, and returns the names. */
  declare(node: Tree.Node, scope: Scope): string[] {
    if (node.type === "FunctionDeclaration") return this.bind(node.id, this.attempt(node, scope), scope);
    if (node.type !== "VariableDeclaration") return [];
    return node.declarations.flatMap(({ id, init }) =>
      this.bind(id, init ? this.attempt(init, scope) : undefined, scope),
    );
  }

  /** Gives what a `return` in the statement gave. */
  run(node: Tree.Node | null | undefined, scope: Scope): { value: unknown } | undefined {
    switch (node?.type) {
      case "ReturnStatement":
        return { value: node.argument ? this.value(node.argument, scope) : undefined };
      case "ExpressionStatement":
        return void this.attempt(node.expression, scope);
      case "IfStatement":
        return this.run(isTrue(this.attempt(node.test, scope)) ? node.consequent : node.alternate, scope);
      case "TryStatement":
        return this.run(node.block, scope);
      case "BlockStatement": {
        const inner = new Scope(scope);
        const isFunction = ({ type }: Tree.Node) => type === "FunctionDeclaration";
        for (const statement of [...node.body.filter(isFunction), ...node.body.filter((each) => !isFunction(each))]) {
          const result = this.run(statement, inner);
          if (result) return result;
        }
        return undefined;
      }
      case "ForOfStatement": {
        const list = this.attempt(node.right, scope);
        // A copy, since the body may add to it.
        for (const item of Array.isArray(list) ? list.slice() : []) {
          const inner = new Scope(scope);
          this.bind(node.left.type === "VariableDeclaration" ? node.left.declarations[0]!.id : node.left, item, inner);
          const result = this.run(node.body, inner);
          if (result) return result;
        }
        return undefined;
      }
      default:
        return void (node && this.declare(node, scope));
    }
  }
}
