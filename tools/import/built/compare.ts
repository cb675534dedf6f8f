// Holds each page of the old site's build against ours.
import { decodePath, decodeText, isExternal, splitUrl, type Page } from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import { posix } from "node:path";
import { foldPath, resolveLink } from "./addresses";
import { blocksIn } from "./blocks";
import { compareRows, type RowFault } from "./compare-rows";
import { idOf } from "./content";
import { imagesIn, linksIn, targetsIn, without, wordsIn, wordsOf } from "./facts";
import { HTML_FILE, type BuiltFolder } from "./folder";
import { lineIn, selectAll } from "./html";
import type { Ours } from "./ours";
import type { BuiltSite } from "./read";
import { everyRow } from "./rows";
import type { BuiltPage, Row } from "./types";

export const MEASURES = ["URLs", "anchors", "words", "images", "links", "sidebar rows"] as const;
type Measure = (typeof MEASURES)[number];

export interface Difference {
  /** The old one, and the file that answers it here. */
  url: string;
  file?: string;
  /** Each way in which it differs, with examples from the old site. */
  faults: [what: string, examples: string[]][];
}

export interface Comparison {
  figures: Record<Measure, { all: number; kept: number }>;
  /** How many of the missing words are on pages whose components may draw them. */
  unseen: number;
  differences: Difference[];
  /** The URLs of search pages and generated indexes that do not answer. They are in no figure. */
  indexes: string[];
}

/** Themes word their labels otherwise, so a page is named for its words only beyond both of these. */
const NOTABLE = { share: 0.01, words: 3 };
const ADDED = { share: 0.05, words: 20 };

/** Bundlers add a hash to a file's name. */
const stemOf = (url: string) => posix.basename(decodePath(splitUrl(url).path)).replace(/([-.][\w-]{8,})?\.\w+$/, "");

/** The old files that have no counterpart. One whose name is lost, as in a `data:` URL, takes any that is left over. */
function lostFiles(old: string[], own: string[]): string[] {
  const names = without(old.map(stemOf), own.map(stemOf));
  const spare = without(own.map(stemOf), old.map(stemOf)).length;
  return old.filter((url) => names.includes(stemOf(url))).slice(spare, names.length);
}

/** The starts of the blocks that have most of these words. */
function passagesWith(words: string[], content: Element): string[] {
  const lost = new Set(words);
  const passages = blocksIn(content)
    .map((block) => ({ block, count: block.words.filter((word) => lost.has(word)).length }))
    .filter(({ block, count }) => count * 2 > block.words.length)
    .sort((a, b) => b.count - a.count);
  return passages.length > 0 ? passages.map(({ block }) => lineIn(block.node)) : [words.join(" ")];
}

/** The ids that the site's own links lead to, by the file of their page. */
export function linkedIds({ pages, folder }: BuiltSite): (page: BuiltPage) => Set<string> {
  const ids = new Map(pages.map(({ file }) => [file, new Set<string>()]));
  for (const { file, content } of pages)
    for (const url of linksIn(content)) {
      const { path, anchor } = splitUrl(url);
      if (anchor && !isExternal(url)) ids.get(path ? folder.top + folder.pathAt(url) : file)?.add(decodeText(anchor));
    }
  return ({ file }) => ids.get(file)!;
}

