// What was served and is no longer.
import { absolutePath, isInside, relativePath } from "../../base/paths";
import type { Place, Problems } from "../../base/problems";
import type { Site } from "../../model/editions/build";
import { headingsOf } from "../../model/pages/outline";
import type { Page } from "../../model/pages/page";
import type { Configuration } from "../check";
import type { Match } from "./likeness";
import type { Past } from "./past";
import { addressesOf, anchorsOf, editionsByPage, type Address } from "./served";
import { fileOf, findSuccessors } from "./successors";

export interface LostUrl extends Address {
  successor?: Match;
  /** What the successor's `redirect_from` needs, if that can bring the URL back. */
  redirect?: string;
}

export interface LostAnchor {
  id: string;
  old: Page;
  /** Where a link to the old page arrives. */
  page: Page;
  /** A URL with an anchor. */
  successor?: string;
}

export interface Losses {
  compared: number;
  urls: LostUrl[];
  anchors: LostAnchor[];
  successors: Map<Page, Match>;
}

/** A heading that was reworded is the one new heading between the same neighbours, or a new one that is spelt much like it. */
function rewordedAs(id: string, old: Page, page: Page, problems: Problems): string | undefined {
  const [before, now] = [old, page].map(({ source }) => (source ? headingsOf(source).map((each) => each.id) : [])) as [
    string[],
    string[],
  ];
  const gapAround = (ids: string[], others: string[], start: number) => {
    const end = ids.findIndex((each, at) => at >= start && others.includes(each));
    return ids.slice(start, end < 0 ? undefined : end);
  };
  const had = anchorsOf(old);
  const spelt = problems.nearest(
    id,
    [...anchorsOf(page)].filter((each) => !had.has(each)),
  );
  if (spelt || !before.includes(id)) return spelt;
  const above = before.slice(0, before.indexOf(id)).findLast((each) => now.includes(each)) ?? "";
  const [gone, come] = [
    gapAround(before, now, before.indexOf(above) + 1),
    gapAround(now, before, now.indexOf(above) + 1),
  ];
  return gone.length === come.length ? come[gone.indexOf(id)] : undefined;
}

function findLostAnchors(
  past: Site,
  today: Site,
  addresses: Map<string, Address>,
  successors: Map<Page, Match>,
  problems: Problems,
): LostAnchor[] {
  const editions = editionsByPage(today);
  const lost: LostAnchor[] = [];
  const had = new Map<Page, Set<string>>();
  for (const old of past.byPath.values()) {
    const match = successors.get(old);
    const page = addresses.get(old.path)?.page ?? (match?.isClear ? match.page : undefined);
    if (!page || page.kind === "code") continue;
    const [before, now] = [anchorsOf(old), anchorsOf(page)];
    had.set(page, before);
    // Without its title's anchor, a link still opens the page at the top.
    for (const id of before) if (!now.has(id) && id !== old.source?.document.titleId) lost.push({ id, old, page });
  }
  const gainers = new Map(lost.map(({ id }): [string, Page[]] => [id, []]));
  for (const page of lost.length > 0 ? today.byPath.values() : [])
    for (const id of anchorsOf(page)) if (!had.get(page)?.has(id)) gainers.get(id)?.push(page);
  return lost.map(({ id, old, page }) => {
    const others = gainers.get(id)!.filter((other) => editions.get(other) === editions.get(page));
    const reworded = rewordedAs(id, old, page, problems);
    const successor = reworded
      ? `${page.url}#${reworded}`
      : others.length === 1
        ? `${others[0]!.url}#${id}`
        : undefined;
    return { id, old, page, successor };
  });
}

export function findLosses(past: Past, today: Site, { setup }: Configuration, problems: Problems): Losses {
  const [before, now] = [addressesOf(past.site), addressesOf(today)];
  const successors = findSuccessors(past, today, now);
  const editions = editionsByPage(today);
  const isServed = ({ path }: Address) =>
    now.has(path) || setup.options.otherUrls.some((url) => isInside(`/${path}`, url));

  function redirectFor({ path, url, kind }: Address, page: Page): string | undefined {
    const { checkout, model } = editions.get(page)!;
    const { key } = today.prefixes.read(path);
    const own = [key, path].find((each) => model.pages.pathOf(each) === path);
    if (kind === "alias" || checkout || own === undefined) return undefined;
    // A path in `redirect_from` is read as a URL is.
    return `/${own}${url.endsWith("/") && own ? "/" : ""}`.replace(/%(?=[\da-f]{2})/gi, "%25");
  }
  const urls = [...before.values()]
    .filter((address) => !isServed(address))
    .map((address): LostUrl => {
      const successor = address.page && successors.get(address.page);
      return { ...address, successor, redirect: successor && redirectFor(address, successor.page) };
    });
  return {
    compared: before.size,
    urls,
    anchors: findLostAnchors(past.site, today, now, successors, problems),
    successors,
  };
}

