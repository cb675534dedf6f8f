// The part of a file that an include names.
import { slug } from "github-slugger";
import { linesOf } from "../parsing/literal-text";

export interface NumberedLine {
  text: string;
  line: number;
  /** Set when a condition has left nothing of it. It keeps its place until a range has been counted. */
  isDropped?: boolean;
}

const MARKER =
  /^\s*(?:\/\/|#|--|;+|%+|'|::|REM\b|\{?\/\*|<!--|\(\*)?\s*#?\s*(?:pragma\s+)?(?<=#\s*|pragma\s+)(end\s?)?region\b\s*"?([\w.-]*?)"?\s*(?:\*\/\}?|-->|\*\))?\s*$/i;

/** Every region of that name, without the markers. An end without a name closes the innermost. */
function region(lines: NumberedLine[], name: string): NumberedLine[] | undefined {
  const open: string[] = [];
  let isFound = false;
  const kept = lines.filter(({ text }) => {
    const [marker, end, own = ""] = (text.length < 200 && MARKER.exec(text)) || [];
    if (!marker) return open.includes(name);
    if (!end) open.push(own);
    else open.splice(own && open.includes(own) ? open.lastIndexOf(own) : -1, 1);
    isFound ||= !end && own === name;
    return false;
  });
  return isFound ? kept : undefined;
}

/** What stands under the heading with that anchor. */
function section(lines: NumberedLine[], anchor: string): NumberedLine[] | undefined {
  const headings = [...linesOf(lines.map(({ text }) => text).join("\n"))].map(({ line, language }) =>
    language === undefined ? /^(#{1,6}) +(.*)/.exec(line) : null,
  );
  const idOf = (text: string) => /\{#([^\s{}]+)\}\s*$/.exec(text)?.[1] ?? slug(text.replace(/\]\([^)]*\)/g, "").trim());
  const start = headings.findIndex((heading) => heading && idOf(heading[2]!) === anchor);
  if (start < 0) return undefined;
  const end = headings.findIndex(
    (heading, index) => index > start && heading && heading[1]!.length <= headings[start]![1]!.length,
  );
  return lines.slice(start + 1, end < 0 ? undefined : end);
}

export function between(lines: NumberedLine[], from: string, to: string): NumberedLine[] | undefined {
  const [first, last] = [Number(from || 1), Number(to || lines.length)];
  return first >= 1 && first <= last && first <= lines.length ? lines.slice(first - 1, last) : undefined;
}

/** `name` is a region, lines as in `L3-L8`, or the anchor of a heading. */
export function partNamed(lines: NumberedLine[], name: string): NumberedLine[] | undefined {
  const [, from, to = from] = /^L(\d+)(?:-L?(\d+))?$/.exec(name) ?? [];
  return region(lines, name) ?? (from ? between(lines, from, to!) : section(lines, name));
}

export const regionNames = (lines: NumberedLine[]): string[] =>
  lines.flatMap(({ text }) => (text.length < 200 && MARKER.exec(text)?.[2]) || []);
