import { LIMITS } from "../base/limits";

// The parser is native code, and nesting by the hundred thousand overflows its stack, which ends the process.
// So the text is looked over first. The count is rough, and therefore only refuses far past the limit;
// the exact depth is checked on the tree.
const FAR_PAST = LIMITS.depth * 20;

const CODE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]+`/gm;
const BLOCKS = new RegExp(String.raw`^(?:[ \t]{0,4}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){${FAR_PAST}}`, "m");

/** In each, the first group opens a level and the second closes one. Any other match closes all. */
const EMPHASIS = /((?<![\w*~])[*_~]{1,2}(?=\S))|((?<=\S)[*_~]{1,2})|\n[ \t]*(?:\n|[-*+|])/g;
const BRACKETS = /([([{])|([)\]}])/g;
const TAGS = /(<(?!\/))|(<\/|\/>)/g;

function overflow(text: string, pattern: RegExp): number | undefined {
  let depth = 0;
  for (const match of text.matchAll(pattern)) {
    depth = match[1] ? depth + 1 : match[2] ? Math.max(0, depth - 1) : 0;
    if (depth > FAR_PAST) return match.index;
  }
  return undefined;
}

/** The line at which the text is nested too deep to be given to the parser. */
export function lineTooDeepToParse(source: string, mdx: boolean): number | undefined {
  if (source.length < FAR_PAST * 2) return undefined;
  const text = source.replace(CODE, (code) => code.replace(/.+/g, ""));
  const offsets = (mdx ? [EMPHASIS, BRACKETS, TAGS] : [EMPHASIS]).map((pattern) => overflow(text, pattern));
  const offset = BLOCKS.exec(text)?.index ?? offsets.find((each) => each !== undefined);
  return offset === undefined ? undefined : text.slice(0, offset).split("\n").length;
}
