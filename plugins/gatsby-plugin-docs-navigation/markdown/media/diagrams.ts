import type { Element, Root } from "hast";
import { DIAGRAM } from "../../base/components";
import { messageOf } from "../../base/problems";
import { classesOf, codeIn, eachElement, textOf } from "../elements";
import { optional } from "./optional";
import type { Context } from "../types";

/** Mermaid also fails for lack of a browser, and only these failures are the author's. */
const SYNTAX_ERROR = /^(Parse error|Parsing failed|Lexical error|No diagram type)/;

/** Puts the component that draws it around each `mermaid` block, which is what shows until then. */
export async function markDiagrams(tree: Root, context: Context): Promise<void> {
  const blocks: Element[] = [];
  eachElement(tree, (pre) => {
    const code = codeIn(pre);
    if (code && classesOf(code).includes("language-mermaid")) blocks.push(pre);
  });
  const mermaid = blocks[0] && (await optional("mermaid", import("mermaid"), context.at(blocks[0]), context))?.default;
  for (const pre of mermaid ? blocks : []) {
    const source = textOf(pre);
    await mermaid!.parse(source).catch((error: unknown) => {
      const lines = messageOf(error).trim().split("\n");
      if (!SYNTAX_ERROR.test(lines[0]!)) return;
      const { file, line } = context.at(pre);
      const offset = Math.min(Number(/on line (\d+)/.exec(lines[0]!)?.[1] ?? 1), source.trim().split("\n").length);
      const reason = lines[0]!.startsWith("No diagram")
        ? "its first line names no type of diagram"
        : lines
            .at(lines[0]!.startsWith("Parse error") ? -1 : 0)!
            .replace(/ on line \d+(, column \d+)?/g, "")
            .replace(/\.$/, "")
            .slice(0, 200);
      context.problems.advise(
        { file, line: line + offset },
        `The diagram cannot be read, and shows as code: ${reason}.`,
        "Correct it.",
      );
    });
    const data = { props: { source }, generated: { prop: "script", from: "mermaid" } };
    Object.assign(pre, { tagName: DIAGRAM, properties: {}, children: [{ ...pre }], data });
  }
}
