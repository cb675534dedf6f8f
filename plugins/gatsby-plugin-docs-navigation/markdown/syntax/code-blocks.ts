import type { Nodes } from "mdast";
import { readCodeInfo } from "./code-info";
import { readInfoMarks, takeComments, takeSigns, type CodeMarks } from "./code-marks";

const FILE_LINE = /^(?:\/\/\/|###|<!---) file: (.+?)(?: --->)?$/;

/** A block's language, title and marks, and its code without the marks. `written` is what follows the fence. */
export function readCodeBlock(written: string, text: string) {
  const { label, rest: info, ...named } = readCodeInfo(written);
  let language = /^[\p{L}\w+#.-]*/u.exec(info)![0].toLowerCase();
  let title = named.title || label || undefined;
  let lines = text.split("\n");
  const marks: CodeMarks = { lines: {}, words: [] };

  // In a sample of Markdown, such comments are what is being shown.
  if (!/^(mdx?|markdown|mermaid|math)$/.test(language)) {
    const fileLine = title ? null : FILE_LINE.exec(lines[0] ?? "");
    if (fileLine) [title, lines] = [fileLine[1], lines.slice(1)];
    if (/-(line|start|end|add|remove)\b|\[!code|This will error/.test(text)) lines = takeComments(lines, marks);
  }
  const inner = /^diff(?:-(.+))?$/.exec(language);
  const unsigned = inner && takeSigns(lines, marks);
  if (unsigned) lines = unsigned;
  if (inner) language = (unsigned && (inner[1] ?? /\blang=["']?([\w+#-]+)/.exec(info)?.[1])) || "diff";
  readInfoMarks(
    info.replace(/showLineNumbers\{\d+\}/, (numbers) => numbers.replace("{", "=").slice(0, -1)),
    lines.length,
    marks,
  );
  const isMarked = Object.keys(marks.lines).length + marks.words.length > 0 || marks.firstNumber !== undefined;
  return { language, title, code: lines.join("\n"), marks: isMarked ? marks : undefined };
}

/** Notes on each code block what `highlightCode` needs to know. */
export function describeCode(node: Nodes): void {
  if ("children" in node) node.children.forEach(describeCode);
  if (node.type !== "code") return;
  const { language, title, code, marks } = readCodeBlock(`${node.lang ?? ""} ${node.meta ?? ""}`, node.value);
  node.value = code;
  node.lang = language || null;
  node.data = {
    ...node.data,
    hProperties: { ...node.data?.hProperties, dataTitle: title, dataMarks: marks && JSON.stringify(marks) },
  };
}