/** Gives a function that is the same for a link of either site, if both lead to the same. */
export function placesOf({ folder, pages, redirects }: BuiltSite, ours: Ours): (url: string) => string {
  const urls = new Map([
    ...redirects.map(([from, to]) => [folder.top + folder.pathAt(from), to] as const),
    ...pages.map(({ file, url }) => [file, url] as const),
  ]);
  return (url) => {
    if (!url.startsWith("/") || isExternal(url))
      return decodeText(url.replace(/^pathname:\/\//, "")).replace(/\/$/, "");
    const page = ours.pageAt(url) ?? ours.pageAt(urls.get(folder.top + folder.pathAt(url)) ?? url);
    return page ? page.url : foldPath(decodePath(splitUrl(url).path));
  };
}

/** Without the rows that led nowhere in the old site either. */
export function workingRows(rows: Row[], folder: BuiltFolder): Row[] {
  return rows.flatMap((row) => {
    const url = row.url && folder.works(row.url) ? row.url : undefined;
    const items = workingRows(row.items, folder);
    return url === undefined && items.length === 0 ? [] : { ...row, url, items };
  });
}

export function compare(old: BuiltSite, ours: Ours): Comparison {
  const { folder } = old;
  const figures = Object.fromEntries(MEASURES.map((name) => [name, { all: 0, kept: 0 }])) as Comparison["figures"];
  const differences = new Map<string, Difference>();
  let unseen = 0;
  const linked = linkedIds(old);
  const oldByFile = new Map(old.pages.map((page) => [page.file, page]));
  const placeOf = placesOf(old, ours);

  function note(url: string, what: string, examples: string[] = []): void {
    const own = differences.get(url) ?? { url, file: ours.pageAt(url)?.source?.file, faults: [] };
    differences.set(url, own).get(url)!.faults.push([what, examples]);
  }
  function tally(measure: Measure, all: number, lost: number): void {
    figures[measure].all += all;
    figures[measure].kept += all - lost;
  }
  const answers = (url: string) => ours.pageAt(url) !== undefined || ours.hasFile(url);
  const oldPageAt = (url: string) => oldByFile.get(folder.top + folder.pathAt(url));

  function comparePage(page: BuiltPage, own: Page | undefined): void {
    const { url, content } = page;
    const now = own && ours.read(own);
    const check = (measure: Measure, all: number, lost: string[]) => {
      tally(measure, all, lost.length);
      if (now && lost.length > 0) note(url, `Lacks ${lost.length} of ${all} ${measure}`, lost);
    };
    const [words, ownWords] = [wordsIn(content), now ? wordsIn(now.content) : []];
    const [lost, added] = [
      without(words, ownWords),
      without(ownWords, [
        ...words,
        ...wordsOf(page.title ?? ""),
        ...(now ? selectAll("[data-listed]", now.content) : []).flatMap(wordsIn),
      ]),
    ];
    tally("words", words.length, lost.length);
    if (now?.hasCode) unseen += lost.length;
    if (now && lost.length >= NOTABLE.words && lost.length > words.length * NOTABLE.share) {
      const doubt = now.hasCode ? ", unless its components draw them" : "";
      note(url, `Lacks ${lost.length} of ${words.length} words${doubt}`, passagesWith(lost, content));
    }
    if (now && added.length >= ADDED.words && added.length > words.length * ADDED.share)
      note(url, `Has ${added.length} more words`, passagesWith(added, now.content));

    const anchors = [...new Set(targetsIn(content, linked(page)).map((node) => idOf(node)!))];
    check(
      "anchors",
      anchors.length,
      anchors.flatMap((id) => (now?.ids.has(id) || now?.ids.has(id.normalize("NFC")) ? [] : `#${id}`)),
    );

    // What was broken there is not missed here, and what is broken here has not arrived.
    const whole = (links: string[]) =>
      links
        .flatMap((link) => (/^(#|\/(?!\/))/.test(link) ? link : (resolveLink(link, own!.url, old, answers) ?? [])))
        .filter((link) => isExternal(link) || /^[#.]/.test(link) || answers(link) || !folder.pathAt(link));
    const images = imagesIn(content).filter(folder.works);
    const shown = whole(now ? imagesIn(now.content) : []).filter((src) => isExternal(src) || ours.hasFile(src));
    check("images", images.length, lostFiles(images, shown));

    const isFile = (link: string) =>
      link.startsWith("/") && !isExternal(link) && !HTML_FILE.test(folder.pathAt(link) ?? "") && !ours.pageAt(link);
    const isAway = (link: string) => !link.startsWith("#") && oldPageAt(link) !== page;
    const links = [
      ...new Set(linksIn(content).filter((link) => folder.works(link) && isAway(link) && !images.includes(link))),
    ];
    const ownLinks = [...new Set(whole(now ? linksIn(now.content) : []))];
    const places = new Set(ownLinks.map(placeOf));
    const unmatched = links.filter((link) => !places.has(placeOf(link)));
    check("links", links.length, [
      ...unmatched.filter((link) => !isFile(link)),
      ...lostFiles(
        unmatched.filter(isFile),
        ownLinks.filter((link) => isFile(link) && ours.hasFile(link)),
      ),
    ]);
  }

  for (const page of old.pages) {
    const own = ours.pageAt(page.url);
    tally("URLs", 1, answers(page.url) ? 0 : 1);
    if (!answers(page.url)) note(page.url, "Nothing answers this URL");
    // A page that is served as it was has all that it had.
    if (own || !answers(page.url)) comparePage(page, own);
  }
  const others = [
    ...old.redirects.map(([from, to]) => [from, "It redirected, and nothing answers it here", to] as const),
    ...old.foreign.map((path) => [path, "Another tool wrote it, and it is not in static/", undefined] as const),
  ];
  for (const [url, fault, to] of others) {
    const first = [...folder.paths].find((path) => !to && path.startsWith(`${url}/`) && HTML_FILE.test(path));
    tally("URLs", 1, answers(first ?? url) ? 0 : 1);
    if (!answers(first ?? url)) note(url, fault, to ? [to] : []);
  }

  const matched = new Set(
    [...old.pages.map(({ url }) => url), ...old.indexes, "/"].map((url) => ours.pageAt(url)?.source?.file),
  );
  for (const [file, url] of ours.written())
    if (!matched.has(file)) note(url, "The old build has no such page, so see that it is meant to be public");

  const sidebars = old.sidebars.map((rows) => workingRows(rows, folder));
  const faults = compareRows(sidebars, ours.sidebars(), placeOf);
  tally("sidebar rows", everyRow(sidebars.flat()).length, faults.filter(({ fault }) => fault !== "label").length);
  for (const { row, fault, label } of faults) {
    const url = everyRow([row]).flatMap((each) => oldPageAt(each.url ?? "")?.url ?? [])[0] ?? "/";
    note(url, ROW_FAULTS[fault], label ? [row.label, label] : [row.label]);
  }
  return {
    figures,
    unseen,
    differences: [...differences.values()],
    indexes: old.indexes.filter((url) => !answers(url)),
  };
}

const ROW_FAULTS: Record<RowFault["fault"], string> = {
  missing: "The sidebar lacks a row",
  moved: "A row of the sidebar has another place",
  label: "Its row had the first label, and has the second",
};
