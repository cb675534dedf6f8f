// Turns JSX and expressions into ordinary elements, so that later steps treat Markdown and MDX alike.
import type { Expression } from "estree-jsx";
import type { Element, ElementContent, Parents, Root, RootContent } from "hast";
import { EXPRESSION, FRAGMENT } from "../../base/components";
import { didYouMean } from "../../base/nearest";
import { PAGE_EXTENSION } from "../../base/paths";
import type { Place } from "../../base/problems";
import { ANY_COMPONENT, createElement, isComponent } from "../elements";
import { HOLDS_NO_PARAGRAPH } from "../html/nesting";
import type { Context } from "../types";
import { readAttributes } from "./attributes";
import { addExpression } from "./expressions";
import { namesIn, parseExpression, print } from "./javascript";
import { knownValue } from "./literals";
import { settled, standInFor, wordsFor } from "./pending";
import type { Script } from "./script";

export const MDX_NODES: ("mdxJsxFlowElement" | "mdxJsxTextElement" | "mdxFlowExpression" | "mdxTextExpression")[] = [
  "mdxJsxFlowElement",
  "mdxJsxTextElement",
  "mdxFlowExpression",
  "mdxTextExpression",
];

type Jsx = Extract<RootContent, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

/** What a file's expressions say, for its texts. */
export interface Spoken {
  /** The words of each, by its code as it is written. */
  words: Map<string, string>;
  /** The code of those whose words another file gives. */
  pending: string[];
}

/** These of the site's components only hold their children. Any other may put an `MDXProvider` around them. */
const HOLDS_ONLY = /^(Callout|Admonition|Aside|Tabs|TabItem|Details|Steps|Card|CardGrid)$/;

/** HTML that must see what it holds, to be nested rightly or to take it as text. */
const LOOKS_INSIDE =
  /^(table|t(head|body|foot|r)|[oud]l|details|figure|fieldset|style|textarea|title|option|pre|code)$/;

/** Whether a fragment gives way to its children. At the top nothing can tell, and the site's tabs look for their items. */
function isFlattened({ children }: Jsx, parent: Parents): boolean {
  if (parent.type !== "element" || LOOKS_INSIDE.test(parent.tagName)) return true;
  if (parent.tagName === "Tabs") return !parent.data?.jsx?.isOwn;
  const holdsParagraph = children.some((child) => child.type === "element" && child.tagName === "p");
  return holdsParagraph && HOLDS_NO_PARAGRAPH.test(parent.tagName);
}

/** The expression for the name of a tag. A member may hold a hyphen, which only brackets allow. */
const toMembers = (name: string): Expression =>
  name
    .split(".")
    .slice(1)
    .reduce<Expression>(
      (object, key) => ({
        type: "MemberExpression",
        object,
        property: key.includes("-") ? { type: "Literal", value: key } : { type: "Identifier", name: key },
        computed: key.includes("-"),
        optional: false,
      }),
      parseExpression(name.split(".")[0]!),
    );

export function mdxToElements(tree: Root, script: Script, context: Context): Spoken {
  const spoken: Spoken = { words: new Map(), pending: [] };

  function isFromOtherFile(name: string): boolean {
    const { specifier = "", exported } = script.names.get(name) ?? {};
    return name === "props" ? context.partial : exported === "default" && specifier.endsWith(".json");
  }

  function wordsOf(expression: Expression): string | undefined {
    const known = knownValue(expression, script.lookup);
    if (known) return wordsFor(known.value);
    const names = [...namesIn(expression)];
    return names.length > 0 && names.every(isFromOtherFile) ? standInFor(print(expression), spoken.pending) : undefined;
  }

  function fromBraces(code: string, place: Place): ElementContent[] {
    const expression = script.readBraces(code, place);
    if (!expression || expression.type === "SpreadElement") return [];
    const known = knownValue(expression);
    if (typeof known?.value === "string") return [{ type: "text", value: known.value, data: { isMeant: true } }];
    const words = wordsOf(expression);
    if (words !== undefined) spoken.words.set(code, words);
    // A value must not move the anchor of its heading, so only a literal is part of the source.
    const text = { type: "text" as const, value: words ?? "", data: known ? undefined : { source: "" } };
    const props = known ?? addExpression(expression, code, place, script, context);
    return [{ ...createElement(EXPRESSION, {}, words ? [text] : []), data: { props } }];
  }

  function checkProvided(name: string, place: Place): void {
    const { components, problems, partial } = context;
    if (components.includes(name.split(".")[0]!) || components.includes(ANY_COMPONENT)) return;
    const match = problems.nearest(name, [...components, ...script.names.keys()]);
    const fault = `There is no component <${name}>.`;
    const repair = didYouMean(match, "Import it, or export it from the site's components.");
    // A partial may be given components where it is used.
    if (partial) script.code.missing.push({ ...place, severity: "error", fault, repair });
    else problems.error(place, fault, repair);
  }

  function toElement(node: Jsx, name: string, isInProvider: boolean): Element {
    const place = context.at(node);
    const [first = ""] = name.split(".");
    const isOwn = isComponent(name) && script.isDeclared(first);
    if (isComponent(name)) script.used.add(first);
    if (isComponent(name) && !isOwn && !script.provided.has(name)) checkProvided(name, place);

    const { specifier = "", exported } = script.names.get(name) ?? {};
    const expression = isOwn ? script.addExpression(toMembers(name), place.line) : undefined;
    const tagName = (!isOwn && script.provided.get(name)) || name;
    const element = { ...createElement(tagName, {}, node.children), position: node.position };
    const given = readAttributes(node.attributes, element, isOwn, script, context);
    const use =
      isOwn && exported === "default" && PAGE_EXTENSION.test(specifier)
        ? script.uses.push({
            specifier,
            name,
            expression: expression!,
            line: place.line,
            props: given.map(([prop, value]) => [prop, settled(print(value), script.lookup)]),
            mayProvide: isInProvider || given.some(([prop]) => prop === undefined || prop === "components"),
          }) - 1
        : undefined;
    Object.assign(element.data!.jsx!, { expression, use });
    return element;
  }

  function convert(node: RootContent, parent: Parents, isInProvider: boolean): RootContent[] {
    if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression")
      return fromBraces(node.value, context.at(node));
    if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") {
      if (node.name) node = toElement(node, node.name, isInProvider);
      else if (isFlattened(node, parent)) return node.children.flatMap((child) => convert(child, parent, isInProvider));
      else node = { ...createElement(FRAGMENT, {}, node.children), data: { jsx: { order: [], isOwn: false } } };
    }
    if (node.type === "element") {
      const mayProvide = node.data?.jsx?.isOwn || (isComponent(node.tagName) && !HOLDS_ONLY.test(node.tagName));
      convertChildren(node, isInProvider || mayProvide);
    }
    return [node];
  }

  function convertChildren(parent: Parents, isInProvider: boolean): void {
    parent.children = parent.children.flatMap((child) => convert(child, parent, isInProvider)) as ElementContent[];
  }

  convertChildren(tree, script.code.hasLayout);
  return spoken;
}
