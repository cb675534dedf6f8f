// Reads an index, and of it only the files that are asked for.
import { KINDS, placeIn, spellingFiles, startsOf, TEXT_GAP, unpack } from "../../../base/search/format";
import type { Contents, Entry, Kind, StoredPage } from "../../../base/search/format";

export type Read = (name: string) => Promise<unknown>;

/** How often each text has something, by the text's number. */
export type Counts = Map<number, number>;

/** Gives each file once, and tries one that has failed again. */
export function remembering(read: Read): Read {
  const files = new Map<string, Promise<unknown>>();
  return (name) => {
    const file = files.get(name) ?? read(name);
    files.set(name, file);
    file.catch(() => files.delete(name));
    return file;
  };
}

export class Index {
  readonly pageCount: number;
  readonly smallWords: Set<string>;
  /** The page of each text. */
  readonly owners: number[];
  /** For each page, the words in its texts of each kind. */
  readonly fieldLengths: number[][];
  /** The same on average, among the pages that have any. */
  readonly averageLengths: number[];
  private readonly firstPages: number[];

  constructor(
    readonly contents: Contents,
    private readonly read: Read,
  ) {
    const { lengths, pageCounts, smallWords } = contents;
    this.pageCount = pageCounts.reduce((sum, count) => sum + count, 0);
    this.firstPages = startsOf(pageCounts);
    this.smallWords = new Set(smallWords);
    let page = -1;
    this.owners = lengths.map((_, text) =>
      text < this.pageCount ? text : this.kindOf(text) === "title" ? ++page : page,
    );
    this.fieldLengths = Array.from({ length: this.pageCount }, () => KINDS.map(() => 0));
    for (const [text, length] of lengths.entries())
      this.fieldLengths[this.owners[text]!]![this.fieldOf(text)]! += length;
    this.averageLengths = KINDS.map((_, field) => {
      const all = this.fieldLengths.map((own) => own[field]!).filter(Boolean);
      return all.reduce((sum, length) => sum + length, 0) / all.length || 1;
    });
  }

  fieldOf = (text: number): number => Number(this.contents.kinds[text]);
  kindOf = (text: number): Kind => KINDS[this.fieldOf(text)]!;
  pagesOf = (texts: Counts): Set<number> => new Set([...texts.keys()].map((text) => this.owners[text]!));

  private fileOf = (key: string) => placeIn(this.contents.firstKeys, key);
  private terms = (file: number) => this.read(`terms/${file}.json`) as Promise<[string, Entry][]>;

  async entry(key: string): Promise<Entry | undefined> {
    return (await this.terms(this.fileOf(key))).find(([own]) => own === key)?.[1];
  }

  async forms(stem: string): Promise<Counts> {
    return unpack((await this.entry(stem))?.[3] ?? []);
  }

  /** The longer keys that start so. For a letter or two they fill many files, of which only the first are read. */
  async longer(start: string): Promise<[string, Entry][]> {
    const first = this.fileOf(start);
    const goesOn = start.length > 2 && this.contents.firstKeys[first + 1]?.startsWith(start);
    const files = await Promise.all((goesOn ? [first, first + 1] : [first]).map(this.terms));
    return files.flat().filter(([key]) => key !== start && key.startsWith(start));
  }

  /** The texts in which words of these stems follow each other. */
  async phrase(stems: string[]): Promise<Counts> {
    const places = await Promise.all(
      stems.map(async (stem) => {
        const file = (await this.read(`places/${this.fileOf(stem)}.json`)) as [string, number[]][];
        let place = 0;
        return new Set(file.find(([own]) => own === stem)?.[1].map((step) => (place += step)));
      }),
    );
    const [counts, starts]: [Counts, number[]] = [new Map(), startsOf(this.contents.lengths, TEXT_GAP)];
    for (const place of places[0] ?? []) {
      if (!places.every((each, at) => each.has(place + at))) continue;
      const text = placeIn(starts, place);
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    return counts;
  }

  /** Words that may be near this one, each with its number of pages. Unless `isWhole`, only those with its first letter. */
  async spellings(word: string, isWhole: boolean): Promise<Map<string, number>> {
    const files = spellingFiles(word, this.contents.spellings).slice(0, isWhole ? 2 : 1);
    const lists = await Promise.all(files.map((file) => this.read(`spelling/${file}.json`)));
    return new Map((lists as [string, number][][]).flat());
  }

  async page(page: number): Promise<StoredPage> {
    const file = placeIn(this.firstPages, page);
    return ((await this.read(`pages/${file}.json`)) as StoredPage[])[page - this.firstPages[file]!]!;
  }
}
