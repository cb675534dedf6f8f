// What `siteMetadata` adds to the HTML around the layout. Only gatsby-ssr imports this, so no browser downloads it.
import site from "docs-navigation-data/document.json";
import { withPrefix } from "gatsby";
import * as React from "react";
import { inlineScript } from "../inline-script";
import { startsAtRoot } from "../link";

/** Sets `data-dismissed` before the first paint, and on a press of the bar's button, which thus needs no React. */
function followAnnouncement(key: string): void {
  const { dataset } = document.documentElement;
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !target.closest('[data-part="announcement"] button')) return;
    dataset.dismissed = "";
    try {
      localStorage.setItem(key, dataset.announcement!);
    } catch {
      // With storage blocked, it stays away until the next page load.
    }
  });
  try {
    if (localStorage.getItem(key) === dataset.announcement) dataset.dismissed = "";
  } catch {
    // Then nothing was kept.
  }
}

/** For `<html>`: the default theme, and which announcement this is. */
export const siteAttributes = (): Record<string, string> => site.attributes;

type Props = Record<string, unknown>;

const nameOf = ({ name, property, rel }: Props) => name ?? property ?? (rel === "icon" ? rel : undefined);

/** The site's tags for a page whose head holds `present`. A tag of the same name there wins. */
export function siteHead(present: React.ReactNode[]): React.ReactNode[] {
  const taken = new Set(present.flat().map((node) => React.isValidElement<Props>(node) && nameOf(node.props)));
  taken.delete(undefined);
  const script = { tag: "script", props: {}, html: inlineScript(followAnnouncement, "docs-announcement") };
  return [...(site.attributes["data-announcement"] ? [script] : []), ...site.head]
    .filter(({ props }) => !taken.has(nameOf(props)))
    .map(({ tag, props, html }, index) => {
      const given: Props = {
        ...props,
        key: `site-${index}`,
        dangerouslySetInnerHTML: html ? { __html: html } : undefined,
      };
      for (const name of ["src", "href"])
        if (typeof given[name] === "string" && startsAtRoot(given[name])) given[name] = withPrefix(given[name]);
      return React.createElement(tag, given);
    });
}
