// The start of a body, up to `<!-- more -->` or `<!-- truncate -->`.
import type { Parents, RootContent } from "hast";
import type { Root } from "mdast";
import { toBody } from "./body";
import { CODE_SPAN } from "./parsing/literal-text";
import type { Context } from "./types";

const WORD = String.raw`\s*(?:more|truncate)\s*`;
/** As a comment of HTML, or of MDX. */
const MARK = new RegExp(String.raw`<!--${WORD}-->|\{\s*/\*${WORD}\*/\s*\}`, "i");
const CODE_SPANS = new RegExp(CODE_SPAN, "g");

/** As raw HTML, a mark on a line of its own would have the whole body parsed a second time. */
export function dropExcerptMark(tree: Root): void {
  tree.children = tree.children.filter((node) => node.type !== "html" || node.value.replace(MARK, "").trim() !== "");
}

/** The tree has lost its comments by now, so only the places of its nodes tell which stand before the mark. */
function upTo(tree: Parents, line: number, column: number): Parents {
  let hasEnded = false;
  function cut<T extends Parents>(parent: T): T {
    const children = parent.children.flatMap((child): RootContent[] => {
      const start = child.position?.start;
      hasEnded ||= start !== undefined && (start.line - line || start.column - column) > 0;
      return hasEnded ? [] : [child.type === "element" ? cut(child) : child];
    });
    return { ...parent, children };
  }
  return cut(tree);
}

/** As `Document.body` is, and with the same slots. `literal` has the lines that are code. Undefined without a mark. */
export function excerptOf(tree: Parents, text: string, literal: Map<number, unknown>, context: Context) {
  if (!MARK.test(text)) return undefined;
  for (const [at, line] of text.split("\n").entries()) {
    const mark = !literal.has(at + 1) && MARK.exec(line.replace(CODE_SPANS, ({ length }) => "`".repeat(length)));
    if (!mark) continue;
    // The parser may have had stand-ins of another length in the line, so a column counts only where it must.
    const endsLine = line.slice(mark.index + mark[0].length).trim() === "";
    return JSON.stringify(toBody(upTo(tree, at + 1, endsLine ? Infinity : mark.index + 1), context));
  }
  return undefined;
}
