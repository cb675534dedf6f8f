import type { Root } from "mdast";
import { markdownToMdast, mdxToMdast } from "satteri";
import { unified, type PluggableList } from "unified";
import { LIMITS, tooDeepFault } from "../../base/limits";
import { messageOf } from "../../base/problems";
import { lineTooDeepToParse } from "./depth";
import { INDENTS_BY_TAB, longTemplatesIn, mendLongTemplates } from "./long-templates";
import { blank, mapProse, SPAN_OR_COMMENT } from "./literal-text";
import { easeEmphasis } from "../syntax/cjk-emphasis";
import { hideFences } from "../syntax/containers";
import { hideHeadingIds } from "../syntax/heading-ids";
import { hideMath, showMath } from "../syntax/math";
import { unravel } from "../syntax/mdx-blocks";
import { withoutComment, withoutComments } from "../syntax/mdx-comments";
import { removeStandIns } from "../syntax/stand-ins";
import type { Context, Rendering } from "../types";
import { lineOfOverfullTable } from "./wide-tables";

type Parser = (text: string) => Root;

/** The syntaxes that the site's plugins add to Markdown. */
const extensionsOf = (remarkPlugins: PluggableList) =>
  remarkPlugins.length > 0 ? unified().use(remarkPlugins).freeze().data("micromarkExtensions") : undefined;

/** Sätteri gives the same tree as remark in a twentieth of the time. */
const fastParser =
  (mdx: boolean): Parser =>
  (text) =>
    (mdx ? mdxToMdast : markdownToMdast)(text, { features: { frontmatter: false } }) as Root;

/** Only remark can learn new syntax. */
async function remarkParser(remarkPlugins: PluggableList, mdx: boolean): Promise<Parser> {
  const syntaxes = await Promise.all([
    import("remark-parse"),
    import("remark-gfm"),
    ...(mdx ? [import("remark-mdx")] : []),
  ]);
  const processor = unified().use([...syntaxes.map((module) => module.default), ...remarkPlugins]);
  return (text) => {
    const tree = processor.parse(text) as Root;
    if (mdx) unravel(tree);
    return tree;
  };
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

/** Reports what would crash the parser, or keep it busy for minutes. */
function isParsable(source: string, { file, mdx, problems }: Context): boolean {
  if (source.length < 4000) return true;
  const text = mapProse(source, (prose) => prose.replace(SPAN_OR_COMMENT, blank), blank);
  const [deep, table] = [lineTooDeepToParse(text, mdx), lineOfOverfullTable(text)];
  if (deep) problems.error({ file, line: deep }, tooDeepFault("The content"), "Flatten it, or close its tags.");
  else if (table) {
    const fault = `The rows of this table lack more than ${LIMITS.addedCells} cells.`;
    problems.error({ file, line: table }, fault, "Remove the empty columns, or end the table with a blank line.");
  }
  return !deep && !table;
}

/** Past this many comments, the rest are taken out together. */
const COMMENTS_ONE_BY_ONE = 10;

function parseMdx(source: string, parse: Parser, context: Context): Root | undefined {
  for (let text = source, comments = 0; ; comments++) {
    try {
      return parse(text);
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
      text = comments === COMMENTS_ONE_BY_ONE ? withoutComments(shorter) : shorter;
    }
  }
}

/** Whether one of the site's plugins reads dollar signs itself, as remark-math does. */
const readsMath = (remarkPlugins: PluggableList) =>
  extensionsOf(remarkPlugins)?.some(({ text }) => text?.["$".charCodeAt(0)]);

export async function parseMarkdown(
  source: string,
  { remarkPlugins, dollarMath = false }: Rendering,
  context: Context,
) {
  if (!isParsable(source, context)) return undefined;
  const { text: fenced, fences } = hideFences(source);
  const { text: plain, formulas } = readsMath(remarkPlugins)
    ? { text: fenced, formulas: [] }
    : hideMath(fenced, dollarMath, context.mdx);
  const text = easeEmphasis(context.mdx ? hideHeadingIds(plain) : plain);
  const read = (parse: Parser) => (context.mdx ? parseMdx(text, parse, context) : parse(text));
  const hasSyntax = extensionsOf(remarkPlugins) !== undefined;
  const hasTabs = context.mdx && INDENTS_BY_TAB.test(text);
  let tree = hasSyntax ? undefined : read(fastParser(context.mdx));
  if (hasSyntax || (tree && hasTabs && longTemplatesIn(tree).length > 0))
    tree = read(await remarkParser(remarkPlugins, context.mdx));
  if (tree && hasTabs) mendLongTemplates(tree);
  if (tree && text !== plain) removeStandIns(tree);
  if (tree && formulas.length > 0) showMath(tree, formulas);
  return tree && { tree, fences };
}
