import {
  absolutePath,
  asBoolean,
  asList,
  asText,
  isFields,
  valueAt,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { slug } from "github-slugger";
import { posix } from "node:path";
import { projectAliases } from "../../old/aliases";
import { withBlogs } from "../../old/blogs";
import { fieldsOf, readData, recordsOf, stringOf } from "../../old/data";
import { socialLabel } from "../../old/identity";
import { isUnderscored, joinUrl, readPage, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { findModule, Modules } from "../../old/script/modules";
import { Unknown } from "../../old/script/values";
import { pluginsIn } from "../../old/settings";
import { githubSlugger } from "../../old/slugs";
import type { OldLanguage, OldPage, OldReference, Sidebar, Slugger } from "../../old/types";
import { isShownInPage } from "../../old/withheld";
import { otherContainers } from "../../text/containers";
import { textDirectives } from "../../text/directives";
import { convertMdx } from "../../text/mdx";
import { withThemeClasses } from "../../text/theme-classes";
import type { Generator } from "../types";
import { readBlog } from "./blog";
import { fillFences } from "./includes";
import { convertMarkdoc } from "./markdoc";
import { identityOf, layoutsOf, settingsOf, syntaxPluginsOf } from "./settings";
import { isAutomatic, labelsIn, sidebarReader } from "./sidebar";

const callsIn = (list: unknown) => asList(list).filter((each) => each instanceof Unknown);

const slugger: Slugger = () => {
  const next = githubSlugger();
  return (text) => next(text.trimEnd());
};

/** Starlight's loader skips only a file whose own name has the underscore. Before it, Astro skipped such folders too. */
function skipperOf(source: string, repository: Repository): (path: string) => boolean {
  const file = findModule(repository, `${source}/content.config`) ?? findModule(repository, `${source}/content/config`);
  const hasLoader = /\bdocsLoader\(/.test((file && repository.text(file)) ?? "");
  return (path) => isUnderscored(hasLoader ? posix.basename(path) : path);
}

function readContent(
  folder: string,
  mount: string,
  isSkipped: (path: string) => boolean,
  repository: Repository,
): OldPage[] {
  const paths = repository.list(folder).filter((path) => /\.(mdx?|markdown|mdoc)$/.test(path) && !isSkipped(path));
  return paths.flatMap((path) => {
    if (stemOf(path) === "404")
      return (
        repository.report(
          "code",
          `${folder}/${path}`,
          "The page for a wrong address is src/templates/not-found.tsx here.",
        ) ?? []
      );
    const page = readPage(repository, `${folder}/${path}`, path.replace(/\.mdoc$/, ".md"));
    const own = stringOf(page?.fields.slug);
    const url =
      own === undefined
        ? joinUrl(
            mount,
            ...stemOf(path)
              .split("/")
              .map((name) => slug(name)),
          )
        : joinUrl(own);
    return page
      ? Object.assign(page, { url: joinUrl(url.replace(/\/index$/, ""), "/"), isDraft: asBoolean(page.fields.draft) })
      : [];
  });
}

export const starlight: Generator = {
  name: "Starlight",
  find(folder, repository) {
    const file = findModule(repository, `${folder}/astro.config`);
    return file && /starlight/i.test(`${repository.text(file)} ${repository.text(`${folder}/package.json`)}`)
      ? file
      : undefined;
  },
  read(site, file, repository) {
    const astro: Fields = file ? new Modules(repository, site).read(file) : {};
    const options = fieldsOf(
      callsIn(astro.integrations).find(({ name }) => /^@astrojs\/starlight\b/.test(name))?.args[0],
    );
    const source = absolutePath(site, stringOf(astro.srcDir) ?? "src");
    const locales = fieldsOf(options.locales);
    const original =
      locales.root || !options.locales ? "" : (stringOf(options.defaultLocale) ?? Object.keys(locales)[0] ?? "");
    const others = Object.keys(locales).filter((name) => name !== "root" && name !== original);
    const folder =
      file || repository.isFolder(`${source}/content/docs`) ? posix.join(source, "content/docs", original) : site;
    const mount = joinUrl(original, "/");
    const languages = [original || "root", ...others].map((name): OldLanguage => {
      const { lang, label, dir } = fieldsOf(locales[name]);
      const tag = asText(lang) ?? (name === "root" ? "en" : name);
      const title = asText(fieldsOf(options.title)[tag]);
      return { tag, folder: name === "root" ? "" : name, name: asText(label), dir: asText(dir), title };
    });
    const isSkipped = skipperOf(source, repository);
    const editions = languages.slice(1).map((language) => {
      const own = posix.join(source, "content/docs", language.folder);
      return { language, folder: own, pages: readContent(own, joinUrl(language.folder, "/"), isSkipped, repository) };
    });
    const pages = readContent(
      folder,
      mount,
      (path) => isSkipped(path) || others.includes(path.split("/")[0]!),
      repository,
    );

    const metaOf = (path: string) =>
      fieldsOf(
        readData(repository, repository.find(...["yml", "yaml"].map((ending) => `${folder}/${path}/_meta.${ending}`))),
      );
    const { itemsOf, specGroups } = sidebarReader(pages, mount, metaOf, (name) =>
      repository.report("entry", file ?? site, `"${name}" is no page or folder.`, name),
    );
    const plugins = callsIn(options.plugins);
    const topics = recordsOf(plugins.find(({ name }) => name.includes("sidebar-topics"))?.args[0]);
    const listed = options.sidebar ?? [{ autogenerate: { directory: "" } }];
    const sidebars: Sidebar[] = topics.some(({ items }) => items)
      ? topics.map(({ label, items }) => {
          const title = asText(isFields(label) ? Object.values(label)[0] : label) ?? "Docs";
          return { name: slug(title), title, items: itemsOf(items), isAutomatic: isAutomatic(items) };
        })
      : [{ name: "docs", items: itemsOf(listed), isAutomatic: isAutomatic(listed) }];
    for (const language of languages.slice(1))
      language.labels = labelsIn([listed, topics], language.tag, languages[0]!.tag);

    const blog = plugins.find(({ name }) => name.startsWith("starlight-blog"));
    const blogs = blog ? readBlog(fieldsOf(blog.args[0]), folder, mount, pages) : [];

    for (const path of file ? repository.list(`${source}/pages`).filter((each) => !isUnderscored(each)) : [])
      repository.report("code", `${source}/pages/${path}`, "A page of Astro.");
    const publicFolder = absolutePath(site, stringOf(astro.publicDir) ?? "public");
    const social = Array.isArray(options.social)
      ? recordsOf(options.social)
      : Object.entries(fieldsOf(options.social)).map(([name, href]): Fields => ({
          label: socialLabel(name, href),
          href,
        }));
    const specs = plugins
      .filter(({ name }) => name.startsWith("starlight-openapi"))
      .flatMap(({ args }) => recordsOf(args[0]));
    const references = specs.map(({ base, schema, label, sidebar }): OldReference => {
      const url = joinUrl(mount, String(base));
      return {
        source: String(schema),
        url,
        path: joinUrl(String(base), "/").slice(1, -1),
        title: asText(fieldsOf(sidebar).label ?? label),
        urlOf({ id, path, method, isWebhook }, all) {
          const isShared = !id && all.filter((other) => !other.id && other.path === path).length > 1;
          return joinUrl(url, isWebhook ? "webhooks" : "operations", slug(id ?? path), isShared ? slug(method) : "");
        },
        row: specGroups[0] ?? sidebars[0],
      };
    });
    const hasPlugins = syntaxPluginsOf(astro).length > 0;
    return {
      folder,
      mount,
      pages,
      references,
      sidebars: withBlogs(sidebars, blogs),
      links: [...social, ...topics.filter(({ items }) => !items)].map(({ label, href, link }) => ({
        label: asText(label),
        url: stringOf(href ?? link),
      })),
      redirects: Object.entries(fieldsOf(astro.redirects)).map(([from, to]) => [
        from,
        String(isFields(to) ? to.destination : to),
      ]),
      statics: [publicFolder],
      serves: isShownInPage,
      aliases: { "~/": source, "@/": source, "/src/": source, ...projectAliases(site, repository) },
      title: asText(isFields(options.title) ? Object.values(options.title)[0] : options.title),
      description: asText(options.description),
      ...identityOf(site, astro, options, publicFolder, repository),
      settings: settingsOf(file ?? site, astro, options),
      layouts: layoutsOf(site, options),
      siteUrl: stringOf(astro.site),
      prefix: stringOf(astro.base),
      editUrl: stringOf(valueAt(options, "editLink.baseUrl")),
      language: asText(fieldsOf(locales[original || "root"]).lang) ?? (original || undefined),
      languages,
      editions,
      dollarMath: pluginsIn(syntaxPluginsOf(astro)).some(({ name }) => name === "remark-math"),
      showsTitle: true,
      slugger,
      convert(written, conversion) {
        const body = textDirectives(
          withThemeClasses(hasPlugins ? fillFences(written, site, conversion) : written),
          conversion,
        );
        const ending = posix.extname(conversion.page.file);
        return ending === ".mdx"
          ? convertMdx(body, conversion)
          : otherContainers(ending === ".mdoc" ? convertMarkdoc(body, conversion) : body, conversion);
      },
    };
  },
};