function groups<T>(all: T[], keyOf: (each: T) => string): T[][] {
  const found = new Map<string, T[]>();
  for (const each of all) (found.get(keyOf(each)) ?? found.set(keyOf(each), []).get(keyOf(each))!).push(each);
  return [...found.values()];
}

function repairOf({ kind, successor, redirect, url }: LostUrl, canFix: boolean): string {
  const elsewhere = 'list it in "otherUrls" if the host redirects it';
  if (kind === "file" || kind === "feed") return `Put a file of that name into static/, or ${elsewhere}.`;
  if (!successor) return `Add ${url} to "redirect_from" of the page that readers should get, or ${elsewhere}.`;
  const file = fileOf(successor.page)?.file;
  if (!redirect) return `Keep its language or version in editions.ts, or ${elsewhere}.`;
  if (!file) return `Give that folder an index.md with ${redirect} in "redirect_from".`;
  return `Add ${redirect} to "redirect_from" in ${file}${successor.isClear && canFix ? ", or run the check with --fix" : ""}.`;
}

/** One problem for each file, however many editions and aliases show it. */
export function reportLosses(
  { urls, anchors }: Losses,
  past: Past,
  today: Configuration,
  ref: string,
  canFix: boolean,
  problems: Problems,
): void {
  const { site, placeOfOption } = today.setup;
  const home = past.configuration.setup.site;
  const placeOf = (file: string | undefined): Place =>
    file ? { file: relativePath(site, past.pathToday(absolutePath(home, file))), line: 1 } : placeOfOption([]);
  const also = (others: string[]) =>
    others.length > 0 ? ` So ${others.length > 1 ? "are" : "is"} ${others.join(", ")}.` : "";

  const keyOf = ({ path, page }: LostUrl) =>
    `${past.site.prefixes.read(path).key} ${page?.source?.original?.file ?? page?.source?.file}`;
  for (const [first, ...others] of groups(urls, keyOf) as [LostUrl, ...LostUrl[]][]) {
    const { kind, url, successor, file } = first;
    const what = kind === "redirect" || kind === "alias" ? "redirect from" : "URL";
    const became =
      successor &&
      `${kind === "page" ? "It" : "Its page"} ${successor.isClear ? "is now" : "most likely became"} ${successor.page.url}.`;
    const fault = `The ${what} ${url} was served at "${ref}", and is lost.${also(others.map((each) => each.url))}${became ? ` ${became}` : ""}`;
    const written = successor && fileOf(successor.page)?.file;
    const place = written ? { file: written, line: 1 } : placeOf(file);
    // A picture or a download cannot be redirected.
    problems[kind === "file" ? "advise" : "error"](place, fault, repairOf(first, canFix));
  }

  for (const [first, ...others] of groups(anchors, ({ id, page }) => `${id} ${page.source?.file ?? page.url}`) as [
    LostAnchor,
    ...LostAnchor[],
  ][]) {
    const { id, old, page, successor } = first;
    const became = successor ? ` It most likely became ${successor}.` : "";
    problems.advise(
      page.source ? { file: page.source.file, line: 1 } : placeOf(old.source?.file),
      `The anchor ${old.url}#${id} was served at "${ref}", and is lost.${also(others.map((each) => `${each.old.url}#${id}`))}${became}`,
      `To keep it, write <a id="${id}"></a> where its readers should arrive.`,
    );
  }

  const prefixes = [past.configuration, today].map(({ pathPrefix }) =>
    pathPrefix.replace(/^\/?|\/$/g, "/").replace(/\/+$/, ""),
  );
  if (prefixes[0] !== prefixes[1])
    problems.advise(
      placeOfOption(["pathPrefix"]),
      `The path prefix was "${prefixes[0]}" at "${ref}", so a build with --prefix-paths moves every URL.`,
      "Have the host redirect the old prefix.",
    );
}
