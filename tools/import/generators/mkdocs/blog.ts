// The blog of Material for MkDocs.
import { asList, asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { stringOf } from "../../old/data";
import { blogIndex, blogSidebar } from "../../old/listing";
import { joinUrl, nameOf, titleOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem, OldPage } from "../../old/types";
import { withhold } from "../../old/withheld";
import type { Config } from "./config";
import { whyPostIsHeld } from "./publishing";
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
  const start = joinUrl((stringOf(options.post_dir) ?? "{blog}/posts").replace("{blog}", folder), "/").slice(1);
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
      return { page, date };
    });
  if (posts.length === 0) return undefined;
  let index = pages.find(({ url }) => url === joinUrl(folder, "/"));
  if (!index) pages.push((index = blogIndex(`${docs}/${folder}`, `/${folder}`)));
  return { posts: posts.map(({ page }) => page), group: blogSidebar(index, posts).items[0]! };
}
