import type { PageProps } from "gatsby";
import { Link, useNearPages } from "gatsby-plugin-docs-navigation";
import { Cards } from "../components/cards";
import { Seo } from "../layout/seo";
import { useSite } from "../layout/use-site";

export default function NotFound({ location }: PageProps) {
  const near = useNearPages(location.pathname, useSite());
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
