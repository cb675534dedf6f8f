// Every old URL that is not the new one redirects to it.
import { asList, decodePath, isExternal, reservedUse, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { joinUrl } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldEdition, OldPage, OldSite } from "../old/types";
import { plainUrl, readUrl } from "./editions";
import type { Keys } from "./places";
import type { Targets } from "./targets";

export function addRedirects(
  site: OldSite,
  targets: Targets,
  keys: Keys,
  repository: Repository,
  config: string,
): void {
  // The originals first, since a translation has their redirects too.
  for (const edition of [
    undefined,
    ...(site.editions ?? []).toSorted((a, b) => Number(Boolean(a.language)) - Number(Boolean(b.language))),
  ])
    addToEdition(site, edition, targets, keys, repository, config);
}

function addToEdition(
  site: OldSite,
  edition: OldEdition | undefined,
  targets: Targets,
  allKeys: Keys,
  repository: Repository,
  config: string,
): void {
  const pages = site.pages.filter((page) => page.edition === edition);
  const published = pages.filter((page) => !page.isDraft);
  const covered = new Set(pages.map(({ original }) => original));
  const isShown = (page: OldPage) =>
    page.edition === edition ||
    (edition?.language && !page.edition?.language && page.edition?.version === edition.version && !covered.has(page));
  const keys: Keys = new Map([...allKeys].filter(([page]) => isShown(page)));
  // Pages, and the folders above them.
  const owners = new Map<string, OldPage | undefined>();
  for (const key of keys.values())
    for (const { index } of `/${key}`.matchAll(/\//g)) owners.set(key.slice(0, Math.max(0, index - 1)), undefined);
  for (const [page, key] of keys) owners.set(key, page);

  const wanted = [
    ...published.flatMap((page) => (page.url ? [[page.url, page] as const] : [])),
    ...published.flatMap((page) => page.aliases.map((alias) => [alias, page] as const)),
  ];
  for (const [from, to] of site.redirects ?? []) {
    if (isExternal(to)) continue;
    const { language, version } = readUrl(site, from);
    if (language !== edition?.language || version !== edition?.version) continue;
    const target = targets.find(to);
    if (target && "page" in target && !target.page.isDraft && target.page.edition === edition)
      wanted.push([from, target.page]);
    else
      repository.report(
        "url",
        config,
        `${from} led to ${to}, which is no page ${target && "page" in target && target.page.edition !== edition ? "of the same edition" : "here"}.`,
        from.replace(/^\/|\/$/g, ""),
      );
  }

  const made = new Map<OldPage, string[]>();
  for (const [url, page] of wanted) {
    const from = plainUrl(site, joinUrl(decodePath(splitUrl(url).path)))
      .replace(/\/index\.html$|\/$/, "")
      .slice(1);
    const key = from.toLowerCase();
    if (from === keys.get(page) || made.get(page)?.some((other) => other.toLowerCase() === `/${key}`)) continue;
    if (asList(page.original?.changes.redirect_from).includes(`/${from}`)) continue;
    const isTaken = owners.has(key) && owners.get(key) !== page;
    if (
      isTaken ||
      reservedUse(key) ||
      isExternal(url) ||
      /\\|%5c/i.test(url) ||
      /[?#*:"<>|%[\]\p{Cc}]/u.test(from) ||
      from.split("/").some((name) => Buffer.byteLength(name) > 240)
    ) {
      if (url !== page.url || !isTaken)
        repository.report(
          "url",
          page.file,
          `${url} does not redirect here${isTaken ? ", because another page is there" : ""}.`,
        );
      continue;
    }
    owners.set(key, page);
    made.set(page, [...(made.get(page) ?? []), `/${from}`]);
  }
  for (const page of pages.filter(({ url }) => url !== undefined)) {
    const all = made.get(page);
    page.changes.redirect_from = all?.length === 1 ? all[0] : all;
  }
}
