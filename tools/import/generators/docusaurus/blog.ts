import {
  absolutePath,
  asList,
  asNumber,
  asText,
  isFields,
  valueAt,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { authorKeys, blogIndex, makeBlog, termList } from "../../old/blogs";
import { fieldsOf, readData, stringOf } from "../../old/data";
import { isIndex, isUnderscored, joinUrl, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { kebabCase } from "../../old/slugs";
import type { OldPage, Sidebar } from "../../old/types";
import { contentOf } from "./docs";

export function readBlog(
  site: string,
  options: Fields,
  repository: Repository,
): { folder: string; pages: OldPage[]; sidebar?: Sidebar } {
  const folder = absolutePath(site, stringOf(options.path) ?? "blog");
  const base = joinUrl(stringOf(options.routeBasePath) ?? "blog");
  const path = base.slice(1) || "blog";
  const read = (key: string, usual: string) =>
    fieldsOf(readData(repository, repository.find(`${folder}/${stringOf(options[key]) ?? usual}`)));
  const [authors, knownTags] = [read("authorsMapPath", "authors.yml"), read("tags", "tags.yml")];
  const [tagsUrl, authorsUrl, archiveUrl] = ["tags", "authors", "archive"].map((name) =>
    joinUrl(base, stringOf(options[`${name}BasePath`]) ?? name),
  ) as [string, string, string];
  const posts = contentOf(repository, folder, options).map((page) => {
    const stem = stemOf(page.path).replace(/\/index$/, "");
    const [, before = "", day, name] = /^(.*?)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/.exec(stem) ?? [];
    page.url = joinUrl(base, asText(page.fields.slug) ?? (day ? `${day.replaceAll("-", "/")}/${before}${name}` : stem));
    page.path = `${path}/${page.path}`;
    page.title = name || stem;
    const tags = asList(page.fields.tags).map((tag) => {
      const { label = tag, permalink } = isFields(tag) ? tag : fieldsOf(knownTags[String(tag)]);
      return {
        label: String(label),
        url: joinUrl(tagsUrl, asText(permalink) ?? kebabCase(asText(tag) ?? String(label))),
      };
    });
    const authorUrl = (key: string) =>
      joinUrl(authorsUrl, asText(valueAt(authors[key], "page.permalink")) ?? kebabCase(key));
    return {
      page,
      date: before && !page.fields.date ? day?.replaceAll("/", "-") : undefined,
      tags: tags.map(({ label }) => label),
      lists: [
        ...tags.map(({ label, url }) => termList("tags", label, url)),
        ...authorKeys(page, authors)
          .filter((key) => fieldsOf(authors[key]).page)
          .map((key) => termList("authors", asText(valueAt(authors[key], "page.permalink")) ?? key, authorUrl(key))),
      ],
    };
  });
  if (posts.length === 0) return { folder, pages: [] };
  const index = blogIndex(folder, path, base, asText(options.blogTitle));
  index.changes.description = asText(options.blogDescription);
  const sidebar = makeBlog(index, posts, {
    authors,
    perPage: options.postsPerPage === "ALL" ? Infinity : asNumber(options.postsPerPage),
    pagePath: stringOf(options.pageBasePath),
    lists: Object.entries({ tags: tagsUrl, authors: authorsUrl, archive: archiveUrl }).map(([own, url]) => ({
      url,
      path: own,
    })),
  });
  return { folder, pages: [index, ...posts.map(({ page }) => page)], sidebar };
}

/** The pages that stand alone. Those written in React are reported. */
export function readLonePages(
  site: string,
  options: Fields,
  repository: Repository,
): { folder: string; pages: OldPage[] } {
  const folder = absolutePath(site, stringOf(options.path) ?? "src/pages");
  for (const path of repository
    .list(folder)
    .filter((each) => /(?<!\.test)\.[jt]sx?$/.test(each) && !isUnderscored(each)))
    repository.report(
      "code",
      `${folder}/${path}`,
      `It was at ${joinUrl(path.replace(/(^|\/)index\.\w+$|\.\w+$/, ""))}.`,
    );
  const pages = contentOf(repository, folder, options).map((page) => {
    const path = asText(page.fields.slug) ?? (isIndex(page.path) ? page.path.replace(/[^/]*$/, "") : stemOf(page.path));
    return Object.assign(page, {
      url: joinUrl(stringOf(options.routeBasePath) ?? "", path),
      path: `pages/${page.path}`,
    });
  });
  return { folder, pages };
}
