// Asks the parser where things are. The text is then edited in place, so that all else keeps its bytes.
import {
  asText,
  CODE_SPAN,
  lineOfOverfullTable,
  lineTooDeepToParse,
  mapProse,
} from "gatsby-plugin-docs-navigation/tools";
import type { Nodes, Root } from "mdast";
import { markdownToMdast, mdxToMdast } from "satteri";

export interface Range {
  start: number;
  end: number;
}

export const spaces = (text: string): string => text.replace(/[^\n]/g, " ");

const NOT_JAVASCRIPT = new RegExp(
  [
    CODE_SPAN,
    String.raw`(?=\{#)(?<=^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?#{1,6} .*)\{#[^\s{}]+\}(?=[ \t]*$)`,
    String.raw`(?=[{}<])(?<=^[ \t>]*(?:(?:[-*+]|\d+\.) +)?:{3,}.*)[{}<]`,
    String.raw`(?=<<< )(?<=^[ \t>]*(?:(?:[-*+]|\d+\.) +)?)<<< .*`,
    String.raw`\$\$[^$]+\$\$`,
  ].join("|"),
  "gm",
);
const COMMENT = new RegExp(String.raw`${CODE_SPAN}|<!--[^]*?-->`, "g");
const DOLLARS = new RegExp(String.raw`${CODE_SPAN}|\$(?![\s{$])[^$\n\x60]+(?<!\s)\$(?!\d)`, "g");

/** Hides from the parser of MDX what the plugin does: ids, comments, `:::` lines, includes and formulas. Offsets stay. */
function mask(text: string, hasDollars: boolean): string {
  const hide = (match: string, ticks?: string) =>
    ticks ? match : match.replace(/[{<]/g, "\ue002").replaceAll("}", "\ue003");
  return mapProse(text, (prose) =>
    (hasDollars ? prose.replace(DOLLARS, hide) : prose)
      .replace(COMMENT, (match, ticks?: string) => (ticks ? match : spaces(match)))
      .replace(NOT_JAVASCRIPT, hide),
  );
}

export interface Dialect {
  isMdx?: boolean;
  dollarMath?: boolean;
}

/** Throws on MDX that is broken, and on nesting that would end the process. */
export function parse(text: string, { isMdx = false, dollarMath = false }: Dialect = {}): Root {
  const prose =
    text.length < 4000
      ? ""
      : mapProse(
          text,
          (each) => each,
          () => "",
        );
  if (lineTooDeepToParse(prose, isMdx) ?? lineOfOverfullTable(prose)) throw new Error("The content is nested too deep");
  const options = { features: { frontmatter: false } };
  return (isMdx ? mdxToMdast(mask(text, dollarMath), options) : markdownToMdast(text, options)) as Root;
}

/** A node and all below it, in the order of the text. */
export function nodesOf(root: Nodes): Nodes[] {
  const [nodes, rest] = [[] as Nodes[], [root]];
  for (let node; (node = rest.pop());) {
    nodes.push(node);
    if ("children" in node) for (const child of node.children.toReversed()) rest.push(child);
  }
  return nodes;
}

export const rangeOf = ({ position }: Nodes): Range => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
});

export const sourceOf = (text: string, node: Nodes): string => text.slice(rangeOf(node).start, rangeOf(node).end);

/** The range of what a node holds, without its own marks. */
export const innerRange = (node: Nodes & { children: Nodes[] }): Range =>
  node.children.length > 0
    ? { start: rangeOf(node.children[0]!).start, end: rangeOf(node.children.at(-1)!).end }
    : { start: rangeOf(node).end, end: rangeOf(node).end };

export const textOf = (node: Nodes): string =>
  nodesOf(node)
    .map((each) => (each.type === "text" || each.type === "inlineCode" ? each.value : ""))
    .join("");

/** The words of a line of Markdown or HTML. */
export const plainText = (markdown: string): string | undefined =>
  asText(/[<*_`[&\\#]/.test(markdown) ? textOf(parse(`# ${markdown.slice(0, 3000).replace(/\s+/g, " ")}`)) : markdown);

/** Whether an offset lies in one of the ranges, which are in order. */
export const within =
  (ranges: Range[]) =>
  (offset: number): boolean => {
    let [low, high] = [0, ranges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ranges[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return (ranges[low]?.start ?? Infinity) <= offset;
  };

export const isCode = ({ type }: Nodes): boolean => type === "code" || type === "inlineCode";

export const isFenced = (text: string, node: Nodes): boolean =>
  node.type === "code" && /^ {0,3}(```|~~~)/.test(sourceOf(text, node));

/** Whether an offset is in a code block or a code span. */
export const inCode = (text: string, dialect?: Dialect): ((offset: number) => boolean) =>
  within(nodesOf(parse(text, dialect)).filter(isCode).map(rangeOf));

const LITERAL_HTML = /<!--[^]*?(?:-->|$)|<(pre|code|script|style)\b[^]*?(?:<\/\1>|$)/g;

/** Whether an offset is in code, of Markdown or of HTML, or in a comment. */
export function inLiteral(text: string, nodes = nodesOf(parse(text))): (offset: number) => boolean {
  const code = nodes.filter(isCode).map(rangeOf);
  const isInCode = within(code);
  const html: Range[] = [];
  LITERAL_HTML.lastIndex = 0;
  for (let match; (match = LITERAL_HTML.exec(text));) {
    if (isInCode(match.index) || !/(-->|<\/\w+>)$/.test(match[0])) LITERAL_HTML.lastIndex = match.index + 1;
    else html.push({ start: match.index, end: LITERAL_HTML.lastIndex });
    // What has no end here has none further on.
    if (!/(-->|<\/\w+>)$/.test(match[0]) && !isInCode(match.index) && text.length > 100_000) break;
  }
  const isInHtml = within(html);
  return (offset) => isInCode(offset) || isInHtml(offset);
}

/** Whether an offset is in a fence or a code span. Inside a template's tag, indented lines are no code. */
export const inMarkedCode = (text: string): ((offset: number) => boolean) =>
  within(
    nodesOf(parse(text))
      .filter((node) => node.type === "inlineCode" || isFenced(text, node))
      .map(rangeOf),
  );

/** Whether an offset is in a match of a pattern. */
export const inMatches = (text: string, pattern: RegExp): ((offset: number) => boolean) =>
  within([...text.matchAll(pattern)].map(({ index, 0: match }) => ({ start: index, end: index + match.length })));
