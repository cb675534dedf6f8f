// A landing page that code drew has its hero and its cards only as boxes with classes. Here they become ours.
import { escapeHtml, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Element, ElementContent } from "hast";
import { fieldsOf, recordsOf } from "../old/data";
import { nodesOf, parse } from "../text/parse";
import { card, cards, literal, paragraphs, tag } from "../text/write";
import { blocksIn } from "./blocks";
import { idOf } from "./content";
import { wordsIn } from "./facts";
import {
  attribute,
  childrenOf,
  classesOf,
  element,
  elementsOf,
  isElement,
  isHeading,
  isInline,
  lineIn,
  remove,
  rewrite,
  select,
  selectAll,
  textIn,
} from "./html";
import { markdownOf, type Writing } from "./markdown/write";

const HERO = /hero|banner|splash|jumbotron|masthead/i;
const BUTTON = /button|btn|\bcta/i;
const MOST_WORDS = { hero: 150, unnamed: 60, slogan: 8, card: 120 };

const isButton = (node: Element) => node.tagName === "a" && BUTTON.test(classesOf(node));

/** The box around the page's first heading, if it is called a hero, or is short and has a button. */
function heroIn(content: Element): Element | undefined {
  const heading = select("h1", content) ?? select("h2", content);
  const around = elementsOf(content).filter(
    (node) => node !== content && node !== heading && elementsOf(node).includes(heading!),
  );
  return (
    around.find((node) => HERO.test(classesOf(node)) && wordsIn(node).length <= MOST_WORDS.hero) ??
    around.find(
      (node) => wordsIn(node).length <= MOST_WORDS.unnamed && elementsOf(node).some(isButton) && !idOf(heading!),
    )
  );
}

export const hasHero = (content: Element): boolean => heroIn(content) !== undefined;

/** The texts of a hero are HTML. Only these tags stay, and none of their attributes but a link's target. */
function htmlOf(nodes: ElementContent[], link: Writing["link"]): string {
  const write = (node: ElementContent): string => {
    if (!isElement(node)) return escapeHtml(textIn(node));
    const inner = node.tagName === "svg" ? "" : node.children.map(write).join("");
    const href = node.tagName === "a" && attribute(node, "href") ? link(attribute(node, "href")!) : undefined;
    if (node.tagName === "br") return "<br>";
    return href || /^(b|strong|i|em|code)$/.test(node.tagName)
      ? `${tag(node.tagName, { href })}${inner}</${node.tagName}>`
      : inner;
  };
  return nodes.map(write).join("").replace(/\s+/g, " ").trim();
}

/** A style sheet may have put the end of a heading on a line of its own. */
function linesOf({ children }: Element): [name: ElementContent[], text?: ElementContent[]] {
  const [first, last, ...others] = children.filter((child) => lineIn(child));
  const isSplit =
    others.length === 0 &&
    isElement(last) &&
    /^(span|div|small)$/.test(last.tagName) &&
    (isElement(first) ? first.tagName === last.tagName : /\S$/.test(textIn(first!)));
  return isSplit ? [[first!], [last]] : [children];
}

/** Takes the largest kind of picture out of a hero: one, or one for each theme. Those inside links are badges. */
function takeImage(box: Element, writing: Writing): Fields | undefined {
  const found = selectAll(":is(img, svg):not(a *, p *, svg *)", box).flatMap((node) => {
    // Without its size it is written as Markdown.
    const plain =
      node.tagName === "img" ? element("img", { ...node.properties, width: undefined, style: undefined }) : node;
    const image = nodesOf(parse(markdownOf(element("div", {}, [plain]), writing))).find(
      (each) => each.type === "image",
    );
    const [url, theme] = image?.url.split("#only-") ?? [];
    return url ? { node, url, theme, alt: image!.alt || undefined } : [];
  });
  const [light, dark] = ["light", "dark"].map((name) => found.find(({ theme }) => theme === name));
  const taken = light && dark ? [light, dark] : found.slice(0, 1);
  remove(
    box,
    taken.map(({ node }) => node),
  );
  return light && dark
    ? { light: light.url, dark: dark.url, alt: light.alt }
    : taken[0] && { src: taken[0].url, alt: taken[0].alt };
}

