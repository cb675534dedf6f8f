// Keeps the editions that have pages and a known language, and adds their pages to the site's.
import { knownTag } from "gatsby-plugin-docs-navigation/tools";
import { stemOf } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldEdition, OldLanguage, OldPage, OldSite, OldVersion } from "../old/types";
import { plainUrl } from "./editions";

const tagOf = (name: string) => knownTag(name.replaceAll("_", "-"));

function keptLanguages(site: OldSite, filled: OldEdition[], config: string, repository: Repository) {
  const [original, ...others] = site.languages ?? [];
  const kept: OldLanguage[] = [];
  for (const language of others) {
    const { folder } = language;
    const tag = tagOf(language.tag) ?? tagOf(folder);
    const leave = (reason: string) =>
      repository.report("edition", config, `The language "${folder}" ${reason}.`, folder);
    if (!filled.some((edition) => edition.language === language)) leave("has no translated page in the repository");
    else if (!tag || !/^[a-z][\w-]*$/i.test(folder) || kept.some((other) => other.tag === tag))
      leave("has no tag of its own");
    else kept.push(Object.assign(language, { tag }));
  }
  if (original) original.tag = tagOf(original.tag) ?? "en";
  return original && kept.length > 0 ? [original, ...kept] : undefined;
}

function keptVersions(site: OldSite, filled: OldEdition[], config: string, repository: Repository) {
  const kept = (site.versions ?? []).filter((version) => {
    if (version.status === "current" || filled.some((each) => each.version === version && !each.language)) return true;
    repository.report("edition", config, `The version "${version.name}" has no pages in the repository.`);
    return false;
  });
  return kept.length > 1 ? kept : undefined;
}

export function gatherEditions(site: OldSite, config: string, repository: Repository): void {
  const all = site.editions ?? [];
  const filled = all.filter(({ pages }) => pages.some((page) => repository.isFile(page.file)));
  site.languages = keptLanguages(site, filled, config, repository);
  site.versions = keptVersions(site, filled, config, repository);
  // In some of the versions a language may have only its labels, and show the original pages.
  site.editions = all
    .filter((edition) => filled.includes(edition) || edition.language)
    .filter(({ language }) => !language || site.languages?.includes(language))
    .filter(({ version }) => !version || site.versions?.includes(version));
  site.mount &&= plainUrl(site, site.mount);

  const byStem = new Map<OldVersion | undefined, Map<string, OldPage>>();
  const originals = [{ pages: site.pages, version: undefined }, ...site.editions.filter(({ language }) => !language)];
  for (const { version, pages } of originals)
    byStem.set(version, new Map(pages.map((page) => [stemOf(page.path), page])));
  for (const edition of site.editions) {
    for (const page of edition.pages) {
      page.edition = edition;
      page.original = edition.language && byStem.get(edition.version)!.get(stemOf(page.path));
    }
    site.pages.push(...edition.pages);
  }
}
