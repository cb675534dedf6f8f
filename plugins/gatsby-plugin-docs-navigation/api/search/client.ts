// The page's side of search. The rest runs in a worker, so that no key waits for it.
import { ENTRY_FILE, WORKER_FILE, type EntryFile } from "../../base/search/format";
import type { SearchAnswer, SearchRequest } from "./types";

let running: { url: string; worker: Worker } | undefined;
/** How each search that waits is failed. */
const waiting = new Set<(error: Error) => void>();

let pageCount = 0;
/** A last word of a letter or two, which is seldom all of it. */
const JUST_BEGUN = /(^| )[\p{Ll}\p{Lu}]{1,2}$/u;

/** The milliseconds to wait for another key. On a large site each search downloads other files, so there it is longer. */
export const pause = (query: string): number => (pageCount < 1000 ? 80 : JUST_BEGUN.test(query) ? 600 : 300);

/** Of the worker for the index that the site has now. */
async function workerUrl(folder: string): Promise<string> {
  const response = await fetch(folder + ENTRY_FILE, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The search index answered ${response.status}`);
  const { version, pages }: EntryFile = await response.json();
  pageCount = pages;
  return `${folder}${WORKER_FILE}?${version}`;
}

function stop(): void {
  running?.worker.terminate();
  running = undefined;
  for (const fail of waiting) fail(new Error("The search has stopped"));
  waiting.clear();
}

function ask(url: string, request: SearchRequest): Promise<SearchAnswer> {
  if (running?.url !== url) {
    stop();
    running = { url, worker: Object.assign(new Worker(url), { onerror: stop }) };
  }
  return new Promise((done, fail) => {
    const { port1, port2 } = new MessageChannel();
    waiting.add(fail);
    port1.onmessage = ({ data }: MessageEvent<SearchAnswer | string>) => {
      waiting.delete(fail);
      port1.close();
      if (typeof data === "string") fail(new Error(data));
      else done(data);
    };
    running!.worker.postMessage(request, [port2]);
  });
}

/** Rejects when the index cannot be loaded. An empty query only loads it. */
export async function search(folder: string, request: SearchRequest): Promise<SearchAnswer> {
  // A deploy may have changed the files under the worker, so each search asks whether there was one.
  const earlier = running?.url.startsWith(folder + WORKER_FILE) ? running.url : undefined;
  const [answer, url] = await Promise.all([
    earlier && ask(earlier, request).catch(() => undefined),
    workerUrl(folder).catch((error: unknown) => earlier ?? Promise.reject(error)),
  ]);
  return answer && url === earlier ? answer : ask(url, request);
}
