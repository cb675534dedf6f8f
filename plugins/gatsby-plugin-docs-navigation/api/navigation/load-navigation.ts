import url from "docs-navigation-data/navigation-file.json";
import type { NavigationItem } from "../../types";
import { fetchOnce } from "./fetch-once";

/** The items at build time. Webpack leaves this branch, and so the data, out of the browser's code. */
export const itemsOnServer = (): NavigationItem[] | undefined =>
  process.env.BUILD_STAGE === "build-html" ? require("docs-navigation-data/navigation.json") : undefined;

/** The items that have children, shallowest first. */
export function loadNavigation(callback?: (items: NavigationItem[]) => void): Promise<NavigationItem[]> {
  const known = itemsOnServer();
  const request = known ? Promise.resolve(known) : fetchOnce<NavigationItem[]>(url, "navigationFile");
  // A caller with a callback may never look at the promise, and its failure must not go unhandled.
  if (callback) request.then(callback, (error: unknown) => console.warn("The navigation could not be loaded.", error));
  return request;
}
