import { linesOf } from "gatsby-plugin-docs-navigation/tools";

/** In these a condition or an include is an example. */
const SHOWS_DIRECTIVES = /^(|mdx?|markdown|html|te?xt)$/;

/** What stands around a part of a text. */
export interface Surroundings {
  /** That of the fence that it is in, and the number of the fence's first line. */
  language?: string;
  fence?: number;
  /** Whether a condition or an include acts there. */
  acts: boolean;
  isAlone: boolean;
  /** The start of its own line, the line above, and the nearest lines with text. */
  before: string;
  above: string;
  previous: string;
  next: string;
}

export function surroundingsIn(text: string): (start: number, end: number) => Surroundings {
  let [offset, fence] = [0, undefined as number | undefined];
  const lines = [...linesOf(text)].map(({ line, language, isLast }, index) => {
    const own = { line, language, start: offset, fence: language === undefined ? undefined : (fence ??= index) };
    offset += line.length + 1;
    if (isLast) fence = undefined;
    return own;
  });
  return (start, end) => {
    const at = lines.findLastIndex((line) => line.start <= start);
    const { language, fence: first, start: from } = lines[at]!;
    const before = text.slice(from, start);
    const [rest = "", ...later] = text.slice(end, end + 2000).split("\n");
    const isInSpan = (before.match(/`+/g)?.length ?? 0) % 2 === 1;
    return {
      language,
      fence: first,
      acts: language === undefined ? !isInSpan : !SHOWS_DIRECTIVES.test(language) && first !== at,
      isAlone: !before.trim() && !rest.trim(),
      before,
      above: lines[at - 1]?.line ?? "",
      previous: lines.slice(Math.max(0, at - 20), at).findLast(({ line }) => line.trim())?.line ?? "",
      next: later.find((line) => line.trim()) ?? "",
    };
  };
}
