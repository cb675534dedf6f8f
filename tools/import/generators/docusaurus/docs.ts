// One instance of the docs plugin: its versions, and the ids and URLs of its pages.
import { absolutePath, asText, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, readData, stringOf, stringsOf } from "../../old/data";
import { folderOf, isIndex, isUnderscored, joinUrl, nameOf, readPages } from "../../old/pages";
import { exclusions, globs } from "../../old/patterns";
import type { Repository } from "../../old/repository";
import { findModule } from "../../old/script/modules";
import { lacksEntries } from "../../old/script/values";
import type { OldPage, OldVersion } from "../../old/types";
import { withhold } from "../../old/withheld";

export interface Version extends OldVersion {
  /** What it had in its URLs. */
  prefix: string;
  folder: string;
  sidebars?: string;
  /** The name of its folder among a language's files. */
  translations: string;
}

export interface Docs {
  version: Version;
  id: string;
  folder: string;
  /** The URL of the folder. */
  base: string;
  sidebarsFile?: string;
  options: Fields;
  byId: Map<string, OldPage>;
}

/** Dates and versions, as in 2021-01-31 and 8.0, are no prefixes. */
export function numberPrefix(name: string): { rest: string; number?: number } {
  const [, digits, rest] = (!/^\d+[-_.]\d/.test(name) && /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name)) || [];
  return rest ? { rest, number: Number(digits) } : { rest: name };
}

export const standsForFolder = (path: string): boolean =>
  isIndex(path) || nameOf(path).toLowerCase() === posix.basename(folderOf(path)).toLowerCase();

/** Docusaurus also takes a flag as text. */
export const isSet = (value: unknown): boolean => /^true$/i.test(String(value));

export function contentOf(repository: Repository, folder: string, options: Fields): OldPage[] {
  const isIncluded = globs(options.include ? stringsOf(options.include) : ["**"]);
  const isExcluded = exclusions(stringsOf(options.exclude));
  // A list that is partly unknown is likely to spread the default, which a package exports.
  const hasOwnList = options.exclude !== undefined && !lacksEntries(options.exclude);
  const pages = readPages(
    repository,
    folder,
    (path) => isIncluded(path) && !isExcluded(path) && (hasOwnList || !isUnderscored(path)),
  );
  for (const page of pages) {
    withhold(page, isSet(page.fields.draft) && "it is a draft");
    withhold(page, !options.include && !/\.mdx?$/.test(page.path) && "only .md and .mdx files were pages");
  }
  return pages;
}

/** The one that had no prefix is the current one here. */
export function versionsOf(site: string, options: Fields, repository: Repository): Version[] {
  const id = asText(options.id) ?? "default";
  const prefix = id === "default" ? "" : `${id}_`;
  const only = stringsOf(options.onlyIncludeVersions);
  const released =
    options.disableVersioning === true
      ? []
      : stringsOf(readData(repository, repository.find(`${site}/${prefix}versions.json`)));
  const isIncluded = (name: string) =>
    (only.length === 0 || only.includes(name)) && (name !== "current" || options.includeCurrentVersion !== false);
  const names = ["current", ...released].filter(isIncluded);
  const settingsOf = (name: string) => fieldsOf(fieldsOf(options.versions)[name]);
  const pathOf = (name: string) => stringOf(settingsOf(name).path)?.replace(/^\/|\/$/g, "");
  const served =
    names.find((each) => pathOf(each) === "") ??
    stringOf(options.lastVersion) ??
    released.find(isIncluded) ??
    "current";
  const folderOfVersion = (name: string) => `${site}/${prefix}versioned_docs/version-${name}`;
  // Some sites make the folder of their last version from docs/ when they build.
  const isMade = served !== "current" && !repository.isFolder(folderOfVersion(served));
  const all = [...new Set(names.includes(served) ? names : [served, ...names])].filter(
    (name) => !isMade || name !== "current",
  );
  return all.map((name, index) => {
    const isInDocs = name === "current" || (isMade && name === served);
    const label = asText(settingsOf(name).label) ?? (name === "current" ? "Next" : name);
    const sidebars =
      options.sidebarPath === false ? undefined : absolutePath(site, stringOf(options.sidebarPath) ?? "sidebars");
    return {
      name: name === "current" ? label : name,
      label,
      path: pathOf(name) || (name !== "current" ? name : name === served ? label : "next"),
      status: name === served ? "current" : index < all.indexOf(served) ? "unreleased" : "old",
      prefix: pathOf(name) ?? (name === served ? "" : name === "current" ? "next" : name),
      translations: isInDocs ? "current" : `version-${name}`,
      folder: isInDocs ? absolutePath(site, stringOf(options.path) ?? "docs") : folderOfVersion(name),
      sidebars: isInDocs ? sidebars : `${site}/${prefix}versioned_sidebars/version-${name}-sidebars.json`,
    };
  });
}

export function readDocs(version: Version, options: Fields, repository: Repository): Docs {
  const id = asText(options.id) ?? "default";
  const { folder, prefix, sidebars } = version;
  const base = joinUrl(stringOf(options.routeBasePath) ?? "docs", prefix, "/");
  const byId = new Map<string, OldPage>();
  for (const page of contentOf(repository, folder, options)) {
    const keepsPrefixes =
      options.numberPrefixParser === false || valueAt(page.fields, "parse_number_prefixes") === false;
    const strip = (name: string) => (keepsPrefixes ? name : numberPrefix(name).rest);
    const above = folderOf(page.path).split("/").map(strip).join("/");
    const [own, slug] = [asText(page.fields.id) ?? strip(nameOf(page.path)), asText(page.fields.slug)];
    const rest = slug?.startsWith("/")
      ? slug
      : !slug && standsForFolder(page.path)
        ? `${above}/`
        : joinUrl(above, slug ?? own);
    Object.assign(page, { url: joinUrl(base, rest), title: own });
    const key = posix.join(above, own);
    byId.set(byId.has(key) ? page.path : key, page);
  }
  return { version, id, folder, base, options, byId, sidebarsFile: sidebars && findModule(repository, sidebars) };
}
