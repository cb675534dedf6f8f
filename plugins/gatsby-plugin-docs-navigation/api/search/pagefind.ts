import { withPrefix } from "gatsby";
import type { SearchResult } from "./types";

interface Fragment {
  raw_url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: { url: string; title: string; excerpt: string; locations: number[] }[];
}

interface Pagefind {
  options(options: object): Promise<void>;
  mergeIndex(folder: string): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Fragment> }[] }>;
}

let loading: Promise<Pagefind> | undefined;
let attempts = 0;

async function start([first, ...others]: string[]): Promise<Pagefind> {
  // Pagefind leaves this failure unhandled, so it is found here first.
  const entry = await fetch(withPrefix(`${first}pagefind-entry.json`), { method: "HEAD" });
  if (!entry.ok) throw new Error(`The search index answered ${entry.status}`);
  // A browser remembers a failed import, so another try needs another address.
  const script = withPrefix(`${first}pagefind.js`) + (attempts++ ? `?${attempts}` : "");
  const pagefind: Pagefind = await import(/* webpackIgnore: true */ script);
  await pagefind.options({ basePath: withPrefix(first!), excerptLength: 24 });
  await Promise.all(others.map((folder) => pagefind.mergeIndex(withPrefix(folder))));
  return pagefind;
}

const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };
const toText = (html: string) => html.replace(/&(lt|gt|amp|quot|#39);/g, (entity) => ENTITIES[entity]!);

function toResult({ raw_url: url, meta, excerpt, sub_results }: Fragment, query: string): SearchResult {
  const isInTitle = meta.title.toLowerCase().includes(query.trim().toLowerCase());
  const best = isInTitle ? undefined : sub_results.toSorted((a, b) => b.locations.length - a.locations.length)[0];
  const anchor = best?.url.split("#")[1];
  return {
    page: url,
    url: anchor ? `${url}#${anchor}` : url,
    title: toText(meta.title),
    section: anchor && toText(best.title),
    excerpt: (best?.excerpt ?? excerpt).split(/<\/?mark>/).map(toText),
  };
}

/** The best `limit` results, and how many there are in all. Rejects when the index cannot be loaded. */
export async function search(indexes: string[], query: string, limit: number) {
  if (indexes.length === 0) return { total: 0, results: [] };
  try {
    const pagefind = await (loading ??= start(indexes));
    const { results } = query.trim() ? await pagefind.search(query) : { results: [] };
    const fragments = await Promise.all(results.slice(0, limit).map((result) => result.data()));
    return { total: results.length, results: fragments.map((fragment) => toResult(fragment, query)) };
  } catch (error) {
    loading = undefined;
    throw error;
  }
}
