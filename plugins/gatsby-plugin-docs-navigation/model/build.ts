import type { Problems } from "../base/problems";
import type { Content } from "../content/types";
import type { Options } from "../options";
import type { HeadTag } from "../types";
import { linkBodies, type Bodies } from "./bodies/build";
import { Linker } from "./links/linker";
import { PageIndex } from "./links/page-index";
import { Resolver } from "./links/resolve";
import { buildMenus, type BuiltMenus } from "./menus/build";
import type { MenuEntry } from "./menus/read";
import { pageEntries, staticEntries } from "./menus/sources";
import { buildPages } from "./pages/build";
import { noticeOtherGenerators } from "./pages/other-generators";
import type { Page, Pages, TrailingSlash } from "./pages/page";
import { findRedirects, type Redirect } from "./pages/redirects";
import { checkStaticFiles } from "./pages/static-files";
import { buildTrees, type Trees } from "./trees/build";
import { headOf } from "./views/head";
import { Navigation } from "./views/navigation";
import { buildPagers } from "./views/pager";

/** How this run of the site differs from another. */
export interface Run {
  drafts: boolean;
  trailingSlash: TrailingSlash;
  /** What goes before the URL of an image: the asset prefix and the path prefix. */
  assetPrefix: string;
}

export interface Model {
  content: Content;
  pages: Pages;
  redirects: Map<string, Redirect>;
  linker: Linker;
  bodies: Bodies;
  trees: Trees;
  navigation: Navigation;
  heads: Map<Page, HeadTag[]>;
  menuEntries: MenuEntry[];
  menus: BuiltMenus;
}

/** Whether some menu items can be known only inside Gatsby. */
export const takesMenusFromNodes = (options: Options): boolean => Boolean(options.menuLoader ?? options.sourceNodeType);

/** Builds the whole model from the whole content. Nothing is patched later, so the order of files cannot matter. */
export function buildModel(content: Content, options: Options, run: Run, problems: Problems): Model {
  const delimiters = options.orderPrefixes;
  const pages = buildPages(content, { ...run, delimiters }, problems);
  const redirects = findRedirects(pages, content, problems);
  checkStaticFiles(pages, redirects, content, problems);
  noticeOtherGenerators(content, problems);
  const resolver = new Resolver(new PageIndex(pages, content, delimiters), content, redirects, options.otherUrls);
  const linker = new Linker(resolver, content, delimiters);
  const bodies = linkBodies(pages, content, linker, { ...run, resizeImages: options.resizeImages }, problems);
  const trees = buildTrees(pages, linker, problems);
  const navigation = new Navigation(trees, buildPagers(pages.byKey.values(), trees, linker, problems));
  const heads = new Map([...bodies.slots.keys()].map((page) => [page, headOf(page, linker)]));
  const menuEntries = [
    ...staticEntries(content, linker, problems),
    ...(takesMenusFromNodes(options) ? [] : pageEntries(pages, options, linker, problems)),
  ];
  // With items still to come from nodes, a missing parent is no problem yet.
  const menus = takesMenusFromNodes(options) ? [] : buildMenus(menuEntries, problems);
  return { content, pages, redirects, linker, bodies, trees, navigation, heads, menuEntries, menus };
}
