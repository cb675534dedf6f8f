// Shares the reading of many files among the cores.
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { readDocument } from "../markdown/document";
import type { Document, DocumentFile, Rendering } from "../markdown/types";
import { Thread } from "./thread";

export interface Unread {
  bytes: Uint8Array;
  file: DocumentFile;
}

/** A thread must load the parser and the grammars for itself, which fewer files do not pay for. */
const FILES_PER_THREAD = 2000;
const MOST_THREADS = 3;
const BATCH = 25;

const read = ({ bytes, file }: Unread, rendering: Rendering) => readDocument(Buffer.from(bytes), file, rendering);

/** What a thread runs. */
export default async function readBatch({ files, rendering }: { files: Unread[]; rendering: Rendering }) {
  const documents: Document[] = [];
  for (const file of files) documents.push(await read(file, rendering));
  return documents;
}

/** The site's own plugins are functions, which cannot be handed to a thread. */
export const threadsFor = (files: number, { remarkPlugins, rehypePlugins }: Rendering): number =>
  remarkPlugins.length + rehypePlugins.length > 0
    ? 0
    : Math.min(Math.floor(files / FILES_PER_THREAD), availableParallelism() - 1, MOST_THREADS);

/** A document for each file, in order. This thread reads too, beside `count` others. */
export async function readDocuments(
  files: Unread[],
  rendering: Rendering,
  count: number,
  pluginFolder: string,
): Promise<Document[]> {
  const threads = Array.from({ length: count }, () => new Thread(pluginFolder, "content/readers"));
  const documents = Array.from<Document>({ length: files.length });
  const { highlight, dollarMath } = rendering;
  let next = 0;

  async function readHere(): Promise<void> {
    while (next < files.length) {
      const at = next++;
      documents[at] = await read(files[at]!, rendering);
      // Lets the threads' answers in.
      if (count > 0) await setImmediate();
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
  try {
    // Twice, so that each thread has its next batch waiting.
    await Promise.all([...threads.map(readThere), ...threads.map(readThere), readHere()]);
  } finally {
    for (const thread of threads) thread.stop();
  }
  return documents;
}
