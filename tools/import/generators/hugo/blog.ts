import { asNumber, asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { BLOG_FOLDER, blogIndex, makeBlog, postsIn, termList, textsOf } from "../../old/blogs";
import { joinUrl } from "../../old/pages";
import type { OldPage, Sidebar } from "../../old/types";
import type { Config } from "./config";
import { urlize, type HugoPage } from "./content";
import { humanize } from "./navigation";

const TAXONOMIES = ["tags", "categories"];

/** The sections that were blogs. One without a page gets it in `pages`. */
export function readBlogs(
  { fields }: Config,
  folder: string,
  mount: string,
  all: HugoPage[],
  pages: OldPage[],
): Sidebar[] {
  const params = new Map(all.map((each) => [each.page, each.params]));
  const dateOf = (page: OldPage) => asText(params.get(page)?.date ?? params.get(page)?.publishdate);
  const sections = new Map(all.filter(({ isSection }) => isSection).map((each) => [each.key, each]));
  const leaves = all.filter(({ isSection }) => !isSection).map(({ page }) => page);
  const names = [...new Set(all.map(({ key }) => key.split("/")[0]!))].filter(
    (name) => name && (BLOG_FOLDER.test(name) || sections.get(name)?.params.type === "blog"),
  );
  const perPage = asNumber(valueAt(fields, "pagination.pagersize") ?? fields.paginate);
  return names.flatMap((name) => {
    const posts = postsIn(name, leaves, dateOf).map((page) => {
      const terms = TAXONOMIES.flatMap((kind) => textsOf(params.get(page)![kind]).map((term) => ({ kind, term })));
      return {
        page,
        date: page.fields.date ? undefined : dateOf(page),
        tags: [...new Set(terms.map(({ term }) => term))],
        lists: terms.map(({ kind, term }) => termList("tags", term, joinUrl(mount, kind, urlize(term).toLowerCase()))),
      };
    });
    if (posts.length === 0) return [];
    let index = sections.get(name)?.page;
    if (!index) pages.push((index = blogIndex(`${folder}/${name}`, name, joinUrl(mount, name), humanize(name))));
    return makeBlog(index, posts, {
      perPage,
      lists: TAXONOMIES.map((kind) => ({ url: joinUrl(mount, kind), path: "tags" })),
      // The feed of the whole site was mostly the blog's.
      feeds: { rss: [joinUrl(index.url!, "index.xml"), ...(name === names[0] ? [joinUrl(mount, "index.xml")] : [])] },
    });
  });
}
