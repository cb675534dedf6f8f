// Which page another became, by its words. Lines would not do, since a move often comes with new line breaks and links.
import type { Page } from "../../model/pages/page";
import { searchHtmlIn } from "../../model/pages/uses";
import { groupBy } from "./groups";

export interface Match {
  page: Page;
  /** Whether no other page comes near, so that a program may act on it. */
  isClear: boolean;
}

/** In scripts without spaces, each character counts as one. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}\p{N}]+/gu;
const TAG = /<[^>]*>/g;
const PHRASE_WORDS = 3;

/** Fewer phrases than this may be shared by chance. */
const ENOUGH_PHRASES = 5;
/** A phrase that more pages have tells nothing about one of them. */
const MOST_OWNERS = 8;
/** The share of its phrases that makes a page the successor by text alone, with its name or title, or only likely. */
const SHARES = { alone: 0.5, withName: 0.15, likely: 0.1 };

const textOf = ({ source }: Page) => (source ? searchHtmlIn(source) : "");

function phrasesOf(page: Page): Set<string> {
  const words = textOf(page).replace(TAG, " ").toLowerCase().match(WORD) ?? [];
  return new Set(words.slice(PHRASE_WORDS - 1).map((_, at) => words.slice(at, at + PHRASE_WORDS).join(" ")));
}

const fold = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
const lastNames = (count: number) => (page: Page) => page.key.split("/").slice(-count).map(fold).join("/");

/** For each lost page, the share of its phrases in each candidate. What a kept page had already is the site's template. */
function sharesOf(lost: Page[], kept: Page[], candidates: Page[]) {
  const owners = new Map<string, Page[]>();
  for (const page of lost)
    for (const phrase of phrasesOf(page)) if (!owners.get(phrase)?.push(page)) owners.set(phrase, [page]);
  for (const page of kept) for (const phrase of phrasesOf(page)) owners.delete(phrase);
  const found = new Map(lost.map((page) => [page, { size: 0, counts: new Map<Page, number>() }]));
  for (const [phrase, pages] of owners) {
    if (pages.length > MOST_OWNERS) owners.delete(phrase);
    else for (const page of pages) found.get(page)!.size += 1 / pages.length;
  }
  for (const candidate of candidates) {
    for (const phrase of phrasesOf(candidate)) {
      const pages = owners.get(phrase) ?? [];
      for (const { counts } of pages.map((page) => found.get(page)!))
        counts.set(candidate, (counts.get(candidate) ?? 0) + 1 / pages.length);
    }
  }
  return found;
}

/** `kept` are the old pages that live on, `fresh` today's that have no old one, and `all` today's. */
export function matchByText(lost: Page[], kept: Page[], fresh: Page[], all: Page[]): Map<Page, Match> {
  const matches = new Map<Page, Match>();
  /** The new pages that have the same key as a lost one, if no other lost one has it. */
  const sameBy = (keyOf: (page: Page) => string) => {
    const [ours, theirs] = [groupBy(lost, keyOf), groupBy(fresh, keyOf)];
    return (page: Page) => {
      const key = keyOf(page);
      return ours.get(key)!.length === 1 && theirs.get(key)?.length === 1 ? theirs.get(key)![0] : undefined;
    };
  };
  const byText = [1, 2, 3].map((count) => sameBy((page) => `${lastNames(count)(page)} ${textOf(page)}`));
  const sameText = sameBy(textOf);
  for (const page of lost) {
    const same = (/\S/.test(textOf(page)) && sameText(page)) || byText.map((find) => find(page)).find(Boolean);
    if (same) matches.set(page, { page: same, isClear: true });
  }

  const left = lost.filter((page) => !matches.has(page));
  if (left.length === 0) return matches;
  const [sameTitle, sameNames] = [sameBy(({ title }) => fold(title)), [1, 2].map((count) => sameBy(lastNames(count)))];
  const taken = new Set([...matches.values()].map(({ page }) => page));
  const shares = sharesOf(
    left,
    [...kept, ...matches.keys()],
    all.filter((page) => !taken.has(page)),
  );
  for (const [page, { size, counts }] of shares) {
    const shareOf = (other?: Page) => (other && counts.get(other) ? counts.get(other)! / size : 0);
    const [best, second] = [...counts.keys()].sort((a, b) => shareOf(b) - shareOf(a));
    const [titled, named] = [sameTitle(page), sameNames.map((find) => find(page)).find(Boolean)].map((each) =>
      each && !taken.has(each) ? each : undefined,
    );
    const namesake = named ?? titled;
    const isTelling = size >= ENOUGH_PHRASES;
    const isAhead = isTelling && shareOf(best) >= SHARES.alone && shareOf(best) >= 2 * shareOf(second);
    const isSupported = named === titled || !isTelling || (namesake === best && shareOf(best) >= SHARES.withName);
    if (isAhead) matches.set(page, { page: best!, isClear: !namesake || namesake === best });
    else if (namesake) matches.set(page, { page: namesake, isClear: isSupported });
    else if (best && shareOf(best) >= SHARES.likely) matches.set(page, { page: best, isClear: false });
  }
  return matches;
}
