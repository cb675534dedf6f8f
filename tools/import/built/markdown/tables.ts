// A table is written with bars if each cell fits on a line. Any other stays HTML, around Markdown.
import type { Element, ElementContent } from "hast";
import { childrenOf, element, isElement, isInline, lineIn, rewrite, select } from "../html";

export const rowsOf = (table: Element): Element[] =>
  childrenOf(table).flatMap((child) =>
    child.tagName === "tr" ? child : /^t(head|body|foot)$/.test(child.tagName) ? childrenOf(child) : [],
  );

const isBlank = (node: ElementContent) => node.type === "text" && !node.value.trim();

/** What a cell holds as one line, if it has only paragraphs. */
function lineOf(cell: Element): ElementContent[] | undefined {
  if (cell.children.every(isInline)) return cell.children;
  const lines = cell.children
    .filter((child) => !isBlank(child))
    .map((child) =>
      isInline(child)
        ? [child]
        : isElement(child) && /^(p|div)$/.test(child.tagName) && !child.properties.dataShape
          ? lineOf(child)
          : undefined,
    );
  return lines.includes(undefined)
    ? undefined
    : lines.flatMap((line, index) => (index > 0 ? [element("br"), ...line!] : line!));
}

const spans = ({ properties: { colSpan = 1, rowSpan = 1 } }: Element) => Number(colSpan) > 1 || Number(rowSpan) > 1;

export function shapeTables(content: Element): void {
  rewrite(content, (table) => {
    if (table.tagName !== "table") return undefined;
    const cells = rowsOf(table).flatMap(childrenOf);
    const caption = childrenOf(table).find(({ tagName }) => tagName === "caption");
    const above = lineIn(caption) ? [element("p", {}, [element("strong", {}, caption!.children)])] : [];
    const lines = cells.map(lineOf);
    // It only laid the page out.
    if (cells.length <= 1 || cells.some((cell) => select("h1, h2", cell)))
      return [...above, ...cells.map((cell) => element("div", {}, cell.children))];
    if (lines.includes(undefined) || cells.some(spans)) table.properties.dataShape = "table";
    for (const [index, cell] of cells.entries()) {
      cell.children = lines[index] ?? cell.children;
      cell.properties.align ??= /text-align:\s*(center|right)/.exec(String(cell.properties.style))?.[1];
    }
    return [...above, table];
  });
}
