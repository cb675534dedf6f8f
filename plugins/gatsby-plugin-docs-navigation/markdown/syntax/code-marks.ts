import { literally } from "../../base/values";

// The marks on a code block's lines, in the spellings of VitePress, Starlight and Docusaurus.

export type LineKind = "mark" | "ins" | "del" | "focus" | "error" | "warning";

export interface CodeMarks {
  /** By the line's number, from 1. */
  lines: Record<number, LineKind[]>;
  /** Patterns for the words to mark inside any line. */
  words: [kind: LineKind, pattern: string][];
  /** What a diff had before each line. */
  signs?: string[];
  /** Set when lines are numbered. */
  firstNumber?: number;
}

const KINDS: Record<string, LineKind> = {
  highlight: "mark",
  hl: "mark",
  mark: "mark",
  "++": "ins",
  ins: "ins",
  add: "ins",
  "diff-add": "ins",
  insert: "ins",
  "--": "del",
  del: "del",
  remove: "del",
  "diff-remove": "del",
  delete: "del",
  focus: "focus",
  error: "error",
  warning: "warning",
  info: "mark",
};
const START = String.raw`(?:\/\/|#|--|\{?\/\*|<!--|;+|%+|'|"|\(\*)`;
const END = String.raw`\s*(?:\*\/\}?|-->|\*\))?\s*$`;
const NAMES = "highlight|error|warning|focus|add|diff-add|insert|remove|diff-remove|delete";
const ORDER = new RegExp(
  String.raw`^\s*${START} ?(?:(${NAMES})-(next-line|start|end)|(This will error)|(diff-add|diff-remove))${END}`,
);
const OWN_LINE = new RegExp(String.raw` ?${START} (${NAMES})-line${END}`);
const NOTATION = /\s*\[!code (\+\+|--|highlight|hl|focus|error|warning|info|word:(?:\\.|[^\]:])+)(?::(\d+))?\]/g;
const IN_COMMENT = new RegExp(String.raw`${START}.*\[!code [^\]]+\]${END}`);
const EMPTY_COMMENT = new RegExp(String.raw`\s*${START}${END}`);

function add(marks: CodeMarks, kind: LineKind, from: number, to: number): void {
  for (let line = from; line <= to; line++) (marks.lines[line] ??= []).push(kind);
}

/** Takes the comments that mark lines out of the code. */
export function takeComments(lines: string[], marks: CodeMarks): string[] {
  const kept: string[] = [];
  const open = new Set<LineKind>();
  for (const written of lines) {
    const next = kept.length + 1;
    const [isOrder, name = "error", order, , diff] = (written.length < 200 && ORDER.exec(written)) || [];
    if (isOrder) {
      const kind = KINDS[diff ?? name]!;
      if (order === "start") open.add(kind);
      else if (order === "end") open.delete(kind);
      else add(marks, kind, next, next);
      continue;
    }
    let line = written;
    const own = line.includes("-line") ? OWN_LINE.exec(line) : null;
    if (own) add(marks, KINDS[own[1]!]!, next, next);
    if (own) line = line.slice(0, own.index);
    if (line.includes("[!code ") && line.length < 2000 && IN_COMMENT.test(line)) {
      for (const [, word = "", count = 1] of line.matchAll(NOTATION)) {
        if (word.startsWith("word:")) marks.words.push(["mark", literally(word.slice(5).replace(/\\(.)/g, "$1"))]);
        else add(marks, KINDS[word]!, next, Math.min(next + Number(count) - 1, lines.length));
      }
      const shorter = line.replace(NOTATION, "");
      if (shorter !== line) line = shorter.replace(EMPTY_COMMENT, "");
      // A comment on a line of its own speaks of the lines below.
      if (line.trim() === "") continue;
    }
    kept.push(line);
    for (const kind of open) add(marks, kind, next, next);
  }
  return kept;
}

const PART =
  /(?:\b([\w-]+)=)?(?:\{((?:"[^"]*"|[^{}"])*)\}|"((?:\\.|[^"])*)"|'([^']*)'|(?<=[\s=])\/((?:\\.|[^/])+)\/(?=\s|$))/g;

/** Reads the marks after the fence: `{1,4-6}`, `ins={2}`, `del="word"`, `/pattern/` and line numbers. */
export function readInfoMarks(info: string, lineCount: number, marks: CodeMarks): void {
  for (const [, name = "mark", ranges, double, single, pattern] of info.matchAll(PART)) {
    const kind = Object.hasOwn(KINDS, name) ? KINDS[name] : undefined;
    if (!kind) continue;
    const word = pattern ?? literally((double ?? single ?? "").replaceAll('\\"', '"'));
    if (word) marks.words.push([kind, word]);
    // A range may have a label, as in {"New":3-4}.
    const numbers = ranges?.replace(/("[^"]*"|'[^']*'):/g, "") ?? "";
    for (const range of /^[\d\s,-]+$/.test(numbers) ? numbers.split(",") : []) {
      const [from = 0, to = from] = range.split("-").map(Number);
      add(marks, kind, from, Math.min(to, lineCount));
    }
  }
  const [numbers, first] = /(?:(?<!no-)\bline-numbers|\bshowLineNumbers(?!=\{?false))(?:[={]+(\d+))?/.exec(info) ?? [];
  if (numbers) marks.firstNumber = Number(first ?? /\bstartLineNumber=(\d+)/.exec(info)?.[1] ?? 1);
}

/** Takes the `+` and `-` of a diff out of its lines. A real patch must stay as it is, and gives undefined. */
export function takeSigns(lines: string[], marks: CodeMarks): string[] | undefined {
  const isSigned = (line: string) => /^[+-]/.test(line);
  const filled = lines.filter((line) => line.trim() !== "");
  if (!filled.some(isSigned) || lines.some((line) => /^(@@ .*@@|(\+\+\+|---) \S|diff --git )/.test(line)))
    return undefined;
  const hasColumn = filled.every((line) => isSigned(line) || line.startsWith(" "));
  const width = filled.filter((line) => hasColumn || isSigned(line)).every((line) => (line[1] ?? " ") === " ") ? 2 : 1;
  const signs = (marks.signs = lines.map((line) => (hasColumn || isSigned(line) ? line.slice(0, width) : "")));
  return lines.map((line, index) => {
    if (isSigned(line)) add(marks, line[0] === "+" ? "ins" : "del", index + 1, index + 1);
    return line.slice(signs[index]!.length);
  });
}
