// A badge, a footnote's number and the like stand in a heading, but are no part of its words.
import type { Element, ElementContent } from "hast";
import type { Heading } from "mdast";
import { escapeHtml } from "../../base/html";
import { isComponent, textOf } from "../elements";

const MARK_NAME = /badge|pill|chip|icon|^(tag|label|since|status|new|beta|deprecated|experimental)$|[a-z](Tag|Label)$/i;
const MARK_CLASS = /badge|\b(pill|chip|tag|label|icon|sr-only|visually-hidden|header-?(link|anchor))\b/i;
const UNKNOWN_TAG = /^<([A-Z][\w.]*)(?:\s[^<>]*?)?(\/?)>$/;

/**
 * In Markdown a tag that is no component shows as text. This puts a `span` around one that ends a heading or is
 * named like a badge. One without an end, as in `List<String>`, is a word.
 */
export function wrapStrayTags({ children }: Heading, components: readonly string[]): void {
  const isIdle = (node: Heading["children"][number]) =>
    node.type === "text" && /^\s*(\{#[^\s{}]+\})?\s*$/.test(node.value);
  for (const [index, node] of children.entries()) {
    const [, name, slash] = node.type === "html" ? (UNKNOWN_TAG.exec(node.value) ?? []) : [];
    if (node.type !== "html" || !name || components.includes(name) || !/[a-z]/.test(name) || /^[BH]r$/.test(name))
      continue;
    const last = slash
      ? index
      : children.findIndex((each, at) => at > index && each.type === "html" && each.value === `</${name}>`);
    const end = children[last];
    if (end?.type !== "html") continue;
    if (
      !MARK_NAME.test(name) &&
      !(slash && children.slice(index + 1).every((each) => each.type === "html" || isIdle(each)))
    )
      continue;
    for (const each of new Set([node, end])) each.value = escapeHtml(each.value);
    node.value = `<span data-mark>${node.value}`;
    end.value += "</span>";
  }
}

export function isMark(node: ElementContent, before: ElementContent | undefined): boolean {
  if (node.type !== "element") return false;
  const { tagName, properties } = node;
  const isApart = before !== undefined && /\s$/.test(textOf(before));
  const isFootnote = node.children.some((child) => child.type === "element" && "dataFootnoteRef" in child.properties);
  if (isComponent(tagName)) return MARK_NAME.test(tagName);
  return (
    "dataMark" in properties ||
    String(properties.ariaHidden) === "true" ||
    MARK_CLASS.test(String(properties.className ?? "")) ||
    tagName === "style" ||
    (tagName === "sup" && (isApart || isFootnote))
  );
}

/** The text of a heading without its marks. */
export const wordsOf = ({ children }: Element, read = textOf): string =>
  children
    .map((child, index) =>
      isMark(child, children[index - 1])
        ? ""
        : child.type === "element" && !child.data?.source
          ? wordsOf(child, read)
          : read(child),
    )
    .join("");
