import type { Expression } from "estree-jsx";
import type { Element, RootContent } from "hast";
import { find, html } from "property-information";
import { SPREAD } from "../../base/components";
import { isComponent } from "../elements";
import { linkPropsOf } from "../references";
import type { Context } from "../types";
import { addExpression } from "./expressions";
import { toLiteral } from "./javascript";
import { isPlainKey, knownValue, namePath } from "./literals";
import type { Script } from "./script";

type Attribute = Extract<RootContent, { type: "mdxJsxFlowElement" }>["attributes"][number];

/** Each prop with its value. A spread has no name. */
type Written = [name: string | undefined, value: Expression][];

/** Docusaurus has two ways to name a file: `require("./a.png").default` and `useBaseUrl("/a.png")`. */
function fileNamedBy(expression: Expression): string | undefined {
  const isDefault = expression.type === "MemberExpression" && namePath(expression.property)?.join() === "default";
  const call = isDefault ? expression.object : expression;
  if (call.type !== "CallExpression" || call.arguments.length !== 1) return undefined;
  const path = /^(require|useBaseUrl)$/.test(String(namePath(call.callee))) && knownValue(call.arguments[0]!)?.value;
  return typeof path === "string" ? path : undefined;
}

/** Gives the element its props, in the order written, and returns them. Strings are where later steps look for them. */
export function readAttributes(
  attributes: Attribute[],
  element: Element,
  isOwn: boolean,
  script: Script,
  context: Context,
): Written {
  const { tagName, properties } = element;
  const place = context.at(element);
  const props: Record<string, unknown> = {};
  const order = new Set<string>();
  const written: Written = [];

  for (const [index, attribute] of attributes.entries()) {
    const name = attribute.type === "mdxJsxAttribute" ? attribute.name : undefined;
    const code = name === undefined ? String(attribute.value) : (attribute.value as { value?: string } | null)?.value;
    const parsed =
      code === undefined ? toLiteral((attribute.value as string | null) ?? true) : script.readBraces(code, place);
    if (!parsed) continue;
    const expression = parsed.type === "SpreadElement" ? parsed.argument : parsed;
    written.push([name, expression]);

    const prop = name ?? SPREAD + index;
    // Such a file is a link like any other.
    const file = linkPropsOf(tagName, context).includes(prop) ? fileNamedBy(expression) : undefined;
    const known = isPlainKey(prop) ? knownValue(expression) : undefined;
    const value = file ?? (known ? known.value : addExpression(expression, code ?? "", place, script, context, prop));
    const isText = name !== undefined && typeof value === "string";
    const key = isText && !isComponent(tagName) ? find(html, prop).property : prop;
    // Of two with one name the later wins, also over a spread between them.
    order.delete(key);
    order.add(key);
    delete (isText ? props : properties)[key];
    Object.assign(isText ? properties : props, { [key]: value });
  }
  element.data = { props, jsx: { order: [...order], isOwn } };
  return written;
}
