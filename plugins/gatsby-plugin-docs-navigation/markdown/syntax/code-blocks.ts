import type { Root } from "mdast";
import { readCodeInfo } from "./code-info";

const COMMENT = String.raw`(?:\/\/|#|--|\{?\/\*|<!--)`;
const COMMENT_END = String.raw`\s*(?:\*\/\}?|-->)?\s*$`;
const FILE_LINE = /^(?:\/\/\/|###|<!---) file: (.+?)(?: --->)?$/;
const MARK_LINE = new RegExp(String.raw`^\s*${COMMENT} highlight-(next-line|start|end)${COMMENT_END}`);
const MARK_SUFFIX = new RegExp(
  String.raw` ?${COMMENT} (?:highlight-line|\[!code (?:highlight|hl|focus)\])${COMMENT_END}`,
);

/** Takes out the comments that mark lines, and adds the lines they meant to `marked`. */
function takeMarks(lines: string[], marked: Set<number>): string[] {
  const kept: string[] = [];
  let inRange = false;
  for (const line of lines) {
    const order = MARK_LINE.exec(line)?.[1];
    if (order === "next-line") marked.add(kept.length + 1);
    else if (order) inRange = order === "start";
    else {
      kept.push(line.replace(MARK_SUFFIX, ""));
      if (inRange || kept.at(-1) !== line) marked.add(kept.length);
    }
  }
  return kept;
}

/** Reads each code block's language, title and marked lines, in the spellings of the common generators. */
export function describeCode(tree: Root): void {
  const visit = (node: Root | Root["children"][number]): void => {
    if ("children" in node) node.children.forEach(visit);
    if (node.type !== "code") return;
    const { label, rest: info, ...named } = readCodeInfo(`${node.lang ?? ""} ${node.meta ?? ""}`);
    const language = /^[\w+#.-]*/.exec(info)![0].toLowerCase();
    let title = named.title || label || undefined;
    let lines = node.value.split("\n");

    const marked = new Set<number>();
    for (const range of /\{([\d\s,-]+)\}/.exec(info)?.[1]?.split(",") ?? []) {
      const [from = 0, to = from] = range.split("-").map(Number);
      for (let line = from; line <= Math.min(to, lines.length); line++) marked.add(line);
    }
    // In a sample of Markdown, such comments are what is being shown.
    if (!/^(mdx?|markdown)$/.test(language)) {
      const fileLine = title ? null : FILE_LINE.exec(lines[0] ?? "");
      if (fileLine) [title, lines] = [fileLine[1], lines.slice(1)];
      if (/highlight-|\[!code/.test(node.value)) lines = takeMarks(lines, marked);
    }
    node.value = lines.join("\n");
    node.lang = language || null;
    node.data = {
      ...node.data,
      hProperties: { ...node.data?.hProperties, dataTitle: title, dataMarked: [...marked].join(",") || undefined },
    };
  };
  visit(tree);
}
