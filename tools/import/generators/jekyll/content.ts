// Which files are pages, their frontmatter with the site's defaults, and the URL of each.
import {
  asText,
  isFields,
  isInside,
  Problems,
  splitFrontmatter,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, merge, recordsOf, stringOf, stringsOf } from "../../old/data";
import { anyHeadingOf, dropKeys, folderOf, joinUrl, nameOf, readPages, stemOf } from "../../old/pages";
import { exclusions, type Matcher } from "../../old/patterns";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import { isNo, withhold } from "../../old/withheld";
import { hideTitleAboveHtml } from "../../text/drawn";
import { entryFilter, whyUnpublished } from "./publishing";

export interface JekyllPage {
  page: OldPage;
  /** Its frontmatter over the defaults. */
  data: Fields;
  /** "pages", "posts", or the name of its collection. */
  collection: string;
  /** From the top of the site, as `{% link %}` names it. */
  source: string;
}

const STYLES: Record<string, string> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  none: "/:categories/:title:output_ext",
};
/** GitHub Pages makes a page of any Markdown but these. */
const PROJECT_FILES =
  /^(readme|license|licence|copying|code_of_conduct|contributing|issue_template|pull_request_template)$/i;
const slugOf = (text: string) => text.replace(/[^\p{L}\p{N}._~-]+/gu, "-").replace(/^-|-$/g, "");

function urlOf({ data, collection, page }: JekyllPage, inCollection: string, config: Fields, own: Fields): string {
  const style = stringOf(config.permalink) ?? "date";
  const general = STYLES[style] ?? style;
  const ending = general.endsWith("/") ? "/" : general.endsWith(":output_ext") ? ":output_ext" : "";
  const isPage = collection === "pages";
  const [, year, month, day, name = nameOf(inCollection)] = /^(?:(\d{4})-(\d\d)-(\d\d)-)?(.*)$/.exec(
    nameOf(inCollection),
  )!;
  const standsForFolder = isPage && /^index$/.test(nameOf(page.path));
  const usual =
    collection === "posts"
      ? general
      : isPage
        ? `/:path/${standsForFolder ? "" : `:basename${ending}`}`
        : `/:collection/:path${ending}`;
  const parts: Record<string, string | undefined> = {
    year,
    month,
    day,
    collection,
    path: isPage ? folderOf(inCollection) : stemOf(inCollection),
    basename: nameOf(inCollection),
    name: slugOf(name).toLowerCase(),
    title: asText(data.slug) ?? slugOf(name),
    slug: (asText(data.slug) ?? slugOf(name)).toLowerCase(),
    categories: stringsOf(data.categories ?? data.category)
      .join("/")
      .replaceAll(" ", "/")
      .toLowerCase(),
    output_ext: ".html",
  };
  const pattern = stringOf(data.permalink) ?? stringOf(own.permalink) ?? usual;
  return joinUrl(pattern.replace(/:(output_ext|[a-z]+)/g, (_, part: string) => parts[part] ?? ""));
}

export function readContent(folder: string, config: Fields, repository: Repository) {
  const isRead = entryFilter(config);
  const given = isFields(config.collections)
    ? config.collections
    : Object.fromEntries(stringsOf(config.collections).map((name) => [name, {}]));
  const collections = Object.entries({ ...given, posts: { output: true, ...fieldsOf(given.posts) } }).filter(
    ([, options]) => fieldsOf(options).output === true,
  );
  const above = posix.join(stringOf(config.collections_dir) ?? "", "_");

  for (const path of repository.list(folder).filter((each) => each.endsWith(".html") && isRead(each)))
    if (repository.text(`${folder}/${path}`)?.startsWith("---") && path !== "404.html")
      repository.report("code", `${folder}/${path}`, "It is a template of HTML.");

  const collectionOf = (path: string) => collections.find(([name]) => path.startsWith(`${above}${name}/`));
  const isBuilt = (path: string) => isRead(path, collectionOf(path) && `${above}${collectionOf(path)![0]}/`);
  const pages = readPages(repository, folder, (path) => isBuilt(path) && nameOf(path) !== "404");
  const withIndex = new Set(pages.filter(({ path }) => nameOf(path) === "index").map(({ path }) => folderOf(path)));
  const scopes = new Map<string, Matcher>();
  const scopeOf = (path: string) => scopes.get(path) ?? scopes.set(path, exclusions([path])).get(path)!;
  const all = pages.map((page): JekyllPage => {
    const source = page.path;
    const [collection = "pages", options] = collectionOf(source) ?? [];
    const inCollection = options ? source.slice(`${above}${collection}/`.length) : source;
    const defaults = recordsOf(config.defaults).filter(({ scope }) => {
      const { path = "", type = collection } = fieldsOf(scope);
      return type === collection && (!path || scopeOf(String(path))(source));
    });
    const data = merge(...defaults.map(({ values }) => values), page.fields);
    const isIndex = !page.head && /^readme$/i.test(nameOf(source)) && !withIndex.has(folderOf(source));
    page.path = options ? `${collection}/${inCollection}` : isIndex ? posix.join(folderOf(source), "index.md") : source;
    const each = { page, data, collection, source };
    page.url = urlOf(each, inCollection, config, fieldsOf(options));
    page.aliases = stringsOf(data.redirect_from).map((from) => joinUrl(from));
    // The defaults do not reach this decision for a page, as they do for a post.
    withhold(page, whyUnpublished(source, collection, collection === "pages" ? page.fields : data, config));
    page.isUnused = !page.head && !isIndex && PROJECT_FILES.test(nameOf(source));
    // Only there does a first heading give the title.
    if (config.remote_theme) data.title ??= anyHeadingOf(page.body);
    dropKeys(
      page,
      "layout",
      "permalink",
      "published",
      "parent",
      "grand_parent",
      "ancestor",
      "has_children",
      "has_toc",
      "nav_order",
      "nav_exclude",
      "nav_enabled",
      "child_nav_order",
      "search_exclude",
      "render_with_liquid",
    );
    hideTitleAboveHtml(page);
    if (data.search_exclude === true) page.changes.search = false;
    if (data.nav_enabled === false || data.layout === "minimal") page.changes.sidebar = false;
    return each;
  });

  function serves(file: string): boolean {
    if (!isInside(file, folder) || !isBuilt(posix.relative(folder, file))) return false;
    return !isNo(splitFrontmatter(repository.text(file) ?? "", file, new Problems()).fields.published);
  }
  return { all, serves };
}
