import { withPrefix } from "gatsby";
import { find } from "./find";
import { EXCERPT_WORDS } from "./to-result";
import type { Pagefind, SearchAnswer } from "./types";

/** `entry` is the text of the file that names the index's other files, and so changes with them. */
let loaded: { entry: string; pagefind: Promise<Pagefind> } | undefined;
let loads = 0;

async function readEntry(folder: string): Promise<string> {
  const response = await fetch(`${folder}pagefind-entry.json`, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The search index answered ${response.status}`);
  return response.text();
}

async function start(folder: string, entry: string): Promise<Pagefind> {
  // A browser remembers an import, a failed one too, so another version or another try needs another address.
  const script = `${folder}pagefind.js?${JSON.parse(entry).version}${loads++ ? `-${loads}` : ""}`;
  const { createInstance } = await import(/* webpackIgnore: true */ script);
  return createInstance({ basePath: folder, excerptLength: EXCERPT_WORDS });
}

/** Rejects when the index cannot be loaded. An empty query only loads it. */
export async function search(index: string, query: string, limit: number, withSimilar: boolean): Promise<SearchAnswer> {
  const folder = withPrefix(index);
  const run = async () => find(await loaded!.pagefind, query, limit, withSimilar);
  // Pagefind takes a file that a deploy has removed for one with no matches, so each search asks whether there was one.
  const earlier = loaded;
  const [answer, entry] = await Promise.all([
    earlier && run().catch(() => undefined),
    readEntry(folder).catch((error: unknown) => earlier?.entry ?? Promise.reject(error)),
  ]);
  if (answer && entry === earlier?.entry) return answer;
  if (!loaded || loaded === earlier) {
    void loaded?.pagefind.then((old) => old.destroy()).catch(() => {});
    loaded = { entry, pagefind: start(folder, entry) };
  }
  return run();
}
