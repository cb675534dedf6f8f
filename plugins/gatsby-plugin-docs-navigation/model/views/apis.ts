import { compareText } from "../../base/problems";
import type { NavigationChild, NavigationItem, Route, RouteMenu } from "../../types";
import { visibleChildren, type Page, type Pages } from "../pages/page";

// The data behind the APIs for hand-written layouts. They mirror the folders, and not the trees.

const isListed = (page: Page) => page.kind !== "generated" && !page.hidden;

/** The home page and every visible page, shallowest first. */
export function visiblePages({ home }: Pages): Page[] {
  const pages = [home];
  for (const page of pages) for (const child of visibleChildren(page)) pages.push(child);
  return pages;
}

export function routesOf(pages: Pages): { routes: Route[]; menus: RouteMenu[] } {
  const toMenu = (page: Page): RouteMenu => {
    const children = page.parent ? visibleChildren(page) : [];
    return {
      id: page.url,
      slug: isListed(page) ? page.url : null,
      navigationLabel: page.label.value,
      parent: page.parent?.parent ? page.parent.url : null,
      paths: page.key.split("/").filter(Boolean),
      menu: children.length > 0 ? children.map(toMenu) : undefined,
    };
  };
  const { home } = pages;
  return {
    routes: visiblePages(pages)
      .filter(isListed)
      .map((page) => ({ slug: page.url, navigationLabel: page.label.value }))
      .sort((a, b) => compareText(a.slug, b.slug)),
    menus: [...(isListed(home) ? [home] : []), ...visibleChildren(home)].map(toMenu),
  };
}

export const navigationChild = (page: Page): NavigationChild => ({
  title: page.label.value,
  path: page.url,
  order: page.order?.value ?? null,
  fields: page.children.some((child) => child.visible) ? { isRoot: true } : null,
});

export const navigationItems = (pages: Pages): NavigationItem[] =>
  visiblePages(pages)
    .map((page) => ({
      title: page.label.value,
      path: page.url,
      childrenSiteNavigation: visibleChildren(page).map(navigationChild),
    }))
    .filter((item) => item.childrenSiteNavigation.length > 0);
