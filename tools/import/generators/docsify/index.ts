import { isFields, isInside, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, stringOf, stringsOf } from "../../old/data";
import { joinUrl, madePage } from "../../old/pages";
import type { OldEdition } from "../../old/types";
import type { Generator } from "../types";
import { pathFinder, readConfig, SETS_CONFIG, tagsIn } from "./config";
import { addAliases, languageFolders, readContent } from "./content";
import { addCover } from "./cover";
import { readNavigation } from "./navigation";
import { FORWARDER, Routes } from "./routes";
import { identityOf, settingsOf } from "./settings";
import { convert, sluggerOf } from "./syntax";

const SCRIPT = /<script\b[^>]*\bsrc=["'][^"']*\bdocsify(?:@[^/"']*|(?:\.min)?\.js)?["'/]/;

/** The option is a name, or anything else that is true for the usual one. */
const fileNameOf = (option: unknown, usual: string) => (option ? (stringOf(option) ?? usual) : undefined);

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
    const sidebar = fileNameOf(config.loadSidebar, "_sidebar.md");
    const navbar = fileNameOf(config.loadNavbar, "_navbar.md");
    const { coverpage } = config;
    const coverOf = (route: string) => fileNameOf(isFields(coverpage) ? coverpage[route] : coverpage, "_coverpage.md");
    const parts = stringsOf([sidebar, navbar, coverOf("/"), ...Object.values(fieldsOf(coverpage))]);
    const all = readContent(
      folder,
      config,
      parts.map((name) => posix.basename(name)),
      repository,
    );
    addAliases(all, config, folder, file ?? site, repository);
    // Beside a cover that stood alone, the home page had a route of its own.
    const first = all.find(({ url }) => url === "/");
    if (first && config.onlyCover === true && repository.isFile(`${folder}/${coverOf("/")}`))
      Object.assign(first, { url: "/README", path: "overview.md" });
    const identity = identityOf(config, tags, site, repository);
    // Its heading is often the logo alone.
    if (first && !first.heading) first.title = identity.title;
    const routes = new Routes(all, config.relativePath === true, identity.siteUrl);
    const tops = languageFolders(all);

    const [main, ...editions] = ["", ...tops].map((top): OldEdition => {
      const pages = all.filter(({ url }) => (tops.find((each) => url!.startsWith(`/${each}/`)) ?? "") === top);
      const navigation = readNavigation(top, pages, { folder, config, routes, sidebar, navbar, tops }, repository);
      const [own, url] = [posix.join(folder, top), joinUrl(top, "/")];
      const cover = coverOf(url) && repository.text(posix.join(own, coverOf(url)!));
      if (cover?.trim()) {
        let home = pages.find((page) => page.url === url);
        if (!home) pages.push((home = madePage(`${own}/${coverOf(url)}`, posix.join(top, "index.md"), { url })));
        addCover(home, cover, routes, config.onlyCover === true, identity.title);
      }
      for (const page of pages) page.path = posix.relative(`/${top}`, `/${page.path}`);
      return { language: top ? { tag: top, folder: top } : undefined, folder: own, pages, ...navigation };
    });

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
      convert: (body, conversion) =>
        convert(body, conversion, { routes, top: folder, pathOf: pathFinder(config, repository) }),
    };
  },
};
