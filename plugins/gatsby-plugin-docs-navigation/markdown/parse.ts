import type { Root } from "mdast";
import { markdownToMdast, mdxToMdast } from "satteri";
import { unified, type PluggableList } from "unified";
import { tooDeepFault } from "../base/limits";
import { messageOf } from "../base/problems";
import { lineTooDeepToParse } from "./depth";
import { hideFences } from "./syntax/containers";
import { hideHeadingIds, showHeadingIds } from "./syntax/heading-ids";
import { withoutComment } from "./syntax/mdx-comments";
import { ID_START } from "./syntax/stand-ins";
import type { Context } from "./types";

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

function placeOfError(error: unknown): { line: number; column: number; reason: string } {
  const [, line, column, reason] = /^(\d+):(\d+): (.*?)(?: \([\w-]+:[\w-]+\))?$/s.exec(messageOf(error)) ?? [];
  const own = error as { line?: number; column?: number };
  return {
    line: Number(line ?? own.line ?? 1),
    column: Number(column ?? own.column ?? 1),
    reason: reason ?? messageOf(error),
  };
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
      if (text.includes(ID_START)) showHeadingIds(tree);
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
