// Python-Markdown nests by four spaces, which CommonMark would take for code. So its blocks are read here, line by line,
// each inside the one around it. A block in which nothing changes keeps its lines.
import { definitionLists } from "../../text/definitions";
import { indentOf } from "../../text/edits";
import { admonition, fromCode, slashed, tabbed } from "./boxes";
import { fenced } from "./code";
import { depthOf, indented, untab, type BlockRules, type Read, type Reader } from "./reader";
import { unicodeSlug } from "./slugs";

/** A list item or a footnote. */
const item: Reader = (lines, at, convert) => {
  const [marker] = /^ {0,3}(?:[-*+]|\d+\.|\[\^[^\]]+\]:)[ \t]+/.exec(lines[at]!) ?? [];
  if (!marker) return undefined;
  const margin = indentOf(marker);
  // The lines of its first paragraph need no indent.
  let last = at;
  while (/^(?![-*+] |\d+\. |[#>|<[]|```|~~~|!!!|\?\?\?|===|:::|\/\/\/)\S/.test(lines[last + 1] ?? "")) last++;
  const { end } = indented(lines, last, margin + 1);
  const depth = lines
    .slice(last + 1, end)
    .reduce((least, line) => (line.trim() ? Math.min(least, depthOf(line)) : least), margin + 4);
  const own = [
    lines[at]!.slice(marker.length),
    ...lines.slice(at + 1, last + 1),
    ...lines.slice(last + 1, end).map((line) => untab(line).slice(depth)),
  ].join("\n");
  const text = convert(own);
  // Four spaces past the marker make code in CommonMark, and there only four past the item's own four did.
  const second = lines.slice(last + 1, end).find((line, index) => line.trim() && !lines[last + index]!.trim());
  const isShifted =
    second !== undefined &&
    depth === margin + 4 &&
    depthOf(second) >= marker.length + 4 &&
    depthOf(second) < margin + 8 &&
    !/^\s*([-*+]|\d+\.) /m.test(own.slice(0, own.indexOf(second.trim())));
  const gap = " ".repeat(
    marker.includes("^")
      ? margin + 4
      : Math.max(untab(marker).length, isShifted ? 0 : Math.min(depth, marker.length + 2)),
  );
  return { end, text: text === own && !isShifted ? undefined : marker + text.replace(/\n(?=.)/g, `\n${gap}`) };
};

const quote: Reader = (lines, at, convert) => {
  let end = at;
  while (/^ {0,3}>/.test(lines[end] ?? "")) end++;
  if (end === at) return undefined;
  const own = lines
    .slice(at, end)
    .map((line) => line.replace(/^ *> ?/, ""))
    .join("\n");
  const text = convert(own);
  return { end, text: text === own ? undefined : text.replace(/^/gm, "> ").replace(/^> $/gm, ">") };
};

/** What Python-Markdown read, and CommonMark would not without a space or a blank line. */
const loose: Reader = (lines, at) => {
  const [line, above = ""] = [lines[at]!, lines[at - 1]];
  if (/^#{1,6}[^\s#!\d]/.test(line) && !above.trim()) return { end: at + 1, text: line.replace(/^#+/, "$& ") };
  const isDefinition = (text: string) => /^ {0,3}\[[^\]^]+\]:/.test(text);
  return isDefinition(line) && /^ {0,3}[^\s#[]/.test(above) ? { end: at + 1, text: `\n${line}` } : undefined;
};

/** The lines of a comment, or of code in HTML, are no Markdown. */
const literalHtml: Reader = (lines, at) => {
  const [, comment, name] = /^ {0,3}<(?:(!--)|(pre|script|style)\b)/.exec(lines[at]!) ?? [];
  const last =
    (comment ?? name)
      ? lines.findIndex((line, index) => index >= at && line.includes(comment ? "-->" : `</${name}>`))
      : -1;
  return last < 0 ? undefined : { end: last + 1 };
};

const READERS = [fenced, admonition, tabbed, slashed, fromCode, item, quote, loose, literalHtml];
const MOST_DEPTH = 30;

export function convertBlocks(text: string, rules: BlockRules, depth = 0): string {
  if (depth > MOST_DEPTH) return text;
  const convert = (inner: string) => convertBlocks(inner, rules, depth + 1);
  const lines = text.split("\n");
  const result: string[] = [];
  for (let at = 0; at < lines.length;) {
    if (/^#+ /.test(lines[at]!)) rules.section = unicodeSlug(lines[at]!.replace(/^#+/, ""));
    let read: Read;
    // Deeper lines are code, unless they are a fence that its author indented.
    for (const reader of depthOf(lines[at]!) < 4 ? READERS : [fenced])
      if ((read = reader(lines, at, convert, rules))) break;
    const { end = at + 1, text: own, isBlock } = read ?? {};
    if (isBlock && result.at(-1)?.trim()) result.push("");
    result.push(own ?? lines.slice(at, end).join("\n"));
    if (isBlock && lines[end]?.trim()) result.push("");
    at = end;
  }
  const joined = result.join("\n");
  return rules.hasDefinitions ? definitionLists(joined, rules.conversion, convert) : joined;
}
