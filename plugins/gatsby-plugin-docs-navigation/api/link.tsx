import { navigate, prefetchPathname, withPrefix } from "gatsby";
import * as React from "react";
import { preparePage } from "./imports/load";

export interface LinkProps extends React.ComponentProps<"a"> {
  /** Another name for `href`. */
  to?: string;
}

/**
 * A link to anywhere. One that starts with "/" gets the path prefix and needs no page load.
 * Unlike Gatsby's own it prefetches on intent and not on sight, so that a long sidebar downloads nothing.
 */
export function Link({ to, href = to, ...props }: LinkProps) {
  if (!href || !/^\/(?!\/)/.test(href)) return <a href={href} {...props} />;
  const path = href.split(/[?#]/)[0]!;
  const isFile = /\.(?!js$)[a-z]\w{1,4}$|^\/docs-assets\//i.test(path);
  if (isFile || props.download || props.target) return <a href={withPrefix(href)} {...props} />;

  const prefetch = () => prefetchPathname(withPrefix(path));
  function follow(event: React.MouseEvent<HTMLAnchorElement>) {
    props.onClick?.(event);
    if (
      event.defaultPrevented ||
      event.button !== 0 ||
      event.metaKey ||
      event.ctrlKey ||
      event.shiftKey ||
      event.altKey
    )
      return;
    event.preventDefault();
    const replace = event.currentTarget.href === location.href;
    const go = () => void navigate(href!, { replace });
    if (process.env.DOCS_IMPORTS && process.env.NODE_ENV !== "development") void preparePage(withPrefix(path)).then(go);
    else go();
  }
  return <a href={withPrefix(href)} onPointerEnter={prefetch} {...props} onClick={follow} />;
}
