// Where the languages and versions of the old site go, and content/editions.ts.
import { posix } from "node:path";
import { joinUrl, stemOf } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldEdition, OldLanguage, OldPage, OldSite, OldVersion } from "../old/types";
import { knownTag, Prefixes, toSegment, type Editions } from "../plugin";

const prefixOf = ({ folder, tag }: OldLanguage) => (folder || tag).toLowerCase();

/** Keeps the editions that have pages and a known language, and adds their pages to the site's. */
export function gatherEditions(site: OldSite, config: string, repository: Repository): void {
  const [original, ...others] = site.languages ?? [];
  const isFilled = ({ pages }: OldEdition) => pages.some((page) => repository.isFile(page.file));
  let editions = (site.editions ?? []).filter((each) => isFilled(each) || (each.language && each.version));
  const languages = others.filter((language) => {
    const tag = [language.tag, language.folder].map((each) => knownTag(each.replaceAll("_", "-"))).find(Boolean);
    const reason = !editions.some((each) => each.language === language && isFilled(each))
      ? "has no translated page in the repository"
      : (!tag ||
          !/^[a-z][\w-]*$/i.test(language.folder) ||
          others.some((other) => other.tag === tag && others.indexOf(other) < others.indexOf(language))) &&
        "has no tag of its own";
    if (reason) repository.report("edition", config, `The language "${language.folder}" ${reason}.`, language.folder);
    else language.tag = tag!;
    return !reason;
  });
  for (const version of site.versions?.filter(
    (each) => each.status !== "current" && !editions.some((edition) => edition.version === each && !edition.language),
  ) ?? []) {
    repository.report("edition", config, `The version "${version.name}" has no pages in the repository.`);
    site.versions = site.versions!.filter((each) => each !== version);
  }
  editions = editions.filter(
    ({ language, version }) =>
      (!language || languages.includes(language)) && (!version || site.versions?.includes(version)),
  );

  if (original) original.tag = knownTag(original.tag.replaceAll("_", "-")) ?? "en";
  site.languages = languages.length > 0 ? [original!, ...languages] : undefined;
  if (site.versions && site.versions.length < 2) site.versions = undefined;
  site.editions = editions;
  site.mount &&= plainUrl(site, site.mount);

  const byStem = new Map<OldVersion | undefined, Map<string, OldPage>>();
  for (const { version, pages } of [{ ...site, version: undefined }, ...editions.filter(({ language }) => !language)])
    byStem.set(version, new Map(pages.map((page) => [stemOf(page.path), page])));
  for (const edition of editions) {
    for (const page of edition.pages)
      Object.assign(page, {
        edition,
        original: edition.language && byStem.get(edition.version)!.get(stemOf(page.path)),
      });
    site.pages.push(...edition.pages);
  }
}

function prefixesOf({ languages = [], versions = [], mount = "" }: OldSite) {
  const plan = {
    languages: languages.map((language) => ({ prefix: prefixOf(language), language })),
    versions: versions.map((version) => ({ ...version, path: pathOf(version), version })),
  };
  return { ...plan, prefixes: new Prefixes(plan, mount.replace(/^\/|\/$/g, "").toLowerCase()) };
}

const pathOf = ({ path }: OldVersion) => path.split("/").map(toSegment).filter(Boolean).join("/");

/** An old URL without its language and version, and those. The original and the current one are unset. */
export function readUrl(site: OldSite, url: string): Pick<OldEdition, "language" | "version"> & { url: string } {
  if (!site.languages && !site.versions) return { url };
  const { key, language, version } = prefixesOf(site).prefixes.read(url.replace(/^\//, ""));
  // An original without a prefix may have had a folder of its tag's name.
  if (language && !language.language.folder) return { url };
  return {
    url: joinUrl(key, url.endsWith("/") ? "/" : ""),
    language: language?.language === site.languages?.[0] ? undefined : language?.language,
    version: version?.status === "current" ? undefined : version?.version,
  };
}

export const plainUrl = (site: OldSite, url: string): string => readUrl(site, url).url;

/** A key with the prefixes of a language and a version. */
export function prefixed(
  site: OldSite,
  key: string,
  { language, version }: Pick<OldEdition, "language" | "version"> = {},
): string {
  if (!language && !version) return key;
  const { prefixes, languages, versions } = prefixesOf(site);
  return prefixes.pathOf(
    key,
    languages.find((each) => each.language === language),
    versions.find((each) => each.version === version),
  );
}

/** The folder of a version's root, from content/docs/. */
export const rootOf = (version: OldVersion | undefined): string =>
  version ? `../versions/${pathOf(version).replaceAll("/", "-")}` : "";

/** The folder of an edition's pages, from content/docs/. */
export const topOf = ({ language, version }: Pick<OldEdition, "language" | "version"> = {}): string =>
  posix.join(".", rootOf(version), language?.folder ?? "");

/** What content/editions.ts is to export. */
export function declaration({ languages, versions, title }: OldSite): Editions | undefined {
  if (!languages && !versions) return undefined;
  const filled = (values: Record<string, string> = {}) => (Object.keys(values).length > 0 ? values : undefined);
  const short = <T extends object>(value: T, key: keyof T) =>
    Object.values(value).filter((each) => each !== undefined).length === 1 ? String(value[key]) : value;
  return {
    languages: languages?.map((language, index) => {
      const { tag, folder, name, dir, labels } = language;
      const isMoved = index === 0 ? folder !== "" : folder !== folder.toLowerCase();
      return short(
        {
          tag,
          folder: prefixOf(language) === tag.toLowerCase() ? undefined : folder,
          name,
          dir: dir === "rtl" ? ("rtl" as const) : undefined,
          redirectFrom: isMoved ? [folder] : undefined,
          labels: filled(labels),
          words: title && language.title && language.title !== title ? { [title]: language.title } : undefined,
        },
        "tag",
      );
    }),
    versions: versions?.map((version, index) => {
      const { name, label, status } = version;
      const isCurrent = status === "current";
      return short(
        {
          name,
          label: label === name ? undefined : label,
          path: pathOf(version) === toSegment(name) ? undefined : pathOf(version),
          current: (isCurrent && index > 0) || undefined,
          roots: isCurrent ? undefined : [posix.join("content/docs", rootOf(version))],
        },
        "name",
      );
    }),
  };
}
