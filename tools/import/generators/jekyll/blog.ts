import { asNumber, asText, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { blogIndex, makeBlog, textsOf } from "../../old/blogs";
import { fieldsOf, readData } from "../../old/data";
import { folderOf, joinUrl } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { OldPage, Sidebar } from "../../old/types";
import type { JekyllPage } from "./content";

const LOOP_OVER_POSTS = /\bfor \w+ in (site|paginator)\.posts\b/;

/** A text of several is parted by spaces. */
const termsOf = (one: unknown, several: unknown) => [
  ...textsOf(one),
  ...(typeof several === "string" ? several.split(/[\s,]+/).filter(Boolean) : textsOf(several)),
];

/** Adds the blog's own page to `pages`. */
export function readBlog(
  folder: string,
  config: Fields,
  all: JekyllPage[],
  pages: OldPage[],
  repository: Repository,
): Sidebar[] {
  const posts = all
    .filter(({ collection }) => collection === "posts")
    .map(({ page, data }) => ({
      page,
      tags: [...new Set([...termsOf(data.tag, data.tags), ...termsOf(data.category, data.categories)])],
      // The site's defaults may name one.
      authors: !page.fields.author && !page.fields.authors && (data.authors ?? data.author),
    }));
  if (posts.length === 0) return [];
  // The template that listed the posts gives its URL to their list here.
  const template = repository
    .list(folder)
    .find(
      (path) =>
        /^\w[\w-]*(?<!^index)(\/index)?\.html$/.test(path) &&
        LOOP_OVER_POSTS.test(repository.text(`${folder}/${path}`) ?? ""),
    );
  const url = template ? folderOf(template) || template.replace(/\.html$/, "") : "posts";
  pages.push(blogIndex(`${folder}/_posts`, "posts", url, template ? undefined : "Posts"));
  const authors = fieldsOf(readData(repository, repository.find(`${folder}/_data/authors.yml`)));
  const feeds = { atom: [joinUrl(asText(valueAt(config, "feed.path")) ?? "feed.xml")] };
  return [makeBlog(pages.at(-1)!, posts, { authors, feeds, perPage: asNumber(config.paginate) || Infinity })];
}
