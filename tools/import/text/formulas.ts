import type { Conversion } from "./conversion";
import { block, extract, replaceInProse } from "./edits";
import { formula } from "./write";

/** MathJax's `\(…\)` and `\[…\]`. Where Markdown was read first, each backslash is doubled. */
export function bracketFormulas(text: string, conversion: Conversion, isDoubled = false): string {
  const slash = isDoubled ? String.raw`\\\\` : String.raw`(?<!\\)\\`;
  const body = String.raw`((?:(?!\n[ \t]*\n)[^]){1,5000}?)`;
  // In a sentence, `\[` is more often an escaped bracket.
  const pattern = new RegExp(
    String.raw`${slash}\(${body}${slash}\)|(?=\\)(?<=^[ \t>]*)${slash}\[${body}${slash}\](?=[ \t]*$)`,
    "gm",
  );
  return replaceInProse(text, pattern, ({ 0: whole, 1: inline, index }) => {
    const width = isDoubled ? 3 : 2;
    const written = extract(text, { start: index + width, end: index + whole.length - width });
    const tex = isDoubled ? written.replace(/\\([\\_*])/g, "$1") : written;
    return conversion.did("formulas", inline ? formula(tex, false) : block(formula(tex, true)));
  });
}

/** `$$…$$` inside a sentence. On lines of its own it is ours too. */
export const doubleDollars = (text: string, conversion: Conversion): string =>
  replaceInProse(text, /(?=\$\$)(?<!^[ \t>]*|\\)\$\$([^$\n]+)\$\$|\$\$([^$\n]+)\$\$(?![ \t]*$)/gm, ([, a, b]) =>
    conversion.did("formulas", formula(a ?? b!, false)),
  );
