// What the plugin does in every page, whatever the site's layout. It is a plugin of its own because Gatsby sends
// the options of a plugin with this file to the browser, and the main plugin's may be large or secret.
import type { GatsbyBrowser } from "gatsby";
import * as React from "react";
import { Boundary } from "../api/body/boundary";
import { arrive, startScrolling } from "../api/scrolling/scrolling";
import { followLinkedSearch } from "../api/search/early-keys";
import { LastResort } from "./last-resort";
import { prepareImports, startNavigation } from "./navigation";
import { openForPrint } from "./print";
import { surviveTranslation } from "./translation";

/** False when the site, or another plugin, has a `shouldUpdateScroll` of its own. */
declare const DOCS_OWNS_SCROLLING: boolean;
/** False with another version of Gatsby than the tested one, which is then left unpatched. */
declare const DOCS_KNOWS_GATSBY: boolean;

function onImage({ target, defaultPrevented }: Event): void {
  if (defaultPrevented || !(target instanceof HTMLImageElement) || !target.matches("[data-zoom]")) return;
  import("./enlarge").then(
    ({ enlarge }) => enlarge(target),
    () => location.assign(target.src),
  );
}

export const onClientEntry: GatsbyBrowser["onClientEntry"] = () => {
  if (DOCS_OWNS_SCROLLING) startScrolling();
  surviveTranslation();
  openForPrint();
  addEventListener("click", onImage);
  addEventListener("keydown", (event) => event.key === "Enter" && onImage(event));
  // Develop replaces a page's data while it is on show, and has no HTML to match.
  if (process.env.NODE_ENV === "development") return undefined;
  if (DOCS_KNOWS_GATSBY) return startNavigation();
  // Gatsby waits for this, so React finds in the page what the server put there.
  return process.env.DOCS_IMPORTS ? prepareImports(location.pathname) : undefined;
};

export const onPostPrefetchPathname: GatsbyBrowser["onPostPrefetchPathname"] = ({ pathname }) => {
  if (process.env.DOCS_IMPORTS) void prepareImports(pathname);
};

export const shouldUpdateScroll = () => (DOCS_OWNS_SCROLLING ? false : undefined);

export const onRouteUpdate: GatsbyBrowser["onRouteUpdate"] = ({ location, prevLocation: before }) => {
  if (DOCS_OWNS_SCROLLING) arrive(location);
  // A link within the page keeps the query in the address.
  if (location.pathname !== before?.pathname || location.search !== before.search) followLinkedSearch(location.search);
};

export const wrapPageElement: GatsbyBrowser["wrapPageElement"] = ({ element, props }) => (
  <Boundary resetKey={props.location.pathname}>{element}</Boundary>
);

export const wrapRootElement: GatsbyBrowser["wrapRootElement"] = ({ element }) =>
  // Develop has an overlay for errors, and recovers when the file is mended.
  process.env.NODE_ENV === "development" ? element : <LastResort>{element}</LastResort>;
