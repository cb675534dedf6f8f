// Brings a page's content into the few shapes that Markdown has here.
import type { Element, ElementContent } from "hast";
import { idOf } from "../content";
import { attribute, childrenOf, classesOf, element, isHeading, isInline, lineIn, rewrite, selectAll } from "../html";
import { shapeCallouts, shapeTabs } from "./boxes";
import { shapeFootnotes, shapeFormulas } from "./notes";
import { shapeTables } from "./tables";
import { shapeTerms } from "./terms";

const CONTENTS =
  ".contents.local, nav.contents, div.contents.topic, div.toc, .table-of-contents, #markdown-toc, #TableOfContents";
const AS_BOLD = /(^|\s)(rubric|topic-title|sidebar-title|caption|guilabel|menuselection)($|\s)/;

function plainer(node: Element): ElementContent | ElementContent[] | undefined {
  const names = classesOf(node);
  const [only, ...others] = childrenOf(node);
  const { id } = node.properties;
  if (AS_BOLD.test(names) && node.children.every(isInline) && !isHeading(node))
    return element(node.tagName, { id }, [element("strong", {}, node.children)]);
  if (/\bversionmodified\b/.test(names)) return [element("em", {}, [lineIn(node)]), { type: "text", value: " " }];
  if (/\bline-block\b/.test(names))
    return element(
      "p",
      { id },
      childrenOf(node).flatMap((line, index) => [...(index > 0 ? [element("br")] : []), ...line.children]),
    );
  if (node.tagName === "img" && /\b(emoji|twemoji|gemoji)\b/.test(names))
    return { type: "text", value: attribute(node, "alt") ?? "" };
  // Here a picture enlarges by itself.
  if (
    node.tagName === "a" &&
    others.length === 0 &&
    only?.tagName === "img" &&
    only.properties.src === node.properties.href
  )
    return only;
  // Here code holds no link.
  if (
    /^(code|tt)$/.test(node.tagName) &&
    others.length === 0 &&
    only?.properties.href &&
    lineIn(only) === lineIn(node).replace(/^<|>$/g, "")
  )
    return { ...only, children: [element("code", { id }, [lineIn(node)])] };
  if (/^(strong|b)$/.test(node.tagName))
    rewrite(node, (inner) => (/^(strong|b)$/.test(inner.tagName) ? inner.children : undefined));
  if (node.tagName === "kbd" && only?.tagName === "kbd") return node.children;
  // A list whose items are one paragraph each needs no blank lines.
  if (
    /^[uo]l$/.test(node.tagName) &&
    childrenOf(node).every(
      (item) =>
        childrenOf(item).filter((child) => !isInline(child) && !/^[uo]l$/.test(child.tagName)).length <= 1 &&
        !childrenOf(item).some((child) => child.tagName === "pre"),
    )
  )
    node.properties.dataTight = "";
  return undefined;
}

/** Each id that must stay becomes a mark of its own, unless a heading has it. */
function shapeAnchors(content: Element, anchors: Set<string>): void {
  const done = new Set<string>();
  rewrite(content, (node) => {
    const id = idOf(node);
    if (id && done.has(id)) delete node.properties.id;
    if (!id || !anchors.has(id) || done.has(id)) return undefined;
    done.add(id);
    if (isHeading(node)) return undefined;
    const mark = element("span", { dataShape: "anchor", id }, ["#"]);
    if (!/^(p|li|td|th|tr)$/.test(node.tagName)) return [mark, node];
    (node.tagName === "tr" ? (childrenOf(node)[0] ?? node) : node).children.unshift(mark);
    return undefined;
  });
}

/** A copy in those shapes. `anchors` are the ids to keep, and `depth` is that of the heading above it. */
export function shaped(original: Element, anchors: Set<string>, depth?: number): Element {
  const content = structuredClone(original);
  const lists = new Set(
    selectAll(CONTENTS, content).filter((list) =>
      selectAll("a", list).every((link) => attribute(link, "href")?.startsWith("#")),
    ),
  );
  rewrite(content, (node) =>
    lists.has(node) ? element("div", { dataShape: "contents", id: node.properties.id }) : undefined,
  );
  shapeFormulas(content);
  shapeFootnotes(content);
  shapeTabs(content);
  shapeCallouts(content);
  shapeTerms(content, depth);
  rewrite(content, plainer);
  shapeAnchors(content, anchors);
  shapeTables(content);
  return content;
}
