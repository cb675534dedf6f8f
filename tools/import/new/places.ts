// Gives each page its file and its URL here. The old URL stays wherever ours can be the same.
import { everyItem } from "../old/listing";
import { folderOf, joinUrl, madePage, nameOf, stemOf } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldPage, OldSite } from "../old/types";
import {
  asText,
  decodePath,
  isIndexName,
  isReadmeName,
  reservedUse,
  splitPrefix,
  toSegment,
  type Delimiters,
} from "../plugin";

/** A page's URL here, without its outer slashes. */
export type Keys = Map<OldPage, string>;

const PREFIXES: Delimiters = ["__", "-", "."];

/** Where the old URLs kept the numbers of their files, so do ours. */
export const delimitersOf = ({ pages, dropsPrefixes }: OldSite): Delimiters =>
  !dropsPrefixes &&
  pages.some(({ path }) =>
    stemOf(path)
      .split("/")
      .some((name) => splitPrefix(name, PREFIXES).order !== undefined),
  )
    ? false
    : PREFIXES;

export const keyOfUrl = (url: string): string =>
  decodePath(url)
    .replace(/\.html?$/, "")
    .split("/")
    .map((name) => toSegment(name).slice(0, 200))
    .filter(Boolean)
    .join("/")
    .replace(/(^|\/)index$/, "");

export const urlOfKey = (key: string): string => joinUrl(key, "/");

export function placePages(site: OldSite, repository: Repository): Keys {
  const delimiters = delimitersOf(site);
  const listed = new Set(everyItem(site.sidebars?.flatMap(({ items }) => items)).map(({ page }) => page));
  const rankOf = (page: OldPage) => (page.isUnused || page.isDraft ? 2 : listed.has(page) ? 0 : 1);
  const pages = site.pages.toSorted((a, b) => rankOf(a) - rankOf(b));

  const stems = new Set<string>();
  for (const page of pages) {
    // A name that starts with a dot or an underscore would make no page.
    const wanted = joinUrl(page.path)
      .slice(1)
      .replace(/(?<=^|\/)(?!_index\.\w+$)[._]+(?=[^./])/g, "");
    page.path = wanted;
    for (let count = 2; stems.has(stemOf(page.path).toLowerCase()); count++)
      page.path = wanted.replace(/(?=\.\w+$)/, `-${count}`);
    stems.add(stemOf(page.path).toLowerCase());
  }

  const withIndex = new Set(pages.filter(({ path }) => isIndexName(nameOf(path))).map(({ path }) => folderOf(path)));
  const segmentsOf = (path: string) =>
    `${site.mount ?? ""}/${path}`
      .split("/")
      .filter(Boolean)
      .map((name) => toSegment(splitPrefix(name, delimiters).rest));
  const keys: Keys = new Map();
  const taken = new Map<string, OldPage>();
  for (const page of pages) {
    const { path, fields } = page;
    const isOwn = isIndexName(nameOf(path)) || (isReadmeName(nameOf(path)) && !withIndex.has(folderOf(path)));
    const byFile = segmentsOf(isOwn ? folderOf(path) : stemOf(path)).join("/");
    const written = asText(fields.slug) ?? (page.url === undefined ? asText(fields.path) : undefined);
    const bySlug = written && joinUrl(written.startsWith("/") ? "" : segmentsOf(folderOf(path)).join("/"), written);
    const wanted = keyOfUrl(page.url ?? bySlug ?? byFile);
    let key = reservedUse(wanted) ? `page-${wanted.replace(/[./]/g, "-")}` : wanted;
    const rival = taken.get(key);
    for (let count = 2; taken.has(key); count++) key = `${wanted || "home"}-${count}`;
    if (key !== wanted && rankOf(page) < 2)
      repository.report(
        "url",
        page.file,
        `It is at ${urlOfKey(key)}, since ${rival ? `${repository.shown(rival.file)} has` : "the build uses"} ${urlOfKey(wanted)}.`,
      );
    taken.set(key, page);
    keys.set(page, key);
    const isKept = bySlug ? keyOfUrl(bySlug) === key && !/\/{2}|:|\.\./.test(written) : byFile === key;
    if (!isKept)
      Object.assign(page.changes, {
        slug: byFile === key ? undefined : `/${key}`,
        ...(page.url === undefined && { path: undefined }),
      });
  }
  return keys;
}

/** A site whose home page was made by code, or that had none, gets one that leads into the docs. This gives the page to fill. */
export function addHome(site: OldSite, keys: Keys): OldPage | undefined {
  const own = site.pages.find((page) => keys.get(page) === "");
  if (!site.sidebars) return undefined;
  if (own) return !own.fields.hero && (own.isDrawn || own.body.trim() === "") ? own : undefined;
  const isTaken = (stem: string) => site.pages.some(({ path }) => stemOf(path).toLowerCase() === stem);
  const isAtTop = keyOfUrl(site.mount ?? "") === "" && !isTaken("index") && !isTaken("readme");
  const path = isAtTop ? "index.md" : isTaken("home") ? "site-home.md" : "home.md";
  const page = madePage(`${site.folder}/${path}`, path, {
    url: "/",
    title: site.title ?? "Documentation",
    changes: isAtTop ? {} : { slug: "/" },
  });
  site.pages.push(page);
  keys.set(page, "");
  return page;
}
