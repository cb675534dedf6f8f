import type { LinkTable } from "../types";
import { hash } from "./hash";

/** Where the links of components lead in the edition whose URLs start with `prefix`. No other site bundles this. */
export const linksFile = (prefix: string): string => `/page-data/${prefix}/docs-links.json`;

// Any reader can fetch a table, so it answers for an unlisted page only to one who knows the path. The key is then a
// hash, and the URL has a mark in place of the path. No path of a page holds that mark.
const MARK = "?";
const veiledKey = (path: string) => MARK + hash(path).toString(36);

/** No entry if the URL is not made from the path, as with a translated slug. */
export const veiled = (path: string, url: string): [string, string][] =>
  url.includes(`/${path}`) ? [[veiledKey(path), url.replace(`/${path}`, MARK)]] : [];

export const urlIn = (table: LinkTable, path: string): string | undefined =>
  Object.hasOwn(table, path) ? table[path] : table[veiledKey(path)]?.replace(MARK, () => `/${path}`);
