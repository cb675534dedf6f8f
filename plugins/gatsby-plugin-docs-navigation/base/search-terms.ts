// Pagefind stems words and drops signs. So that the page with exactly the typed text can come first, the index also
// files pages under their title and their terms, as filters. The build and the browser both make those keys here.
import { hash } from "./hash";

/** The scripts that put no spaces between words. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** Without letter case, accents and the kinds of quotes and spaces. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|[\u200b-\u200d]|\ufe0f/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, " ")
    .trim();

export const wordsIn = (folded: string): string[] => folded.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Names such as `useState` and `utf8`, which Pagefind takes apart when they stand beside signs. */
export const identifiersIn = (text: string): string[] =>
  (text.match(/[\p{L}\p{N}]+/gu) ?? [])
    .filter((word) => /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|\p{L}\d|\d\p{L}/u.test(word))
    .map(fold);

/** Names with signs in them, such as `$app/stores`, `--strict` and `c++`, and operators such as `??=`. */
export const symbolsIn = (folded: string): string[] =>
  (
    folded.match(
      /[$@+#._-]{0,2}[\p{L}\p{N}]+(?:(?:[./:_'-]{1,2}[$@+]?|[$@])[\p{L}\p{N}]+)*(?:\+\+|[#$]|_{1,2})?|[!%&*+/<=>?^|~:.-]{2,3}/gu,
    ) ?? []
  ).filter((term) => /[^\p{L}\p{N}]/u.test(term));

/** A filter is one file, and each search counts all its keys, so they are spread over this many. */
const FILTERS = 256;

/** The name of a filter and its value. */
export function filterFor(kind: "title" | "term", folded: string): [string, string] {
  const key = `${kind} ${folded}`;
  return [`k${(hash(key, 7) >>> 8) % FILTERS}`, hash(key).toString(36)];
}
