import { absolutePath, asText, isExternal, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, recordsOf, stringOf, stringsOf } from "../../old/data";
import { socialLabel } from "../../old/identity";
import { everyItem } from "../../old/listing";
import { dropKeys, joinUrl } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { findModule, Modules } from "../../old/script/modules";
import { resultOf } from "../../old/script/values";
import type { Plugin } from "../../old/settings";
import { githubSlugger } from "../../old/slugs";
import type { NavItem, OldEdition, OldPage, Sidebar } from "../../old/types";
import { isShownInPage } from "../../old/withheld";
import { linksIn, oneLine } from "../../text/one-line";
import type { Generator } from "../types";
import { readBlog, readLonePages } from "./blog";
import { pluginsOf, syntaxPluginsOf } from "./config";
import { readDocs, versionsOf, type Docs, type Version } from "./docs";
import { readLanguages, type Part } from "./languages";
import { referencesOf } from "./references";
import { identityOf, settingsOf, stylesOf } from "./settings";
import { readSidebars } from "./sidebars";
import { convert } from "./syntax";

function menuOf(given: unknown, all: Docs[], sidebars: Sidebar[]): NavItem[] {
  return recordsOf(given).flatMap((item): NavItem[] => {
    const label = asText(item.label ?? item.title ?? item["aria-label"]);
    const docs = all.find(({ id }) => id === (item.docsPluginId ?? "default"));
    if (item.docId) return [{ label, page: docs?.byId.get(String(item.docId)) }];
    if (item.sidebarId)
      return [
        {
          label,
          page: everyItem(sidebars.find(({ name }) => name === item.sidebarId)?.items).find(({ page }) => page)?.page,
        },
      ];
    const url = stringOf(item.to ?? item.href);
    const html = stringOf(item.type === "html" ? item.value : item.html);
    if (html) return linksIn(html);
    if (item.type && !/^(default|dropdown)$/.test(String(item.type))) return [];
    return [
      {
        label,
        url: url && (isExternal(url) || url.startsWith("pathname:") ? url : joinUrl(url)),
        items: menuOf(item.items, all, sidebars),
      },
    ];
  });
}

/** A link to another site that showed only a picture, by its own HTML or by a class. */
function isIcon({ label, type, value, html, href, items }: Fields): boolean {
  const markup = stringOf(type === "html" ? value : html);
  if (!markup) return !asText(label) && !items && isExternal(stringOf(href) ?? "");
  const links = linksIn(markup);
  return (
    links.length > 0 &&
    links.every(({ url = "" }) => isExternal(url)) &&
    !oneLine(markup.replace(/<\/?a\b[^<>]*>/g, ""))
  );
}

function redirectsOf({ options }: Plugin, pages: OldPage[]): [string, string][] {
  for (const page of pages) {
    const url = page.url!.replace(/(?<=.)\/$/, "");
    const withEndings = url === "/" ? [] : stringsOf(options.fromExtensions).map((ending) => `${url}.${ending}`);
    page.aliases.push(...withEndings, ...stringsOf(resultOf(options.createRedirects, url)));
  }
  return recordsOf(options.redirects).flatMap(({ from, to }) =>
    stringsOf(from).map((each): [string, string] => [each, String(to)]),
  );
}

