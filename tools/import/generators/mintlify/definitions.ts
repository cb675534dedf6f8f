// Components that a page or a snippet defines. There they could use Mintlify's own, and React's hooks, without an import.
import type * as Tree from "estree";
import { literally } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "../../text/conversion";
import { applyEdits, block, dedent, type Edit, type Replacement } from "../../text/edits";
import { needsOf } from "../../text/mdx/code";
import type { Component } from "../../text/mdx/components";
import { exportsLiterals } from "../../text/mdx/literals";
import { emptyTag } from "../../text/write";
import { inProse } from "./components";

const HOOK = /^use(State|Effect|LayoutEffect|Ref|Memo|Callback|Reducer|Context|Id)$/;

/** The import that some code lacks here. */
export function reactImport(code: Tree.Node[]): string {
  const needed = needsOf(code).names;
  if (code.some((each) => each.type === "ImportDeclaration" && each.source.value === "react")) return "";
  const hooks = [...needed].filter((name) => HOOK.test(name));
  return [
    hooks.length > 0 ? `import { ${hooks.join(", ")} } from "react";\n` : "",
    needed.has("React") ? 'import * as React from "react";\n' : "",
  ].join("");
}

export interface Definition {
  name: string;
  /** Why it cannot run here. */
  fault?: string;
  /** Its JSX for one use, if it does no more than fill in its props. */
  expand?(use: Component): Replacement;
}

type AnyNode = { type: string; range: [number, number] } & Record<string, unknown>;

const nodesIn = (node: unknown): AnyNode[] =>
  typeof node !== "object" || !node
    ? []
    : [...("type" in node ? [node as AnyNode] : []), ...Object.values(node).flatMap(nodesIn)];

/** `source` is the text in which the ranges of `code` lie. */
function templateOf(code: Tree.Expression | null | undefined, source: string): Definition["expand"] {
  if (code?.type !== "ArrowFunctionExpression") return undefined;
  const [only, other] = code.body.type === "BlockStatement" ? code.body.body : [];
  const jsx = (only?.type === "ReturnStatement" && !other ? only.argument : code.body) as unknown as
    AnyNode | undefined;
  const [props] = code.params;
  if (!jsx?.type.startsWith("JSX") || (props && props.type !== "ObjectPattern")) return undefined;
  const defaults = new Map(
    (props?.properties ?? []).flatMap((each) =>
      each.type === "Property" && each.key.type === "Identifier"
        ? [
            [
              each.key.name,
              each.value.type === "AssignmentPattern" && "value" in each.value.right
                ? String(each.value.right.value)
                : undefined,
            ] as const,
          ]
        : [],
    ),
  );
  const all = nodesIn(jsx);
  const holes = all.filter(
    (node) => /^JSX(ExpressionContainer|SpreadAttribute)$/.test(node.type) && needsOf(node).names.size > 0,
  );
  const nameOf = (hole: AnyNode) => String((hole.expression as AnyNode | undefined)?.name);
  if (!holes.every((hole) => defaults.has(nameOf(hole)))) return undefined;

  return (use) => {
    const edits = holes.map((hole): Edit => {
      const value = use.text(nameOf(hole)) ?? defaults.get(nameOf(hole));
      const attribute = all.find((node) => node.type === "JSXAttribute" && node.value === hole);
      const [start, end] = (attribute ?? hole).range.map((offset) => offset - jsx.range[0]) as [number, number];
      if (attribute)
        return { start, end, text: emptyTag("", { [String((attribute.name as AnyNode).name)]: value }).slice(2, -3) };
      return { start, end, text: nameOf(hole) === "children" ? use.inner() : inProse(value) };
    });
    const filled = applyEdits(source.slice(...jsx.range), edits).replace(/^<>|<\/>$/g, "");
    const [first = "", ...rest] = filled.split("\n");
    // In JSX a line break is only a space, and here it could start a block.
    return use.source.includes("\n")
      ? block([first, dedent(rest.join("\n"))].join("\n").trim())
      : filled.replace(/\s*\n\s*/g, " ").trim();
  };
}

/** `shared` are the components that it may use here without an import. */
export function definitionsIn(
  statements: { statement: Tree.Node; source: string }[],
  shared: string[],
  { workshop }: Conversion,
): Definition[] {
  const needed = [...needsOf(statements.map(({ statement }) => statement)).names];
  const imported = statements.flatMap(({ statement }) =>
    statement.type === "ImportDeclaration" ? statement.specifiers.map(({ local }) => local.name) : [],
  );
  return statements.flatMap(({ statement, source }) => {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined;
    const lacking = needed.find(
      (name) =>
        ![...shared, ...imported, "React"].includes(name) &&
        new RegExp(`<${literally(name)}[\\s/>.]`).test(source.slice(...statement.range!)),
    );
    const fault = lacking
      ? `it needs ${lacking}`
      : workshop.keepsScripts || exportsLiterals(statement)
        ? undefined
        : "it is code";
    return (declaration?.type === "VariableDeclaration" ? declaration.declarations : []).flatMap(({ id, init }) =>
      id.type === "Identifier" ? { name: id.name, fault, expand: fault ? templateOf(init, source) : undefined } : [],
    );
  });
}
