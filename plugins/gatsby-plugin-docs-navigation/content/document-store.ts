import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { deserialize, serialize } from "node:v8";
import { hasPlugins } from "../markdown/render";
import type { Document, Rendering } from "../markdown/types";
import type { FileFacts } from "./disk";
import type { Product } from "./makers/types";
import { Readers, threadsFor, type Unread } from "./readers";

/** Reads documents, and keeps each result for as long as its bytes, its includes, the variables that it uses and its component names stay the same. */
export class DocumentStore {
  readonly fileFacts = new Map<string, FileFacts>();
  private documents = new Map<string, Document>();
  private used = new Map<string, Document>();
  private products = new Map<string, Product>();
  private usedProducts = new Map<string, Product>();
  private unsaved = 0;
  private readonly readers: Readers;
  /** Of the current run's files: how many it expects, has asked for, and has found new. */
  private files = { expected: 0, asked: 0, unread: 0 };

  /** With `pluginFolder`, from which threads load their code, many files are read on several cores. */
  constructor(
    readonly rendering: Rendering,
    private readonly pluginFolder = "",
  ) {
    this.readers = new Readers(rendering, pluginFolder);
  }

  /** Does `work`, which will ask for about `expected` files in all. Threads live for as long. */
  async during<T>(expected: number, work: () => Promise<T>): Promise<T> {
    this.files = { expected, asked: 0, unread: 0 };
    try {
      return await work();
    } finally {
      this.readers.dismiss();
    }
  }

  /** Takes the files to come to be as often new as those so far. */
  private hireFor(asked: number, unread: number): void {
    const { files } = this;
    files.asked += asked;
    files.unread += unread;
    const toCome = (Math.max(files.expected - files.asked, 0) * files.unread) / files.asked;
    if (this.pluginFolder && unread > 0) this.readers.hire(threadsFor(unread + toCome, this.rendering));
  }

  async read(files: Unread[]): Promise<Document[]> {
    const find = (key: string) => this.used.get(key) ?? this.documents.get(key);
    const entries = files.map(({ bytes, file }) => {
      const shared = createHash("sha1")
        .update(`${/\.mdx$/i.test(file.file)} ${file.partial} ${file.components} ${JSON.stringify(file.expansion)}\0`)
        .update(file.variables ? `${JSON.stringify([...file.variables])}\0` : "")
        .update(bytes)
        .digest("base64");
      const own = `${shared} ${file.file}`;
      return { shared, own, known: find(shared) ?? find(own) };
    });
    const unread = files.filter((_, at) => !entries[at]!.known);
    this.hireFor(files.length, unread.length);
    const fresh = (await this.readers.read(unread)).values();
    this.unsaved += unread.length;

    return entries.map(({ shared, own, known }) => {
      const document = known ?? fresh.next().value!;
      // Files with the same bytes, as versions have many, share a document. But problems name their file, and plugins may look at its path.
      this.used.set(document.problems.length > 0 || hasPlugins(this.rendering) ? own : shared, document);
      return document;
    });
  }

  /** What a maker gave for `key`, if that is still fresh, or else what it gives now. */
  async product(key: string, isFresh: (kept: Product) => boolean, make: () => Promise<Product>): Promise<Product> {
    const kept = this.usedProducts.get(key) ?? this.products.get(key);
    const product = kept && isFresh(kept) ? kept : await make();
    if (product !== kept) this.unsaved = Infinity;
    this.usedProducts.set(key, product);
    return product;
  }

  /** Forgets what the last run did not ask for. */
  sweep(): void {
    [this.documents, this.used] = [this.used, new Map()];
    [this.products, this.usedProducts] = [this.usedProducts, new Map()];
  }

  /** `version` stands for the code that renders: a file written under another is not used. */
  restore(path: string, version: string): void {
    try {
      const saved: { version: string; documents: Map<string, Document>; products: Map<string, Product> } = deserialize(
        readFileSync(path),
      );
      if (saved.version === version) [this.documents, this.products] = [saved.documents, saved.products];
    } catch {
      // A missing or damaged cache only costs time.
    }
  }

  save(path: string, version: string): void {
    // Rendering a few pages again costs less than writing them all.
    if (this.unsaved <= this.documents.size / 200) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.new`, serialize({ version, documents: this.documents, products: this.products }));
    renameSync(`${path}.new`, path);
    this.unsaved = 0;
  }
}
