// Where a built site was served, and what its links mean.
import { decodePath, encodePath, isInside, isScriptUrl } from "gatsby-plugin-docs-navigation/tools";
import type { Root } from "hast";
import { attribute, select, selectAll } from "./html";

/** Stands for the site's own host while a link is worked out. Nothing is ever asked of it. */
const HERE = "https://site.invalid";

export interface Address {
  origin?: string;
  /** Without a slash at its end. Unset when the pages do not tell, since all their links are relative. */
  prefix?: string;
}

const parseUrl = (url: string, base: string) => (URL.canParse(url, base) ? new URL(url, base) : undefined);

/** The same for all spellings of a page's URL. */
export const foldPath = (path: string): string => path.replace(/(\/index)?\.html?$|\/(index)?$/, "");

/** The value that most of a list has. */
export function mostCommon<T>(values: (T | undefined)[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

export const canonicalOf = (root: Root): string | undefined =>
  attribute(select("link[rel=canonical]", root), "href") ??
  attribute(select("meta[property='og:url']", root), "content");

/** `samples` are pages by their paths in the folder, and `files` all paths there. Each starts with a slash. */
export function findAddress(samples: Map<string, Root>, files: Set<string>, sitemap = ""): Address {
  const startOf = (path: string, isRest: (rest: string) => boolean) =>
    [...`${path}/`.matchAll(/\//g)]
      .map(({ index }) => path.slice(0, index))
      .find((at) => isRest(path.slice(at.length)));
  const served = [...samples.values()]
    .flatMap((root) => selectAll("link[href^='/'], script[src^='/'], img[src^='/']", root))
    .map((node) => parseUrl(attribute(node, "href") ?? attribute(node, "src")!, HERE))
    .map((url) => (url?.origin === HERE ? startOf(decodePath(url.pathname), (rest) => files.has(rest)) : undefined));

  const listed = [...sitemap.matchAll(/<loc>\s*(http[^<\s]+)/g)]
    .map(([, url]) => url!)
    .sort((a, b) => a.length - b.length);
  const named = [...samples]
    .map(([path, root]) => [path, canonicalOf(root) ?? (path === "/index.html" ? listed[0] : undefined)] as const)
    .flatMap(([path, written]) => {
      const url = written === undefined ? undefined : parseUrl(written, HERE);
      const prefix = url && startOf(foldPath(decodePath(url.pathname)), (rest) => rest === foldPath(path));
      return url && prefix !== undefined ? { origin: url.origin, prefix } : [];
    });
  const isPublic = (origin: string) => origin !== HERE && /^https?:\/\/(?!localhost\b|127\.|0\.0\.0\.0)/.test(origin);
  return {
    origin: mostCommon(named.map(({ origin }) => origin).filter(isPublic)),
    prefix: mostCommon(served) ?? mostCommon(named.map(({ prefix }) => prefix)),
  };
}

/**
 * A link of the page at `from`: from the site's top if it stays in the site, and else whole. One that leaves the prefix
 * for a host that is not known starts with `pathname://`. `isHere` says whether the folder has a path.
 */
export function resolveLink(
  written: string,
  from: string,
  { origin, prefix = "" }: Address,
  isHere: (path: string) => boolean,
): string | undefined {
  if (isScriptUrl(written)) return undefined;
  if (written.startsWith("#")) return written;
  // Below folders of its own, so that a link which climbs out of the site is told from one to its top.
  const depth = written.startsWith("../") && !prefix ? "/-".repeat(9) : "";
  const url = parseUrl(written, HERE + depth + encodePath(prefix + from));
  if (!url) return undefined;
  if (url.origin !== HERE && url.origin !== origin) return written;
  const [path, rest] = [decodePath(url.pathname), url.search + url.hash];
  const own = isInside(path, depth + prefix) ? path.slice((depth + prefix).length) || "/" : undefined;
  if (url.origin === origin) return own && isHere(own) ? encodePath(own) + rest : written;
  if (own) return encodePath(own) + rest;
  const outer = url.pathname.replace(/^(\/-)+/, "") + rest;
  return origin ? origin + outer : `pathname://${outer}`;
}
