// Finds callouts and tabs in the markup of any theme, and gives them the shapes that write.ts knows.
import { calloutType } from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import {
  attribute,
  childrenOf,
  classesOf,
  element,
  elementsOf,
  lineIn,
  remove,
  rewrite,
  select,
  selectAll,
} from "../html";
import { rowsOf } from "./tables";

const CALLOUT =
  /(^|\s)(admonition(block)?|theme-admonition|custom-block|starlight-aside|markdown-alert|blockquote-tag|alert|book-hint|callout)($|\s)/;
/** Those that we have under another name or none, and that no title need spell out. */
const TYPES =
  /^(note|tip|important|warning|caution|danger|info|hint|attention|error|seealso|success|question|failure|bug|example|abstract|todo)$/;
const TITLE = /title|heading/i;

function calloutOf(node: Element): Element | undefined {
  const names = classesOf(node);
  const isPlain = /^(details|blockquote|p|div|aside)$/.test(node.tagName) && TYPES.test(names);
  if (!isPlain && !CALLOUT.test(names)) return undefined;
  const type = names.split(/[\s-]+/).find((name) => TYPES.test(name));
  const isFolded = node.tagName === "details";
  if (isFolded && !type) return undefined;
  const [first, second] = childrenOf(node);
  // DocBook and Asciidoctor lay it out as a table, with an icon or a title in each cell but the last.
  const cells = first?.tagName === "table" && !second ? rowsOf(first).flatMap(childrenOf) : [];
  const isLaidOut = cells.length > 1 && cells.length <= 3 && select("img, i, .title", cells[0]!) !== undefined;
  const heading = isLaidOut
    ? cells.at(-2)
    : first && (first.tagName === "summary" || TITLE.test(classesOf(first)))
      ? first
      : undefined;
  const title = lineIn(heading);
  return element(
    "div",
    {
      dataShape: "callout",
      id: node.properties.id,
      dataType: type ?? "note",
      // Ours is titled by its type.
      title: title.toLowerCase() === calloutType(type ?? "") ? undefined : title,
      dataFolds: isFolded ? (node.properties.open ? "open" : "closed") : undefined,
    },
    isLaidOut ? cells.at(-1)!.children : node.children.filter((child) => child !== heading),
  );
}

export const shapeCallouts = (content: Element): void => rewrite(content, calloutOf);

const tabsOf = (labels: Element[], panels: Element[]) =>
  element(
    "div",
    { dataShape: "tabs" },
    panels.map((panel, index) =>
      element("div", { dataLabel: lineIn(labels[index]) }, panel.tagName === "pre" ? [panel] : panel.children),
    ),
  );

/** Tabs that work by radio buttons. */
const LABELLED_TABS = ".tabbed-set, .sd-tab-set, .tab-set, .vp-code-group, .book-tabs";
const PANEL =
  ".tabbed-block, .tabbed-content:not(:has(> .tabbed-block)), .sd-tab-content, .tab-content, .book-tabs-content, .blocks > *";

export function shapeTabs(content: Element): void {
  const sets = new Set(selectAll(LABELLED_TABS, content));
  rewrite(content, (node) => {
    const panels = sets.has(node) ? selectAll(PANEL, node) : [];
    const inner = new Set(panels.flatMap((panel) => elementsOf(panel).slice(1)));
    const own = (each: Element) => !inner.has(each);
    return panels.length > 0 ? tabsOf(selectAll("label", node).filter(own), panels.filter(own)) : undefined;
  });

  // From the end, so that a set inside a tab has taken its panels before the outer one looks.
  const free: Element[] = [];
  const [shaped, taken] = [new Map<Element, [labels: Element[], panels: Element[]]>(), [] as Element[]];
  for (const node of selectAll("[role=tablist], [role=tabpanel]", content).toReversed()) {
    if (attribute(node, "role") === "tabpanel") free.unshift(node);
    else {
      const labels = selectAll("[role=tab]", node);
      const panels = free.splice(0, labels.length);
      if (panels.length > 0) shaped.set(node, [labels, panels]);
      taken.push(...panels);
    }
  }
  remove(content, taken);
  const put = (parent: Element) =>
    rewrite(parent, (node) => {
      const [labels, panels] = shaped.get(node) ?? [];
      panels?.forEach(put);
      return labels && tabsOf(labels, panels!);
    });
  put(content);
}
