import type { Nodes } from "mdast";
import { inLiteral, inMatches, nodesOf, parse, rangeOf, type Range } from "./parse";

export interface Edit extends Range {
  text: string;
  /** A block gets lines of its own, with a blank line on each side, and stays in the quote or list item that it is in. */
  isBlock?: boolean;
}

const LINE_START = /^(?:[ \t]*(?:>|(?:[-*+]|\d+[.)])(?=[ \t])))*[ \t]*/;

const lineBefore = (text: string, offset: number) =>
  text.slice(offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0, offset);

/** What must stand before a further line, to keep it in the quote or list item that an offset is in. */
export const prefixAt = (text: string, offset: number): string =>
  LINE_START.exec(lineBefore(text, offset).slice(0, 500))![0].replace(/[^\s>]/g, " ");

export const startsLine = (text: string, offset: number): boolean => {
  const before = lineBefore(text, offset);
  return before.length < 500 && LINE_START.exec(before)![0] === before;
};

export const endsLine = (text: string, offset: number): boolean =>
  /^[ \t]*(\n|$)/.test(text.slice(offset, offset + 200));

export const indent = (text: string, prefix: string): string =>
  prefix ? text.replace(/\n(?=([^\n])?)/g, (_, next?: string) => `\n${next ? prefix : prefix.trimEnd()}`) : text;

export const indentOf = (line: string): number => line.search(/[^ \t]|$/);

export function dedent(text: string): string {
  const lines = text.split("\n");
  const least = lines.reduce((width, line) => (line.trim() ? Math.min(width, indentOf(line)) : width), Infinity);
  return lines.map((line) => line.slice(Math.min(least, indentOf(line)))).join("\n");
}

export const trimLines = (text: string): string => text.replace(/^([ \t]*\n)+/, "").trimEnd();

/** A part of the text as it would stand by itself, outside its quote or list item. */
export function extract(text: string, { start, end }: Range, prefix = prefixAt(text, start)): string {
  const quotes = new RegExp(`^(?:[ \\t]*>){0,${prefix.split(">").length - 1}}`);
  const [first = "", ...others] = text.slice(start, end).split("\n");
  const rest = others.map((line) => line.replace(quotes, ""));
  if (!first.trim()) return trimLines(dedent(rest.join("\n")));
  const margin = prefix.replace(/^.*>/, "").length;
  return [first.trimStart(), ...rest.map((line) => line.slice(Math.min(margin, indentOf(line))))].join("\n").trimEnd();
}

/** Of two edits that overlap, the one that starts first is made. */
export function applyEdits(text: string, edits: Edit[]): string {
  const parts: string[] = [];
  // The end of the result, kept apart so that looking at it does not cost more as the result grows.
  let [tail, taken] = ["", 0];
  const add = (part: string) => (parts.push(part), (tail = (tail + part.slice(-1000)).slice(-1000)));
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < taken) continue;
    add(text.slice(taken, edit.start));
    taken = edit.end;
    if (!edit.isBlock && !edit.text.includes("\n")) {
      add(edit.text);
      continue;
    }
    const prefix = prefixAt(text, edit.start);
    let lines = edit.text;
    if (edit.isBlock) {
      const [line = "", above = ""] = tail.split("\n").reverse();
      if (!startsLine(line, line.length)) lines = `\n\n${lines}`;
      else if (/^[\s>]*$/.test(line) && !/^[\s>]*$/.test(above)) lines = `\n${lines}`;
      const [gap = "", next] = /^[ \t]*(?:\n([^\n]*))?/.exec(text.slice(taken, taken + 1000))!;
      if (!endsLine(text, taken)) [lines, taken] = [`${lines}\n\n`, taken + gap.length];
      else if (next && !/^[\s>]*$/.test(next)) lines += "\n";
      if (lines.startsWith("\n") && parts.length > 0 && !parts.at(-1)!.endsWith("\n"))
        parts.push(parts.pop()!.replace(/[ \t]+$/, ""));
    }
    add(indent(lines, prefix) + (lines.endsWith("\n\n") ? prefix.slice(prefix.trimEnd().length) : ""));
  }
  return parts.join("") + text.slice(taken);
}

export type Replacement = string | Omit<Edit, "start" | "end"> | undefined;

export const block = (text: string): Omit<Edit, "start" | "end"> => ({ text, isBlock: true });

export const editOf = ({ start, end }: Range, given: Replacement): Edit[] =>
  given === undefined ? [] : [{ start, end, ...(typeof given === "string" ? { text: given } : given) }];

/** Replaces the matches that start in prose: not in code, a comment, a tag or a link's target. */
export function replaceInProse(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => Replacement,
): string {
  if (text.search(pattern) < 0) return text;
  const isLiteral = inLiteral(text);
  const isTarget = inMatches(
    text,
    /(?<=\])\([^\s)]*|(?<=<)[a-z][\w-]*\s[^<>]*>|https?:\/\/[^\s<>)]+|(?<=\[)(?<=^ *\[)[^\]^]+\]: *\S+/gim,
  );
  const edits: Edit[] = [];
  const search = new RegExp(pattern);
  for (let match; (match = search.exec(text));) {
    const [start, end] = [match.index, match.index + match[0].length];
    const given =
      isLiteral(start) || isTarget(start) || (end - start > 1 && isLiteral(end - 1)) ? undefined : replace(match);
    // A match that is refused must not hide one that starts inside it.
    if (given === undefined) search.lastIndex = start + 1;
    edits.push(...editOf({ start, end }, given));
  }
  return applyEdits(text, edits);
}

/** Replaces nodes of the Markdown. */
export const replaceNodes = (text: string, replace: (node: Nodes) => Replacement, isMdx = false): string =>
  applyEdits(
    text,
    nodesOf(parse(text, { isMdx })).flatMap((node) => editOf(rangeOf(node), replace(node))),
  );
