// A query in, and its answer out.
import { RARE, titleKey, unpack, type Contents } from "../../../base/search/format";
import { fold, runsIn, type Stemmer } from "../../../base/search/terms";
import type { SearchAnswer, SearchRequest } from "../types";
import { Index, remembering, type Read } from "./index-files";
import { NAMED, rank, SAME_NAME, type Hit } from "./rank";
import { corrected } from "./spelling";
import { Terms, type Term } from "./terms";
import { toResult } from "./to-result";

const isCorrected = ({ typed, text }: Term) => fold(typed) !== text;

/** The query with each corrected word in its place. */
function respelled(query: string, terms: Term[]): string {
  let [done, rest] = ["", query.normalize("NFKC").trim()];
  for (const term of terms) {
    const at = rest.indexOf(term.typed);
    if (at < 0) continue;
    done += rest.slice(0, at) + (isCorrected(term) ? term.text : term.typed);
    rest = rest.slice(at + term.typed.length);
  }
  return done + rest;
}

const FEW = 3;
const DOTTED = /^\S+[./]\S+$/;

/** A name such as `config.paths.base` may be described under a heading that has only its last parts. */
async function namedByParts(index: Index, reader: Terms, terms: Term[], known: Hit[]): Promise<Hit[]> {
  const paths = terms.filter(({ text }) => DOTTED.test(text));
  if (paths.length === 0) return [];
  const parts = await reader.of(terms.map((term) => runsIn(term.text).join(" ")).join(" "));
  return rank(index, parts)
    .filter(({ page, fit }) => fit >= NAMED && !known.some((hit) => hit.page === page))
    .map((hit) => ({ ...hit, missing: paths }));
}

async function lookUp(index: Index, stemmer: Stemmer, query: string) {
  const reader = new Terms(index, stemmer);
  const titledBy = async (text: string) => index.pagesOf(unpack((await index.entry(titleKey(fold(text))))?.[2] ?? []));
  const [typed, titledAsTyped] = await Promise.all([reader.of(query), titledBy(query)]);
  const terms = titledAsTyped.size > 0 ? typed : await corrected(index, reader, typed);
  const searched = terms.some(isCorrected) ? respelled(query, terms) : undefined;
  const titled = searched ? await titledBy(searched) : titledAsTyped;

  // A page of that title is first, whatever its title holds. For one term, the pages with just that are next.
  const [only] = terms.length === 1 ? terms : [];
  const isListed = only && (only.stem === undefined || only.pages <= RARE);
  const exact = index.pagesOf(
    new Map(isListed ? [...only.exact].filter(([text]) => index.kindOf(text) !== "link") : []),
  );
  const tier = ({ page }: Hit) => (titled.has(page) ? 0 : exact.has(page) ? 1 : 2);
  const ranked = rank(index, terms);
  if (ranked.length < FEW) ranked.push(...(await namedByParts(index, reader, terms, ranked)));
  const unranked = [...titled].filter((page) => !ranked.some((hit) => hit.page === page));
  const hits = [...ranked, ...unranked.map((page): Hit => ({ page, score: 0, fit: 0, missing: [] }))]
    .map((hit) => (titled.has(hit.page) ? { ...hit, missing: [] } : hit))
    .sort((a, b) => tier(a) - tier(b));
  const isOnOnePage = only?.stem !== undefined && only.pages === 1 && only.text.length > 2;
  return {
    terms,
    searched,
    hits,
    own: isOnOnePage ? hits.filter((hit) => tier(hit) < 2 || hit.fit > SAME_NAME) : hits,
  };
}

/** `given` reads a file of the index. A search rejects if that does, and the next tries again. */
export function openSearch(given: Read, stemmer: Stemmer): (request: SearchRequest) => Promise<SearchAnswer> {
  const read = remembering(given);
  let index: Index | undefined;
  /** More results of a query need no second search. */
  let last: { query: string; found: Awaited<ReturnType<typeof lookUp>> } | undefined;

  return async ({ query, start = 0, limit, withSimilar }) => {
    const contents = (await read("index.json")) as Contents;
    index ??= new Index(contents, read);
    if (!query.trim()) return { query, total: 0, results: [], hasSimilar: false };
    const found = last?.query === query ? last.found : await lookUp(index, stemmer, query);
    last = { query, found };
    const hits = withSimilar ? found.hits : found.own;
    const results = hits.slice(start, limit).map(async ({ page, missing }) => ({
      ...toResult(await index!.page(page), found.terms, stemmer),
      ...(missing.length > 0 && { missing: missing.map((term) => (isCorrected(term) ? term.text : term.typed)) }),
    }));
    return {
      query,
      ...(found.searched && hits.length > 0 && { corrected: found.searched }),
      total: hits.length,
      results: await Promise.all(results),
      hasSimilar: hits.length < found.hits.length,
      isPartial: hits.length > 0 && hits.every(({ missing }) => missing.length > 0),
    };
  };
}
