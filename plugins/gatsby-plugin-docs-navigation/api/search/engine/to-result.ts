// Finds the section of a page that answers best, and the words to show of it.
import type { StoredPage } from "../../../base/search/format";
import { fold, runsIn, stemOf, UNSPACED, type Stemmer } from "../../../base/search/terms";
import type { SearchResult } from "../types";
import type { Term } from "./terms";

/** In characters: an excerpt, and its part before the first match. */
const EXCERPT = { whole: 150, before: 40 };

interface Match {
  start: number;
  end: number;
  term: Term;
  isExact: boolean;
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
const ENDS_IN_WORD = new RegExp(`${LETTER}$`, "u");
const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Folded, but with each character in its place. */
const foldInPlace = (text: string) =>
  text.replace(/[^ -~]/g, (character) => (fold(character).length === 1 ? fold(character) : character)).toLowerCase();

/** What all forms of a word start with. */
function rootOf({ text, stem = "" }: Term): string {
  const differs = [...text].findIndex((character, at) => character !== stem[at]);
  return differs > 0 ? text.slice(0, differs) : text;
}

function patternOf(term: Term): RegExp {
  if (term.stem !== undefined) return new RegExp(`${escaped(rootOf(term))}${LETTER}*`, "gu");
  const words = runsIn(term.text).map(escaped);
  const spaced = words.length > 1 ? [words.join(String.raw`${LETTER}*[^\p{L}\p{N}]*`)] : [];
  return new RegExp([escaped(term.text), ...spaced].join("|"), "gu");
}

function matchesIn(text: string, terms: Term[], stemmer: Stemmer): Match[] {
  const folded = foldInPlace(text);
  const matches = terms.flatMap((term) =>
    [...folded.matchAll(patternOf(term))].flatMap(({ 0: found, index: start }): Match[] => {
      const match = { start, end: start + found.length, term, isExact: found === term.text };
      if (term.stem === undefined) return [match];
      const before = text.slice(Math.max(0, start - 1), start);
      const isInWord = ENDS_IN_WORD.test(before) && !UNSPACED.test(before);
      // Inside a word, only at a hump, as in `useState`.
      if (isInWord && text[start] === text[start]!.toLowerCase()) return [];
      const isForm = found.startsWith(term.text) || stemOf(text.slice(start, match.end), stemmer) === term.stem;
      return isForm ? [{ ...match, isExact: match.isExact && !isInWord }] : [];
    }),
  );
  return matches.sort((a, b) => a.start - b.start).filter((match, at, all) => match.start >= (all[at - 1]?.end ?? 0));
}

/** Each term counts once, and for more as it was typed. */
function worth(matches: Match[]): number {
  const termsOf = (list: Match[]) => new Set(list.map(({ term }) => term)).size;
  return termsOf(matches) + termsOf(matches.filter(({ isExact }) => isExact)) / 2;
}

/** Cut at spaces where there are any, around the best run of matches. */
function excerptOf(text: string, matches: Match[]): string[] {
  const near = (first: Match) =>
    matches.filter(({ start, end }) => start >= first.start && end <= first.start + EXCERPT.whole - EXCERPT.before);
  const first = matches.slice(0, 50).toSorted((a, b) => worth(near(b)) - worth(near(a)))[0] ?? { start: 0, end: 0 };
  const edge = Math.max(0, first.start - EXCERPT.before);
  let from = edge === 0 ? 0 : edge + text.slice(edge, first.start).indexOf(" ") + 1;
  const limit = Math.max(first.end, from + EXCERPT.whole);
  const space = text.lastIndexOf(" ", limit);
  const to = limit < text.length && space > Math.max(first.end, limit - EXCERPT.before) ? space : limit;
  const parts: string[] = [];
  for (const { start, end } of matches) {
    if (start < from || end > to) continue;
    parts.push(text.slice(from, start), text.slice(start, end));
    from = end;
  }
  // A cut may have halved a character.
  return [...parts, text.slice(from, to)].map((part) => part.replace(/\p{Cs}/gu, ""));
}

export function toResult(page: StoredPage, terms: Term[], stemmer: Stemmer): SearchResult {
  const { url, title, description, place } = page;
  const wanted = terms.filter(({ isSmall }) => !isSmall);
  const sections = page.sections.map(([id, heading, text], at) => {
    const name = at === 0 ? title : heading;
    const [inName, inText] = [matchesIn(name, wanted, stemmer), matchesIn(text, wanted, stemmer)];
    const covered = matchesIn(name, terms, stemmer).reduce((sum, { start, end }) => sum + end - start, 0);
    const named = inName.length > 0 ? worth(inName) * (1 + covered / name.length) : 0;
    const score = named + 2 * worth([...inName, ...inText]) + Math.min(inText.length, 9) / 20;
    return { id, name, text, inText, isNamed: named > 0, score: at === 0 && named > 0 ? score + 0.5 : score };
  });
  const best = sections.reduce((a, b) => (b.score > a.score ? b : a));
  const inDescription = matchesIn(description ?? "", wanted, stemmer);
  const isDescribed = description && !best.id && (!best.text || worth(inDescription) > worth(best.inText));
  // A heading may be followed by the next at once.
  const { text } = sections.slice(sections.indexOf(best)).find((each) => each.text) ?? best;
  const [own, matches] = isDescribed ? [description, inDescription] : [text, best.inText];
  // So that a result shows what it was found by.
  const shown = best.isNamed && matches.length === 0 ? [best.name, own].filter(Boolean).join(". ") : own;
  return {
    page: url,
    url: best.id ? `${url}#${encodeURIComponent(best.id)}` : url,
    title,
    place,
    section: best.id ? best.name : undefined,
    excerpt: excerptOf(shown, matchesIn(shown, wanted, stemmer)),
  };
}
