import { withPrefix } from "gatsby";
import type { HeadTag, PageEdition } from "gatsby-plugin-docs-navigation";
import * as React from "react";
import type { PageData } from "./page-data";
import { useSite } from "./use-site";

/** Not JSX: Gatsby keeps React from taking over the head's tags by patching createElement, which JSX does not call. */
const tag = (name: string, props: object | null, ...text: string[]) => React.createElement(name, props, ...text);

/** With escapes, so that an author's `</script>` cannot end the element. */
const toJson = (value: object) =>
  JSON.stringify(value).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);

const meta = (name: string, content?: string | null): HeadTag[] =>
  content ? [{ tag: "meta", attributes: { [name.startsWith("og:") ? "property" : "name"]: name, content } }] : [];
const link = (rel: string, href?: string | null): HeadTag[] =>
  href ? [{ tag: "link", attributes: { rel, href } }] : [];
/** The page in each language that has it. For any other language there is the original. */
const alternates = ({ languages }: PageEdition, address: (path: string) => string): HeadTag[] =>
  [...languages, { ...languages[0], language: "x-default" }].flatMap(({ isAlternate, language, url }) =>
    isAlternate ? { tag: "link", attributes: { rel: "alternate", hrefLang: language!, href: address(url!) } } : [],
  );
const nameOf = ({ tag: name, attributes }: HeadTag) =>
  attributes?.name ??
  (process.env.DOCS_EDITIONS ? attributes?.hrefLang : undefined) ??
  attributes?.property ??
  attributes?.rel ??
  name;
const over = (tags: HeadTag[], others: HeadTag[]) => [
  ...tags.filter((each) => !others.some((other) => nameOf(other) === nameOf(each))),
  ...others,
];
const prefixed = (url: string) => (/^\/(?!\/)/.test(url) ? withPrefix(url) : url);

/** The head of a page. One that is not made from content gives a `title`, and its `edition`. */
export function Seo({
  page,
  title = page?.title,
  edition = page?.edition,
  noIndex,
}: {
  page?: PageData | null;
  title?: string;
  edition?: PageEdition | null;
  noIndex?: boolean;
}) {
  const site = useSite(edition);
  const description = page?.description ?? site.description;
  const origin = /^https?:\/\/[^/]+/.exec(site.siteUrl ?? "")?.[0] ?? "";
  // A URL may be encoded already.
  const encode = (path: string) => encodeURI(path).replace(/%25([\da-f]{2})/gi, "%$1");
  const address = (path: string) => (/^\/(?!\/)/.test(path) ? origin + encode(withPrefix(path)) : path);
  // Search engines want an address for each step, and a group may have none.
  const steps = page?.navigation.breadcrumbs.flatMap(({ label, url }) =>
    url ? [{ name: label, item: address(url) }] : [],
  );
  const breadcrumbs = {
    "@context": "https://schema.org",
    "@type": "BreadcrumbList",
    itemListElement: steps?.map((step, index) => ({ "@type": "ListItem", position: index + 1, ...step })),
  };
  function withAddress({ attributes, ...rest }: HeadTag): HeadTag {
    const key = attributes?.property === "og:image" ? "content" : "href";
    return {
      ...rest,
      attributes: attributes?.[key]
        ? { ...attributes, [key]: key === "href" ? prefixed(attributes[key]) : address(attributes[key]) }
        : attributes,
    };
  }
  const own = (page?.head ?? []).map(withAddress);
  const ofSite = site.head.map(withAddress);
  const hasImage = site.image || [...own, ...ofSite].some((each) => nameOf(each) === "og:image");
  const usual = [
    { tag: "title", text: [...new Set([title, site.title])].filter(Boolean).join(" | ") } as const,
    ...link("icon", site.favicon),
    ...meta("description", description),
    ...meta("robots", noIndex ? "noindex" : undefined),
    ...meta("twitter:card", hasImage ? "summary_large_image" : "summary"),
    ...meta("og:type", page && page.path !== "/" ? "article" : "website"),
    ...meta("og:title", title),
    ...meta("og:description", description),
    ...meta("og:image", site.image && address(site.image)),
    ...meta("og:site_name", site.title),
    ...meta("og:url", page && address(page.path)),
    ...link("canonical", page && address((process.env.DOCS_EDITIONS && edition?.canonical) || page.path)),
    ...(process.env.DOCS_EDITIONS && edition ? alternates(edition, address) : []),
  ];
  // The page's tags replace the site's, and those the usual ones.
  const tags = over(over(usual, ofSite), own);
  return React.createElement(
    React.Fragment,
    null,
    tag("html", { lang: site.language, ...(process.env.DOCS_EDITIONS && edition && { dir: edition.dir }) }),
    ...tags.map((each: HeadTag) => tag(each.tag, each.attributes ?? null, ...(each.text ? [each.text] : []))),
    page && tag("script", { type: "application/ld+json" }, toJson(breadcrumbs)),
  );
}
