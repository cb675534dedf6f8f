import type { Element, ElementContent, Parents, Root } from "hast";
import { BLOCK, isBlank, isComponent, isHtml } from "../elements";

const HOLDS_NO_TEXT = /^(table|thead|tbody|tfoot|tr|colgroup|ul|ol|dl)$/;
export const HOLDS_NO_PARAGRAPH = /^(p|h[1-6]|summary|button|span|table|thead|tbody|tfoot|tr)$/;
/** The starter's components that fit inside a sentence. Any other may render a block. */
const INLINE_COMPONENT = /^(Badge|Link|LinkButton|Icon|Image|ThemedImage)$/;
const BLOCK_COMPONENT = /^(Callout|Tabs|TabItem)$/;

const isTag = (node: ElementContent | undefined, tag: RegExp): node is Element =>
  node?.type === "element" && tag.test(node.tagName);

const isSitesBlock = (node: ElementContent): boolean => isTag(node, BLOCK_COMPONENT) && !node.data?.jsx?.isOwn;

const isBreak = (node: ElementContent): boolean => isBlank(node) && node.type === "text" && node.value.includes("\n");

const holdsBlock = (node: ElementContent): boolean =>
  node.type === "element" &&
  (BLOCK.test(node.tagName) ||
    (isComponent(node.tagName) && !INLINE_COMPONENT.test(node.tagName)) ||
    node.children.some(holdsBlock));

/** What a browser takes out of a paragraph, because it has a meaning only directly inside its parent. */
const OWN_PARTS: Record<string, RegExp> = {
  details: /^summary$/,
  figure: /^figcaption$/,
  fieldset: /^legend$/,
  ul: /^li$/,
  ol: /^li$/,
  dl: /^d[td]$/,
};

/** In MDX a tag with text on the next line is part of that paragraph. */
function liftParts(child: ElementContent, part: RegExp): ElementContent[] {
  if (!isTag(child, /^p$/) || !child.children.some((each) => isTag(each, part))) return [child];
  const runs: ElementContent[] = [];
  let rest: Element | undefined;
  for (const each of child.children) {
    if (each.type === "element" && part.test(each.tagName)) {
      runs.push(each);
      rest = undefined;
    } else if (rest) rest.children.push(each);
    else if (!isBlank(each)) runs.push((rest = { ...child, children: [each] }));
  }
  return runs;
}

function repair(parent: Parents, inLink: boolean, mayBeInline = false): void {
  // Most elements hold only words.
  if (parent.children.every((child) => child.type === "text" && !isBlank(child))) return;
  const tag = parent.type === "element" ? parent.tagName : "";
  // Between the tags of a component or a fragment, MDX has no white space but the author's.
  const keepsSpace = tag === "pre" || (parent.type === "element" && parent.data?.jsx && !isHtml(tag));
  const unwraps = (child: ElementContent): child is Element =>
    (HOLDS_NO_PARAGRAPH.test(tag) && isTag(child, /^p$/)) || (inLink && isTag(child, /^a$/));
  const unwrap = (child: ElementContent): ElementContent[] =>
    unwraps(child) ? child.children.flatMap(unwrap) : [child];
  const all = (parent.children as ElementContent[])
    .flatMap((child) => (Object.hasOwn(OWN_PARTS, tag) ? liftParts(child, OWN_PARTS[tag]!) : child))
    .flatMap(unwrap)
    .filter((child) => child.type !== "comment")
    .filter((child, index, list) => keepsSpace || !(index > 0 && isBreak(child) && isBlank(list[index - 1]!)));

  // White space between blocks shows nothing, and React refuses it in tables.
  const holdsBlocks = tag === "" ? !mayBeInline : isComponent(tag);
  const isEdge = (node: ElementContent | undefined) => (node ? isSitesBlock(node) || isTag(node, BLOCK) : holdsBlocks);
  const isIdle = (child: ElementContent, index: number) =>
    HOLDS_NO_TEXT.test(tag)
      ? child.type === "text" && isBlank({ type: "text", value: child.value })
      : isBlank(child) && !keepsSpace && (isEdge(all[index - 1]) || isEdge(all[index + 1]));
  let children = all.filter((child, index) => !isIdle(child, index));

  if (tag === "table" && children.some((child) => isTag(child, /^tr$/))) {
    const rows = children.filter((child) => isTag(child, /^tr$/));
    children = [
      ...children.filter((child) => !isTag(child, /^tr$/)),
      { type: "element", tagName: "tbody", properties: {}, children: rows },
    ];
  }
  parent.children = children;
  for (const child of children) {
    if (child.type !== "element") continue;
    repair(child, inLink || child.tagName === "a" || child.tagName === "Link");
    // Tells the heading's component to add no link of its own.
    if (inLink && /^h[1-6]$/.test(child.tagName)) child.properties.dataInLink = "";
    if (child.tagName === "main") child.tagName = "div";
    if (child.tagName === "p" && child.children.some(holdsBlock)) {
      child.tagName = "div";
      child.properties.dataParagraph = "";
    }
  }
}

/** A browser moves elements that are wrongly nested, and React then finds a page other than the one it rendered. */
export const repairNesting = (tree: Root, isPartial: boolean): void => repair(tree, false, isPartial);
