// MiniSearch scores the pages. It is given the part of its index that the query needs, and never the whole.
import MiniSearch from "minisearch";
import { KINDS, type Kind } from "../../../base/search/format";
import type { Counts, Index } from "./index-files";

export const BOOSTS: Record<Kind, number> = {
  body: 1,
  title: 2,
  heading: 1.2,
  keyword: 2,
  link: 1.2,
  description: 1.5,
};

/** By page. `lists` has the texts of each term, and what the term weighs. */
export function scoresOf(index: Index, lists: [texts: Counts, weight: number][]): Map<number, number> {
  const { pageCount, fieldLengths, owners } = index;
  const [documentIds, fieldLength]: [Record<number, number>, Record<number, number[]>] = [{}, {}];
  const terms = lists.map(([texts], term): [string, Record<number, Record<number, number>>] => {
    const fields: Record<number, Record<number, number>> = {};
    for (const [text, count] of texts) {
      const [page, pages] = [owners[text]!, (fields[index.fieldOf(text)] ??= {})];
      pages[page] = (pages[page] ?? 0) + count;
      [documentIds[page], fieldLength[page]] = [page, fieldLengths[page]!];
    }
    return [String(term), fields];
  });
  const part = MiniSearch.loadJS(
    {
      serializationVersion: 2,
      index: terms,
      documentIds,
      fieldLength,
      storedFields: {},
      documentCount: pageCount,
      nextId: pageCount,
      fieldIds: Object.fromEntries(KINDS.map((kind, field) => [kind, field])),
      averageFieldLength: index.averageLengths,
    },
    { fields: [...KINDS] },
  );
  const found = part.search(terms.map(([name]) => name).join(" "), {
    boost: BOOSTS,
    boostTerm: (_, term) => lists[term]![1],
  });
  // It multiplies by the number of terms that a page has, which would count each form of a word.
  return new Map(found.map(({ id, score, queryTerms }) => [id, score / queryTerms.length]));
}
