// A page as a list of its smallest blocks, by which it is laid beside another.
import type { Element, ElementContent } from "hast";
import { wordsIn } from "./facts";
import { element, elementsOf, isDrawing, isInline } from "./html";
import type { BuiltPage } from "./types";

export interface Block {
  /** A paragraph, a heading, a block of code or the like. Loose text gets a paragraph that is not in the tree. */
  node: Element;
  /** The elements that it lies in, from the outside. */
  around: Element[];
  words: string[];
}

const holdsMedia = (node: Element) =>
  elementsOf(node).some(
    (each) => /^(img|video|iframe)$/.test(each.tagName) || (each.tagName === "svg" && isDrawing(each)),
  );

export function blocksIn(parent: Element, around: Element[] = []): Block[] {
  const blocks: Block[] = [];
  const add = (node: Element) => {
    // Generators read the title of a fence in different ways.
    const words = wordsIn(node.tagName === "pre" ? element("p", {}, node.children) : node);
    if (words.length > 0 || holdsMedia(node)) blocks.push({ node, around, words });
  };
  let loose: ElementContent[] = [];
  const endLoose = () => (add(element("p", {}, loose)), (loose = []));
  for (const child of parent.children) {
    if (child.type !== "element" || isInline(child)) {
      loose.push(child);
      continue;
    }
    endLoose();
    if (child.tagName === "pre" || child.children.every(isInline)) add(child);
    else for (const block of blocksIn(child, [...around, child])) blocks.push(block);
  }
  endLoose();
  return blocks;
}

const known = new WeakMap<BuiltPage, Block[]>();

/** The same objects each time, since a page and its partials tell each other which they have taken. */
export const blocksOf = (page: BuiltPage): Block[] =>
  known.get(page) ?? known.set(page, blocksIn(page.content)).get(page)!;
