// Where the languages and versions of the old site go, and content/editions.ts.
import { Prefixes, toSegment, type Editions } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { joinUrl } from "../old/pages";
import type { OldEdition, OldLanguage, OldSite, OldVersion } from "../old/types";

const prefixOf = ({ folder, tag }: OldLanguage) => (folder || tag).toLowerCase();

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

/** Here a version has a language only if that has a file in it. An empty one keeps the URLs of the untranslated pages. */
export const placeholdersOf = ({ editions = [] }: OldSite): string[] =>
  editions.flatMap((edition) =>
    edition.language && edition.pages.length === 0 ? `${topOf(edition)}/_category_.json` : [],
  );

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

/** Any other translation shares the original's navigation, and gives it only labels. */
export const hasOwnSidebars = ({ language, keepsSidebars }: OldEdition): boolean => !language || Boolean(keepsSidebars);
