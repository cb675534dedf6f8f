// Readable URLs and titles from the names that code has.
import { toSegment } from "../base/names";

/** Where a word ends inside `getHTTPStatus`. The "s" of `getURLs` starts none. */
const WORD_END = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu}\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu;
const LONGEST = 70;

export const wordsIn = (name: string): string[] =>
  name
    .replace(WORD_END, " ")
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);

/** `listPets` gives "List pets". */
export function asTitle(name: string): string {
  const words = wordsIn(name).map((word) => (/^\p{Lu}\P{Lu}*$/u.test(word) ? word.toLowerCase() : word));
  return words.join(" ").replace(/^./u, (letter) => letter.toUpperCase()) || name;
}

/** The last steps of the URLs in one folder. */
export class Slugs {
  private readonly taken: Set<string>;

  constructor(reserved: string[] = []) {
    this.taken = new Set(["index", "readme", ...reserved]);
  }

  /** By the first of these names that is free, or else by the first with a number. */
  claim(...names: string[]): string {
    const slugs = names
      .map((name) => [...toSegment(wordsIn(name).join(" "))].slice(0, LONGEST).join("").replace(/-$/, ""))
      .filter(Boolean);
    const [first = "unnamed"] = slugs;
    let slug = slugs.find((each) => !this.taken.has(each)) ?? first;
    for (let count = 2; this.taken.has(slug); count++) slug = `${first}-${count}`;
    this.taken.add(slug);
    return slug;
  }
}
