// A heading whose old id is not the one that it would get here is given that id.
import { slug } from "github-slugger";
import type { Heading, Nodes } from "mdast";
import { githubSlugger } from "../old/slugs";
import type { Slugger } from "../old/types";
import type { Edit } from "../text/edits";
import { innerRange, rangeOf, sourceOf, textOf } from "../text/parse";

export const OWN_ID = /\{(#[^\s{}]+|\/\* ?#[^\s{}*]+ ?\*\/)\}[\s#=-]*$/;

/** `ids` are those that the page has here, where they are known. */
export function keepAnchors(text: string, nodes: Nodes[], slugger: Slugger, ids?: Set<string>): Edit[] {
  const [theirs, ours] = [slugger(), githubSlugger()];
  const headings = nodes
    .filter(
      (node): node is Heading =>
        node.type === "heading" && node.children.length > 0 && !OWN_ID.test(sourceOf(text, node)),
    )
    .map((node) => {
      const words = textOf(node);
      const [old, own] = [theirs(words), ours(words.replace(/\s+/g, " ").trim())];
      return { node, old, base: slug(words.trim()), isMoved: old !== own || (ids !== undefined && !ids.has(old)) };
    });
  // An id that one heading gives up would pass to the next of the same words.
  const moved = new Set(headings.flatMap(({ base, isMoved }) => (isMoved ? base : [])));
  return headings
    .filter(({ base, old }) => moved.has(base) && /^[^\s{}]+$/.test(old))
    .map(({ node, old }) => {
      const source = sourceOf(text, node);
      // Markdown would read underscores at the ends of an id as emphasis.
      const id = ` {#${/(^|\W)_|_(\W|$)/.test(old) && /_.*_/.test(source + old) ? old.replaceAll("_", "\\_") : old}}`;
      if (source.trimStart().startsWith("#"))
        return {
          start: rangeOf(node).start + source.replace(/[ \t]+#*[ \t]*$/, "").length,
          end: rangeOf(node).end,
          text: id,
        };
      const { start, end } = innerRange(node);
      return {
        ...rangeOf(node),
        text: `${"#".repeat(node.depth)} ${text.slice(start, end).replace(/\n[\s>]*/g, " ")}${id}`,
      };
    });
}
