import type { Problems } from "../base/problems";
import type { Content } from "../content/types";
import type { Options } from "../options";
import type { HeadTag } from "../types";
import { withBlogs } from "./blog/build";
import type { Feed, Speech } from "./blog/types";
import { linkBodies, type Bodies } from "./bodies/build";
import { Linker } from "./links/linker";
import { PageIndex } from "./links/page-index";
import type { AnyResolver } from "./links/resolve";
import { withMadePages } from "./made/build";
import { buildMenus, type BuiltMenus } from "./menus/build";
import type { MenuEntry } from "./menus/read";
import { pageEntries, staticEntries } from "./menus/sources";
import { buildPages } from "./pages/build";
import type { Page, PageRules, Pages, TrailingSlash } from "./pages/page";
import { findRedirects, type Redirect } from "./pages/redirects";
import { checkStaticFiles } from "./pages/static-files";
import { checkNamesForWindows } from "./pages/windows";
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

export interface Draft {
  content: Content;
  rules: PageRules;
  pages: Pages;
  redirects: Map<string, Redirect>;
  index: PageIndex;
  feeds: Feed[];
}

export interface Model extends Draft {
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

/** Finds the pages. Other editions may link to them, so all drafts are made before any is finished. */
export function draftModel(read: Content, rules: PageRules, speech: Speech, problems: Problems): Draft {
  const { content, feeds } = withBlogs(withMadePages(read, rules, problems), rules, speech, problems);
  const pages = buildPages(content, rules, problems);
  const redirects = findRedirects(pages, content, problems);
  checkStaticFiles(pages, redirects, content, problems);
  checkNamesForWindows(pages, redirects, problems);
  return { content, rules, pages, redirects, feeds, index: new PageIndex(pages, content, rules.delimiters) };
}

/** Builds the rest from the whole content. Nothing is patched later, so the order of files cannot matter. */
export function finishModel(
  draft: Draft,
  resolver: AnyResolver,
  options: Options,
  run: Run,
  problems: Problems,
): Model {
  const { content, pages, rules } = draft;
  const linker = new Linker(resolver, content, rules.delimiters);
  const bodies = linkBodies(pages, content, linker, { ...run, resizeImages: options.resizeImages }, problems);
  const trees = buildTrees(pages, linker, rules.reword, problems);
  const navigation = new Navigation(trees, buildPagers(pages, trees, linker, problems));
  const heads = new Map([...bodies.slots.keys()].map((page) => [page, headOf(page, linker)]));
  const menuEntries = [
    ...staticEntries(content, linker, problems),
    ...(takesMenusFromNodes(options) ? [] : pageEntries(pages, options, linker, problems)),
  ];
  // With items still to come from nodes, a missing parent is no problem yet.
  const menus = takesMenusFromNodes(options) ? [] : buildMenus(menuEntries, rules.reword, problems);
  return { ...draft, linker, bodies, trees, navigation, heads, menuEntries, menus };
}
