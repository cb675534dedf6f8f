import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { joinUrl } from "../../old/pages";
import { githubSlugger } from "../../old/slugs";
import { asText, valueAt } from "../../plugin";
import type { Generator } from "../types";
import { findConfig, mountsOf, readConfig } from "./config";
import { readContent, referrer } from "./content";
import { humanize, readMenu, readSidebars } from "./navigation";
import { convert } from "./syntax";

export const hugo: Generator = {
  name: "Hugo",
  find: findConfig,
  read(site, file, repository) {
    const config = readConfig(site, file, repository);
    const { fields, theme, language } = config;
    if (!file && !repository.isFolder(`${site}/content`)) fields.contentdir = ".";
    const mount = fields.defaultcontentlanguageinsubdir === true ? joinUrl(language, "/") : "/";
    const all = readContent(config, mount, repository);
    const folder = mountsOf(config, "content").find(({ path }) => path === "")?.source ?? site;
    const find = referrer(all);
    const menu = (name: string) => readMenu(name, config, all, (target) => find(target, ""));
    const byPage = new Map(all.map((each) => [each.page.file, each]));

    for (const { page, params, key } of all) {
      page.title = humanize(key) || asText(fields.title);
      if (params.layout === "hextra-home" || (theme === "docsy" && key === "" && params.type !== "docs"))
        page.changes.template = "splash";
      for (const side of ["prev", "next"]) {
        const target = stringOf(page.fields[side]);
        if (target) page.changes[side] = find(target, page.path)?.url;
      }
    }
    for (const other of config.others)
      repository.report("edition", config.file, `The language "${other}".`, "languages");

    const params = fieldsOf(fields.params);
    const statics = mountsOf(config, "static")
      .filter(({ path }) => path === "")
      .map(({ source }) => source);
    const logos = [
      stringOf(valueAt(params, "navbar.logo.path") ?? params.booklogo),
      "icons/logo.svg",
      "favicon.svg",
      "favicon.png",
    ];
    const source = stringOf(params.github_repo);
    const delimiters = JSON.stringify(
      valueAt(fields, "markup.goldmark.extensions.passthrough.delimiters.inline") ?? "",
    );
    return {
      folder,
      mount,
      pages: all.map(({ page }) => page),
      sidebars: readSidebars(config, all, menu),
      header: [...menu("main"), ...menu("home")],
      footer: [
        ...menu("footer"),
        ...["user", "developer"].flatMap((kind) =>
          recordsOf(valueAt(params, `links.${kind}`)).map(({ name, url }) => ({
            label: asText(name),
            url: stringOf(url),
          })),
        ),
      ],
      statics,
      aliases: { "/": `${site}/assets` },
      title: asText(fields.title),
      description: asText(params.description ?? fields.description),
      logo: repository.find(
        ...logos.flatMap((path) => (path ? [...statics, `${site}/assets`].map((base) => `${base}/${path}`) : [])),
      ),
      siteUrl: stringOf(fields.baseurl),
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
        return convert(
          body,
          {
            conversion,
            config,
            params: byPage.get(page.file)?.params ?? {},
            find: (target) => find(target, page.path),
          },
          folder,
        );
      },
    };
  },
};
