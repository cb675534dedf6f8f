// Decides which pages are results, and their order.
import { KINDS, type Kind } from "../../../base/search/format";
import type { Index } from "./index-files";
import { scoresOf } from "./scores";
import type { Term } from "./terms";

export interface Hit {
  page: number;
  score: number;
  /** How nearly its title, a heading, a keyword or a link to it says just what the query says, from 0 to 1. */
  fit: number;
  missing: Term[];
}

/** Beside 1 for a word in any form. */
const WEIGHTS = {
  /** More for the form that was typed. */
  exact: 0.3,
  /** A longer word, if the site has the word itself, and if not. */
  longer: 0.2,
  unfinished: 0.8,
  /** The links to a page, whatever they say. */
  linked: 0.2,
};
/** By how many times a full fit raises a score. */
const FIT: Partial<Record<Kind, number>> = { title: 4, heading: 3, keyword: 3, link: 2 };

/** From this fit on, a page is shown although it lacks a word. */
export const NAMED = 0.15;
const MOST_FOLLOWING = 3;
/** From this fit on, a text says what the query says, if in other forms. */
export const SAME_NAME = 0.8;

const longerWeight = ({ forms }: Term) => (forms.size > 0 ? WEIGHTS.longer : WEIGHTS.unfinished);

/** A page that many others link to is the likelier to be wanted. */
const standingOf = (index: Index, page: number) =>
  1 + WEIGHTS.linked * Math.log1p(index.fieldLengths[page]![KINDS.indexOf("link")]!);

/** For each page, the best of its short texts: the share of the query that it has, times the share of it that the query has. */
function fitsOf(index: Index, terms: Term[]): Map<number, { fit: number; bonus: number }> {
  const wanted = terms.filter(({ isSmall }) => !isSmall).length;
  const shares = new Map<number, { terms: number; words: number }>();
  for (const term of terms)
    for (const text of new Set([...term.forms.keys(), ...term.longer.keys()])) {
      if (!FIT[index.kindOf(text)]) continue;
      const share = shares.get(text) ?? shares.set(text, { terms: 0, words: 0 }).get(text)!;
      const isOtherForm = term.exact.size > 0 && !term.exact.has(text);
      const weight = !term.forms.has(text) ? Math.sqrt(longerWeight(term)) : isOtherForm ? 0.85 : 1;
      share.words += term.length * weight;
      if (!term.isSmall) share.terms += weight;
    }
  const best = new Map<number, { fit: number; bonus: number }>();
  for (const [text, share] of shares) {
    const fit = (share.terms / wanted) * Math.min(1, share.words / index.contents.lengths[text]!);
    const [page, bonus] = [index.owners[text]!, FIT[index.kindOf(text)]! * fit * fit];
    const before = best.get(page) ?? { fit: 0, bonus: 0 };
    best.set(page, { fit: Math.max(fit, before.fit), bonus: Math.max(bonus, before.bonus) });
  }
  return best;
}

/** The pages with all the words, or else with most. Among them go those that are named by some, or lack few of many. */
export function rank(index: Index, terms: Term[]): Hit[] {
  const wanted = terms.filter(({ isSmall }) => !isSmall);
  const scores = scoresOf(
    index,
    wanted.flatMap((term): Parameters<typeof scoresOf>[1] => [
      [term.forms, 1],
      [term.exact, WEIGHTS.exact],
      [term.longer, longerWeight(term)],
    ]),
  );
  const holders = wanted.map(({ forms, longer }) => index.pagesOf(new Map([...forms, ...longer])));
  const fits = fitsOf(index, terms);
  const hits = [...scores].map(([page, score]): Hit => {
    const { fit = 0, bonus = 0 } = fits.get(page) ?? {};
    const missing = wanted.filter((_, at) => !holders[at]!.has(page));
    return {
      page,
      score: score * (1 + bonus) * (1 - missing.length / wanted.length) * standingOf(index, page),
      fit,
      missing,
    };
  });
  hits.sort((a, b) => b.score - a.score || a.page - b.page);

  const fewest = hits.reduce((least, { missing }) => Math.min(least, missing.length), Infinity);
  // A question has words of its own, and a slip may make another word, so a heading that says the rest may lead.
  const isQuestion = terms.length - wanted.length >= 2;
  const leads = ({ missing, fit }: Hit) => missing.length === fewest || fit > (isQuestion ? 0.4 : 0.55);
  const follows = ({ missing, fit }: Hit) => fit >= NAMED || (fewest === 0 && missing.length * 3 <= wanted.length);
  const first = hits.find(leads);
  if (!first) return [];
  // Once "Step 7" has found its page, all the other steps would only be noise.
  const isAnswered = first.missing.length === 0 && first.fit >= SAME_NAME;
  const following = new Set(
    isAnswered ? [] : hits.filter((hit) => !leads(hit) && follows(hit)).slice(0, MOST_FOLLOWING),
  );
  return [first, ...hits.filter((hit) => hit !== first && (leads(hit) || following.has(hit)))];
}
