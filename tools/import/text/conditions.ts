// A template's `if` stays a condition here, where its branches can be kept or dropped whole.
import type { Range } from "./parse";
import type { Surroundings } from "./surroundings";

export interface Branching extends Range {
  source: string;
}

type Around = (start: number, end: number) => Surroundings;

const NEXT_BLOCK = /\n\s*(\n|[#>|]|!!!|\?\?\?|===|```|([*+-]|\d+\.) )/;
/** It would hold for the text after the condition too. */
const ASSIGNMENT = /\{%-? *(set|assign|capture|increment|decrement|cycle|break|continue)\b/;

/** Whether that is so once the page's blocks are in our syntax. `tags` are the `if`, any `else`, and the end. */
export function isSeparable(text: string, around: Around, tags: Branching[]): boolean {
  const places = tags.map(({ start, end }) => around(start, end));
  const whole = text.slice(tags[0]!.start, tags.at(-1)!.end);
  if (!places.every(({ acts, fence }) => acts && fence === places[0]!.fence) || ASSIGNMENT.test(whole)) return false;
  if (places[0]!.language !== undefined) return true;
  if (!places.some(({ isAlone }) => isAlone))
    return !NEXT_BLOCK.test(whole) && !/^\s*(#|===|!!!|\?\?\?)|\]\(\S*$|<[^>]*$/.test(places[0]!.before);
  const hasRivalHeadings = /^# /m.test(whole) || (tags.length > 2 && /^#+ /m.test(whole));
  const startsBlock = ({ isAlone, before, previous, next }: Surroundings) =>
    isAlone && before === "" && !/^\s/.test(next) && !(next.startsWith("===") && /^\s/.test(previous));
  return !hasRivalHeadings && places.every(startsBlock) && !tags.some(({ source }) => /%-|-%/.test(source));
}

/** The template left a blank line where a tag stood alone, and here that line disappears. */
export function withGap(mark: string, text: string, around: Around, { start, end }: Range): string {
  const { isAlone, language } = around(start, end);
  return isAlone && language === undefined && !/^[ \t]*(\n[ \t]*\n|\s*$)/.test(text.slice(end, end + 200))
    ? `${mark}\n`
    : mark;
}
