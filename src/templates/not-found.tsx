import { withPrefix, type PageProps } from "gatsby";
import { Link, loadTrees, nearest } from "gatsby-plugin-docs-navigation";
import { useEffect, useState } from "react";
import { Cards } from "../components/cards";
import { listedPages, type ListedPage } from "../layout/listed-pages";
import { Seo } from "../layout/seo";
import { useSite } from "../layout/use-site";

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

export default function NotFound({ location }: PageProps) {
  const { treeFile, tabs } = useSite();
  const [near, setNear] = useState<ListedPage[]>([]);
  useEffect(() => {
    loadTrees(treeFile)
      .then((lists) =>
        setNear(
          nearPages(decodeURI(location.pathname).slice(withPrefix("/").length), listedPages(lists, tabs).values()),
        ),
      )
      .catch(() => {}); // The page is of use without suggestions.
  }, [location.pathname, treeFile, tabs]);

  return (
    <article className="prose">
      <h1>Page not found</h1>
      <p>
        There is no page at this address. Try the search, or go to the <Link href="/">home page</Link>.
      </p>
      {near.length > 0 && (
        <>
          <h2>Did you mean</h2>
          <Cards cards={near.map(({ url, label, place }) => ({ url, label, description: place.join(" › ") }))} />
        </>
      )}
    </article>
  );
}

export const Head = () => <Seo title="Page not found" noIndex />;
