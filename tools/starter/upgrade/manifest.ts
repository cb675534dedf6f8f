// Merges package.json by its keys, since npm sorts its lists and both sides often change neighbouring lines.
import { isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { isDeepStrictEqual as isSame } from "node:util";
import { byKey, readManifest, writeManifest, type Manifest } from "../site/manifest";
import { mergeTexts, type Sides } from "./merge";

/** These describe the owner's site, whatever the starter comes to say of itself. */
const OWN_KEYS = ["name", "version", "description", "license", "private"];

/** In the site's order, with each new key after the one that it follows in the starter. */
function keysOf(site: Fields, starter: Fields): string[] {
  const keys = Object.keys(site);
  let at = 0;
  for (const key of Object.keys(starter)) {
    if (!keys.includes(key)) keys.splice(at, 0, key);
    at = keys.indexOf(key) + 1;
  }
  return keys;
}

/** Where the two have changed one value in different ways, `winner` says whose it is. */
function mergeValues(sides: Sides<unknown>, winner: keyof Sides<unknown>): unknown {
  const { base, site, starter } = sides;
  if (isSame(site, base)) return starter;
  if (isSame(starter, base) || isSame(starter, site)) return site;
  if (Array.isArray(site) && Array.isArray(starter)) {
    const had = (item: unknown) => Array.isArray(base) && base.some((each) => isSame(each, item));
    const isIn = (list: unknown[], item: unknown) => list.some((each) => isSame(each, item));
    return [
      ...site.filter((item) => !had(item) || isIn(starter, item)),
      ...starter.filter((item) => !had(item) && !isIn(site, item)),
    ];
  }
  // What the owner has removed stays removed.
  if (site === undefined) return undefined;
  if (!isFields(site) || !isFields(starter)) return sides[winner];
  const valuesAt = (key: string) => ({
    base: isFields(base) ? base[key] : undefined,
    site: site[key],
    starter: starter[key],
  });
  return Object.fromEntries(keysOf(site, starter).map((key) => [key, mergeValues(valuesAt(key), winner)]));
}

/**
 * `isNeeded` keeps a package that the starter has dropped. `finish` has the last word on the result.
 * A value that both have changed gets git's markers, and so leaves the file unreadable until the owner has chosen.
 */
export function mergeManifests(
  texts: Sides<Buffer>,
  { isNeeded, finish }: { isNeeded(name: string): boolean; finish(manifest: Manifest): Manifest },
): { bytes: Buffer; hasClash: boolean } {
  const [base, site, starter] = [texts.base, texts.site, texts.starter].map(readManifest) as [
    Manifest,
    Manifest,
    Manifest,
  ];
  const own = Object.fromEntries(Object.entries(site).filter(([key]) => OWN_KEYS.includes(key)));
  function wonBy(winner: keyof Sides<unknown>): Buffer {
    const merged: Manifest = { ...(mergeValues({ base, site, starter }, winner) as Manifest), ...own };
    for (const list of ["dependencies", "devDependencies"] as const) {
      const isListed = (name: string) => name in { ...starter.dependencies, ...starter.devDependencies };
      const needed = Object.entries(site[list] ?? {}).filter(([name]) => !isListed(name) && isNeeded(name));
      if (merged[list]) merged[list] = byKey({ ...merged[list], ...Object.fromEntries(needed) });
    }
    return writeManifest(finish(merged), texts.site);
  }
  const results = { base: wonBy("base"), site: wonBy("site"), starter: wonBy("starter") };
  const hasClash = !results.site.equals(results.starter);
  return { bytes: hasClash ? mergeTexts(results) : results.site, hasClash };
}
