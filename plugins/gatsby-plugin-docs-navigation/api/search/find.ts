// Pagefind finds the candidates and ranks them. When it has nothing for a word it offers pages with a part of that word,
// so each page is checked against the query before it is shown. This module is published beside the index, and not
// bundled: no page downloads it, and it always matches the index.
import { filterFor, fold, symbolsIn, UNSPACED, wordsIn } from "../../base/search-terms";
import { EXCERPT_WORDS, toResult } from "./to-result";
import type { Hit, Pagefind, SearchAnswer } from "./types";

export { EXCERPT_WORDS };

/** The search ends after this many candidates in a row that do not hold the query. */
const MOST_MISSES = 15;

/** The words and names of a query, without the signs around them. */
function termsOf(query: string): string[] {
  return query.split(" ").flatMap((part) => {
    if (UNSPACED.test(part))
      return [...new Intl.Segmenter("zh", { granularity: "word" }).segment(part)].flatMap(({ segment }) =>
        wordsIn(segment),
      );
    const words = wordsIn(part);
    const symbols = symbolsIn(part).filter((symbol) => words.length === 0 || wordsIn(symbol).length > 0);
    return [...symbols, ...words.filter((word) => !symbols.some((symbol) => symbol.includes(word)))];
  });
}

/** The index has no parts of one letter. */
const partsOf = (term: string) => wordsIn(term).filter((word, _, all) => word.length > 1 || all.length === 1);

/** The best `limit` results: a page of that title, then those with exactly those terms, then the rest. */
export async function find(
  pagefind: Pagefind,
  query: string,
  limit: number,
  withSimilar: boolean,
): Promise<SearchAnswer> {
  const folded = fold(query);
  const isPhrase = /^".+"$/.test(folded);
  const terms = isPhrase ? [] : termsOf(folded);
  const search = async (...args: Parameters<Pagefind["search"]>) =>
    args[0] === "" ? [] : (await pagefind.search(...args)).results;
  const filed = (kind: "title" | "term", key: string) =>
    search(null, { filters: Object.fromEntries([filterFor(kind, key)]) });
  const idsOf = (hits: Hit[]) => new Set(hits.map(({ id }) => id));

  const [ranked, titled, ...byTerm] = await Promise.all([
    search(isPhrase ? folded : terms.flatMap(partsOf).join(" ")),
    filed("title", folded),
    ...terms.map((term) => filed("term", term)),
  ]);
  const known = byTerm.filter((hits) => hits.length > 0);
  const holders = known.map(idsOf);
  const titles = idsOf(titled);
  const isExact = ({ id }: Hit) => holders.length > 0 && holders.every((ids) => ids.has(id));
  const tier = (hit: Hit) => (titles.has(hit.id) ? 0 : isExact(hit) ? 1 : 2);
  const rankedIds = idsOf(ranked);
  const others = new Map([...titled, ...(known[0] ?? []).filter(isExact)].map((hit) => [hit.id, hit]));
  const candidates = [...ranked, ...[...others.values()].filter(({ id }) => !rankedIds.has(id))].sort(
    (a, b) => tier(a) - tier(b),
  );

  const stems = new Map<string, Promise<Set<string>>>();
  async function holds({ id }: Hit, text: string, term: string): Promise<boolean> {
    if (text.includes(term)) return true;
    const words = wordsIn(term);
    // "server-side" also finds "server side", but "c++" does not find "c".
    if (words[0] !== term) return words.length > 1 && wordsIn(text).join("").includes(words.join(""));
    if (!stems.has(term)) stems.set(term, search(`"${term}"`).then(idsOf));
    return (await stems.get(term)!).has(id);
  }
  async function read(hit: Hit) {
    const fragment = await hit.data();
    const text = fold(fragment.content);
    const isMatch =
      fold(fragment.meta.title) === folded ||
      (await Promise.all(terms.map((term) => holds(hit, text, term)))).every(Boolean);
    return isMatch ? toResult(fragment, folded, terms.length === 1 && isExact(hit) ? terms[0] : undefined) : undefined;
  }

  const isOnOnePage =
    !withSimilar && terms.length === 1 && /^[\p{L}\p{M}\p{N}]{3,}$/u.test(terms[0]!) && known[0]?.length === 1;
  const wanted = isOnOnePage ? candidates.filter((hit) => tier(hit) < 2).length : limit;
  const results: SearchAnswer["results"] = [];
  let misses = 0;
  // One more than is wanted, to know whether there are more.
  while (candidates.length > 0 && results.length <= wanted && misses < MOST_MISSES) {
    for (const result of await Promise.all(candidates.splice(0, Math.max(5, wanted + 1 - results.length)).map(read))) {
      misses = result ? 0 : misses + 1;
      if (result) results.push(result);
    }
  }
  const hasMore = results.length > wanted;
  const total = !hasMore ? results.length : isOnOnePage ? wanted : results.length + candidates.length;
  return { query, total, results: results.slice(0, wanted), hasSimilar: isOnOnePage && hasMore };
}
