import { withPrefix } from "gatsby";
import type { Pagefind, SearchAnswer } from "./types";

/** `entry` is the text of the file that names the index's other files, and so changes with them. */
let loaded: { folder: string; entry: string; client: ReturnType<typeof start> } | undefined;
let loads = 0;

async function readEntry(folder: string): Promise<string> {
  const response = await fetch(`${folder}pagefind-entry.json`, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The search index answered ${response.status}`);
  return response.text();
}

async function start(folder: string, entry: string) {
  // A browser remembers an import, a failed one too, so another index or another try needs another address.
  const version = [...entry].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) >>> 0, 0);
  const load = (name: string) => import(/* webpackIgnore: true */ `${folder}${name}.js?${version}-${loads}`);
  loads++;
  const [{ createInstance }, { find, EXCERPT_WORDS }] = await Promise.all([
    load("pagefind"),
    load("find") as Promise<typeof import("./find")>,
  ]);
  const pagefind: Pagefind = createInstance({ basePath: folder, excerptLength: EXCERPT_WORDS });
  return { find, pagefind };
}

/** Rejects when the index cannot be loaded. An empty query only loads it. */
export async function search(index: string, query: string, limit: number, withSimilar: boolean): Promise<SearchAnswer> {
  const folder = withPrefix(index);
  const run = () => loaded!.client.then(({ find, pagefind }) => find(pagefind, query, limit, withSimilar));
  // Pagefind takes a file that a deploy has removed for one with no matches, so each search asks whether there was one.
  const before = loaded;
  const earlier = before?.folder === folder ? before : undefined;
  const [answer, entry] = await Promise.all([
    earlier && run().catch(() => undefined),
    readEntry(folder).catch((error: unknown) => earlier?.entry ?? Promise.reject(error)),
  ]);
  if (answer && entry === earlier?.entry) return answer;
  if (loaded?.folder !== folder || loaded === before) {
    void loaded?.client.then(({ pagefind }) => pagefind.destroy()).catch(() => {});
    loaded = { folder, entry, client: start(folder, entry) };
  }
  return run();
}
