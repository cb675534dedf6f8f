import type { HeadProps, PageProps } from "gatsby";
import { Link, useNearPages, useWords } from "gatsby-plugin-docs-navigation";
import { useEffect } from "react";
import { Cards } from "../components/cards";
import type { EditionContext } from "../layout/page-data";
import { Seo } from "../layout/seo";
import { useSite } from "../layout/use-site";

export default function NotFound({ location }: PageProps) {
  const t = useWords();
  const site = useSite();
  const near = useNearPages(location.pathname, site);
  const title = t("Page not found");
  const [before, link, after] = t("There is no page at this address. Try the search, or go to the [home page].").split(
    /[[\]]/,
  );
  // The edition may be known only after the head has been made.
  useEffect(() => {
    if (process.env.DOCS_EDITIONS) document.title = [title, site.title].filter(Boolean).join(" | ");
  }, [title, site.title]);
  return (
    <article className="prose">
      <h1>{title}</h1>
      <p>
        {before}
        <Link href={site.home}>{link}</Link>
        {after}
      </p>
      {near.length > 0 && (
        <>
          <h2>{t("Did you mean")}</h2>
          <Cards cards={near.map(({ url, label, place }) => ({ url, label, description: place.join(" › ") }))} />
        </>
      )}
    </article>
  );
}

export const Head = ({ pageContext: { docsEdition } }: HeadProps<object, EditionContext>) => (
  <Seo title={docsEdition?.words["Page not found"] ?? "Page not found"} edition={docsEdition} noIndex />
);
