// _sidebar.md and _navbar.md are lists of links, in which a heading or a line of text may head a list.
import { asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import { posix } from "node:path";
import { inTime } from "../../old/budget";
import { fieldsOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { folderOf, joinUrl, titleOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem, OldEdition, OldPage, Sidebar } from "../../old/types";
import { linksIn } from "../../text/one-line";
import { nodesOf, parse, plainText, sourceOf, textOf } from "../../text/parse";
import { spacedLinks } from "../../text/links";
import type { Routes } from "./routes";

/** `from` is the route of the file's folder. */
function readList(file: string, from: string, routes: Routes, repository: Repository): NavItem[] {
  const text = spacedLinks(repository.text(file) ?? "");

  function rowOf(node: Nodes): NavItem {
    const own = nodesOf(node).find((each) => each.type === "link");
    const [{ label, url } = {}] = own ? [{ label: asText(textOf(own)), url: own.url }] : linksIn(sourceOf(text, node));
    if (!url) return { label: node.type === "html" ? plainText(node.value) : asText(textOf(node)) };
    const { page, anchor } = routes.follow(url, from) ?? {};
    return page ? { label, ...(anchor ? { url: page.url + anchor } : { page }) } : { label, url };
  }

  const itemsOf = (list: Nodes): NavItem[] =>
    (list.type === "list" ? list.children : []).flatMap(({ children }) => {
      const own = children.find(({ type }) => type !== "list");
      const items = children.flatMap(itemsOf);
      return own ? { ...rowOf(own), items, isOpen: true } : items;
    });

  const top: NavItem[] = [];
  let part = top;
  for (const node of parse(text).children) {
    if (node.type === "list") part.push(...itemsOf(node));
    else if (node.type === "thematicBreak") (part = top).push({ isSeparator: true });
    else if (node.type === "heading" || node.type === "paragraph") {
      const links = nodesOf(node).filter(({ type }) => type === "link");
      if (links.length > 1) part.push(...links.map(rowOf));
      else top.push({ ...rowOf(node), items: (part = []), isOpen: true });
    } else if (node.type === "html") part.push(...linksIn(node.value).map(({ label, url }) => ({ label, url })));
  }
  return top;
}

/** The file for a route, by the option `alias`. */
function aliased(config: Fields, route: string): string {
  const rules = Object.entries(fieldsOf(config.alias)).map(
    ([from, to]) => [new RegExp(`^${from}$`), String(to)] as const,
  );
  const [pattern, to] = inTime(() => rules.find(([from]) => from.test(route))) ?? [];
  return pattern ? inTime(() => route.replace(pattern, to!)) : route;
}

export interface Surroundings {
  folder: string;
  config: Fields;
  routes: Routes;
  /** The names of the two files, if they are loaded. */
  sidebar?: string;
  navbar?: string;
  /** The folders of the translations. */
  tops: string[];
}

/** For the pages of one language, which lie in `top`. */
export function readNavigation(
  top: string,
  pages: OldPage[],
  { folder, config, routes, sidebar, navbar, tops }: Surroundings,
  repository: Repository,
): Pick<OldEdition, "sidebars" | "header"> {
  /** An alias may have given a folder the file of another. */
  function listIn(path: string, name: string | undefined): NavItem[] {
    const route = name && aliased(config, joinUrl(path, name));
    const file = route && (path === "" || route === joinUrl(path, name)) && repository.find(folder + route);
    return file ? readList(file, joinUrl(path, "/"), routes, repository) : [];
  }
  // The header has a switcher of its own here.
  const homes = tops.length > 0 ? ["", ...tops].map((each) => joinUrl(each, "/")) : [];
  const isSwitcher = ({ page, items = [] }: NavItem): boolean =>
    items.length > 0 ? items.every(isSwitcher) : homes.includes(page?.url ?? "");

  const unlisted = new Set(pages);
  // A folder's own sidebar is a tab, if it lists pages that none before it does.
  const sidebars = [...new Set([top, ...pages.map(({ path }) => folderOf(path)).sort()])].flatMap((path): Sidebar[] => {
    const items = listIn(path, sidebar).filter((item) => item.page?.url === joinUrl(top, "/") || !isSwitcher(item));
    const rows = everyItem(items).filter(({ page }) => page);
    for (const row of rows)
      if (!unlisted.delete(row.page!)) Object.assign(row, { page: undefined, url: row.page!.url });
    const index = pages.find(({ url }) => url === joinUrl(path, "/"));
    const name = posix.relative(top, path).replaceAll("/", "-") || "docs";
    return rows.some(({ page }) => page)
      ? [{ name, title: path === top ? "Docs" : index && titleOf(index), items }]
      : [];
  });
  return {
    sidebars: sidebars.length > 0 ? sidebars : undefined,
    header: listIn(top, navbar).filter((item) => !isSwitcher(item)),
  };
}
