import { isExternal, isFields, isInside, knownTag, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { inTime } from "../../old/budget";
import { fieldsOf, stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { folderOf, isIndex, joinUrl, madePage, readPage, readPages, stemOf, titleOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem, OldEdition, OldLanguage, OldPage, Sidebar } from "../../old/types";
import type { Generator } from "../types";
import { readConfig, SETS_CONFIG, tagsIn } from "./config";
import { addCover } from "./cover";
import { readList } from "./navigation";
import { FORWARDER, Routes } from "./routes";
import { identityOf, settingsOf } from "./settings";
import { convert, sluggerOf } from "./syntax";

const SCRIPT = /<script\b[^>]*\bsrc=["'][^"']*\bdocsify(?:@[^/"']*|(?:\.min)?\.js)?["'/]/;
const LANGUAGE_FOLDER = /^[a-z]{2}([-_][a-z]{2,4})?$/i;
/** Folders of these names are rarely languages, though the names are tags. */
const NO_LANGUAGE = /^(as|io|os|ts|so|cs|sh|ml|pl|rm|st|to|my|be|an|ps|li|ss|sd|pi|ci|dv|qu)$/i;

/** The option is `true` for the usual name. */
const fileNameOf = (option: unknown, usual: string) => (option === true ? usual : stringOf(option));

/** The file for a route, by the option `alias`. */
function aliased(config: Fields, route: string): string {
  const rules = Object.entries(fieldsOf(config.alias)).map(
    ([from, to]) => [new RegExp(`^${from}$`), String(to)] as const,
  );
  const [pattern, to] = inTime(() => rules.find(([from]) => from.test(route))) ?? [];
  return pattern ? inTime(() => route.replace(pattern, to!)) : route;
}

function readContent(folder: string, config: Fields, parts: string[], repository: Repository): OldPage[] {
  const home = posix.join(folder, stringOf(config.homepage) ?? "README.md");
  const isPart = (path: string) => parts.includes(posix.basename(path)) || /(^|\/)_(?:[^/]*$|media\/)/.test(path);
  const pages = readPages(repository, folder, (path) => `${folder}/${path}` !== home && !isPart(path));
  const own =
    repository.isFile(home) &&
    readPage(repository, home, isInside(home, folder) ? posix.relative(folder, home) : "index.md");
  for (const page of pages) page.url = joinUrl(stemOf(page.path).replace(/(^|\/)README$/, "$1"));
  if (!own) return pages;
  // Another home page had hidden the README.
  return [
    Object.assign(own, { url: "/", aliases: isIndex(own.path) ? [] : [joinUrl(stemOf(own.path))] }),
    ...pages.filter(({ url }) => url !== "/"),
  ];
}

export const docsify: Generator = {
  name: "Docsify",
  find(folder, repository) {
    const text = repository.text(`${folder}/index.html`) ?? "";
    const scripts = text.includes("docsify") ? tagsIn(text).filter(({ tag }) => tag === "script") : [];
    return SCRIPT.test(text) || scripts.some(({ content }) => SETS_CONFIG.test(content))
      ? `${folder}/index.html`
      : undefined;
  },
  read(site, file, repository) {
    const html = (file && repository.settings(file)) ?? "";
    const tags = tagsIn(html);
    const config: Fields = file
      ? readConfig(file, tags, repository)
      : { loadSidebar: true, loadNavbar: true, coverpage: true };
    const base = posix.join(site, stringOf(config.basePath) ?? "").replace(/\/$/, "");
    const folder = repository.isFolder(base) ? base : site;
    const [sidebar, navbar] = [
      fileNameOf(config.loadSidebar, "_sidebar.md"),
      fileNameOf(config.loadNavbar, "_navbar.md"),
    ];
    const cover = fileNameOf(config.coverpage, "_coverpage.md") ?? (config.coverpage ? "_coverpage.md" : undefined);
    const coverOf = (route: string) =>
      stringOf(isFields(config.coverpage) ? config.coverpage[route] : undefined) ?? cover;
    const covers = [cover, ...Object.values(fieldsOf(config.coverpage))];
    const all = readContent(
      folder,
      config,
      [sidebar, navbar, ...covers].flatMap((name) => (name ? posix.basename(String(name)) : [])),
      repository,
    );
    const identity = identityOf(config, tags, site, repository);

    for (const [from, to] of Object.entries(fieldsOf(config.alias)).filter(([key]) => !/_(sidebar|navbar)/.test(key))) {
      const page = all.find(
        ({ file: own }) => stemOf(own) === stemOf(posix.join(folder, String(to).replace(/\/$/, "/README"))),
      );
      if (page && /^[\w/-]+$/.test(from)) page.aliases.push(joinUrl(from));
      else
        repository.report(
          isExternal(String(to)) ? "code" : "url",
          file ?? site,
          `The route ${from} showed ${String(to)}.`,
          from,
        );
    }
    const routes = new Routes(all, config.relativePath === true, identity.siteUrl);
    /** The file that the pages of a folder were given, if it is that folder's own. */
    const ownFile = (path: string, name: string | undefined) => {
      const route = name && aliased(config, joinUrl(path, name));
      return route && (path === "" || route === joinUrl(path, name)) ? repository.find(folder + route) : undefined;
    };
    const listIn = (path: string, name: string | undefined): NavItem[] => {
      const own = ownFile(path, name);
      return own ? readList(own, joinUrl(path, "/"), routes, repository) : [];
    };

    const isLanguage = (name: string) =>
      LANGUAGE_FOLDER.test(name) &&
      !NO_LANGUAGE.test(name) &&
      knownTag(name.replace("_", "-")) &&
      all.some(({ url }) => url === `/${name}/`);
    const tops = [...new Set(all.map(({ path }) => path.split("/")[0]!))].filter(isLanguage);
    const isInLanguage = (page: OldPage | undefined) => tops.includes(page?.path.split("/")[0] ?? "");
    const isSwitcher = ({ page, items = [] }: NavItem): boolean =>
      items.length > 0
        ? items.every(isSwitcher)
        : tops.length > 0 && ["", ...tops].some((top) => page?.url === joinUrl(top, "/"));

    const [main, ...editions] = ["", ...tops].map((top): OldEdition => {
      const pages = all.filter((page) => (top ? page.path.startsWith(`${top}/`) : !isInLanguage(page)));
      const listed = new Set<OldPage>();
      // A folder may have a sidebar of its own. It is a tab here if it lists pages that none before it does.
      const sidebars = [...new Set([top, ...pages.map(({ path }) => folderOf(path)).sort()])].flatMap(
        (path): Sidebar[] => {
          const items = listIn(path, sidebar).filter(
            (item) => item.page?.url === joinUrl(top, "/") || !isSwitcher(item),
          );
          const rows = everyItem(items).filter(({ page }) => page);
          for (const row of rows.filter(({ page }) => listed.has(page!) || !pages.includes(page!)))
            Object.assign(row, { page: undefined, url: row.page!.url });
          for (const { page } of rows) if (page) listed.add(page);
          const index = pages.find(({ url }) => url === joinUrl(path, "/"));
          const title = path === top ? "Docs" : index && titleOf(index);
          return rows.some(({ page }) => page)
            ? [{ name: posix.relative(top, path).replaceAll("/", "-") || "docs", title, items }]
            : [];
        },
      );
      const route = joinUrl(top, "/");
      const text = coverOf(route) && repository.text(posix.join(folder, top, coverOf(route)!));
      if (text?.trim()) {
        if (!pages.some(({ url }) => url === route))
          pages.push(madePage(posix.join(folder, top, "README.md"), posix.join(top, "README.md"), { url: route }));
        addCover(
          pages.find(({ url }) => url === route)!,
          text,
          routes,
          config.onlyCover === true,
        );
      }
      const header = listIn(top, navbar).filter((item) => !isSwitcher(item));
      const language: OldLanguage | undefined = top ? { tag: top, folder: top } : undefined;
      return {
        language,
        folder: posix.join(folder, top),
        pages,
        sidebars: sidebars.length > 0 ? sidebars : undefined,
        header,
      };
    });
    for (const { language, pages } of editions)
      for (const page of pages) page.path = posix.relative(language!.folder, page.path);

    const { language: _none, ...own } = main!;
    return {
      ...identity,
      ...own,
      editions,
      languages:
        tops.length > 0
          ? [{ tag: identity.language ?? "en", folder: "" }, ...editions.map(({ language }) => language!)]
          : undefined,
      ownHead: config.routerMode === "history" ? [] : [FORWARDER],
      // The whole folder was served as it is.
      serves: (path) => isInside(path, site) || isInside(path, folder),
      dollarMath: /katex|docsify-latex|mathjax/i.test(html),
      settings: file ? [settingsOf(file, config)] : [],
      slugger: sluggerOf(/docsify@(5|rc)\b/.test(html)),
      convert: (body, conversion) => convert(body, conversion, routes, folder),
    };
  },
};
