import { withAssetPrefix, withPrefix } from "gatsby";
import * as React from "react";
import type { PageData } from "./page-data";
import { useSite } from "./use-site";

/** Not JSX: Gatsby keeps React from taking over the head's tags by patching createElement, which JSX does not call. */
const tag = (name: string, props: object | null, ...text: string[]) => React.createElement(name, props, ...text);

/** With escapes, so that an author's `</script>` cannot end the element. */
const toJson = (value: object) =>
  JSON.stringify(value).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);

/** The head of a page. One that is not made from content gives a `title`. */
export function Seo({
  page,
  title = page?.title,
  noIndex,
}: {
  page?: PageData | null;
  title?: string;
  noIndex?: boolean;
}) {
  const site = useSite();
  const description = page?.description ?? site.description;
  const origin = /^https?:\/\/[^/]+/.exec(site.siteUrl ?? "")?.[0] ?? "";
  const address = (path: string) => (/^\/(?!\/)/.test(path) ? origin + encodeURI(withPrefix(path)) : path);
  const openGraph = (name: string, content?: string | null) =>
    content && tag("meta", { property: `og:${name}`, content });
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
      {tag("html", { lang: site.language })}
      {tag("title", null, [...new Set([title, site.title])].filter(Boolean).join(" | "))}
      {site.logo && tag("link", { rel: "icon", href: withAssetPrefix(site.logo) })}
      {description && tag("meta", { name: "description", content: description })}
      {noIndex && tag("meta", { name: "robots", content: "noindex" })}
      {tag("meta", { name: "twitter:card", content: "summary" })}
      {openGraph("type", page && page.path !== "/" ? "article" : "website")}
      {openGraph("title", title)}
      {openGraph("description", description)}
      {openGraph("site_name", site.title)}
      {page && openGraph("url", address(page.path))}
      {page && tag("link", { rel: "canonical", href: address(page.path) })}
      {page && tag("script", { type: "application/ld+json" }, toJson(breadcrumbs))}
    </>
  );
}
