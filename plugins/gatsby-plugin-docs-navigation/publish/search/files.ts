// Makes the files of an index, as `base/search/format.ts` describes them.
import { unescapeHtml } from "../../base/html";
import { spellingFiles, type Contents, type StoredPage } from "../../base/search/format";
import { fold } from "../../base/search/terms";
import { Counter } from "./count";
import { smallWordsOf, stemmerOf } from "./language";
import type { SearchedPage } from "./pages";

/** A file ends once it has so many characters or words. Smaller ones mean less to download, but more files to deploy. */
const FULL = { terms: 10_000, pages: 5000, spelling: 3000 };
/** Of the texts of links to a page, so many of the commonest count. */
const MOST_LINKS = 20;
/** Nobody mistypes a number or a hash. */
const SPELLED = /^(?=.*\p{L}).{2,30}$/u;

const HEADING = /<h[2-6] id="([^"]*)">(.*?)<\/h[2-6]>/s;

const plainText = (html: string) =>
  unescapeHtml(html.replace(/<[^>]*>/g, " "))
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();

export function sectionsOf(html: string): StoredPage["sections"] {
  const parts = ["", "", ...html.split(HEADING)].map(plainText);
  return Array.from({ length: parts.length / 3 }, (_, at) => [parts[at * 3]!, parts[at * 3 + 1]!, parts[at * 3 + 2]!]);
}

function commonest(links: string[], title: string): string[] {
  const counts = new Map<string, [text: string, count: number]>();
  for (const text of links) counts.set(fold(text), [text, (counts.get(fold(text))?.[1] ?? 0) + 1]);
  counts.delete(fold(title));
  const sorted = [...counts.values()].sort((a, b) => b[1] - a[1]);
  return sorted.slice(0, MOST_LINKS).map(([text]) => text);
}

/** Gathers items in their order, as many to a list as fill a file. */
function* inFiles<T>(items: Iterable<T>, sizeOf: (item: T) => number, full: number): Generator<T[]> {
  let [list, size] = [[] as T[], 0];
  for (const item of items) {
    const own = sizeOf(item);
    // A large one stands alone, so that its neighbours come without it.
    if (list.length > 0 && (size >= full || own >= full * 2)) {
      yield list;
      [list, size] = [[], 0];
    }
    list.push(item);
    size += own;
  }
  if (list.length > 0) yield list;
}

/** The first of `languages` is the edition's own. Pages that are not translated may be in the others. */
export function* indexFiles(pages: SearchedPage[], languages: string[]): Generator<[name: string, value: unknown]> {
  const counter = new Counter(stemmerOf(languages[0]!));
  const headings: string[][] = [];
  function* stored(): Generator<StoredPage> {
    for (const [page, { url, title, description, place, html }] of pages.entries()) {
      const sections = sectionsOf(html);
      counter.add(page, "body", ...sections.map(([, , text]) => text));
      headings.push(sections.slice(1).map(([, heading]) => heading));
      yield { url, title, description, place, sections };
    }
  }
  const sizeOf = ({ sections }: StoredPage) => sections.flat().reduce((size, text) => size + text.length, 100);
  const pageCounts: number[] = [];
  for (const list of inFiles(stored(), sizeOf, FULL.pages)) {
    yield [`pages/${pageCounts.length}.json`, list];
    pageCounts.push(list.length);
  }

  for (const [page, { title, description, keywords, links }] of pages.entries()) {
    counter.add(page, "title", title);
    for (const heading of headings[page]!) counter.add(page, "heading", heading);
    for (const keyword of keywords) counter.add(page, "keyword", keyword);
    for (const link of commonest(links, title)) counter.add(page, "link", link);
    if (description) counter.add(page, "description", description);
  }

  const firstKeys: string[] = [];
  const words: [string, number][] = [];
  for (const list of inFiles(counter.entries(), ({ key, entry }) => key.length + `${entry}`.length, FULL.terms)) {
    yield [`terms/${firstKeys.length}.json`, list.map(({ key, entry }) => [key, entry])];
    yield [`places/${firstKeys.length}.json`, list.flatMap(({ key, steps }) => (steps.length ? [[key, steps]] : []))];
    firstKeys.push(list[0]!.key);
    for (const { key, entry, isWord } of list) if (isWord && SPELLED.test(key)) words.push([key, entry[0]]);
  }

  const spelling = Array.from({ length: Math.ceil(words.length / FULL.spelling) || 1 }, () => [] as typeof words);
  for (const word of words) for (const file of spellingFiles(word[0], spelling.length)) spelling[file]!.push(word);
  for (const [file, list] of spelling.entries()) yield [`spelling/${file}.json`, list];

  const contents: Contents = {
    kinds: counter.kinds.join(""),
    lengths: counter.lengths,
    firstKeys,
    pageCounts,
    spellings: spelling.length,
    smallWords: smallWordsOf(languages),
  };
  yield ["index.json", contents];
}
