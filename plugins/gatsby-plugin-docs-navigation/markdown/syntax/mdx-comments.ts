/** Blanks the HTML comment that starts on a line. Docusaurus allows them in MDX. */
export function withoutComment(text: string, line: number, column: number): string | undefined {
  const lineStart = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const start = text.lastIndexOf("<!--", lineStart + column);
  const end = text.indexOf("-->", start);
  if (start < lineStart || end < 0) return undefined;
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, "") + text.slice(end + 3);
}
