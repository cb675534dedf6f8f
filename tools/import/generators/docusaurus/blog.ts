import { absolutePath, asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stringOf } from "../../old/data";
import { blogIndex, blogSidebar } from "../../old/listing";
import { isIndex, isUnderscored, joinUrl, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { OldPage, Sidebar } from "../../old/types";
import { contentOf, isSet } from "./docs";

export function readBlog(
  site: string,
  options: Fields,
  repository: Repository,
): { folder: string; pages: OldPage[]; sidebar?: Sidebar } {
  const folder = absolutePath(site, stringOf(options.path) ?? "blog");
  const base = joinUrl(stringOf(options.routeBasePath) ?? "blog");
  const posts = contentOf(repository, folder, options).map((page) => {
    const stem = stemOf(page.path).replace(/\/index$/, "");
    const [, before = "", day, name] = /^(.*?)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/.exec(stem) ?? [];
    page.url = joinUrl(base, asText(page.fields.slug) ?? (day ? `${day.replaceAll("-", "/")}/${before}${name}` : stem));
    page.path = `${base.slice(1) || "blog"}/${page.path}`;
    page.title = name || stem;
    return { page, date: asText(page.fields.date) ?? day?.replaceAll("/", "-") };
  });
  if (posts.length === 0) return { folder, pages: [] };
  const index = blogIndex(folder, base, asText(options.blogTitle));
  return {
    folder,
    pages: [index, ...posts.map(({ page }) => page)],
    sidebar: blogSidebar(
      index,
      posts.filter(({ page }) => !isSet(page.fields.unlisted)),
    ),
  };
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
