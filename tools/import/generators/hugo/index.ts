import { asText, isInside, isMedia, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { isDeepStrictEqual } from "node:util";
import { withBlogs } from "../../old/blogs";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { joinUrl, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { githubSlugger } from "../../old/slugs";
import { Templates } from "../../old/templates";
import type { OldLanguage, Sidebar } from "../../old/types";
import { withCards, withLead } from "../../text/drawn";
import { plainText } from "../../text/parse";
import type { Generator } from "../types";
import { readBlogs } from "./blog";
import { findConfig, mountsOf, readConfigs, type Config } from "./config";
import { readContent, referrer, type HugoPage } from "./content";
import { humanize, readMenu, readSidebars, sidebarMenus } from "./navigation";
import { identityOf, layoutsOf, settingsOf } from "./settings";
import { convert } from "./syntax";

const MARKUP = /[*_`]|\]\(/;

/** `inOriginal` finds what a translation lacks. */
function readLanguage(config: Config, repository: Repository, inOriginal?: ReturnType<typeof referrer>) {
  const { fields, theme } = config;
  const hasPrefix = config.original !== undefined || fields.defaultcontentlanguageinsubdir === true;
  const mount = hasPrefix ? joinUrl(config.language, "/") : "/";
  const { all, resources } = readContent(config, mount, repository);
  const own = referrer(all);
  const find: typeof own = (target, from) => own(target, from) ?? inOriginal?.(target, from);
  const menu = (name: string) => readMenu(name, config, all, (target) => find(target, ""));
  for (const { page, params, key } of all) {
    page.title = humanize(key) || asText(fields.title);
    if (params.layout === "hextra-home" || (theme === "docsy" && key === "" && params.type !== "docs"))
      page.changes.template = "splash";
    // Docsy read these as Markdown, and here they are text.
    for (const name of theme === "docsy" ? ["description", "author"] : []) {
      const written = stringOf(page.fields[name]);
      if (written && MARKUP.test(written)) page.changes[name] = plainText(written);
    }
    for (const side of ["prev", "next"]) {
      const target = stringOf(page.fields[side]);
      if (target) page.changes[side] = find(target, page.path)?.url;
    }
  }
  // Only its own settings, since the site's code is the original's.
  const settings = fieldsOf(fieldsOf(fields.languages)[config.language]);
  const language: OldLanguage = {
    tag: asText(settings.languagecode ?? settings.locale) ?? config.language,
    folder: hasPrefix ? config.language : "",
    name: asText(settings.languagename ?? settings.label),
    dir: asText(settings.languagedirection ?? settings.direction),
    title: asText(fields.title),
  };
  const folder = mountsOf(config, "content").find(({ path }) => path === "")?.source ?? config.site;
  const pages = all.map(({ page }) => page);
  const drawn = sidebarMenus(config, repository).find((name) => menu(name).length > 0);
  const blogs = readBlogs(config, folder, mount, all, pages);
  return {
    config,
    language,
    mount,
    all,
    resources,
    find,
    menu,
    folder,
    pages,
    /** As they were before the pages got their new places. */
    paths: new Map(all.map(({ page }) => [page, page.path])),
    sidebars: withBlogs(drawn ? [{ name: "docs", items: menu(drawn) }] : readSidebars(config, all, menu), blogs),
    header: ["main", "home"].filter((name) => name !== drawn).flatMap(menu),
  };
}

const pathsIn = (sidebars: Sidebar[]) =>
  everyItem(sidebars.flatMap(({ items }) => items.filter(({ page }) => !page?.blog))).flatMap(({ page }) =>
    page ? stemOf(page.path) : [],
  );

/** Whether a translation lists only pages of the original, in their order. */
function follows(own: Sidebar[], original: Sidebar[]): boolean {
  const paths = pathsIn(own);
  const listed = new Set(paths);
  return isDeepStrictEqual(
    paths,
    pathsIn(original).filter((path) => listed.has(path)),
  );
}

/** Docsy showed the description below the title, and ended the page of a section of its docs with a list of its pages. */
function asDocsyDrew(text: string, { params, key, isSection }: HugoPage, all: HugoPage[]): string {
  const type = params.type ?? key.split("/")[0];
  if (type !== "docs") return type === "blog" && !isSection ? withLead(text, asText(params.description)) : text;
  const hasPages = isSection && all.some((other) => other.key !== key && isInside(other.key, key));
  const whole = withLead(text, asText(params.description));
  return hasPages && params.no_list !== true ? withCards(whole) : whole;
}

export const hugo: Generator = {
  name: "Hugo",
  find: findConfig,
  read(site, file, repository) {
    const configs = readConfigs(site, file, repository);
    const [config] = configs;
    const { fields, theme, language } = config;
    if (!file && !repository.isFolder(`${site}/content`)) fields.contentdir = ".";
    const main = readLanguage(config, repository);
    const { folder, mount, menu } = main;
    const translations = configs.slice(1).map((each) => readLanguage(each, repository, main.find));
    const byFile = new Map(
      [...translations, main].flatMap((owner) => owner.all.map((each) => [each.page.file, { owner, each }])),
    );

    const params = fieldsOf(fields.params);
    const statics = mountsOf(config, "static")
      .filter(({ path }) => path === "")
      .map(({ source }) => source);
    const layouts = layoutsOf(config, repository);
    const resources = new Set([main, ...translations].flatMap((each) => each.resources));
    const isIn = (target: string, path: string) => mountsOf(config, target).some((each) => isInside(path, each.source));
    const [source, address] = [stringOf(params.github_repo), stringOf(fields.baseurl)];
    const home = repository.find(
      ...["index", "home", "_default/home", "_default/index"].map((name) => `${site}/layouts/${name}.html`),
    );
    if (home) repository.report("code", home, "It drew the home page.");
    const delimiters = JSON.stringify(
      valueAt(fields, "markup.goldmark.extensions.passthrough.delimiters.inline") ?? "",
    );
    return {
      folder,
      mount,
      pages: main.pages,
      sidebars: main.sidebars,
      header: main.header,
      languages: [main, ...translations].map((each) => each.language),
      editions: translations.map(({ language: own, folder: top, pages, sidebars, header }) => ({
        language: own,
        folder: top,
        pages,
        sidebars,
        keepsSidebars: !follows(sidebars, main.sidebars),
        header,
      })),
      footer: [
        ...menu("footer"),
        ...new Templates(layouts, repository).footer(),
        ...["user", "developer"].flatMap((kind) =>
          recordsOf(valueAt(params, `links.${kind}`)).map(({ name, url }) => ({
            label: asText(name),
            url: stringOf(url),
          })),
        ),
      ],
      statics,
      // Templates take pictures from assets/.
      serves: (path) => resources.has(path) || isIn("static", path) || (isMedia(path) && isIn("assets", path)),
      aliases: { "/": `${site}/assets` },
      title: asText(fields.title),
      description: asText(params.description ?? fields.description),
      ...identityOf(config, statics, repository),
      settings: [settingsOf(config)],
      layouts,
      siteUrl: address?.replace(/^\/\//, "https://"),
      prefix: /^\/\w/.test(address ?? "") ? address : undefined,
      editUrl:
        stringOf(valueAt(params, "editurl.base")) ??
        (source
          ? `${source}/edit/${asText(params.github_branch) ?? "main"}/`
          : params.bookeditpath
            ? `${params.bookrepo}/${params.bookeditpath}/`
            : undefined),
      language: asText(fields.languagecode) ?? language,
      dollarMath: delimiters.includes('"$"'),
      showsTitle: theme !== "book",
      slugger: githubSlugger,
      convert(body, conversion) {
        const { page } = conversion;
        const { owner = main, each } = byFile.get(page.file) ?? {};
        const text = convert(
          body,
          {
            conversion,
            config: owner.config,
            params: each?.params ?? {},
            find: (target) => owner.find(target, owner.paths.get(page) ?? page.path),
          },
          owner.folder,
        );
        return theme === "docsy" && each ? asDocsyDrew(text, each, owner.all) : text;
      },
    };
  },
};
