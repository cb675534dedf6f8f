// Any file of Markdown in the folder was a page, at the route of its path.
import { isExternal, isInside, knownTag, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, stringOf } from "../../old/data";
import { isIndex, joinUrl, readPage, readPages, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import { pathFinder } from "./config";

/** By custom such a file is a part of other pages. */
const PART = /(^|\/)_(?:[^/]*$|media\/)/;

/** It may allow any folder before it. */
const PLAIN_ROUTE = /^(?:\.\*\??)?\/?([\w/-]+)$/;

/** `parts` are the names of the sidebar's file and its kin. */
export function readContent(folder: string, config: Fields, parts: string[], repository: Repository): OldPage[] {
  const home = pathFinder(config, repository)(stringOf(config.homepage) ?? "README.md", folder) ?? "";
  const isPage = (path: string) =>
    `${folder}/${path}` !== home && !parts.includes(posix.basename(path)) && !PART.test(path);
  const pages = readPages(repository, folder, isPage);
  for (const page of pages) page.url = joinUrl(stemOf(page.path).replace(/(^|\/)README$/, "$1"));
  const own =
    repository.isFile(home) &&
    readPage(repository, home, isInside(home, folder) ? posix.relative(folder, home) : "index.md");
  if (!own) return pages;
  Object.assign(own, { url: "/", aliases: isIndex(own.path) ? [] : [joinUrl(stemOf(own.path))] });
  // Another home page had hidden the README.
  return [own, ...pages.filter(({ url }) => url !== "/")];
}

/** The option `alias` gave other routes to files. One that is a pattern, or leads to no page, is reported. */
export function addAliases(
  pages: OldPage[],
  config: Fields,
  folder: string,
  file: string,
  repository: Repository,
): void {
  const pathOf = pathFinder(config, repository);
  const home = stringOf(config.homepage);
  if (home && !repository.isFile(pathOf(home, folder) ?? ""))
    repository.report("code", file, `The home page showed ${home}.`, home);
  for (const [from, to] of Object.entries(fieldsOf(config.alias)).filter(([key]) => !/_(sidebar|navbar)/.test(key))) {
    const stem = stemOf(pathOf(String(to).replace(/\/$/, "/README"), folder) ?? "");
    const name = PLAIN_ROUTE.exec(from)?.[1];
    const page = pages.find((each) => stemOf(each.file) === stem);
    const other = name && !page && repository.isFile(`${stem}.md`) && readPage(repository, `${stem}.md`, `${name}.md`);
    if (page && name) page.aliases.push(joinUrl(name));
    else if (other && !pages.some(({ url }) => url === joinUrl(name))) pages.push({ ...other, url: joinUrl(name) });
    else
      repository.report(isExternal(String(to)) ? "code" : "url", file, `The route ${from} showed ${String(to)}.`, from);
  }
}

/** Docsify knew no languages. A folder is one if it has the name of one, and repeats the pages at the top. */
export function languageFolders(pages: OldPage[]): string[] {
  const urls = new Set(pages.map(({ url }) => url));
  const repeats = (name: string) =>
    pages.some(
      ({ url = "" }) => url.startsWith(`/${name}/`) && url !== `/${name}/` && urls.has(url.slice(name.length + 1)),
    );
  return [...new Set(pages.map(({ path }) => path.split("/")[0]!))].filter(
    (name) => /^[a-z]{2}([-_][a-z]{2,4})?$/i.test(name) && knownTag(name.replace("_", "-")) && repeats(name),
  );
}
