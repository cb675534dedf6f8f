import { blank, mapProse, SPAN_OR_COMMENT } from "../parsing/literal-text";

/** Blanks the HTML comment that starts on a line. Docusaurus allows them in MDX. */
export function withoutComment(text: string, line: number, column: number): string | undefined {
  const lineStart = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const start = text.lastIndexOf("<!--", lineStart + column);
  const end = text.indexOf("-->", start);
  if (start < lineStart || end < 0) return undefined;
  return text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end + 3);
}

/** Blanks them all at once. That is less exact than asking the parser, which takes a parse for each. */
export const withoutComments = (text: string): string =>
  mapProse(text, (prose) =>
    prose.replace(SPAN_OR_COMMENT, (match, comment?: string) => (comment?.endsWith("-->") ? blank(comment) : match)),
  );
