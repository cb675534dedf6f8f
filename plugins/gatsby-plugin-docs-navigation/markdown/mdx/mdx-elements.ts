import type { Element, ElementContent, Parents, Root, RootContent } from "hast";
import { find, html } from "property-information";
import { EXPRESSION } from "../../base/components";
import { didYouMean } from "../../base/nearest";
import { ANY_COMPONENT, isComponent } from "../elements";
import { markInlineImports } from "./inline-imports";
import { literal } from "./literals";
import type { Context, Script } from "../types";

export const MDX_NODES: ("mdxJsxFlowElement" | "mdxJsxTextElement" | "mdxFlowExpression" | "mdxTextExpression")[] = [
  "mdxJsxFlowElement",
  "mdxJsxTextElement",
  "mdxFlowExpression",
  "mdxTextExpression",
];

type Jsx = Extract<RootContent, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

const isComment = (code: string) => code.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "").trim() === "";

/** Turns JSX into ordinary elements, so that later steps treat both alike. Returns whether any of it needs JavaScript. */
export function mdxToElements(tree: Root, script: Script, context: Context): boolean {
  let usesJavaScript = false;
  const isDeclared = (name: string) => script.names.has(name) || name === "props";

  function expression(code: string, node: RootContent) {
    usesJavaScript = true;
    const name = /^\s*([a-z_$][\w$]*)(?:\.[\w$.]+|-[\w-]+)?\s*$/i.exec(code)?.[1];
    if (name && !isDeclared(name) && !(name in globalThis)) {
      const repair = 'Import or export it, or write "\\{" to show the brace.';
      context.problems.error(
        context.at(node),
        `"{${code}}" is JavaScript in MDX, and "${name}" is not defined.`,
        repair,
      );
    }
    return { [EXPRESSION]: markInlineImports(code, true, context.at(node).line, script.imports) };
  }

  function tagOf(node: Jsx): string {
    const name = node.name ?? "";
    const provided = script.provided.get(name);
    if (provided) return provided;
    if (
      isComponent(name) &&
      !isDeclared(name.split(".")[0]!) &&
      !context.components.includes(name.split(".")[0]!) &&
      !context.components.includes(ANY_COMPONENT)
    ) {
      const known = [...context.components, ...script.names.keys()];
      const repair = didYouMean(
        context.problems.nearest(name, known),
        "Import it, or export it from the site's components.",
      );
      context.problems.error(context.at(node), `There is no component <${name}>.`, repair);
    }
    return name;
  }

  function toElement(node: Jsx): Element {
    const tagName = tagOf(node);
    const element: Element = {
      type: "element",
      tagName,
      properties: {},
      children: node.children,
      position: node.position,
    };
    const props: Record<string, unknown> = {};
    for (const [index, attribute] of node.attributes.entries()) {
      if (attribute.type === "mdxJsxExpressionAttribute") {
        props[`...${index}`] = expression(attribute.value, node);
        continue;
      }
      const code = typeof attribute.value === "object" ? attribute.value?.value : undefined;
      // Docusaurus's two ways to name a file are links like any other.
      const named = code && /^\s*(?:require|useBaseUrl)\(\s*(["'])([^"']+)\1\s*\)(?:\.default)?\s*$/.exec(code)?.[2];
      const isLink = named && /^(src|href|to|poster)$/.test(attribute.name);
      const value = isLink
        ? named
        : code === undefined
          ? (attribute.value ?? true)
          : (literal(code) ?? { value: expression(code, node) }).value;
      if (typeof value !== "string") props[attribute.name] = value;
      else element.properties[isComponent(tagName) ? attribute.name : find(html, attribute.name).property] = value;
    }
    element.data = { props };
    return element;
  }

  function convert(node: RootContent): RootContent[] {
    if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") {
      if (isComment(node.value)) return [];
      const value = literal(node.value)?.value;
      if (typeof value === "string" || typeof value === "number") return [{ type: "text", value: String(value) }];
      return [
        {
          type: "element",
          tagName: EXPRESSION,
          properties: {},
          children: [],
          data: { props: expression(node.value, node) },
        },
      ];
    }
    if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") {
      if (!node.name) return node.children.flatMap(convert);
      node = toElement(node);
    }
    if (node.type === "element") convertChildren(node);
    return [node];
  }

  function convertChildren(parent: Parents): void {
    parent.children = parent.children.flatMap(convert) as ElementContent[];
  }

  convertChildren(tree);
  return usesJavaScript;
}
