// The plugin starlight-blog.
import { asList, asNumber, asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { slug } from "github-slugger";
import { blogIndex, makeBlog, termList, textsOf } from "../../old/blogs";
import { fieldsOf } from "../../old/data";
import { joinUrl } from "../../old/pages";
import type { OldPage, Sidebar } from "../../old/types";

/** Adds the blog's own page to `pages`. */
export function readBlog(options: Fields, folder: string, mount: string, pages: OldPage[]): Sidebar[] {
  const path = asText(options.prefix) ?? "blog";
  const base = joinUrl(mount, path);
  const authors = Object.fromEntries(
    Object.entries(fieldsOf(options.authors)).map(([key, each]) => {
      const { name, title, url, picture } = fieldsOf(each);
      return [key, { name, title, url, image_url: picture, slug: slug(asText(name) ?? key) }];
    }),
  );
  const posts = pages
    .filter((page) => page.path.startsWith(`${path}/`))
    .map((page) => {
      const { fields, changes } = page;
      // A post that names nobody is by all.
      const given = asList(fields.authors ?? Object.keys(authors));
      const names = given.flatMap((each) => asText(fieldsOf(each).name) ?? authors[String(each)]?.slug ?? []);
      if (!fields.description) changes.description = asText(fields.excerpt);
      return {
        page,
        authors: !fields.authors && given.length > 0 && given,
        lists: [
          ...textsOf(fields.tags).map((tag) => termList("tags", tag, `${base}/tags/${slug(tag)}`)),
          ...names.map((name) => termList("authors", name, `${base}/authors/${slug(name)}`)),
        ],
      };
    });
  if (posts.length === 0) return [];
  pages.push(blogIndex(`${folder}/${path}`, path, base, asText(options.title)));
  return [makeBlog(pages.at(-1)!, posts, { authors, perPage: asNumber(options.postCount) ?? 5, pagePath: "" })];
}
