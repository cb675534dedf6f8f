// Formulas are taken out before the parser runs, since it would read their signs as Markdown and their braces as JavaScript.
import type { Nodes, PhrasingContent, Text } from "mdast";
import { CODE_SPAN, mapProse } from "../parsing/literal-text";
import { positionAt } from "./nodes";
import { mapTexts, MATH_END, MATH_START } from "./stand-ins";

/** One line of a formula. The first has its TeX. */
export interface Formula {
  source: string;
  tex?: string;
  isBlock?: boolean;
}

const LINE_START = String.raw`^[ \t>]*(?:(?:[-*+]|\d+\.) +)?`;
/** `$$` starts a line and `$$` ends one. Blank lines may lie between only if the first stands alone. */
const BLOCK = String.raw`\$\$(?<=(?<prefix>${LINE_START})\$\$)(?<block>[ \t]*\n(?:(?!\$\$)[^])+|(?:(?!\$\$|\n[ \t>]*\n)[^])+)\$\$(?=[ \t]*$)`;
const GITHUB = "\\$`(?<quoted>[^`\\n]+)`\\$";
/** As in Pandoc: no space inside either sign and no digit after the second, so that prices stay prices. */
const DOLLARS = String.raw`\$\$(?<double>[^$\n]+)\$\$|\$(?![\s$])(?<single>(?:\\.|[^$\n\\\x60])+)(?<!\s)\$(?!\d)`;
const NO_MATH = String.raw`\\.|${CODE_SPAN}|="[^"\n]*"|\]\([^\s)]*`;
const EXPRESSION = String.raw`\{[^{}\n]*\}`;
const MARK = new RegExp(`${MATH_START}(\\d+)${MATH_END}`, "g");

export function hideMath(source: string, dollars: boolean, mdx: boolean): { text: string; formulas: Formula[] } {
  const formulas: Formula[] = [];
  if (!(dollars ? source.includes("$") : /\$[$`]/.test(source))) return { text: source, formulas };
  const pattern = new RegExp(
    [BLOCK, GITHUB, NO_MATH, ...(dollars ? [DOLLARS] : []), ...(mdx ? [EXPRESSION] : [])].join("|"),
    "gm",
  );
  const mark = (formula: Formula) => `${MATH_START}${formulas.push(formula) - 1}${MATH_END}`;
  const hide = (match: string, ...rest: unknown[]) => {
    const { prefix = "", block, quoted, double, single } = rest.at(-1) as Record<string, string | undefined>;
    if (!(block ?? quoted ?? double ?? single)?.trim()) return match;
    // Each line keeps the signs of the quote or list that it is in.
    const own = new RegExp(`^(?:[ \\t]*>){0,${prefix.split(">").length - 1}}[ \\t]*`);
    const [first = "", ...others] = match.split("\n");
    const lines = others.map((line) => ({ start: own.exec(line)![0], text: line.replace(own, "") }));
    const tex = quoted ?? double ?? single ?? [first, ...lines.map(({ text }) => text)].join("\n").slice(2, -2);
    const head = mark({ source: first, tex, isBlock: (block ?? double) !== undefined });
    return [
      head,
      ...lines.map(({ start, text }) =>
        text ? start + mark({ source: text }) : lines.at(-1)!.start + mark({ source: "" }),
      ),
    ].join("\n");
  };
  return { text: mapProse(source, (prose) => prose.replace(pattern, hide)), formulas };
}

function splitText(node: Text, formulas: Formula[]): PhrasingContent[] {
  let line = node.position?.start.line ?? 1;
  const parts = node.value.split(MARK);
  return parts.flatMap((part, index): PhrasingContent[] => {
    if (index % 2 === 0) {
      line += part.split("\n").length - 1;
      const isInside = index + 1 < parts.length && formulas[Number(parts[index + 1])]?.tex === undefined;
      return part && !isInside ? [{ ...node, value: part }] : [];
    }
    const { tex, isBlock } = formulas[Number(part)] ?? {};
    if (tex === undefined) return [];
    // What remark-math makes, so that a site's own rehype plugin may render it.
    const data = {
      hProperties: { className: ["language-math", isBlock ? "math-display" : "math-inline"] },
      hChildren: [{ type: "text" as const, value: tex }],
    };
    return [{ type: "inlineCode", value: tex, data, position: positionAt(line) }];
  });
}

/** Makes nodes of the formulas in prose. Anywhere else, as in code or a URL, they are text again. */
export function showMath(tree: Nodes, formulas: Formula[]): void {
  const nodes = [tree];
  for (const node of nodes) {
    if (!("children" in node)) continue;
    node.children = node.children.flatMap((child) =>
      child.type === "text" && child.value.includes(MATH_START) ? splitText(child, formulas) : child,
    );
    for (const child of node.children) nodes.push(child);
  }
  mapTexts(tree, (text) => text.replace(MARK, (mark, index) => formulas[index]?.source ?? mark));
}
