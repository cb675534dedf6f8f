// The files of a search index. They are cut by word, so that a search downloads only those of its own words.
import { hash } from "../hash";

/** The one file that a browser asks for each time. Its `version` goes into the URL of all others. */
export const ENTRY_FILE = "pagefind-entry.json";
export interface EntryFile {
  version: string;
  pages: number;
}

export const WORKER_FILE = "worker.js";
export const INDEX_FOLDERS = ["pages", "terms", "places", "spelling"];

/** A page is indexed as several texts: its body, its title, each heading, the text of each link to it, and so on. */
export const KINDS = ["body", "title", "heading", "keyword", "link", "description"] as const;
export type Kind = (typeof KINDS)[number];

/** `index.json`. Texts are numbered: first the body of each page, and then each page's others, from its title on. */
export interface Contents {
  /** For each text, its place in `KINDS` as a digit, and its number of words. */
  kinds: string;
  lengths: number[];
  /** The first key in each file of `terms/` and of `places/`. */
  firstKeys: string[];
  /** How many pages each file of `pages/` has. */
  pageCounts: number[];
  /** How many files `spelling/` has. */
  spellings: number;
  smallWords: string[];
}

/** Texts in their order: twice the step to the next, plus one if a count above one follows. */
export type Postings = number[];

/** What `terms/` has under a key, which may be a word, a stem, both, a name with signs, or a `titleKey`. */
export type Entry = [
  /** How many pages have just this word, and its stem if that differs. */
  pages: number,
  stem: string,
  /** The texts with just this. For a word on more than `RARE` pages, without the bodies. */
  exact: Postings,
  /** The texts with any word of this stem. `places/` has the steps from each such word to the next, over all texts. */
  forms: Postings,
];

export const RARE = 5;

/** It sorts beside the title's first word, whose file a search needs anyway. */
export const titleKey = (folded: string): string => `${folded}\n`;

/** `pages/` has lists of these, for showing results. */
export interface StoredPage {
  url: string;
  title: string;
  description?: string;
  place?: string[];
  /** The first has no heading. */
  sections: [id: string, heading: string, text: string][];
}

/** `spelling/` has each word in two files, with its number of pages. One slip spoils a word's start or its end, but not both. */
export const spellingFiles = (word: string, count: number): number[] => [
  ...new Set([word.slice(0, 1), `$${word.slice(-2)}`].map((part) => (hash(part) >>> 8) % count)),
];

export function pack(counts: Iterable<[text: number, count: number]>): Postings {
  const postings: Postings = [];
  let last = 0;
  for (const [text, count] of counts) {
    if (count > 1) postings.push((text - last) * 2 + 1, count);
    else postings.push((text - last) * 2);
    last = text;
  }
  return postings;
}

export function unpack(postings: Postings): Map<number, number> {
  const counts = new Map<number, number>();
  for (let at = 0, text = 0; at < postings.length; at++) {
    text += postings[at]! >> 1;
    counts.set(text, postings[at]! & 1 ? postings[++at]! : 1);
  }
  return counts;
}

/** The last place in a sorted list that is not past `wanted`, or the first. */
export function placeIn<T extends string | number>(sorted: T[], wanted: T): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle]! <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where each starts, if they follow each other at a distance of `gap`. */
export function startsOf(lengths: number[], gap = 0): number[] {
  let next = 0;
  return lengths.map((length) => (next += length + gap) - length - gap);
}

/** So that no phrase runs from one text into the next. */
export const TEXT_GAP = 1;
