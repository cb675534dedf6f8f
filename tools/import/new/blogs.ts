// What a blog needs beside its posts: its authors, and answers at the old URLs of its lists and feeds.
import { isExternal, isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stringify } from "yaml";
import { folderOf, joinUrl, linkBetween } from "../old/pages";
import type { OldPage, OldSite } from "../old/types";
import type { Workshop } from "../text/conversion";
import { plainUrl, prefixed } from "./editions";
import type { Keys } from "./places";
import { inDocs, type Files } from "./site-files";
import type { Targets } from "./targets";

const POSTS_PER_PAGE = 10;

/** Each old URL of a list with the path here, below the blog's, that shows the same posts. */
function listsOf({ blog }: OldPage): Map<string, string> {
  const { lists, perPage = POSTS_PER_PAGE, pagePath = "page" } = blog!;
  const sizes = new Map<string, number>();
  const paths = new Map<string, string>();
  for (const { url, path } of lists) {
    const before = sizes.get(url) ?? 0;
    sizes.set(url, before + 1);
    if (before % perPage !== 0) continue;
    const here = Math.floor(before / POSTS_PER_PAGE) + 1;
    paths.set(
      before === 0 ? joinUrl(url, "/") : joinUrl(url, pagePath, String(before / perPage + 1), "/"),
      path === "" && here > 1 ? `page/${here}` : path,
    );
  }
  return paths;
}

/** Gives the old URL and the new one of each list that has moved. */
export function settleBlogs(site: OldSite, keys: Keys): [string, string][] {
  const moved: [string, string][] = [];
  for (const page of site.pages.filter(({ blog, isDraft }) => blog && !isDraft)) {
    const urlOf = (path: string) => joinUrl(prefixed(site, posix.join(keys.get(page)!, path), page.edition), "/");
    const lists = listsOf(page);
    const ours = new Set([...lists.values()].map(urlOf));
    // The lists of all tags and authors are there only if one of those is.
    const isThere = (path: string) =>
      !/^(tags|authors)$/.test(path) || [...lists.values()].some((other) => other.startsWith(`${path}/`));
    ours.add(joinUrl(page.url!, "/"));
    for (const [from, path] of lists) if (!ours.has(from) && isThere(path)) moved.push([from, urlOf(path)]);

    const feeds = Object.entries(page.blog!.feeds ?? {}).flatMap(([format, urls]) => {
      const others = urls
        .map((url) => plainUrl(site, url))
        .filter((url) => url !== joinUrl(keys.get(page)!, `${format}.xml`));
      return others.length > 0 ? [[format, others]] : [];
    });
    if (feeds.length > 0) page.changes.feeds = Object.fromEntries(feeds);
  }
  return moved;
}

const PICTURES = ["image_url", "imageURL", "avatar"];

/** Pictures that lay among the pages are copied, and named from the new file. */
export function authorFiles(workshop: Workshop, targets: Targets): Files {
  const files: Files = new Map();
  for (const page of workshop.site.pages) {
    const { authors = {} } = page.blog ?? {};
    if (Object.keys(authors).length === 0) continue;
    const path = posix.join(folderOf(page.path), "authors.yml");
    const withPictures = (author: Fields) =>
      Object.fromEntries(
        Object.entries(author).map(([key, value]) => {
          const target = PICTURES.includes(key) && !isExternal(String(value)) && targets.find(String(value));
          const isFile = target && "file" in target;
          return [key, isFile ? (target.url ?? linkBetween(path, workshop.copy(target.file))) : value];
        }),
      );
    const entries = Object.entries(authors).map(([key, each]) => [key, isFields(each) ? withPictures(each) : each]);
    files.set(inDocs(path), { text: stringify(Object.fromEntries(entries), { lineWidth: 0 }) });
  }
  return files;
}
