// The JSX in a configuration. To the interpreter an element is a call of React's, whose arguments are known.
import { escapeHtml, isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { isCallable, resultOf, Unknown } from "./values";

export interface Drawn {
  /** A tag of HTML, or the name of a package's component. */
  name: string;
  props: Fields;
  children: (Drawn | string)[];
}

const MOST_ELEMENTS = 5000;

/** What a value shows. The site's own components are drawn as far as they are data. */
export function draw(value: unknown, budget = { left: MOST_ELEMENTS }, depth = 0): (Drawn | string)[] {
  if (budget.left-- < 0 || depth > 50) return [];
  const inner = (each: unknown) => draw(each, budget, depth + 1);
  if (Array.isArray(value)) return value.flatMap(inner);
  if (typeof value === "string" || typeof value === "number") return [String(value)];
  if (isCallable(value)) return inner(resultOf(value, {}));
  if (!(value instanceof Unknown) || !value.name.endsWith(" createElement")) return [];
  const [type, given, ...children] = value.args;
  const props = isFields(given) ? given : {};
  if (isCallable(type)) return inner(resultOf(type, { children, ...props }));
  const name = type instanceof Unknown ? type.name.split(" ").at(-1)! : String(type);
  return [{ name, props, children: inner(children) }];
}

/** Each element, also those that are the props of another. */
export const everyElement = (nodes: (Drawn | string)[], budget = { left: MOST_ELEMENTS }): Drawn[] =>
  nodes.flatMap((node) =>
    typeof node === "string"
      ? []
      : [
          node,
          ...everyElement(
            [
              ...Object.values(node.props).flatMap((each) => (each instanceof Unknown ? draw(each, budget) : [])),
              ...node.children,
            ],
            budget,
          ),
        ],
  );

const wordsIn = (nodes: (Drawn | string)[]): string =>
  nodes
    .map((node) =>
      typeof node === "string" ? node : /^(svg|style|script)$/.test(node.name) ? "" : wordsIn(node.children),
    )
    .join("");

export const wordsOf = (value: unknown): string | undefined =>
  wordsIn(draw(value)).replace(/\s+/g, " ").trim() || undefined;

/** Its text, links and emphasis. */
export const htmlOf = (nodes: (Drawn | string)[]): string =>
  nodes
    .map((node) => {
      if (typeof node === "string") return node.replaceAll("<", "&lt;");
      const { name, props, children } = node;
      if (typeof props.href === "string") return `<a href="${escapeHtml(props.href)}">${htmlOf(children)}</a>`;
      return /^[a-z]+$/.test(name) ? `<${name}>${htmlOf(children)}</${name}>` : htmlOf(children);
    })
    .join("");
