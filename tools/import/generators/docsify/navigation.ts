// _sidebar.md and _navbar.md are lists of links, in which a heading or a line of text may head a list.
import { asText } from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import type { Repository } from "../../old/repository";
import type { NavItem } from "../../old/types";
import { linksIn } from "../../text/one-line";
import { nodesOf, parse, plainText, sourceOf, textOf } from "../../text/parse";
import { spacedLinks } from "../../text/links";
import type { Routes } from "./routes";

/** `from` is the route of the file's folder. */
export function readList(file: string, from: string, routes: Routes, repository: Repository): NavItem[] {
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
