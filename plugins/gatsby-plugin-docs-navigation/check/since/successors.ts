// What each page of the past is today.
import { posix } from "node:path";
import type { Site } from "../../model/editions/build";
import { isCurrent, type Edition } from "../../model/editions/types";
import type { Page } from "../../model/pages/page";
import { matchByText, type Match } from "./likeness";
import type { Past } from "./past";
import { fileOf, type Address } from "./served";

/** The edition with the same URLs, or else the nearest. */
function counterpartOf(old: Edition, { editions }: Site): Edition {
  const sameLanguage = editions.filter(({ language }) => language?.tag === old.language?.tag);
  const sameVersion = ({ version }: Edition) => version?.name === old.version?.name;
  return (
    editions.find(({ prefix }) => prefix === old.prefix) ??
    sameLanguage.find(sameVersion) ??
    sameLanguage.find(isCurrent) ??
    editions.find(sameVersion) ??
    editions[0]
  );
}

/** A folder is where most of its pages went. */
function matchFolder(folder: Page, matches: Map<Page, Match>): Match | undefined {
  const votes = new Map<Page, number>();
  const children = folder.children.filter(({ source }) => !source?.isMade);
  for (const child of children) {
    const parent = matches.get(child)?.page.parent;
    if (parent) votes.set(parent, (votes.get(parent) ?? 0) + 1);
  }
  const [[page, count = 0] = []] = [...votes].sort(([, a], [, b]) => b - a);
  const isWhole = count === children.length && children.every((child) => matches.get(child)!.isClear);
  return page && { page, isClear: isWhole && !fileOf(folder) };
}

export function findSuccessors(past: Past, today: Site, addresses: Map<string, Address>): Map<Page, Match> {
  const matches = new Map<Page, Match>();
  for (const edition of past.site.editions) {
    const counterpart = counterpartOf(edition, today);
    const { byKey } = counterpart.model.pages;
    const [before, now] = [[...edition.model.pages.byKey.values()], [...byKey.values()]];
    const originalPath = (page: Page) => (fileOf(page)?.original ?? fileOf(page))?.path;
    const byFile = new Map(now.filter(fileOf).map((page) => [originalPath(page), page]));
    for (const old of before) {
      const there = addresses.get(old.path)?.page;
      const sameFile = fileOf(old) && byFile.get(past.pathToday(originalPath(old)!));
      // A folder's list that is left behind is not where its page went.
      const page = (there && (fileOf(there) || !fileOf(old)) && there) || sameFile;
      const other = counterpart.prefix !== edition.prefix && byKey.get(old.key);
      if (page) matches.set(old, { page, isClear: true });
      else if (other) matches.set(old, { page: other, isClear: false });
    }
    const kept = before.filter((page) => matches.has(page));
    const lost = before.filter((page) => fileOf(page) && !matches.has(page));
    const taken = new Set(kept.filter(fileOf).map((page) => matches.get(page)!.page));
    const written = now.filter(fileOf);
    for (const [old, match] of matchByText(
      lost,
      kept,
      written.filter((page) => !taken.has(page)),
      written,
    ))
      matches.set(old, match);
    // Parents come before their children.
    for (const old of before.toReversed().filter((page) => !matches.has(page))) {
      const match = matchFolder(old, matches);
      if (match) matches.set(old, match);
    }
    const isNew = ({ key }: Page) => !edition.model.pages.byKey.has(key);
    // Made pages go with their folder. One that is gone gives way to a new one of its title, or else to the page above.
    for (const old of before.filter((page) => page.source?.isMade && !matches.has(page))) {
      const above = old.parent && matches.get(old.parent);
      if (!above) continue;
      const page = byKey.get(posix.join(above.page.key, old.key.slice(old.parent!.key.length)).replace(/^\//, ""));
      const namesake = page ? undefined : above.page.children.find((each) => each.title === old.title && isNew(each));
      matches.set(old, page ? { ...above, page } : { ...above, page: namesake ?? above.page, isClear: false });
    }
  }
  return matches;
}
