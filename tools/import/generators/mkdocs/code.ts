import { readAttributes } from "../../text/attribute-lists";
import { indentOf } from "../../text/edits";
import { codeInfo } from "../../text/write";
import { depthOf, type Reader } from "./reader";

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})(.*)/;

export function plainInfo(written: string): string {
  if (!/^\{|hl_lines|linenums|\{ *[.#]/.test(written)) return written;
  const { classes, values } = readAttributes(written.replace(/[{}]/g, " "));
  const language = /^[\w+#-]+(?![\w=])/.exec(written)?.[0] ?? classes[0] ?? "";
  return codeInfo(language, {
    title: values.title,
    marked: values.hl_lines,
    firstLine: values.linenums ? parseInt(values.linenums) || 1 : undefined,
  });
}

export const fenced: Reader = (lines, at, _, { conversion }) => {
  const [, marks, written = ""] = FENCE.exec(lines[at]!) ?? [];
  if (!marks) return undefined;
  const isEnd = (line: string) =>
    line.trim().startsWith(marks) && /^\s*([`~])\1*\s*$/.test(line) && depthOf(line) < depthOf(lines[at]!) + 4;
  let last = at + 1;
  while (last < lines.length && !isEnd(lines[last]!)) last++;
  const own = lines.slice(at, last + 1);
  const info = plainInfo(written.trim());
  // The sign after an annotation's number only hid its comment. The list below the block still explains it.
  const isExample = /^\s*(md|markdown)\b/.test(info);
  const code = own
    .slice(1)
    .map((line) => (isExample ? line : line.replace(/(?<=(?:#|\/\/|\/\*|<!--|--|;)\s*\(\d+\))!/, "")));
  const id = /\{.*#([\w-]+).*\}/.exec(written.replace(/"[^"]*"/g, ""))?.[1];
  const anchor = id ? [`${own[0]!.slice(0, indentOf(own[0]!))}<a id="${id}"></a>\n`] : [];
  const text = [...anchor, info === written.trim() ? own[0]! : own[0]!.replace(written, () => info), ...code].join(
    "\n",
  );
  return { end: last + 1, text: text === own.join("\n") ? undefined : conversion.did("code blocks", text) };
};
