import { withPrefix } from "gatsby";
import { useEffect, useState } from "react";
import { nearest } from "../../base/nearest";
import { listedPages, type ListedPage, type SiteTrees } from "./listed-pages";
import { loadTrees } from "./load-trees";

const segmentsOf = (path: string) =>
  path
    .toLowerCase()
    .replace(/\.(html?|mdx?)$/, "")
    .split("/")
    .filter(Boolean);

/** Pages whose name is like the last part of the path come first, and then those in the same folders. */
function nearPages(path: string, pages: Iterable<ListedPage>): ListedPage[] {
  const wanted = segmentsOf(path);
  const name = wanted.at(-1) ?? "";
  const score = ({ url }: ListedPage) => {
    const segments = segmentsOf(url);
    const own = segments.at(-1) ?? "";
    const isPart = Math.min(own.length, name.length) > 3 && (own.includes(name) || name.includes(own));
    const likeness = own === name ? 6 : nearest(name, [own]) ? 4 : isPart ? 3 : 0;
    return likeness + segments.filter((segment) => nearest(segment, wanted.slice(0, -1))).length / segments.length || 0;
  };
  return [...pages]
    .map((page) => ({ page, score: score(page) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, 4)
    .map((each) => each.page);
}

/** Up to four listed pages that a reader who asked for `pathname` may have meant. */
export function useNearPages(pathname: string, { treeFile, tabs }: SiteTrees): ListedPage[] {
  const [near, setNear] = useState<ListedPage[]>([]);
  useEffect(() => {
    loadTrees(treeFile)
      .then((lists) =>
        setNear(nearPages(decodeURI(pathname).slice(withPrefix("/").length), listedPages(lists, tabs).values())),
      )
      .catch(() => {}); // The page is of use without suggestions.
  }, [pathname, treeFile, tabs]);

  return near;
}