/** The default imports of the file by which a site adds components to every page. */
function sharedComponents(site: string, repository: Repository): Map<string, string> {
  const file = findModule(repository, `${site}/src/theme/MDXComponents`);
  const imports = [
    ...((file && repository.text(file)) ?? "").matchAll(/^import ([A-Z]\w*) from ["'](@site\/|\.)([^"']+)/gm),
  ];
  return new Map(
    imports.map(([, name, start, rest]) => [
      name!,
      start === "." ? posix.join(posix.dirname(file!), `.${rest}`) : `${site}/${rest}`,
    ]),
  );
}

export const docusaurus: Generator = {
  name: "Docusaurus",
  find: (folder, repository) => findModule(repository, `${folder}/docusaurus.config`),
  read(site, file, repository) {
    const modules = new Modules(repository, site);
    const config: Fields = file ? modules.read(file) : {};
    const plugins = pluginsOf(config);
    const named = (part: string) => plugins.filter(({ name }) => name.includes(part));
    // Without a configuration, the folder may be that of the pages.
    const fallback = file || repository.isFolder(`${site}/docs`) ? {} : { path: "." };
    const instances = named("content-docs").map(({ options: given }) => {
      const options = { ...fallback, ...given };
      const versions = versionsOf(site, options, repository);
      return {
        versions,
        ...readDocs(
          versions.find(({ status }) => status === "current")!,
          options,
          repository,
        ),
      };
    });
    const main =
      instances.find(({ id }) => id === "default") ?? instances.toSorted((a, b) => a.base.length - b.base.length)[0];
    const parts: Part[] = [];
    const partName = (kind: string, id: unknown) =>
      `docusaurus-plugin-content-${kind}${id && id !== "default" ? `-${String(id)}` : ""}`;
    function addDocs(docs: Docs, version?: Version) {
      const read = readSidebars(docs, modules, repository);
      const own = [...docs.byId.values(), ...read.made];
      if (docs.id !== main!.id) for (const page of own) page.path = `${docs.id}/${page.path}`;
      parts[docs === main ? "unshift" : "push"]({
        name: `${partName("docs", docs.id)}/${docs.version.translations}`,
        folder: docs.folder,
        pages: own,
        version,
      });
      return { folder: docs.folder, pages: own, sidebars: read.sidebars };
    }
    const sidebars = instances.flatMap((docs) => addDocs(docs).sidebars);
    for (const { options } of named("content-blog")) {
      const blog = readBlog(site, options, repository);
      parts.push({ ...blog, name: partName("blog", options.id) });
      if (blog.sidebar) sidebars.push(blog.sidebar);
    }
    for (const { options } of named("content-pages"))
      parts.push({ ...readLonePages(site, options, repository), name: partName("pages", options.id) });
    const pages = parts.flatMap((part) => part.pages);

    // A site has one list of versions here.
    for (const { id, versions } of instances.filter((docs) => docs !== main))
      for (const { name } of versions.filter(({ status }) => status !== "current"))
        repository.report("edition", file ?? site, `The version "${name}" of "${id}".`, id);
    const versioned = (main?.versions ?? [])
      .filter(({ status }) => status !== "current")
      .map((version) => ({ version, docs: readDocs(version, main!.options, repository) }));
    const others: OldEdition[] = versioned.map(({ version, docs }) => ({ version, ...addDocs(docs, version) }));
    const { languages, editions } = readLanguages(site, fieldsOf(config.i18n), parts, repository);
    editions.unshift(...others);
    const versionOf = new Map(editions.flatMap(({ pages: own, version }) => own.map((page) => [page, version])));

    for (const page of [...pages, ...versionOf.keys()]) {
      const all = [
        ...versioned.flatMap(({ version, docs }) => (version === versionOf.get(page) ? docs : [])),
        ...instances,
      ];
      dropKeys(page, "parse_number_prefixes", "mdx");
      // Here these name a file or a URL, and there an id.
      for (const key of ["pagination_prev", "pagination_next"]) {
        const other = all.map(({ byId }) => byId.get(String(page.fields[key]))).find(Boolean);
        if (other) page.changes[key] = other.url;
      }
    }

    const syntaxes = [...new Set(plugins.flatMap(syntaxPluginsOf))];
    const language = asText(valueAt(config, "i18n.defaultLocale"));
    const theme = fieldsOf(config.themeConfig);
    const navbar = recordsOf(valueAt(theme, "navbar.items"));
    const statics = (config.staticDirectories ? stringsOf(config.staticDirectories) : ["static"]).map((name) =>
      absolutePath(site, name),
    );
    const rules = {
      isAllMdx: (valueAt(config, "markdown.format") ?? "mdx") === "mdx",
      shared: sharedComponents(site, repository),
    };
    return {
      folder: main?.folder ?? site,
      mount: others.length > 0 ? joinUrl(stringOf(main!.options.routeBasePath) ?? "docs", "/") : main?.base,
      pages,
      sidebars,
      statics,
      // Its bundler takes any file that a link names by its place on disk.
      serves: (path, written) => posix.extname(path) !== "" && (!written.startsWith("/") || isShownInPage(path)),
      language,
      languages,
      versions: main?.versions,
      editions,
      header: menuOf(
        navbar.filter((item) => !isIcon(item)),
        instances,
        sidebars,
      ),
      links: menuOf(navbar.filter(isIcon), instances, sidebars).map(({ label, url }) => ({
        label: label ?? socialLabel(undefined, url),
        url,
      })),
      footer: menuOf(valueAt(theme, "footer.links"), instances, sidebars),
      redirects: named("client-redirects").flatMap((plugin) =>
        redirectsOf(plugin, [...pages, ...others.flatMap((edition) => edition.pages)]),
      ),
      aliases: { "@site/": site },
      title: asText(config.title),
      description: asText(config.tagline),
      ...identityOf(site, config, statics, repository),
      references: referencesOf(site, config, main ? [main, ...instances] : []),
      settings: settingsOf(file ?? site, config, plugins),
      layouts: [`${site}/src/theme`, ...stylesOf(site, config)],
      siteUrl: stringOf(config.url),
      prefix: stringOf(config.baseUrl),
      editUrl: stringOf(
        resultOf(main?.options.editUrl, {
          locale: language ?? "en",
          version: "current",
          versionDocsDirPath: "docs",
          docPath: "page.md",
        }),
      ),
      dollarMath: syntaxes.some((name) => name.includes("remark-math")),
      customFields: JSON.parse(JSON.stringify(fieldsOf(config.customFields))),
      dropsPrefixes: true,
      slugger: githubSlugger,
      convert: (body, conversion) => convert(body, conversion, rules),
    };
  },
};
