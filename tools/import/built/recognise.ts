// Tells a site's theme from some of its pages, and its own pages from those that another tool wrote.
import { splitUrl } from "gatsby-plugin-docs-navigation/tools";
import type { Root } from "hast";
import { posix } from "node:path";
import { mostCommon } from "./addresses";
import { attribute, firstOf, select, selectAll } from "./html";
import type { Parts } from "./landmarks";
import { THEMES, type Theme } from "./themes";

const OTHER_TOOL = /^(javadoc|rustdoc|doxygen|typedoc|dokka|jsdoc|pdoc|yard|haddock|ex_?doc)/i;
/** Another tool may have written more pages than the site has, so only so many from the top decide. */
const NEAR = 6;

const themeOf = (root: Root) => THEMES.find(({ mark }) => select(mark, root));
const toolOf = (root: Root) => OTHER_TOOL.exec(attribute(select("meta[name=generator]", root), "content") ?? "")?.[0];
const sheetsOf = (root: Root) =>
  selectAll("link[rel~=stylesheet]", root).map((link) => posix.basename(splitUrl(attribute(link, "href") ?? "").path));

export const partsIn = (root: Root, { content, furniture, sidebar = [], menu }: Theme): Parts => {
  const found = firstOf(content, root);
  return {
    // A list of posts has an article for each.
    content: found.length > 1 ? (select("main", root) ?? found[0]) : (found[0] ?? select("body", root)),
    furniture: furniture ? selectAll(furniture, root) : [],
    sidebar: outermost(firstOf(sidebar, root)),
    menu: menu ? selectAll(menu, root) : [],
  };
};

const outermost = (nodes: Parts["sidebar"]) =>
  nodes.filter((node) => !nodes.some((other) => other !== node && selectAll(node.tagName, other).includes(node)));

/** `samples` start with the home page, which may have a layout of its own. */
export function recognise(samples: Root[]): { theme?: Theme; isOwn(root: Root): boolean } {
  const home = samples[0]!;
  const near = samples.filter((root) => toolOf(root) === toolOf(home)).slice(0, NEAR);
  const theme = themeOf(home) ?? mostCommon(near.map(themeOf));
  const sheets = new Set(
    theme
      ? near.filter((root) => themeOf(root) === theme).flatMap(sheetsOf)
      : [...sheetsOf(home), mostCommon(near.slice(1).flatMap(sheetsOf)) ?? []].flat(),
  );
  const looksOwn = (root: Root) =>
    sheetsOf(root).some((name) => sheets.has(name)) ||
    (theme ? select(theme.mark, root) !== undefined : sheets.size === 0);
  return { theme, isOwn: (root) => root === home || (toolOf(root) === toolOf(home) && looksOwn(root)) };
}
