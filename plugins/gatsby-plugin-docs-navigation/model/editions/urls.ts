// The URLs of all editions together.
import { formatPlace, type Problems } from "../../base/problems";
import type { Draft } from "../build";
import type { Page } from "../pages/page";
import type { Redirect } from "../pages/redirects";
import { reservedUse } from "../pages/reserved";
import type { Prefixes } from "./prefixes";
import { isCurrent, type Edition } from "./types";

export interface Urls {
  byPath: Map<string, Page>;
  /** By their old path in lower case. */
  redirects: Map<string, Redirect>;
}

/**
 * Gathers the pages and redirects, and reports the prefixes that clash with a page.
 * The current version's name is a prefix too, which redirects, so that its links outlast the next release.
 */
export function claimPrefixes(editions: Edition<Draft>[], prefixes: Prefixes, problems: Problems): Urls {
  const owners = new Map<string, Page>();
  const refused = new Set<unknown>();
  function refuse(declared: NonNullable<Edition["language" | "version"]>, path: string, rival: string): void {
    const repair = "tag" in declared ? 'give the language another "folder"' : 'give the version another "path"';
    if (!refused.has(declared))
      problems.error(
        declared.place,
        `The prefix of "${"tag" in declared ? declared.tag : declared.name}" needs the URL /${path}/, ${rival}.`,
        `Move what is there, or ${repair}.`,
      );
    refused.add(declared);
  }
  const describe = ({ source }: Page) => `which ${source ? source.file : "a folder of pages"} has`;

  for (const edition of editions) {
    const declared = (isCurrent(edition) ? edition.language : edition.version)!;
    const use = edition.prefix && (reservedUse(edition.prefix) ?? reservedUse(edition.model.pages.home.path));
    if (use) refuse(declared, edition.prefix, `but ${use}`);
    for (const page of edition.model.pages.byKey.values()) {
      const rival = owners.get(page.path);
      if (rival) refuse(declared, page.path, describe(rival));
      else owners.set(page.path, page);
    }
  }

  const redirects = new Map<string, Redirect>();
  for (const redirect of editions.flatMap(({ model }) => [...model.redirects.values()])) {
    const path = redirect.from.toLowerCase();
    const [page, earlier] = [owners.get(path), redirects.get(path)];
    const rival =
      page && page !== redirect.to
        ? `the page ${page.url}`
        : earlier && earlier.to !== redirect.to && `the redirect at ${formatPlace(earlier.place)}`;
    if (rival)
      problems.error(redirect.place, `The redirect from "/${redirect.from}" clashes with ${rival}.`, "Remove it.");
    else redirects.set(path, redirect);
  }

  for (const { language, version, model } of editions.filter((each) => each.version && isCurrent(each))) {
    const targets = [...model.pages.byKey, ...[...model.redirects].map(([key, { to }]) => [key, to] as const)];
    for (const [key, to] of targets) {
      const from = prefixes.pathOf(key, language, version, true);
      const rival = owners.get(from);
      if (rival) refuse(version!, from, describe(rival));
      else if (!redirects.has(from)) redirects.set(from, { from, to, place: version!.place });
    }
  }
  // By their own spelling, which may differ from today's only in its letter case.
  for (const { language, model } of editions.filter((each) => each.language?.redirectFrom.length)) {
    const start = prefixes.pathOf("", language).length;
    const paths = [
      ...[...model.pages.byKey.values()].map((to) => ({ from: to.path, to })),
      ...model.redirects.values(),
    ];
    for (const former of language!.redirectFrom) {
      for (const { from: path, to } of paths) {
        const from = `${former}/${path.slice(start)}`.replace(/\/(?=\/|$)/g, "");
        const rival = owners.get(from);
        if (rival && rival !== to) refuse(language!, from, describe(rival));
        else if (!rival && !redirects.has(from)) redirects.set(from, { from, to, place: language!.place });
      }
    }
  }
  return { byPath: owners, redirects };
}
