import { slug } from "github-slugger";
import type { Element, ElementContent, Parents, Root } from "hast";
import { EXPRESSION } from "../../base/components";
import type { Heading } from "../../types";
import { eachElement, sourceOf, textOf } from "../elements";
import { isMark, wordsOf } from "./heading-marks";
import { takeOwnId } from "../syntax/heading-ids";
import type { Context, Document, PartialHeadings } from "../types";

/** Ids that the page around the body uses. */
const RESERVED_IDS = ["___gatsby", "gatsby-focus-wrapper", "gatsby-announcer"];

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

const holdsExpression = (node: ElementContent): boolean =>
  node.type === "element" && (node.tagName === EXPRESSION || node.children.some(holdsExpression));

/** What a heading holds besides words, such as a logo, badges or an anchor, which must outlive it. */
function ornaments(parent: Element, withMarks: boolean): ElementContent[] {
  return parent.children.flatMap((child, index) => {
    if (child.type !== "element" || child.tagName === "br") return [];
    return textOf(child).trim() === "" || (withMarks && isMark(child, parent.children[index - 1]))
      ? [child]
      : ornaments(child, withMarks);
  });
}

/** Gives every heading an id, takes out the one that is the title, and leaves no `h1`. */
export function readHeadings(tree: Root, title: string | undefined, context: Context) {
  const found: ({ element: Element; parent: Parents } | PartialHeadings)[] = [];
  const ids = new Set<string>();
  /** Included headings with an id of their own, which they get only if it is free. */
  const yielded = new Set<Element>();
  eachElement(tree, (element, parent) => {
    const use = element.data?.jsx?.use;
    const isHeading = /^h[1-6]$/.test(element.tagName);
    if (use !== undefined) found.push({ use });
    if (isHeading) takeOwnId(element);
    const { id, name } = element.properties;
    if (isHeading && id && context.isIncluded(element)) {
      yielded.add(element);
      return void found.push({ element, parent });
    }
    if (isHeading && typeof id === "string" && ids.has(id)) {
      context.problems.warn(
        context.at(element),
        `The id "${id}" is used twice, so this heading gets another.`,
        "Give each heading its own id.",
      );
      delete element.properties.id;
    }
    if (isHeading && id !== "footnote-label") found.push({ element, parent });
    if (typeof id === "string") ids.add(id);
    if (element.tagName === "a" && typeof name === "string") ids.add(name);
  });

  const repeats = new Map<string, number>();
  function freeId(text: string): string {
    const base = slug(text) || "section";
    let id = base;
    while (ids.has(id) || RESERVED_IDS.includes(id)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1);
      id = `${base}-${repeats.get(base)}`;
    }
    ids.add(id);
    return id;
  }

  // Each heading first gets the id that all of its text makes, so that no such anchor ever moves to another heading.
  const named = new Set<Element>();
  // An included heading yields to the page's own.
  const elements = found.flatMap((item) => ("element" in item ? item.element : []));
  const [own, included] = [false, true].map((wanted) =>
    elements.filter((element) => context.isIncluded(element) === wanted),
  ) as [Element[], Element[]];
  for (const element of [...own, ...included]) {
    if (element.properties.id && !(yielded.has(element) && ids.has(String(element.properties.id)))) {
      ids.add(String(element.properties.id));
      continue;
    }
    element.properties.id = freeId(String(element.properties.id ?? oneLine(sourceOf(element))));
    if (!yielded.has(element)) named.add(element);
  }
  const mayBeTitle = (element: Element) =>
    !context.isIncluded(element) || own.length === 0 || (element.tagName === "h1" && own[0]!.tagName !== "h1");

  const headings: (Heading | PartialHeadings)[] = [];
  let firstHeading: string | undefined;
  let titleId: string | undefined;
  let titlePlace: Document["titlePlace"];
  let isBanner: true | undefined;
  for (const item of found) {
    if ("use" in item) {
      headings.push(item);
      continue;
    }
    const { element, parent } = item;
    const whole = oneLine(textOf(element));
    const text = oneLine(wordsOf(element)) || whole;
    const hasMarks = text !== whole;
    const written = oneLine(wordsOf(element, sourceOf));
    if (named.has(element) && written && slug(written) !== slug(oneLine(sourceOf(element)))) {
      element.children.unshift({
        type: "element",
        tagName: "span",
        properties: { id: element.properties.id },
        children: [],
      });
      element.properties.id = freeId(written);
    }
    const id = String(element.properties.id);
    if (text && firstHeading === undefined && mayBeTitle(element)) {
      firstHeading = text;
      isBanner = element.properties.align === "center" || undefined;
      if (
        !context.partial &&
        (title === undefined ||
          [text, whole, ...(holdsExpression(element) ? [] : [oneLine(sourceOf(element))])].some(
            (each) => each.toLowerCase() === title.toLowerCase(),
          ))
      ) {
        titleId = id;
        if (element.tagName !== "h1" && parent === tree) {
          const after = tree.children.filter(({ type }) => type === "element").indexOf(element);
          titlePlace = { depth: Number(element.tagName[1]), after };
        }
        const rest = ornaments(element, hasMarks);
        if (rest.length > 0) Object.assign(element, { tagName: "div", properties: {}, children: rest });
        else parent.children.splice(parent.children.indexOf(element), 1);
        continue;
      }
    }
    if (element.tagName === "h1") element.tagName = "h2";
    if (text) headings.push({ id, text, depth: Number(element.tagName[1]) });
  }
  return { firstHeading, isBanner, titleId, titlePlace, headings, ids: [...ids] };
}
