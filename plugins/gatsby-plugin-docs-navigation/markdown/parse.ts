import type { Root } from "mdast";
import { markdownToMdast, mdxToMdast } from "satteri";
import { unified, type PluggableList } from "unified";
import { tooDeepFault } from "../base/limits";
import { messageOf } from "../base/problems";
import { hideFences } from "./callouts";
import { lineTooDeepToParse } from "./depth";
import type { Context } from "./document";

type Parser = (text: string) => Root;

/** Sätteri gives the same tree as remark in a twentieth of the time, but only remark can learn new syntax. */
async function chooseParser(remarkPlugins: PluggableList, mdx: boolean): Promise<Parser> {
  if (remarkPlugins.length === 0 || !unified().use(remarkPlugins).freeze().data("micromarkExtensions")) {
    return (text) => (mdx ? mdxToMdast : markdownToMdast)(text, { features: { frontmatter: false } }) as Root;
  }
  const syntaxes = await Promise.all([
    import("remark-parse"),
    import("remark-gfm"),
    ...(mdx ? [import("remark-mdx")] : []),
  ]);
  const processor = unified().use([...syntaxes.map((module) => module.default), ...remarkPlugins]);
  return (text) => processor.parse(text) as Root;
}

/** MDX would take the `{#id}` of a heading for JavaScript, so private characters stand in for its braces. */
const hideHeadingIds = (text: string) =>
  text.replace(/^([ \t>]*#{1,6} .*)\{(#[^\s{}]+|\/\* ?#[^\s{}*]+ ?\*\/)\}(?=[ \t]*$)/gm, "$1\ue002$2\ue003");

function showHeadingIds(tree: Root): void {
  type Node = { type: string; value?: string; children?: Node[] };
  const nodes: Node[] = [tree];
  for (const node of nodes) {
    if (node.value) node.value = node.value.replace(/\ue002/g, "{").replace(/\ue003/g, "}");
    for (const child of node.children ?? []) nodes.push(child);
  }
}

function placeOfError(error: unknown): { line: number; column: number; reason: string } {
  const [, line, column, reason] = /^(\d+):(\d+): (.*?)(?: \([\w-]+:[\w-]+\))?$/s.exec(messageOf(error)) ?? [];
  const own = error as { line?: number; column?: number };
  return {
    line: Number(line ?? own.line ?? 1),
    column: Number(column ?? own.column ?? 1),
    reason: reason ?? messageOf(error),
  };
}

/** Blanks the HTML comment that starts on a line. Docusaurus allows them in MDX. */
function withoutComment(text: string, line: number, column: number): string | undefined {
  const lineStart = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const start = text.lastIndexOf("<!--", lineStart + column);
  const end = text.indexOf("-->", start);
  if (start < lineStart || end < 0) return undefined;
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, "") + text.slice(end + 3);
}

export async function parseMarkdown(source: string, remarkPlugins: PluggableList, context: Context) {
  const deep = lineTooDeepToParse(source, context.mdx);
  if (deep)
    return void context.problems.error(
      { file: context.file, line: deep },
      tooDeepFault("The content"),
      "Flatten it, or close its tags.",
    );
  const parse = await chooseParser(remarkPlugins, context.mdx);
  const { text: fenced, fences } = hideFences(source);
  if (!context.mdx) return { tree: parse(fenced), fences };

  for (let text = hideHeadingIds(fenced); ;) {
    try {
      const tree = parse(text);
      if (text.includes("\ue002")) showHeadingIds(tree);
      return { tree, fences };
    } catch (error) {
      const { line, column, reason } = placeOfError(error);
      const shorter = reason.includes("U+0021") ? withoutComment(text, line, column) : undefined;
      if (shorter === undefined) {
        const repair = 'Close the tag or brace, write "\\<" and "\\{" for plain text, or rename the file to .md.';
        return void context.problems.error(
          { file: context.file, line, column },
          `The MDX cannot be read: ${reason}.`,
          repair,
        );
      }
      text = shorter;
    }
  }
}
