// What Gatsby gets wrong about the ways in which package managers lay out node_modules.
import { createRequire } from "node:module";
import { delimiter, dirname, normalize } from "node:path";

/**
 * Gatsby bundles the React that lies nearest to itself. In an npm workspace that can be another version than the
 * site's, because Gatsby's router asks for React 18.
 */
export function reactOfSite(site: string, aliases: Record<string, unknown>): Record<string, string> {
  const { resolve } = createRequire(`${site}/package.json`);
  const folderOf = (from: typeof resolve, name: string) => dirname(from(`${name}/package.json`));
  const fromGatsby = createRequire(resolve("gatsby/package.json")).resolve;
  // An alias that is not Gatsby's own, such as one to Preact, stays.
  const names = ["react", "react-dom"].filter((name) => aliases[name] === folderOf(fromGatsby, name));
  return Object.fromEntries(names.map((name) => [name, folderOf(resolve, name)]));
}

/** The site gives pages their components through a React context, so it and the plugin must share one copy. */
export function mdxOfSite(site: string): Record<string, string> {
  try {
    return { "@mdx-js/react$": createRequire(`${site}/package.json`).resolve("@mdx-js/react") };
  } catch {
    return {}; // Then the plugin's is the only one.
  }
}

/**
 * Gatsby's runtime finds its packages under pnpm only if NODE_PATH holds "node_modules/.pnpm".
 * pnpm 12 spells that "node_modules/.bin/../.pnpm".
 */
export function normalizeNodePath(): void {
  const { NODE_PATH } = process.env;
  if (NODE_PATH) process.env.NODE_PATH = NODE_PATH.split(delimiter).filter(Boolean).map(normalize).join(delimiter);
}
