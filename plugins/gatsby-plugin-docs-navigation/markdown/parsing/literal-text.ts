// A rough scan for the parts of a file in which Markdown means nothing, for the steps that run before the parser.

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+\.) +)?(`{3,}(?=[^`\n]*$)|~{3,})/;

/** Each line, and for one of a fenced block, fences included, the block's language and whether it closes the block. */
export function* linesOf(text: string): Generator<{ line: string; language?: string; isLast?: boolean }> {
  let open: { marks: string; language: string } | undefined;
  for (const line of text.split("\n")) {
    const [start = "", marks] = FENCE.exec(line) ?? [];
    const rest = line.slice(start.length).trim();
    const closes = open && marks?.startsWith(open.marks) && rest === "";
    if (marks) open ??= { marks, language: /^[\w+#-]*/.exec(rest)![0].toLowerCase() };
    yield { line, language: open?.language, isLast: closes };
    if (closes) open = undefined;
  }
}

/** Calls `change` on each stretch of lines outside fenced code, and `inCode` on the rest. */
export function mapProse(text: string, change: (prose: string) => string, inCode = (code: string) => code): string {
  const stretches: { isCode: boolean; lines: string[] }[] = [];
  for (const { line, language } of linesOf(text)) {
    const isCode = language !== undefined;
    if (stretches.at(-1)?.isCode !== isCode) stretches.push({ isCode, lines: [] });
    stretches.at(-1)!.lines.push(line);
  }
  return stretches.map(({ isCode, lines }) => (isCode ? inCode : change)(lines.join("\n"))).join("\n");
}

/** A code span on one line, as the source of a pattern with the group `ticks`. */
export const CODE_SPAN = "(?<ticks>`+)(?!`)[^\\n]{1,2000}?(?<!`)\\k<ticks>(?!`)";

/** Keeps only the line breaks, so that line numbers still hold. */
export const blank = (text: string): string => text.replace(/[^\n]+/g, "");

/** Matches a code span or the value of an attribute, or else an HTML comment as its first group. */
export const SPAN_OR_COMMENT = /`[^`\n]+`|="[^"\n]*"|(<!--[^]*?(?:-->|$))/g;

/** For each line, whether it is inside an HTML comment. */
export function inComments(lines: { text: string }[], isCode: (index: number) => boolean): boolean[] {
  let isOpen = false;
  return lines.map(({ text }, index) => {
    const wasOpen = isOpen;
    if (isOpen) isOpen = !text.includes("-->");
    else if (!isCode(index)) isOpen = /^\s*<!--(?!.*-->)/.test(text);
    return wasOpen;
  });
}

/** Four spaces make code of a line, unless they keep it in a list item or inside a tag. */
export function isIndentedCode(lines: { text: string }[], index: number): boolean {
  if (!/^( {4}|\t)/.test(lines[index]!.text)) return false;
  while (index > 0 && !/^ {0,3}\S/.test(lines[index]!.text)) index--;
  return !/^(\s+\S|([-*+]|\d+[.)]) |<|:::|\[\^)/.test(lines[index]!.text) || /^( {4}|\t)/.test(lines[index]!.text);
}

/** The same, but not for a line that only continues a paragraph. */
export function isInIndentedBlock(lines: { text: string }[], index: number): boolean {
  let first = index;
  while (first > 0 && /^( {4}|\t)/.test(lines[first - 1]!.text)) first--;
  return !lines[first - 1]?.text.trim() && isIndentedCode(lines, index);
}

/** In these a directive is an example. In other code it acts. */
const SHOWS_DIRECTIVES = /^(|mdx?|markdown|html|te?xt)$/;

/** Gives a function that tells where a directive on a line acts, if it does. */
export function directiveLines(
  lines: { text: string }[],
  isIndented = isIndentedCode,
): (index: number) => "prose" | "code" | undefined {
  const fences = [...linesOf(lines.map(({ text }) => text).join("\n"))];
  const commented = inComments(lines, (index) => fences[index]!.language !== undefined);
  return (index) => {
    const { language } = fences[index]!;
    if (commented[index]) return undefined;
    if (language === undefined) return isIndented(lines, index) ? undefined : "prose";
    return SHOWS_DIRECTIVES.test(language) ? undefined : "code";
  };
}
