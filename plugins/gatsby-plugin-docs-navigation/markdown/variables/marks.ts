// How a variable is written.

export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_-]*(?:\.[\p{L}\p{M}\p{N}_-]+)*`;

/** `{{ name }}`, with the backslashes before it. Three braces on both sides are another language's. */
export const MARK = new RegExp(
  String.raw`(?<!\\)(?<slashes>\\*)(?!(?<=\{)\{\{[^{}]*\}\}\})\{\{[^\S\n]*(?<name>${NAME})[^\S\n]*\}\}`,
  "gu",
);

/** What a name stands for in one file: its text, or why it has none. With neither it is no variable. */
export interface Meaning {
  text?: string;
  doubt?: [fault: string, repair: string];
}

/** For the names that a file has in braces. */
export type Meanings = ReadonlyMap<string, Meaning>;

export interface Mark extends Meaning {
  source: string;
  slashes: string;
}

export const namesIn = (text: string): Set<string> =>
  new Set(text.includes("{{") ? Array.from(text.matchAll(MARK), ({ groups }) => groups!.name!) : []);

export const isEscaped = ({ slashes }: Mark): boolean => slashes.length % 2 === 1;

/** As in Markdown, a backslash before the braces keeps them, and two stand for one. */
export function shown(mark: Mark): string {
  const { source, slashes, text } = mark;
  const own = isEscaped(mark) || text === undefined ? source.slice(slashes.length) : text;
  return "\\".repeat(slashes.length >> 1) + own;
}

/** Replaces each mark whose name has a meaning. */
export const replaceMarks = (
  text: string,
  meanings: Meanings,
  replace: (mark: Mark, name: string, offset: number) => string,
): string =>
  text.replace(MARK, (source, slashes: string, name: string, offset: number) =>
    meanings.has(name) ? replace({ ...meanings.get(name), source, slashes }, name, offset) : source,
  );