/** Takes the hero out of a page. What our hero has no place for stays. */
function takeHero(box: Element, writing: Writing): Fields {
  const heading = (select("h1", box) ?? select("h2", box))!;
  const order = elementsOf(box);
  const isBelow = (node: Element) => order.indexOf(node) >= order.indexOf(heading) + elementsOf(heading).length;
  const links = selectAll("a[href]", box).filter((node) => isBelow(node) && lineIn(node));
  const standsApart = (node: Element) =>
    order
      .find(({ children }) => children.includes(node))!
      .children.every((each) => !/[\p{L}\p{N}]/u.test(lineIn(each)) || links.includes(each as Element));
  const buttons = links.some(isButton) ? links.filter(isButton) : links.filter(standsApart);
  const actions = buttons.flatMap((node, index) => {
    const link = writing.link(attribute(node, "href") ?? "");
    return link ? { text: lineIn(node), link, theme: index === 0 ? undefined : "alt" } : [];
  });
  const isAbove = (node: Element) => buttons.length === 0 || order.indexOf(node) < order.indexOf(buttons[0]!);
  remove(box, buttons);
  const texts = blocksIn(box).flatMap(({ node, words }) =>
    isBelow(node) && isAbove(node) && words.length > 0 && node.tagName !== "pre" ? node : [],
  );
  const [name, slogan] = linesOf(heading);
  const isSlogan = !slogan && texts.length > 1 && wordsIn(texts[0]!).length <= MOST_WORDS.slogan;
  const [text, tagline] = isSlogan ? texts : [undefined, texts[0]];
  const image = takeImage(box, writing);
  rewrite(box, (node) =>
    ![heading, text, tagline].includes(node) ? undefined : idOf(node) ? element("a", { id: idOf(node) }) : [],
  );
  const html = (nodes?: ElementContent[]) => nodes && htmlOf(nodes, writing.link);
  return {
    name: lineIn(
      element(
        "p",
        {},
        name.flatMap((node) => (isElement(node) && node.tagName === "br" ? " " : node)),
      ),
    ),
    text: html(slogan ?? text?.children),
    tagline: html(tagline?.children),
    image,
    actions,
  };
}

/** Stands for a grid until the text around it is written. */
const GRID = /\ufde2(\d+)/g;
/** Where a grid would have to be indented. */
const NESTED = ":is(li, blockquote, details, table, [role=tabpanel], a) *";

/** Three or more boxes of one class, each with a little text in several blocks. */
function isGrid(node: Element): boolean {
  const items = childrenOf(node);
  const kinds = new Set(items.map((item) => `${item.tagName} ${classesOf(item).split(" ")[0]}`));
  const isCard = (item: Element) =>
    /^(div|article|a|li|figure)$/.test(item.tagName) &&
    classesOf(item) !== "" &&
    attribute(item, "role") !== "tabpanel" &&
    blocksIn(item).length > 1 &&
    wordsIn(item).length <= MOST_WORDS.card &&
    selectAll("h1, h2, h3, h4, h5, h6", item).length <= 1 &&
    !select("pre, table, [data-grid]", item);
  return (
    items.length > 2 &&
    kinds.size === 1 &&
    items.every(isCard) &&
    node.children.every((child) => isElement(child) || !lineIn(child))
  );
}

function cardOf(item: Element, writing: Writing): string {
  const whole = elementsOf(item).find((node) => node.tagName === "a" && lineIn(node) === lineIn(item));
  const href = attribute(whole, "href") && writing.link(attribute(whole, "href")!);
  const first =
    whole && blocksIn(item).find(({ node, words }) => words.length > 0 && elementsOf(item).includes(node))?.node;
  const heading = elementsOf(item).find((node) => isHeading(node) && node.children.every(isInline)) ?? first;
  const own = attribute(heading && select("a[href]", heading), "href");
  const id = heading && idOf(heading);
  if (heading) remove(item, [heading]);
  if (whole) whole.tagName = "div";
  const anchor = id && writing.anchors.has(id) ? `${tag("a", { id })}</a>` : "";
  const body = markdownOf(element("div", {}, item.children), writing);
  return card(literal(lineIn(heading)) + anchor, href || (own && writing.link(own)), body);
}

const isWordLink = (node: ElementContent | undefined) =>
  isElement(node) &&
  node.tagName === "a" &&
  isInline(node) &&
  !isButton(node) &&
  !select("img", node) &&
  lineIn(node) !== "";

/** A style sheet kept the links of a row apart. */
function withDots(node: ElementContent, index: number, all: ElementContent[]): ElementContent[] {
  const next = all.slice(index + 1, index + 3).find((each) => isElement(each) || lineIn(each));
  return isWordLink(node) && isWordLink(next) ? [node, { type: "text", value: " · " }] : [node];
}

/** `hero` is set if a whole page has one, which is then not in `body`. `own` is the hero of the page's source. */
export function landingOf(original: Element, writing: Writing, own: unknown): { hero?: Fields; body: string } {
  const content = structuredClone(original);
  const actions = recordsOf(fieldsOf(own).actions).map(({ text }) => text);
  rewrite(content, (node) => {
    if (attribute(node, "role") === "tooltip") return { type: "text", value: " " };
    if (node.tagName !== "a") return undefined;
    // An icon comes as its name.
    if (!lineIn(node) && !select("img", node))
      return element("a", node.properties, [attribute(node, "ariaLabel") ?? ""]);
    return actions.includes(lineIn(node)) ? [] : undefined;
  });
  for (const node of elementsOf(content)) node.children = node.children.flatMap(withDots);
  const box = writing.depth === undefined ? heroIn(content) : undefined;
  const hero = box && takeHero(box, writing);
  const nested = new Set(selectAll(NESTED, content));
  const grids: string[] = [];
  rewrite(content, (node) => {
    if (nested.has(node) || !isGrid(node)) return undefined;
    grids.push(cards(paragraphs(...childrenOf(node).map((item) => cardOf(item, writing)))));
    return element("p", { dataGrid: "", id: node.properties.id }, [`\ufde2${grids.length - 1}`]);
  });
  return {
    hero,
    body: markdownOf(content, writing).replace(GRID, (all, index: string) => grids[Number(index)] ?? all),
  };
}
