// The plugin writes these files from the model, and tells webpack where they are.
declare module "docs-navigation-data/routes.json" {
  const data: { routes: import("../types").Route[]; menus: import("../types").RouteMenu[] };
  export default data;
}
declare module "docs-navigation-data/navigation-file.json" {
  const url: string;
  export default url;
}
declare module "docs-navigation-data/document.json" {
  const data: {
    attributes: Record<string, string>;
    head: { tag: string; props: Record<string, unknown>; html?: string }[];
  };
  export default data;
}

declare module "docs-navigation-data/imports.js" {
  const loaders: Record<string, () => Promise<Record<string, unknown>>>;
  export default loaders;
}

// Gatsby's own, which it gives no types.
declare module "docs-navigation-gatsby-loader" {
  export class BaseLoader {
    loadPageDataJson(path: string): Promise<unknown>;
  }
}
declare module "docs-navigation-gatsby-hooks" {
  export function apiRunner(hook: string, args: object): unknown[];
}
