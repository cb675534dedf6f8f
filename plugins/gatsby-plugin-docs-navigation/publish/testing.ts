// For the tests and the benchmark: the browser's search, on an index on disk.
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { find } from "../api/search/find";
import type { SearchAnswer } from "../api/search/types";

/** Pagefind asks `fetch` for its files and `document` for the language, so this replaces the one and lends it the other. */
export async function openIndex(folder: string, language: string) {
  const read = (url: string) => readFile(folder + url.slice("/pagefind".length).split("?")[0]);
  Object.assign(globalThis, { fetch: async (url: string) => new Response(await read(url)) });
  const { createInstance } = await import(pathToFileURL(`${folder}/pagefind.js`).href);
  Object.assign(globalThis, { document: { querySelector: () => ({ getAttribute: () => language }) } });
  const pagefind = createInstance({ basePath: "/pagefind/" });
  Reflect.deleteProperty(globalThis, "document");
  return (query: string, limit = 10, withSimilar = false): Promise<SearchAnswer> =>
    find(pagefind, query, limit, withSimilar);
}
