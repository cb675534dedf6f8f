import type { Element } from "hast";
import { ID_END, ID_START } from "./stand-ins";

const OWN_ID = /\{(?:#([^\s{}]+)|\/\* ?#([^\s{}*]+) ?\*\/)\}\s*$/;

/** MDX would take the `{#id}` of a heading for JavaScript, so private characters stand in for its braces. */
export const hideHeadingIds = (text: string) =>
  text.replace(
    /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?#{1,6} .*)\{(#[^\s{}]+|\/\* ?#[^\s{}*]+ ?\*\/)\}(?=[ \t]*$)/gm,
    `$1${ID_START}$2${ID_END}`,
  );

/** Moves the `{#id}` at the end of a heading into its attribute. */
export function takeOwnId(heading: Element): void {
  const last = heading.children.at(-1);
  const match = last?.type === "text" && !last.data?.hasValue ? OWN_ID.exec(last.value) : null;
  if (last?.type !== "text" || !match) return;
  last.value = last.value.slice(0, match.index).trimEnd();
  heading.properties.id = match[1] ?? match[2];
}
