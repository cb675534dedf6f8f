// Gives each page its file and its URL here. The old URL stays wherever ours can be the same.
import {
  asText,
  decodePath,
  isIndexName,
  isReadmeName,
  reservedUse,
  splitPrefix,
  toSegment,
  type Delimiters,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { everyItem } from "../old/listing";
import { folderOf, joinUrl, madePage, nameOf, stemOf } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldEdition, OldPage, OldSite } from "../old/types";
import { plainUrl, prefixed, topOf } from "./editions";

/** A page's URL here, without its outer slashes and its edition's prefix. */
export type Keys = Map<OldPage, string>;

const PREFIXES: Delimiters = ["__", "-", "."];

/** Where the old URLs kept the numbers of their files, so do ours. */
export const delimitersOf = ({ pages, dropsPrefixes }: OldSite): Delimiters =>
  !dropsPrefixes &&
  pages.some(
    ({ path, edition }) =>
      !edition &&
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

/** How a page in the edition `from` links to a page. A link without a prefix stays in its reader's edition. */
export function linkTo(site: OldSite, keys: Keys, page: OldPage, from?: OldEdition): string {
  const { language, version } = page.edition ?? {};
  return urlOfKey(
    prefixed(site, keys.get(page)!, {
      language: language === from?.language ? undefined : language,
      version: version === from?.version ? undefined : version,
    }),
  );
}

function placeEdition(site: OldSite, own: OldPage[], sidebars: OldSite["sidebars"], repository: Repository): Keys {
  const delimiters = delimitersOf(site);
  const listed = new Set(everyItem(sidebars?.flatMap(({ items }) => items)).map(({ page }) => page));
  const rankOf = (page: OldPage) => (page.isUnused || page.isDraft ? 2 : listed.has(page) ? 0 : 1);
  const pages = own.toSorted((a, b) => rankOf(a) - rankOf(b));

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
    const wanted = keyOfUrl((page.url && plainUrl(site, page.url)) ?? bySlug ?? byFile);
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

export function placePages(site: OldSite, repository: Repository): Keys {
  const keys = placeEdition(
    site,
    site.pages.filter(({ edition }) => !edition),
    site.sidebars,
    repository,
  );
  // The originals first.
  for (const edition of site.editions?.toSorted((a, b) => Number(Boolean(a.language)) - Number(Boolean(b.language))) ??
    []) {
    for (const [page, key] of placeEdition(site, edition.pages, edition.sidebars, repository)) {
      const { original } = page;
      keys.set(page, key);
      if (original) {
        // It lies over its original, and has that one's URL unless it says otherwise.
        page.path =
          posix.relative(`/docs/${topOf(original.edition)}`, `/docs/${stemOf(original.path)}`) +
          posix.extname(page.path);
        page.changes.slug = key === keys.get(original) ? undefined : `/${key}`;
      }
      page.path = posix.join(topOf(edition), page.path);
    }
  }
  return keys;
}

/** A site whose home page was made by code, or that had none, gets one that leads into the docs. This gives the page to fill. */
export function addHome(site: OldSite, keys: Keys): OldPage | undefined {
  const own = site.pages.find((page) => !page.edition && keys.get(page) === "");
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
