// Notes where each word of a site stands.
import { KINDS, pack, placeIn, RARE, TEXT_GAP, titleKey, type Entry, type Kind } from "../../base/search/format";
import { fold, hasSigns, humpsOf, namesIn, pairsIn, runsIn, stemOf, UNSPACED } from "../../base/search/terms";
import type { Stemmer } from "../../base/search/terms";

interface Term {
  key: string;
  /** As a word: the term of its stem, and the texts that have just this. */
  stem?: Term;
  texts: number[];
  /** As a stem: the number of each word that has it, counted over all texts. */
  places: number[];
}

/** What stands between two spaces: the terms that it has exactly, and the stems at each of its places. */
interface Piece {
  exact: Term[];
  stems: Term[][];
}

export class Counter {
  readonly kinds: number[] = [];
  readonly lengths: number[] = [];
  private readonly starts: number[] = [];
  private readonly owners: number[] = [];
  private readonly terms = new Map<string, Term>();
  /** Most pieces come again and again, so each is read once. */
  private readonly pieces = new Map<string, Piece>();
  private next = 0;

  constructor(private readonly stemmer: Stemmer) {}

  private term(key: string): Term {
    return this.terms.get(key) ?? this.terms.set(key, { key, texts: [], places: [] }).get(key)!;
  }

  private word(written: string): Term {
    const term = this.term(fold(written));
    term.stem ??= this.term(stemOf(written, this.stemmer));
    return term;
  }

  private read(written: string): Piece {
    const symbols = namesIn(fold(written)).filter(hasSigns);
    const piece: Piece = { exact: symbols.map((symbol) => this.term(symbol)), stems: [] };
    for (const run of runsIn(written)) {
      if (UNSPACED.test(run)) {
        for (const pair of pairsIn(run))
          piece.stems.push([...new Set([pair, [...pair][0]!])].map((key) => this.term(key)));
        continue;
      }
      const words = [...new Set([run, ...humpsOf(run)])].map((each) => this.word(each));
      piece.exact.push(words[0]!);
      piece.stems.push([...new Set(words.map(({ stem }) => stem!))]);
    }
    // Text without spaces hardly ever comes again.
    if (!UNSPACED.test(written)) this.pieces.set(written, piece);
    return piece;
  }

  /** Adds a text of a page. No phrase runs from one of its `parts` into the next. */
  add(page: number, kind: Kind, ...parts: string[]): void {
    const [text, start] = [this.starts.length, this.next];
    for (const part of parts) {
      for (const written of part.split(" ")) {
        const { exact, stems } = this.pieces.get(written) ?? this.read(written);
        for (const { texts } of exact) if (texts[texts.length - 1] !== text) texts.push(text);
        for (const here of stems) {
          for (const { places } of here) places.push(this.next);
          this.next++;
        }
      }
      this.next += TEXT_GAP;
    }
    if (kind === "title") this.term(titleKey(fold(parts[0]!))).texts.push(text);
    this.starts.push(start);
    this.owners.push(page);
    this.kinds.push(KINDS.indexOf(kind));
    this.lengths.push(this.next - TEXT_GAP - start);
  }

  private entryOf({ key, stem, texts, places }: Term): Entry {
    const isA = (kind: Kind, text: number) => KINDS[this.kinds[text]!] === kind;
    // The words of a link are on the page that it is written in.
    const pages = new Set(texts.filter((text) => !isA("link", text)).map((text) => this.owners[text])).size;
    const exact = stem && pages > RARE ? texts.filter((text) => !isA("body", text)) : texts;
    const forms: [number, number][] = [];
    let end = 0;
    for (const place of places) {
      if (place >= end) {
        const text = placeIn(this.starts, place);
        end = this.starts[text + 1] ?? Infinity;
        forms.push([text, 0]);
      }
      forms[forms.length - 1]![1]++;
    }
    return [pages, !stem || stem.key === key ? "" : stem.key, pack(exact.map((text) => [text, 1])), pack(forms)];
  }

  /** In the order of their keys. `isWord` is false for a name with signs, a title, and a stem that is only that. */
  *entries(): Generator<{ key: string; entry: Entry; steps: number[]; isWord: boolean }> {
    for (const key of [...this.terms.keys()].sort()) {
      const term = this.terms.get(key)!;
      const steps = term.places.map((place, at, all) => place - (all[at - 1] ?? 0));
      yield { key, entry: this.entryOf(term), steps, isWord: term.stem !== undefined };
    }
  }
}
