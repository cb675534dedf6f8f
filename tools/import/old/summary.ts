// SUMMARY.md, in which GitBook and mdBook keep their sidebar.
import { asText, decodePath, isExternal, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import type { Link, List, Nodes } from "mdast";
import { posix } from "node:path";
import { spacedLinks } from "../text/links";
import { nodesOf, parse, textOf } from "../text/parse";
import type { Repository } from "./repository";
import type { NavItem, OldPage } from "./types";

interface Rules {
  /** The depth of the headings that start a group. The first heading of the file is its title, and starts none. */
  isPart(depth: number): boolean;
  /** Whether a rule is a line in the sidebar, or only ends a group. */
  drawsRules: boolean;
  isOpen(depth: number): boolean;
  /** The page for a link without a target. */
  draft?(label: string): OldPage;
}

export function readSummary(repository: Repository, file: string, pages: OldPage[], rules: Rules): NavItem[] {
  const byFile = new Map(pages.map((page) => [page.file.toLowerCase(), page]));
  const tree = parse(
    spacedLinks(repository.text(file) ?? "").replace(/^---\n[\w-]+:[^]*?\n---\n/, (head) => head.replace(/.+/g, "")),
  );

  function itemOf(link: Link): NavItem {
    const label = asText(link.title) ?? asText(textOf(link));
    if (isExternal(link.url)) return { label, url: link.url };
    if (link.url === "") return { label, page: rules.draft?.(label ?? "Draft") };
    const { path, anchor } = splitUrl(link.url);
    const wanted = posix.join(posix.dirname(file), decodePath(path)).replace(/\/$/, "").toLowerCase();
    const page = ["", "/readme.md", ".md"].map((ending) => byFile.get(wanted + ending)).find(Boolean);
    if (!page)
      repository.report("entry", file, `"${label}" names ${link.url}, which is no page.`, link.position?.start.line);
    return page && anchor ? { label, url: `${page.url}#${anchor}` } : { label, page };
  }
  const linksIn = (node: Nodes) => nodesOf(node).filter((each) => each.type === "link");
  const listOf = (list: List, depth: number): NavItem[] =>
    list.children.map(({ children }) => {
      const own = children.find((child) => child.type !== "list");
      const [link] = own ? linksIn(own) : [];
      const items = children.flatMap((child) => (child.type === "list" ? listOf(child, depth + 1) : []));
      return { ...(link ? itemOf(link) : { label: own && asText(textOf(own)) }), items, isOpen: rules.isOpen(depth) };
    });

  const top: NavItem[] = [];
  let part = top;
  let hasList = false;
  for (const [index, node] of tree.children.filter(({ type }) => type !== "html").entries()) {
    if (node.type === "heading" && rules.isPart(node.depth) && (index > 0 || node.depth > 1)) {
      top.push({ label: asText(textOf(node)), items: (part = []), isOpen: true });
    } else if (node.type === "list") {
      for (const item of listOf(node, 0)) part.push(item);
      hasList = true;
    } else if (node.type === "thematicBreak") {
      part = top;
      if (rules.drawsRules) top.push({ isSeparator: true });
    } else if (node.type === "paragraph") {
      // Chapters after the numbered ones belong to no part.
      if (hasList && linksIn(node).length > 0) part = top;
      for (const link of linksIn(node)) part.push(itemOf(link));
    }
  }
  return top;
}
