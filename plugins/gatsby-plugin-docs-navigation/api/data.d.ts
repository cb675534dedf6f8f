// The plugin writes these files from the model, and tells webpack where they are.
declare module "docs-navigation-data/routes.json" {
  const data: { routes: import("../types").Route[]; menus: import("../types").RouteMenu[] };
  export default data;
}
declare module "docs-navigation-data/navigation-file.json" {
  const url: string;
  export default url;
}
