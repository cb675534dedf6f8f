// The blog of Material for MkDocs.
import { asList, asNumber, asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { authorKeys, blogIndex, makeBlog, termList, textsOf } from "../../old/blogs";
import { fieldsOf, readData, stringOf } from "../../old/data";
import { joinUrl, nameOf, titleOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem, OldPage } from "../../old/types";
import { withhold } from "../../old/withheld";
import type { Config } from "./config";
import { metaOf, whyPostIsHeld } from "./publishing";
import { unicodeSlug } from "./slugs";

/** Gives the posts their URLs, and takes them out of the pages that the navigation lists. */
export function readBlog(
  config: Config,
  pages: OldPage[],
  repository: Repository,
): { posts: OldPage[]; group: NavItem } | undefined {
  const { plugins, docs } = config;
  const options = plugins.get("blog");
  if (!options) return undefined;
  const folder = (stringOf(options.blog_dir) ?? "blog").replace(/^\.$|\/$/g, "");
  const named = (key: string, usual: string) => joinUrl((stringOf(options[key]) ?? usual).replace("{blog}", folder));
  const start = joinUrl(named("post_dir", "{blog}/posts"), "/").slice(1);
  const listUrl = (kind: string, usual: string, name: string) =>
    joinUrl(
      folder,
      named(`${kind}_url_format`, usual).replace(/\{\w+\}/, () => name),
    );
  const file = repository.find(docs + named("authors_file", "{blog}/.authors.yml"));
  const authors = fieldsOf(fieldsOf(readData(repository, file)).authors);
  const posts = pages
    .filter(({ path }) => path.startsWith(start))
    .map((page) => {
      const date = asText(valueAt(page.fields, "date.created") ?? page.fields.date) ?? "";
      const [yyyy, MM, dd] = date.slice(0, 10).split("-");
      const parts: Record<string, string | undefined> = {
        date: (stringOf(options.post_url_date_format) ?? "yyyy/MM/dd").replace(
          /yyyy|MM|dd/g,
          (part) => ({ yyyy, MM, dd })[part] ?? "",
        ),
        slug: asText(page.fields.slug) ?? unicodeSlug(titleOf(page) ?? nameOf(page.path)),
        file: nameOf(page.path),
        categories: unicodeSlug(asText(asList(page.fields.categories)[0]) ?? ""),
      };
      page.url = joinUrl(
        folder,
        (stringOf(options.post_url_format) ?? "{date}/{slug}").replace(
          /\{(\w+)\}/g,
          (_, name: string) => parts[name] ?? "",
        ),
        "/",
      );
      withhold(page, whyPostIsHeld(page, date, config, repository));
      const meta = metaOf(page, config, repository);
      const categories = textsOf(meta.categories);
      const slugOf = (key: string) => asText(fieldsOf(authors[key]).slug) ?? key;
      const profiles = options.authors_profiles === true ? authorKeys({ ...page, fields: meta }, authors) : [];
      return {
        page,
        tags: [...new Set([...categories, ...textsOf(meta.tags)])],
        authors: meta.authors,
        lists: [
          { url: listUrl("archive", "archive/{date}", yyyy!), path: "archive" },
          ...categories.map((name) =>
            termList("tags", name, listUrl("categories", "category/{slug}", unicodeSlug(name))),
          ),
          ...profiles
            .map(slugOf)
            .map((name) => termList("authors", name, listUrl("authors_profiles", "author/{slug}", name))),
        ],
      };
    });
  if (posts.length === 0) return undefined;
  let index = pages.find(({ url }) => url === joinUrl(folder, "/"));
  if (!index) pages.push((index = blogIndex(`${docs}/${folder}`, folder, folder)));
  // Here every page in a blog's folder is a post.
  const isOther = (page: OldPage) =>
    page !== index && !page.path.startsWith(start) && page.path.startsWith(`${folder}/`);
  if (!folder || pages.some(isOther)) index.path = `${start}index.md`;
  const feeds = { rss: plugins.has("rss") ? ["/feed_rss_created.xml", "/feed_rss_updated.xml"] : [] };
  const { items } = makeBlog(index, posts, { authors, feeds, perPage: asNumber(options.pagination_per_page) });
  return { posts: posts.map(({ page }) => page), group: items[0]! };
}
