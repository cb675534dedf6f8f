import { escapeHtml, unescapeHtml } from "../base/html";
import { filterFor, fold, identifiersIn, symbolsIn, UNSPACED, wordsIn } from "../base/search-terms";
import type { Page } from "../model/pages/page";
import { searchHtmlIn } from "../model/pages/uses";

export interface IndexJob {
  folder: string;
  language: string;
  pages: { url: string; title: string; html: string }[];
}

/** A plain word is filed only if it stands on so few pages. Pagefind ranks the others well. */
const RARE = 5;

/** What Pagefind reads of a page: its title, and its text with the ids of its headings. */
export const searchHtmlOf = ({ title, source }: Page): string =>
  `<h1>${escapeHtml(title)}</h1>${searchHtmlIn(source!)}`;

export const plainText = (html: string): string => unescapeHtml(html.replace(/<[^>]*>/g, " "));

/** Gives each page's HTML with the filters that it is filed under. */
export function* searchRecords(
  pages: IndexJob["pages"],
  language: string,
): Generator<{ url: string; content: string }> {
  const pagesByWord = new Map<string, number[]>();
  const identifiers = new Set<string>();
  const terms: Set<string>[] = [];
  // Most pieces come again and again, so each is read once.
  const pieces = new Map<string, { symbols: string[]; holders: number[][] }>();
  function learn(written: string) {
    const text = fold(written);
    for (const name of identifiersIn(written)) identifiers.add(name);
    const words = wordsIn(text);
    for (const word of words) if (!pagesByWord.has(word)) pagesByWord.set(word, []);
    const piece = { symbols: symbolsIn(text), holders: words.map((word) => pagesByWord.get(word)!) };
    pieces.set(written, piece);
    return piece;
  }
  for (const [index, page] of pages.entries()) {
    const own = new Set<string>();
    // No term reaches across a space.
    for (const written of plainText(page.html).split(/[ \n]/)) {
      const { symbols, holders } = pieces.get(written) ?? learn(written);
      for (const symbol of symbols) own.add(symbol);
      for (const list of holders) if (list.at(-1) !== index) list.push(index);
    }
    terms.push(own);
  }
  pieces.clear();
  for (const [word, holders] of pagesByWord) {
    // Under a word stand all the pages that have it, or none.
    if ((holders.length <= RARE || identifiers.has(word)) && !UNSPACED.test(word))
      for (const index of holders) terms[index]!.add(word);
  }
  for (const [index, page] of pages.entries()) {
    const filters = [
      filterFor("title", fold(page.title)),
      ...[...terms[index]!].map((term) => filterFor("term", term)),
    ];
    const head = filters.map(([name, value]) => `<meta data-pagefind-filter="${name}:${value}">`).join("");
    yield {
      url: page.url,
      content: `<html lang="${language}"><head>${head}</head><body>${page.html}</body></html>`,
    };
  }
}
