import { asText, isExternal, isInside, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { slug } from "github-slugger";
import { posix } from "node:path";
import { fieldsOf, recordsOf, stringOf, stringsOf } from "../../old/data";
import { socialLabel } from "../../old/identity";
import { everyItem } from "../../old/listing";
import { dropKeys, folderOf, isIndex, joinUrl, readPages, stemOf } from "../../old/pages";
import { ignoreRules } from "../../old/patterns";
import { withoutEmoji } from "../../old/slugs";
import type { NavItem, OldPage, Sidebar } from "../../old/types";
import { leaveOut, withhold } from "../../old/withheld";
import { hideTitleAboveHtml } from "../../text/drawn";
import type { Generator } from "../types";
import { readBlog } from "./blog";
import { readConfig, type Config } from "./config";
import { copiesIn } from "./copies";
import { languagesOf } from "./languages";
import { hooksOf, macrosOf } from "./macros";
import { labelOf, readNavigation } from "./navigation";
import { exclusionsOf, whyLocked } from "./publishing";
import { identityOf, layoutsOf, settingsOf } from "./settings";
import { sluggerOf } from "./slugs";
import { convert } from "./syntax";

function urlOf(path: string, { fields }: Config): string {
  const hasFolders = fields.use_directory_urls !== false;
  return isIndex(path) ? joinUrl(folderOf(path), "/") : joinUrl(stemOf(path)) + (hasFolders ? "/" : ".html");
}

function translateKeys(page: OldPage): void {
  const hidden = stringsOf(page.fields.hide);
  page.isDrawn = String(page.fields.template).endsWith(".html") && page.fields.template !== "main.html";
  dropKeys(page, "hide", "template");
  hideTitleAboveHtml(page);
  if (hidden.includes("navigation")) page.changes.sidebar = false;
  if (hidden.includes("toc")) page.changes.outline = false;
  if (valueAt(page.fields, "search.exclude") === true) page.changes.search = false;
  if (asText(page.fields.status)) page.changes.badge = page.fields.status;
}

/** The navigation may list pages of its own beside a blog's. */
const withPosts = ({ items }: NavItem, blog: NavItem): NavItem =>
  items?.length ? { page: undefined, items: [blog, ...items] } : { items: blog.items };

/** With tabs, each entry at the top had a sidebar of its own. */
const tabsOf = (items: NavItem[]): Sidebar[] =>
  items
    .filter(({ url }) => !url)
    .map(({ label, page, items: inner, isAutomatic }) => ({
      name: slug(label ?? ""),
      title: label,
      isAutomatic,
      items: page?.blog
        ? [{ page, label, items: inner, isOpen: true }]
        : [...(page ? [{ page, label }] : []), ...(inner ?? [])],
    }));

export const mkdocs: Generator = {
  name: "MkDocs",
  find(folder, repository) {
    const variants = repository.names(folder).filter((name) => /^mkdocs[.-].*\.ya?ml$/.test(name));
    const names = ["mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "zensical.yml", "zensical.toml", ...variants];
    return repository.find(...names.map((name) => `${folder}/${name}`));
  },
  read(site, file, repository) {
    const written = readConfig(site, file, repository);
    const languages = languagesOf(written);
    const { locale: original, folder = written.docs } = languages[0] ?? {};
    const config = { ...written, docs: folder };
    const { fields, plugins } = config;
    const isExcluded = exclusionsOf(config);
    const isDraft = ignoreRules(stringsOf(fields.draft_docs).join("\n"));
    const isUnlisted = ignoreRules(stringOf(fields.not_in_nav));
    const inDocs = (path: string) => posix.relative(written.docs, path);
    const summary = plugins.has("literate-nav") && (stringOf(plugins.get("literate-nav")!.nav_file) ?? "SUMMARY.md");
    function pagesOf(top: string, locale: string | undefined, prefix = ""): OldPage[] {
      const localeOf = (path: string) =>
        languages.find((each) => path.endsWith(`.${each.locale}.md`))?.locale ?? (top === folder ? original : locale);
      const isPage = (path: string) =>
        path.endsWith(".md") && !isExcluded(inDocs(`${top}/${path}`)) && path.split("/").at(-1) !== summary;
      const pages = readPages(repository, top, (path) => isPage(path) && localeOf(path) === locale);
      for (const page of pages) {
        if (locale) page.path = page.path.replace(`.${locale}.md`, ".md");
        page.url = joinUrl(prefix, urlOf(page.path, config));
        withhold(page, isDraft(inDocs(page.file)) && '"draft_docs" names it');
        withhold(page, whyLocked(page, config, repository));
        const isReadme = /(^|\/)readme\.md$/i.test(page.path);
        leaveOut(
          page,
          isReadme && repository.isFile(page.file.replace(/[^/]*$/, "index.md")) && "index.md has its place",
        );
        translateKeys(page);
      }
      return pages;
    }
    const all = pagesOf(folder, original);
    const editions = languages
      .slice(1)
      .map(({ language, locale, folder: top }) => ({ language, folder: top, pages: pagesOf(top, locale, locale) }));
    const blog = readBlog(config, all, repository);
    const posts = new Set(blog?.posts);
    const { items, isAutomatic } = readNavigation(
      config,
      all.filter((page) => !posts.has(page) && !page.isUnused && (fields.nav || !isUnlisted(page.path))),
      repository,
    );
    for (const { page, label } of everyItem(items).toReversed()) if (page) page.title = label;
    for (const page of all) page.title ??= labelOf(page);
    const blogItem = everyItem(items).find(({ page }) => blog && page === blog.group.page);
    if (blogItem) Object.assign(blogItem, withPosts(blogItem, blog!.group));
    else if (blog) items.push(blog.group);

    const theme = fieldsOf(fields.theme);
    const hasTabs = stringsOf(theme.features).includes("navigation.tabs");
    const source = stringOf(fields.repo_url);
    const hooks = hooksOf(config, repository);
    const macros = macrosOf(config, all, repository);
    const layouts = layoutsOf(written, repository);
    const serves = (path: string) =>
      isInside(path, written.docs) && !isExcluded(inDocs(path)) && !isDraft(inDocs(path));
    const moved = fieldsOf(plugins.get("redirects")?.redirect_maps);
    return {
      folder,
      pages: all,
      serves,
      copies: copiesIn(written.docs, all, (path) => serves(path) && !layouts.includes(path), repository),
      sidebars: hasTabs ? tabsOf(items) : [{ name: "docs", items, isAutomatic }],
      header: hasTabs ? items.filter(({ url }) => url) : [],
      links: [
        { label: source?.includes("github.com") ? "GitHub" : (asText(fields.repo_name) ?? "Repository"), url: source },
        ...recordsOf(valueAt(fields, "extra.social"))
          .filter(({ link }) => link !== source)
          .map(({ name, icon, link }) => ({ label: asText(name) ?? socialLabel(icon, link), url: stringOf(link) })),
      ],
      redirects: Object.entries(moved).map(([from, to]) => [
        urlOf(from, config),
        isExternal(String(to)) ? String(to) : `./${String(to)}`,
      ]),
      title: asText(fields.site_name),
      description: asText(fields.site_description),
      ...identityOf(written, repository),
      settings: [settingsOf(written)],
      layouts,
      siteUrl: stringOf(fields.site_url),
      editUrl:
        fields.edit_uri === "" || !source
          ? undefined
          : new URL(
              stringOf(fields.edit_uri) ?? "edit/master/docs/",
              URL.canParse(source) ? source.replace(/\/?$/, "/") : "file:///",
            ).href,
      language: original ?? asText(theme.language ?? theme.locale),
      languages: languages.map(({ language }) => language),
      editions,
      dollarMath: config.extensions.has("arithmatex"),
      slugger() {
        const next = sluggerOf(config.extensions.get("toc"))();
        return (text) => next(config.extensions.has("emoji") ? withoutEmoji(text) : text);
      },
      convert: (body, conversion) => convert(body, conversion, config, hooks, macros),
    };
  },
};
