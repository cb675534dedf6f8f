import { escapeHtml } from "../../base/html";
import type { CodeMarks, LineKind } from "../syntax/code-marks";

export interface Token {
  text: string;
  /** Such as "keyword", which the style sheet gives a colour. */
  role?: string;
}

/** The kind of mark on each character of a line. Where a pattern has groups, only they are marked. */
function markWords(line: string, words: [LineKind, RegExp][]): (LineKind | undefined)[] {
  const kinds: (LineKind | undefined)[] = Array.from({ length: line.length });
  for (const [kind, pattern] of words) {
    for (const { indices } of line.matchAll(pattern)) {
      for (const range of indices!.length > 1 ? indices!.slice(1) : indices!) if (range) kinds.fill(kind, ...range);
    }
  }
  return kinds;
}

function tokensToHtml(tokens: Token[], words: [LineKind, RegExp][]): string {
  const coloured = (text: string, role?: string) =>
    role && text.trim() ? `<span class="t-${role}">${escapeHtml(text)}</span>` : escapeHtml(text);
  if (words.length === 0) return tokens.map(({ text, role }) => coloured(text, role)).join("");
  const kinds = markWords(tokens.map(({ text }) => text).join(""), words);
  let [html, offset] = ["", 0];
  for (const { text, role } of tokens) {
    for (let start = 0, end = 1; start < text.length; start = end++) {
      const kind = kinds[offset + start];
      while (end < text.length && kinds[offset + end] === kind) end++;
      const part = coloured(text.slice(start, end), role);
      html += kind ? `<span class="word" data-kind="${kind}">${part}</span>` : part;
    }
    offset += text.length;
  }
  return html;
}

function compile([kind, pattern]: CodeMarks["words"][number]): [LineKind, RegExp][] {
  try {
    return [[kind, new RegExp(pattern, "dg")]];
  } catch {
    return []; // Then it was no pattern, but a path or the like.
  }
}

/** A block as HTML. Added, removed and marked lines are `ins`, `del` and `mark`, so that they show without any styles. */
export function linesToHtml(lines: Token[][], marks: CodeMarks = { lines: {}, words: [] }): string {
  const words = marks.words.flatMap(compile);
  const { firstNumber, signs } = marks;
  const wrapsAll = firstNumber !== undefined || Object.values(marks.lines).some((kinds) => kinds.includes("focus"));
  return lines
    .map((tokens, index) => {
      const kinds = marks.lines[index + 1] ?? [];
      const sign = signs?.[index] ? `<span class="diff-sign">${escapeHtml(signs[index])}</span>` : "";
      const html = sign + tokensToHtml(tokens, words);
      if (kinds.length === 0 && !wrapsAll) return html;
      const tag = kinds.includes("del") ? "del" : kinds.includes("ins") ? "ins" : kinds.length > 0 ? "mark" : "span";
      const classes = [
        ...(wrapsAll ? ["line"] : []),
        ...new Set(kinds.filter((kind) => !/^(mark|ins|del)$/.test(kind))),
      ].join(" ");
      const number = firstNumber === undefined ? "" : ` data-line="${firstNumber + index}"`;
      return `<${tag}${classes && ` class="${classes}"`}${number}>${html}</${tag}>`;
    })
    .join("\n");
}
