// Cuts a query into terms, and finds the texts that have each.
import { unpack } from "../../../base/search/format";
import { fold, hasSigns, namesIn, pairsIn, runsIn, stemOf, UNSPACED, type Stemmer } from "../../../base/search/terms";
import type { Counts, Index } from "./index-files";

export interface Term {
  /** As it stands in the query, and what is searched for in its place. */
  typed: string;
  text: string;
  /** Set for a plain word. */
  stem?: string;
  /** How many words of a text it stands for. */
  length: number;
  /** A small word is not required, and only tells one heading from another. */
  isSmall: boolean;
  /** How many pages have just this. */
  pages: number;
  /** The texts with just this, with any form of it, and with a longer word that starts so. */
  exact: Counts;
  forms: Counts;
  longer: Counts;
}

/** Of the longer words, so many of the commonest count. */
const MOST_LONGER = 30;
/** The rest of a pasted text would only be downloaded for. */
const MOST_PIECES = 16;

const NONE: Counts = new Map();

export const isFound = ({ exact, forms, longer }: Term): boolean => exact.size + forms.size + longer.size > 0;

/** In a query of only small words, they are what is asked for. */
export const withSubject = (terms: Term[]): Term[] =>
  terms.every(({ isSmall }) => isSmall) ? terms.map((term) => ({ ...term, isSmall: false })) : terms;

function sum(lists: Counts[]): Counts {
  const all: Counts = new Map();
  for (const list of lists) for (const [text, count] of list) all.set(text, (all.get(text) ?? 0) + count);
  return all;
}

const segmentsOf = (run: string) =>
  [...new Intl.Segmenter("zh", { granularity: "word" }).segment(run)].map(({ segment }) => segment);

export class Terms {
  constructor(
    private readonly index: Index,
    private readonly stemmer: Stemmer,
  ) {}

  private term(typed: string, found: Partial<Term>): Term {
    const text = fold(typed);
    const isSmall = this.index.smallWords.has(text);
    return { typed, text, length: 1, isSmall, pages: 0, exact: NONE, forms: NONE, longer: NONE, ...found };
  }

  /** The site's own spelling may have accents that the query lacks, and so another stem. */
  private async stem(written: string): Promise<string> {
    const [pages, stem] = (await this.index.entry(fold(written))) ?? [];
    return stem || (pages ? fold(written) : stemOf(written, this.stemmer));
  }

  async word(typed: string): Promise<Term> {
    const { index } = this;
    const text = fold(typed);
    const [[pages = 0, , exact = []] = [], stem] = await Promise.all([index.entry(text), this.stem(typed)]);
    const words = (await index.longer(text)).filter(([key]) => !hasSigns(key)).sort((a, b) => b[1][0] - a[1][0]);
    const stems = new Set(words.slice(0, MOST_LONGER).map(([key, entry]) => entry[1] || key));
    stems.delete(stem);
    const [forms, ...longer] = await Promise.all([stem, ...stems].map((each) => index.forms(each)));
    return this.term(typed, { stem, pages, exact: unpack(exact), forms, longer: sum(longer) });
  }

  /** A word of a script without spaces. */
  private async unspaced(typed: string): Promise<Term> {
    const pairs = pairsIn(typed);
    const lists = await Promise.all(
      pairs.slice(0, Math.max(1, pairs.length - 1)).map((pair) => this.index.forms(pair)),
    );
    const forms = new Map([...lists[0]!].filter(([text]) => lists.every((list) => list.has(text))));
    return this.term(typed, { length: pairs.length, forms });
  }

  private async phrase(typed: string): Promise<Term> {
    const stems = await Promise.all(
      runsIn(typed).flatMap<string | Promise<string>>((run) => (UNSPACED.test(run) ? pairsIn(run) : this.stem(run))),
    );
    return this.term(typed, { length: stems.length || 1, forms: await this.index.phrase(stems) });
  }

  /** "server-side" also finds "server side", but "c++" does not find "c". A name that the site lacks is taken apart. */
  private async symbol(typed: string): Promise<Term[]> {
    const { index } = this;
    const [text, words] = [fold(typed), runsIn(typed)];
    if (index.smallWords.has(text)) return [this.term(typed, {})];
    const [[pages = 0, , exact = []] = [], longer, spaced] = await Promise.all([
      index.entry(text),
      index.longer(text),
      words.length > 1 ? this.phrase(typed) : this.term(typed, {}),
    ]);
    const starts = words.length > 0 && !pages ? longer.map(([, entry]) => unpack(entry[2])) : [];
    const forms = new Map([...unpack(exact), ...spaced.forms]);
    const term = { ...spaced, pages, exact: unpack(exact), forms, longer: sum(starts) };
    if (isFound(term) || words.length === 0) return [term];
    const parts = await Promise.all(words.map((word) => this.word(word)));
    return parts.length > 1 ? parts : [{ ...parts[0]!, typed }];
  }

  private async quoted(typed: string): Promise<Term[]> {
    return [{ ...(await this.phrase(typed)), isSmall: false }];
  }

  private async piece(piece: string): Promise<Term[]> {
    const names = namesIn(piece);
    // Signs beside a word, as in "why??", are no operator.
    const kept = runsIn(piece).length > 0 ? names.filter((name) => runsIn(name).length > 0) : names;
    const unspaced = runsIn(piece).filter((run) => UNSPACED.test(run));
    const terms = await Promise.all([
      ...kept.map((name) => (hasSigns(name) ? this.symbol(name) : this.word(name))),
      ...unspaced.flatMap(segmentsOf).map((word) => this.unspaced(word)),
    ]);
    return terms.flat();
  }

  /** "front matter" also finds "frontmatter", in which each of its words is a half. */
  private async joined(terms: Term[]): Promise<Term[]> {
    const wholes = await Promise.all(
      terms.map(async (term, at) => {
        const next = terms[at + 1];
        if (!term.stem || !next?.stem || term.isSmall) return NONE;
        const whole = term.text + next.text;
        return (await this.index.entry(whole))?.[0] ? this.index.forms(await this.stem(whole)) : NONE;
      }),
    );
    return terms.map((term, at) => ({
      ...term,
      forms: new Map([...wholes[at]!, ...(wholes[at - 1] ?? []), ...term.forms]),
    }));
  }

  async of(query: string): Promise<Term[]> {
    // Every second part stood in quotes.
    const parts = query
      .normalize("NFKC")
      .replaceAll("’", "'")
      .split(/["“„](.*?[\p{L}\p{N}].*?)["”“]/u);
    const pieces = parts.flatMap((part, at) =>
      at % 2 ? () => this.quoted(part) : (part.match(/\S+/g) ?? []).map((piece) => () => this.piece(piece)),
    );
    const found = await Promise.all(pieces.slice(0, MOST_PIECES).map((find) => find()));
    return withSubject(await this.joined(found.flat()));
  }
}
