// Published as `pagefind.js`, for a layout that searches through Pagefind's interface, as that of release 1.0 does.
import { escapeHtml } from "../../base/html";
import { search as ask } from "./client";

export function createInstance({ basePath }: { basePath?: string } = {}) {
  const folder = basePath ?? new URL(".", import.meta.url).pathname;
  let latest: unknown;

  async function dataOf(query: string, start: number) {
    const { results } = await ask(folder, { query, start, limit: start + 1, withSimilar: true });
    const { page, url, title, section, excerpt: parts } = results[0]!;
    const excerpt = parts.map((part, at) => (at % 2 ? `<mark>${escapeHtml(part)}</mark>` : escapeHtml(part))).join("");
    // With the path prefix, which is all that stands before the index's own folder.
    const served = (path: string) => folder.slice(0, folder.lastIndexOf("/pagefind/")) + path;
    const best = { url: served(url), title: section ?? title, excerpt, locations: [0] };
    return { url: served(page), raw_url: page, content: parts.join(""), excerpt, meta: { title }, sub_results: [best] };
  }

  async function search(query: string | null) {
    const { total } = await ask(folder, { query: query ?? "", limit: 0, withSimilar: true });
    const results = Array.from({ length: total }, (_, at) => ({
      id: `${query} ${at}`,
      data: () => dataOf(query!, at),
    }));
    return { results, unfilteredResultCount: total, filters: {}, totalFilters: {} };
  }

  async function debouncedSearch(query: string, _?: unknown, wait = 300) {
    const own = (latest = {});
    await new Promise((done) => setTimeout(done, wait));
    const found = own === latest && (await search(query));
    return own === latest ? found : null;
  }

  // There is one index, which has no settings and no filters, and loads itself.
  const ignore = async () => ({});
  const ignored = { options: ignore, init: ignore, preload: ignore, filters: ignore, destroy: ignore };
  return { search, debouncedSearch, ...ignored };
}

export const { search, debouncedSearch, options, init, preload, filters, destroy } = createInstance();
