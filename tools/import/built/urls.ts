// Finds each source's page in the old build. Where the two disagree about an address, the build is right.
import { prefixOf } from "../new/targets";
import { Refusal } from "../old/findings";
import { joinUrl, stemOf, titleOf } from "../old/pages";
import type { OldPage, OldSite } from "../old/types";
import { foldPath } from "./addresses";
import { shareIn } from "./align";
import { wordsIn, wordsOf } from "./facts";
import type { BuiltSite } from "./read";
import type { BuiltPage } from "./types";

const lastName = (path: string) => wordsOf(foldPath(path).split("/").at(-1)!).join("");
/** A source and a built page of one name or title are the same if each has this much of the other's words. */
const SHARED = 0.5;
const FEW = 4;

/** Gives the built page of each source that has one. */
export function takeUrls(site: OldSite, build: BuiltSite): Map<OldPage, BuiltPage> {
  const { folder, prefix, origin } = build;
  // A build for a preview has neither.
  if (prefix !== undefined && (prefix || origin) && prefix !== prefixOf(site)) site.prefix = prefix;
  site.siteUrl ??= origin;

  const free = new Map(build.pages.map((page) => [page.file, page]));
  const found = new Map<OldPage, BuiltPage>();
  function pair(page: OldPage, built: BuiltPage | undefined): boolean {
    if (!built) return false;
    free.delete(built.file);
    found.set(page, built);
    if (page.url === undefined || foldPath(page.url) !== foldPath(built.url)) page.url = built.url;
    else if (page.url !== built.url) page.aliases.push(built.url);
    return true;
  }
  const urlOf = (page: OldPage) => page.url ?? joinUrl(stemOf(page.path).replace(/(^|\/)readme$/i, "$1index"));
  // A draft takes its page too, so that no copy of that is published.
  const rest = site.pages
    .toSorted((a, b) => Number(Boolean(a.isDraft)) - Number(Boolean(b.isDraft)))
    .filter((page) => !pair(page, free.get(folder.top + folder.pathAt(urlOf(page)))));

  const nameOf = (text: string | undefined) => wordsOf(text ?? "").join("");
  const byName = new Map<string, BuiltPage[]>();
  for (const built of free.values())
    for (const name of new Set([nameOf(built.title), lastName(built.url)]))
      if (name) byName.set(name, [...(byName.get(name) ?? []), built]);
  for (const page of rest) {
    const words = wordsOf(`${titleOf(page) ?? ""} ${page.body.replace(/\]\([^)\s]*\)/g, "")}`);
    const [best] = [nameOf(titleOf(page)), lastName(urlOf(page))]
      .flatMap((name) => byName.get(name) ?? [])
      .filter(({ file }) => free.has(file))
      .map((built) => ({ built, own: wordsIn(built.content) }))
      .map(({ built, own }) => ({ built, share: Math.min(shareIn(words, own), shareIn(own, words)) }))
      .sort((a, b) => b.share - a.share);
    if (best && best.share >= SHARED) pair(page, best.built);
  }
  const published = site.pages.filter(({ isDraft }) => !isDraft).length;
  // Any two sites share a home page.
  if (found.size <= 1 && published > FEW)
    throw new Refusal(
      `${folder.shown()} has ${found.size} of the ${published} pages of these sources, so it is not their build. After --built, give the folder that holds the old home page.`,
    );
  return found;
}
