// Makes a theme for a site whose own is not known, from the landmarks of some pages and from what they repeat.
import type { Element, Root } from "hast";
import {
  childrenOf,
  classesOf,
  elementsOf,
  firstOf,
  isHeading,
  isInline,
  lineIn,
  select,
  selectAll,
  textIn,
} from "./html";

/** The parts of one page. The sidebar and the menu lie outside the content, or must be taken out of it. */
export interface Parts {
  content?: Element;
  furniture: Element[];
  sidebar: Element[];
  menu: Element[];
}

const CONTENT = ["main, [role=main]", "article", "#content, #main-content, #main", "body"];
const NOT_CONTENT =
  "nav, [role=navigation], [role=search], [role=banner], [role=contentinfo], body > header, body > footer, main > footer";
const NAMED_FURNITURE =
  /(^|[\s_-])((breadcrumbs?|pagination|pager)(-(container|wrapper|nav))?|prev-next|edit-(this-)?(page|link)|sidebar)($|\s)/i;
const NAMED_NAVIGATION = /sidebar|sidenav|menu|nav|toc/i;
const NAMED_BAR = /(^|[\s_-])(navbar|topbar|masthead|site-header)($|\s)/i;
/** A box with this much of a page's own text, and all of its headings, is the content. */
const NEARLY_ALL = 0.9;

const nameOf = (node: Element) => `${classesOf(node)} ${String(node.properties.id ?? "")}`;
const linksIn = (node: Element) =>
  elementsOf(node).filter(({ tagName, properties: { href } }) => tagName === "a" && /^[^#]/.test(String(href ?? "")));
const sizeOf = (node: Element) => lineIn(node).length;
export const isMostlyLinks = (node: Element): boolean =>
  linksIn(node).reduce((sum, link) => sum + sizeOf(link), 0) > textIn(node, isHeading).replace(/\s/g, "").length / 2;
const isBox = ({ tagName }: Element) => /^(div|section|article|main|aside|header|footer|nav|center)$/.test(tagName);

/** The blocks that lie in nothing but boxes, where a layout may have put them. */
const blocksOf = (box: Element): Element[] =>
  childrenOf(box).flatMap((child) => (isInline(child) ? [] : [child, ...(isBox(child) ? blocksOf(child) : [])]));

const TO_NEIGHBOUR = "a[rel~=next], a[rel~=prev], a[accesskey=n i], a[accesskey=p i]";
const NEIGHBOUR_WORD = /^\W*(next|prev|previous)\W*$/i;
/** A pager names a few pages, and says little else. */
const PAGER_LENGTH = 300;

/** The bar of DocBook, Texinfo and other makers of manuals, which leads to the pages before and after. */
function isPager(node: Element): boolean {
  const isToNeighbour = (link: Element) =>
    NEIGHBOUR_WORD.test(lineIn(link) || String(select("img", link)?.properties.alt));
  return (
    sizeOf(node) < PAGER_LENGTH &&
    (select(TO_NEIGHBOUR, node) !== undefined || (node.tagName !== "p" && linksIn(node).some(isToNeighbour))) &&
    !select("h1, h2, h3, h4, h5, h6, pre, li", node) &&
    selectAll("p", node).length <= 1
  );
}

const printOf = (node: Element) => `${node.tagName} ${lineIn(node)}`;

/** The texts of the blocks that most of these pages have. */
function repeatsIn(samples: Root[]): Set<string> {
  const counts = new Map<string, number>();
  for (const body of samples.flatMap((root) => select("body", root) ?? []))
    for (const print of new Set(blocksOf(body).filter(sizeOf).map(printOf)))
      counts.set(print, (counts.get(print) ?? 0) + 1);
  return new Set([...counts].flatMap(([print, count]) => (count >= Math.max(2, samples.length * 0.8) ? print : [])));
}

/** Goes down through the boxes of the layout. */
function narrow(box: Element, furniture: Set<Element>): Element {
  const own = (node: Element): number =>
    furniture.has(node)
      ? 0
      : isBox(node) || node === box
        ? node.children.reduce((sum, child) => sum + (child.type === "element" ? own(child) : lineIn(child).length), 0)
        : sizeOf(node);
  const children = childrenOf(box).filter((child) => !furniture.has(child));
  const whole = own(box);
  const inner = children.find((child) => isBox(child) && whole > 0 && own(child) >= whole * NEARLY_ALL);
  // What stands beside it must be the layout's too: no heading, and no prose.
  const isText = (node: Element): boolean =>
    !furniture.has(node) &&
    (isBox(node) ? childrenOf(node).some(isText) : isHeading(node) || (own(node) > 0 && !isMostlyLinks(node)));
  return inner && !children.some((child) => child !== inner && isText(child)) ? narrow(inner, furniture) : box;
}

export function byLandmarks(samples: Root[]): (root: Root) => Parts {
  const repeats = repeatsIn(samples);
  return (root) => {
    const body = select("body", root);
    if (!body) return { furniture: [], sidebar: [], menu: [] };
    const [main = body, ...others] = firstOf(CONTENT, root);
    const start = others.length > 0 ? body : main;
    const blocks = blocksOf(body);
    const holdsText = (node: Element) => elementsOf(node).includes(start) || select("pre", node) !== undefined;
    // Prose may repeat too, such as a heading "Examples". The layout's is in a box, or stands outside a landmark.
    const isRepeated = (node: Element) =>
      (isBox(node) || (!isHeading(node) && isMostlyLinks(node))) && repeats.has(printOf(node));
    const furniture = new Set(
      [
        ...selectAll(NOT_CONTENT, root),
        ...blocks.filter(isPager),
        ...blocks.filter((node) => isRepeated(node) || (NAMED_FURNITURE.test(nameOf(node)) && isMostlyLinks(node))),
      ].filter((node) => !holdsText(node)),
    );
    const content = narrow(start, furniture);

    const around = new Set(elementsOf(content));
    const isOutside = (node: Element) => furniture.has(node) || (!around.has(node) && !holdsContent(node));
    const holdsContent = (node: Element) => elementsOf(node).includes(content);
    const bars = blocks.filter(
      (node) => (node.tagName === "header" || NAMED_BAR.test(nameOf(node))) && isOutside(node),
    );
    const inBars = new Set(bars.flatMap((bar) => elementsOf(bar)));
    const lists = blocks
      .filter((node) => /^(nav|aside)$/.test(node.tagName) || NAMED_NAVIGATION.test(nameOf(node)) || isRepeated(node))
      .filter((node) => !inBars.has(node) && isOutside(node) && select("li", node) && isMostlyLinks(node))
      .filter((node) => !/footer|breadcrumb|pagina/i.test(`${node.tagName} ${nameOf(node)}`));
    // Of those with the most rows, the innermost box, which has their headings too.
    const rowsIn = (node: Element) => selectAll("li a[href], a[href] li", node).length;
    const sidebar = lists.toReversed().sort((a, b) => rowsIn(b) - rowsIn(a) || Number(isBox(b)) - Number(isBox(a)))[0];
    return {
      content,
      furniture: [...furniture],
      sidebar: sidebar ? [sidebar] : [],
      menu: bars.slice(0, 1).map((bar) => select("nav, ul", bar) ?? bar),
    };
  };
}
