// What pages and layouts import. The package has no side effects, so a page downloads only what it uses.
export { Body } from "./api/body";
export { Link, type LinkProps } from "./api/link";
export { loadNavigation } from "./api/load-navigation";
export { loadTrees } from "./api/load-trees";
export { MdxRoutes, useMdxRoutes } from "./api/mdx-routes";
export { Navigation, type NavigationProps } from "./api/navigation";
export { ServerHtml, useHydrated } from "./api/server-html";
export { nearest } from "./base/nearest";
export type { DocsOptions } from "./options";
export type * from "./types";
