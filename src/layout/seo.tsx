// Gatsby's Head keeps React 19 from taking over <html> by patching createElement, which only this runtime calls.
/** @jsxRuntime classic */
import { withAssetPrefix, withPrefix } from "gatsby";
import * as React from "react";
import type { PageData } from "./page-data";
import { useSite } from "./use-site";

/** The head of a page. Without `page` it is one that search engines should skip. */
export function Seo({ page, title = page?.title }: { page?: PageData | null; title?: string }) {
  const site = useSite();
  const description = page?.description ?? site.description ?? undefined;
  const origin = /^https?:\/\/[^/]+/.exec(site.siteUrl ?? "")?.[0] ?? "";
  const address = (path: string) => (/^\/(?!\/)/.test(path) ? origin + encodeURI(withPrefix(path)) : path);
  // Search engines want an address for each step, and a group may have none.
  const steps = page?.navigation.breadcrumbs.flatMap(({ label, url }) =>
    url ? [{ name: label, item: address(url) }] : [],
  );
  const breadcrumbs = {
    "@context": "https://schema.org",
    "@type": "BreadcrumbList",
    itemListElement: steps?.map((step, index) => ({ "@type": "ListItem", position: index + 1, ...step })),
  };
  return (
    <>
      <html lang={site.language} />
      <title>{[...new Set([title, site.title])].filter(Boolean).join(" | ")}</title>
      {site.logo && <link rel="icon" href={withAssetPrefix(site.logo)} />}
      <meta name="description" content={description} />
      {page ? (
        <>
          <link rel="canonical" href={address(page.path)} />
          <meta property="og:type" content={page.path === "/" ? "website" : "article"} />
          <meta property="og:title" content={title} />
          <meta property="og:description" content={description} />
          <meta property="og:url" content={address(page.path)} />
          <meta property="og:site_name" content={site.title ?? undefined} />
          <meta name="twitter:card" content="summary" />
          <script type="application/ld+json">{JSON.stringify(breadcrumbs).replace(/[<>&]/g, toEscape)}</script>
        </>
      ) : (
        <meta name="robots" content="noindex" />
      )}
    </>
  );
}

/** So that an author's `</script>` cannot end the element. */
const toEscape = (character: string) => `\\u00${character.charCodeAt(0).toString(16)}`;
