// A rough scan for the parts of a file in which Markdown means nothing, for the steps that run before the parser.

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+\.) +)?(`{3,}(?=[^`\n]*$)|~{3,})/;

/** Calls `change` on each stretch of lines outside fenced code, and `inCode` on the rest. */
export function mapProse(text: string, change: (prose: string) => string, inCode = (code: string) => code): string {
  const parts: string[] = [];
  let lines: string[] = [];
  let fence: string | undefined;
  const flush = (map: typeof change) => {
    if (lines.length > 0) parts.push(map(lines.join("\n")));
    lines = [];
  };
  for (const line of text.split("\n")) {
    const [start = "", marks] = FENCE.exec(line) ?? [];
    if (!fence && marks) {
      flush(change);
      fence = marks;
      lines.push(line);
    } else {
      lines.push(line);
      if (!fence || !marks?.startsWith(fence) || line.slice(start.length).trim() !== "") continue;
      flush(inCode);
      fence = undefined;
    }
  }
  flush(fence ? inCode : change);
  return parts.join("\n");
}

/** Keeps only the line breaks, so that line numbers still hold. */
export const blank = (text: string): string => text.replace(/[^\n]+/g, "");

/** Matches a code span or the value of an attribute, or else an HTML comment as its first group. */
export const SPAN_OR_COMMENT = /`[^`\n]+`|="[^"\n]*"|(<!--[^]*?(?:-->|$))/g;
