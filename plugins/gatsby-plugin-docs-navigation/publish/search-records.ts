import { escapeHtml, unescapeHtml } from "../base/html";
import { filterFor, fold, identifiersIn, symbolsIn, UNSPACED, wordsIn } from "../base/search-terms";
import type { Page } from "../model/pages/page";

export interface IndexJob {
  folder: string;
  language: string;
  pages: { url: string; title: string; html: string }[];
}

/** A plain word is filed only if it stands on so few pages. Pagefind ranks the others well. */
const RARE = 5;

/** What Pagefind reads of a page: its title, and its text with the ids of its headings. */
export const searchHtmlOf = ({ title, source }: Page): string =>
  `<h1>${escapeHtml(title)}</h1>${[source!, ...source!.partials].map(({ document }) => document.searchHtml).join("")}`;

export const plainText = (html: string): string => unescapeHtml(html.replace(/<[^>]*>/g, " "));

/** Gives each page's HTML with the filters that it is filed under. */
export function* searchRecords(
  pages: IndexJob["pages"],
  language: string,
): Generator<{ url: string; content: string }> {
  const pagesByWord = new Map<string, number[]>();
  const identifiers = new Set<string>();
  const terms: Set<string>[] = [];
  for (const [index, page] of pages.entries()) {
    const written = plainText(page.html);
    const text = fold(written);
    terms.push(new Set(symbolsIn(text)));
    for (const name of identifiersIn(written)) identifiers.add(name);
    for (const word of new Set(wordsIn(text))) {
      const holders = pagesByWord.get(word);
      if (!holders) pagesByWord.set(word, [index]);
      else holders.push(index);
    }
  }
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
