import type { Element, Nodes, Parents } from "hast";

/** The packages whose files a page may need in the browser. */
export type Library = "katex" | "mermaid";
export type Generated = Library | "headings";

declare module "hast" {
  interface ElementData {
    /** Props that go to React as they are. */
    props?: Record<string, unknown>;
    /** For each prop that holds a link, the number of its reference. */
    slots?: Record<string, number>;
    /** Set on an element that the author wrote as JSX. */
    jsx?: {
      /** The keys of `properties` and `props`, as they were written. */
      order: string[];
      /** Whether the file imports or exports it, and then the number of the expression that gives it. */
      isOwn: boolean;
      expression?: number;
      /** For a partial, the number of this use. */
      use?: number;
    };
    /** A prop that the model fills in, from something other than a link. */
    generated?: { prop: string; from: Generated };
    /** The text as it was written, from which a heading's id is made. */
    source?: string;
  }
  interface TextData {
    source?: string;
    /** Set on a string in braces, which is never idle space. */
    isMeant?: true;
    /** Set once it holds the value of a variable, which is never syntax. */
    hasValue?: true;
  }
}

/** Among the names of the site's components, it says that there are more, which only webpack can know. */
export const ANY_COMPONENT = "*";

/** Visits elements in document order. `visit` may change the children of the element that it is given. */
export function eachElement(parent: Parents, visit: (element: Element, parent: Parents) => void): void {
  for (const child of parent.children) {
    if (child.type !== "element") continue;
    visit(child, parent);
    eachElement(child, visit);
  }
}

export const textOf = (node: Nodes): string =>
  node.type === "text" ? node.value : "children" in node ? node.children.map(textOf).join("") : "";

/** The text before emoji codes and formulas were rendered. */
export const sourceOf = (node: Nodes): string =>
  (node.type === "text" || node.type === "element" ? node.data?.source : undefined) ??
  ("children" in node ? node.children.map(sourceOf).join("") : textOf(node));

export const classesOf = ({ properties }: Element): string[] =>
  String(properties.className ?? "")
    .split(/[\s,]+/)
    .filter(Boolean);

export const createElement = (
  tagName: string,
  properties: Element["properties"] = {},
  children: Element["children"] = [],
): Element => ({ type: "element", tagName, properties, children });

/** The `code` of a code block, if the element is one. */
export function codeIn({ tagName, children }: Element): Element | undefined {
  const [code] = children;
  const isBlock = tagName === "pre" && children.length === 1 && code?.type === "element" && code.tagName === "code";
  return isBlock && code.children.every((child) => child.type === "text") ? code : undefined;
}

export const isBlank = (node: Nodes): boolean =>
  node.type === "comment" || (node.type === "text" && !node.data?.isMeant && /^[ \t\n]*$/.test(node.value));

/** As in JSX: a name that is JavaScript's and starts with no small letter, or a member. The body's own marks start with a brace. */
const COMPONENT = /^[^a-z{][^-:]*$|\./;

export const isComponent = (tag: string): boolean => COMPONENT.test(tag);

export const isHtml = (tag: string): boolean => !tag.startsWith("{") && !isComponent(tag);

export const BLOCK =
  /^(address|article|aside|blockquote|center|dd|details|dialog|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|li|menu|nav|ol|p|pre|section|summary|table|tbody|td|tfoot|th|thead|tr|ul)$/;
