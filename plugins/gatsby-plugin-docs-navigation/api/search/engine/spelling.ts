// Takes a word that the site lacks for its nearest word on the site.
import { distance } from "../../../base/nearest";
import type { Index } from "./index-files";
import { rank } from "./rank";
import { isFound, withSubject, type Term, type Terms } from "./terms";

/** Of words that are equally near, so many are tried. */
const MOST_TRIED = 4;

const sorted = (word: string) => [...word].sort().join("");

/** The likelier slips come first: a swap, then a dropped letter, then any other. */
const slipOf = (typed: string, word: string) =>
  sorted(word) === sorted(typed) ? 0 : word.length > typed.length ? 1 : 2;

/** Nearly any short word is one letter from another, so there only a dropped letter or a swap is a slip. */
function editsBetween(typed: string, word: string): number {
  if (typed.length < 4 && slipOf(typed, word) === 2) return Infinity;
  return distance(typed, word, typed.length < 8 ? 1 : 2);
}

async function nearWords(index: Index, term: Term): Promise<string[]> {
  const near = [...(await index.spellings(term.text, !isFound(term)))]
    .map(([word, pages]) => ({ word, pages, edits: editsBetween(term.text, word) }))
    .filter(({ edits }) => edits > 0 && edits < Infinity)
    .sort((a, b) => a.edits - b.edits || slipOf(term.text, a.word) - slipOf(term.text, b.word) || b.pages - a.pages);
  return near.flatMap(({ word, edits }) => (edits === near[0]!.edits ? word : [])).slice(0, MOST_TRIED);
}

/** How well the best page answers: by the words that it has, and then by its headings. */
function merit(index: Index, terms: Term[]): number {
  return rank(index, terms).reduce((best, { missing, fit }) => Math.max(best, fit - missing.length), -Infinity);
}

/** What a correction must gain over the forms and the longer words that the site has of a word. */
const MARGIN = 0.25;

/** The rest of the query chooses among words that are equally near. */
export async function corrected(index: Index, reader: Terms, given: Term[]): Promise<Term[]> {
  const hasOthers = given.length > 1;
  const mayBeSlip = (term: Term) =>
    term.stem !== undefined &&
    term.pages === 0 &&
    term.text.length > 1 &&
    !index.smallWords.has(term.text) &&
    (hasOthers || !isFound(term));
  const choices = await Promise.all(
    given.map(async (term) => {
      const words = mayBeSlip(term) ? await nearWords(index, term) : [];
      return Promise.all(words.map(async (word) => ({ ...(await reader.word(word)), typed: term.typed })));
    }),
  );
  let terms = given.map((term, at) => (isFound(term) ? term : (choices[at]![0] ?? term)));
  for (const [at, list] of choices.entries()) {
    const isKept = isFound(given[at]!);
    if (list.length < (isKept ? 1 : 2)) continue;
    let best = merit(index, terms) + (isKept ? MARGIN : 0);
    for (const other of list.slice(isKept ? 0 : 1).map((choice) => terms.with(at, choice))) {
      const own = merit(index, other);
      if (own > best) [best, terms] = [own, other];
    }
  }
  return withSubject(terms);
}
