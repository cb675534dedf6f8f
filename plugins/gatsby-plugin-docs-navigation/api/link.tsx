import { navigate, prefetchPathname, withPrefix } from "gatsby";
import * as React from "react";
import { useEditionLink, type EditionLink } from "./editions/links";

export interface LinkProps extends React.ComponentProps<"a"> {
  /** Another name for `href`. */
  to?: string;
}

const FILE = /\.(?!js$)[a-z]\w{1,4}$|^\/docs-assets\//i;
const pathOf = (href: string) => href.split(/[?#]/)[0]!;

export const startsAtRoot = (href: string): boolean => /^\/(?!\/)/.test(href);
export const isPage = (href: string): boolean => startsAtRoot(href) && !FILE.test(pathOf(href));

/** With a key held down, a click asks the browser for another tab or a download. */
export const isPlainClick = (event: MouseEvent | React.MouseEvent): boolean =>
  !(event.defaultPrevented || event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

const useTarget: typeof useEditionLink = process.env.DOCS_EDITIONS ? useEditionLink : (href): EditionLink => ({ href });

/**
 * A link to anywhere. One that starts with "/" gets the path prefix and needs no page load.
 * Unlike Gatsby's own it prefetches on intent and not on sight, so that a long sidebar downloads nothing.
 */
export function Link({ to, href: given = to, ...props }: LinkProps) {
  // With `hrefLang`, it says which language it means.
  const { href, written, resolve } = useTarget(given ?? "", !given || !isPage(given) || Boolean(props.hrefLang));
  if (!startsAtRoot(href)) return <a href={given} {...props} />;
  const target = { href: withPrefix(href), "data-written": written };
  if (!isPage(href) || props.download || props.target) return <a {...target} {...props} />;

  const prefetch = () => prefetchPathname(withPrefix(pathOf(href)));
  function follow(event: React.MouseEvent<HTMLAnchorElement>) {
    props.onClick?.(event);
    if (!isPlainClick(event)) return;
    event.preventDefault();
    const link = event.currentTarget;
    if (process.env.DOCS_EDITIONS && resolve) void resolve().then((url) => link.isConnected && navigate(url));
    else void navigate(href, { replace: link.href === location.href });
  }
  return <a {...target} onPointerEnter={prefetch} {...props} onClick={follow} />;
}
