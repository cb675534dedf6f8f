// Tells the pages that a generator makes to find the others by. This site makes its own.
import type { Element } from "hast";
import { foldPath } from "./addresses";
import { lineIn, select, selectAll } from "./html";
import { isMostlyLinks } from "./landmarks";

const SURE = /\/(404|500)$|^\/_modules(\/|$)|\/_print(\/|$)|\/(genindex(-[^/]*)?|\w+-modindex|(\w+-)*Index)$/;
/** An author's page may have such a name too. */
const SEARCH = /\/search$/;
const LIST = /\/(tags?|categories|authors|archive)(\/|$)|\/page\/?\d+$/;
const SEARCH_FORM = "#search-results, #mkdocs-search-results, #search-documentation, form.search, input[type=search]";
/** Less text than this is only a heading, and a word to those without scripts. */
const EMPTY = 200;

export const isSureIndex = (path: string): boolean => SURE.test(foldPath(path));

export function isIndex(path: string, content: Element | undefined, theme: string | undefined): boolean {
  if (isSureIndex(path) || (theme === "mdBook" && /^\/(print|toc)\.html$/.test(path))) return true;
  if (!content) return false;
  if (SEARCH.test(foldPath(path))) return select(SEARCH_FORM, content) !== undefined || lineIn(content).length < EMPTY;
  // Sphinx has no such lists, and many of its projects have a page of authors.
  if (!LIST.test(foldPath(path)) || select(".headerlink:is([title^=Permalink], [title^='Link to this'])", content))
    return false;
  return selectAll("article", content).length > 0 || isMostlyLinks(content) || !select("p", content);
}
