// Every old URL that is not the new one redirects to it.
import { joinUrl } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldPage, OldSite } from "../old/types";
import { decodePath, isExternal, reservedUse, splitUrl } from "../plugin";
import type { Keys } from "./places";
import type { Targets } from "./targets";

export function addRedirects(
  site: OldSite,
  targets: Targets,
  keys: Keys,
  repository: Repository,
  config: string,
): void {
  const published = site.pages.filter((page) => !page.isDraft);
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
    const target = targets.find(to);
    if (target && "page" in target && !target.page.isDraft) wanted.push([from, target.page]);
    else repository.report("url", config, `${from} led to ${to}, which is no page here.`, from.replace(/^\/|\/$/g, ""));
  }

  const made = new Map<OldPage, string[]>();
  for (const [url, page] of wanted) {
    const from = joinUrl(decodePath(splitUrl(url).path))
      .replace(/\/index\.html$|\/$/, "")
      .slice(1);
    const key = from.toLowerCase();
    if (from === keys.get(page) || made.get(page)?.some((other) => other.toLowerCase() === `/${key}`)) continue;
    const isTaken = owners.has(key) && owners.get(key) !== page;
    if (
      isTaken ||
      reservedUse(key) ||
      isExternal(url) ||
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
  for (const page of site.pages.filter(({ url }) => url !== undefined)) {
    const all = made.get(page);
    page.changes.redirect_from = all?.length === 1 ? all[0] : all;
  }
}
