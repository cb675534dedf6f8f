import { applyEdits, editOf, extract, type Replacement } from "./edits";
import { isFenced, nodesOf, parse, rangeOf } from "./parse";

export interface Fence {
  info: string;
  code: string;
}

/** A change gives other text after the fence, other code, or something else for the whole block. */
export function rewriteFences(
  text: string,
  change: (fence: Fence) => Partial<Fence> | { whole: Replacement } | undefined,
  isMdx = false,
): string {
  if (!/```|~~~/.test(text)) return text;
  const edits = nodesOf(parse(text, { isMdx })).flatMap((node) => {
    if (node.type !== "code" || !isFenced(text, node)) return [];
    const range = rangeOf(node);
    range.start += text.slice(range.start, range.end).search(/[`~]/);
    const [opening = "", marks = "", info = ""] = /^(`+|~+)(.*)/.exec(extract(text, range))!;
    const given = change({ info: info.trim(), code: node.value });
    if (!given || "whole" in given) return editOf(range, given?.whole);
    const head = given.info === undefined || given.info === info.trim() ? opening : marks + given.info;
    if (given.code === undefined || given.code === node.value)
      return editOf({ ...range, end: range.start + opening.length }, head);
    return editOf(range, [head, given.code, marks].filter(Boolean).join("\n"));
  });
  return applyEdits(text, edits);
}
