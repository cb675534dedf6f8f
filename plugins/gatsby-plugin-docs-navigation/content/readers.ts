// Shares the reading of many files among the cores.
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { readDocument } from "../markdown/document";
import { hasPlugins } from "../markdown/render";
import type { Document, DocumentFile, Rendering } from "../markdown/types";
import { Thread } from "./thread";

export interface Unread {
  bytes: Buffer;
  file: DocumentFile;
}

/** A thread must load the parser and the grammars for itself, which fewer files do not pay for. */
const FILES_PER_THREAD = 2000;
const MOST_THREADS = 3;
const BATCH = 10;

/** What a thread runs. A buffer reaches it as plain bytes. */
export default async function readBatch({ files, rendering }: { files: Unread[]; rendering: Rendering }) {
  const documents: Document[] = [];
  for (const { bytes, file } of files) documents.push(await readDocument(Buffer.from(bytes), file, rendering));
  return documents;
}

/** The site's own plugins are functions, which cannot be handed to a thread. */
export const threadsFor = (files: number, rendering: Rendering): number =>
  hasPlugins(rendering) ? 0 : Math.min(Math.floor(files / FILES_PER_THREAD), availableParallelism() - 1, MOST_THREADS);

/** This thread, and any that it has hired. They stay from one call to the next, as editions are read in turn. */
export class Readers {
  private readonly threads: Thread[] = [];

  /** Threads load their code from `pluginFolder`. */
  constructor(
    private readonly rendering: Rendering,
    private readonly pluginFolder: string,
  ) {}

  /** Starts threads until there are so many. */
  hire(count: number): void {
    while (this.threads.length < count) this.threads.push(new Thread(this.pluginFolder, "content/readers"));
  }

  dismiss(): void {
    for (const thread of this.threads.splice(0)) thread.stop();
  }

  /** A document for each file, in order. */
  async read(files: Unread[]): Promise<Document[]> {
    const { rendering } = this;
    const threads = files.length > BATCH ? this.threads : [];
    const documents = Array.from<Document>({ length: files.length });
    const { highlight, dollarMath } = rendering;
    let next = 0;

    async function readHere(): Promise<void> {
      while (next < files.length) {
        const at = next++;
        documents[at] = await readDocument(files[at]!.bytes, files[at]!.file, rendering);
        // Lets the threads' answers in.
        if (threads.length > 0) await setImmediate();
      }
    }
    async function readThere(thread: Thread): Promise<void> {
      while (next < files.length) {
        const first = next;
        const batch = await thread.run<Document[]>({
          files: files.slice(first, (next += BATCH)),
          rendering: { remarkPlugins: [], rehypePlugins: [], highlight, dollarMath } satisfies Rendering,
        });
        for (const [at, document] of batch.entries()) documents[first + at] = document;
      }
    }
    // Twice, so that each thread has its next batch waiting.
    await Promise.all([...threads.map(readThere), ...threads.map(readThere), readHere()]);
    return documents;
  }
}
