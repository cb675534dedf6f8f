import { LIMITS } from "../../base/limits";

// The parser is native code, and nesting by the hundred thousand overflows its stack, which ends the process.
// So the text is looked over first. The count is rough, and therefore only refuses far past the limit;
// the exact depth is checked on the tree.
const FAR_PAST = LIMITS.depth * 20;

const BLOCKS = new RegExp(String.raw`^(?:[ \t]{0,4}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){${FAR_PAST}}`, "m");

/** In each, the first group opens a level and the second closes one. Any other match closes all. */
const EMPHASIS = /((?<![\w*~\\])[*_~]{1,2}(?=\S))|((?<=\S)[*_~]{1,2})|\n[ \t]*(?:\n|[-*+|#<]|\d+[.)] )/g;
const TAGS = /((?<!\\)<(?=[\p{L}_$>]))|(<\/|\/>)/gu;

function overflow(text: string, pattern: RegExp): number | undefined {
  let depth = 0;
  for (const match of text.matchAll(pattern)) {
    depth = match[1] ? depth + 1 : match[2] ? Math.max(0, depth - 1) : 0;
    if (depth > FAR_PAST) return match.index;
  }
  return undefined;
}

/** In prose a bracket ends with its block. In JavaScript it lasts until it is closed. */
function bracketOverflow(text: string): number | undefined {
  let [depth, braces, inStatement] = [0, 0, false];
  for (const { 0: token, index } of text.matchAll(/\\[^\n]|[()[\]{}]|^(?:import|export) |\n[ \t]*(?=\n|[-*+|#])/gm)) {
    if (token[0] === "\\" && braces === 0) continue;
    const step = "([{".includes(token.at(-1)!) ? 1 : ")]}".includes(token.at(-1)!) ? -1 : 0;
    depth = Math.max(0, depth + step);
    if (token === "{" || token === "}") braces = Math.max(0, braces + step);
    else if (token[0] === "\n") {
      inStatement &&= depth > 0 || text[index + token.length] !== "\n";
      if (braces === 0 && !inStatement) depth = 0;
    } else if (/^\w/.test(token)) inStatement = true;
    if (depth > FAR_PAST) return index;
  }
  return undefined;
}

/** The line at which the text is nested too deep to be given to the parser. `text` has no code and no comments. */
export function lineTooDeepToParse(text: string, mdx: boolean): number | undefined {
  const offset =
    BLOCKS.exec(text)?.index ??
    overflow(text, EMPHASIS) ??
    (mdx ? (bracketOverflow(text) ?? overflow(text, TAGS)) : undefined);
  return offset === undefined ? undefined : text.slice(0, offset).split("\n").length;
}
