// One instance of the docs plugin: the version that has no prefix, and the ids and URLs of its pages.
import { posix } from "node:path";
import picomatch from "picomatch";
import { fieldsOf, readData, stringOf, stringsOf } from "../../old/data";
import { folderOf, isIndex, isUnderscored, joinUrl, nameOf, readPages } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { findModule } from "../../old/script/modules";
import type { OldPage } from "../../old/types";
import { absolutePath, asText, valueAt, type Fields } from "../../plugin";

export interface Docs {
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

export function contentOf(repository: Repository, folder: string, options: Fields): OldPage[] {
  const isIncluded = picomatch(options.include ? stringsOf(options.include) : "**");
  const isExcluded = picomatch(stringsOf(options.exclude));
  const pages = readPages(
    repository,
    folder,
    (path) => isIncluded(path) && !isExcluded(path) && (options.exclude !== undefined || !isUnderscored(path)),
  );
  for (const page of pages) page.isDraft = page.fields.draft === true;
  return pages;
}

function servedVersion(site: string, id: string, options: Fields, repository: Repository) {
  const prefix = id === "default" ? "" : `${id}_`;
  const file = repository.find(`${site}/${prefix}versions.json`);
  const only = stringsOf(options.onlyIncludeVersions);
  const released = options.disableVersioning === true ? [] : stringsOf(readData(repository, file));
  const names = [...released, "current"].filter((name) => only.length === 0 || only.includes(name));
  const pathOf = (name: string) => stringOf(fieldsOf(fieldsOf(options.versions)[name]).path);
  const wanted = names.find((each) => /^\/?$/.test(pathOf(each) ?? "-")) ?? stringOf(options.lastVersion) ?? names[0];
  // Some sites make the folder of their last version from docs/ when they build.
  const name = repository.isFolder(`${site}/${prefix}versioned_docs/version-${wanted}`) ? wanted! : "current";
  for (const other of file ? names.filter((each) => each !== name && each !== wanted) : [])
    repository.report("edition", file!, `The version "${other}".`, `"${other}"`);
  if (name !== "current")
    return {
      path: pathOf(name),
      folder: `${site}/${prefix}versioned_docs/version-${name}`,
      sidebars: `${site}/${prefix}versioned_sidebars/version-${name}-sidebars.json`,
    };
  const sidebars =
    options.sidebarPath === false ? undefined : absolutePath(site, stringOf(options.sidebarPath) ?? "sidebars");
  return { path: pathOf(wanted ?? name), folder: absolutePath(site, stringOf(options.path) ?? "docs"), sidebars };
}

export function readDocs(site: string, options: Fields, repository: Repository): Docs {
  const id = asText(options.id) ?? "default";
  const { folder, path, sidebars } = servedVersion(site, id, options, repository);
  const base = joinUrl(stringOf(options.routeBasePath) ?? "docs", path ?? "", "/");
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
  return { id, folder, base, options, byId, sidebarsFile: sidebars && findModule(repository, sidebars) };
}
