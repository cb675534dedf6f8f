// Leaves in a page's content what its author meant: no permalinks, buttons or line numbers, and each id on its heading.
import { decodeText } from "gatsby-plugin-docs-navigation/tools";
import type { Element, ElementContent } from "hast";
import { flattenCode } from "./code";
import {
  attribute,
  childrenOf,
  element,
  elementsOf,
  isElement,
  isHeading,
  lineIn,
  remove,
  rewrite,
  select,
  selectAll,
} from "./html";

/** What a reader neither reads nor sees. */
export const UNSEEN = [
  "script:not([type^='math/tex']), style, link, meta, template, noscript, dialog",
  "[class$=sr-only], [class*='sr-only '], .visually-hidden, .screen-reader-text",
  // Ornaments. A closed tab or group is hidden in the same way, and holds blocks.
  "[aria-hidden=true]:not([role=tabpanel], img, a[id], a[name], .starlight-aside__title, :has(p, pre, li, img))",
].join(", ");

/** A tab or a section that a script would open is hidden in the same ways. */
const HIDDEN =
  ":is([hidden], [style*='display:none'], [style*='display: none']):not([role=tabpanel], [class*=tab i], [class*=collaps i])";
const CONTROLS = "button:not([role=tab]), select, textarea, input:not([type=checkbox], [type=radio]), .copybtn";
const LINE_NUMBERS =
  ".linenos, .lineno, .lnt, .ln, .rouge-gutter, .line-numbers-wrapper, .line-numbers-rows, .ec-line > .gutter";
/** VitePress names the language in a corner, Twoslash has types that show on hover, and mdBook hides lines. */
const IN_CODE =
  "div[class*=language-] > .lang, .twoslash-popup-container, .v-popper__popper, code .boring, pre summary, .hide-boring";

const hasWords = (node: ElementContent) => /[\p{L}\p{N}]/u.test(lineIn(node));
const isEmptyTarget = (node: Element) =>
  /^(a|span)$/.test(node.tagName) && !hasWords(node) && !select("img", node) && idOf(node) !== undefined;

export const idOf = (node: Element): string | undefined =>
  attribute(node, "id") ?? (node.tagName === "a" ? attribute(node, "name") : undefined);

function settleHeading(heading: Element): void {
  // GitHub and some themes put the id on an empty element inside.
  const inner = childrenOf(heading).findLast(isEmptyTarget);
  if (!idOf(heading) && inner) {
    heading.properties.id = idOf(inner)!.replace(/^user-content-/, "");
    remove(heading, [inner]);
  }
  for (const child of heading.children) if (child.type === "text") child.value = child.value.replaceAll("\u00a0", " ");
  rewrite(heading, (node) => {
    if (node.tagName !== "a" || !attribute(node, "href")?.startsWith("#")) return undefined;
    return "dataFootnoteRef" in node.properties || node.properties.role === "doc-noteref" ? undefined : node.children;
  });
}

/** Docutils and Asciidoctor give the id to the section. */
function moveIdToHeading(section: Element): void {
  const heading = childrenOf(section).find((child) => !isEmptyTarget(child));
  if (!heading || !isHeading(heading) || idOf(heading)) return;
  heading.properties.id = section.properties.id;
  delete section.properties.id;
}

const TWO_WORDS = /[\p{L}\p{N}]{2}\n[\p{L}\p{N}]{2}/u;
/** Where boxes touch in one of these, a style sheet kept their words apart. */
const SPACED = /^(div|a|li|h[1-6]|span)$/;
function touch(left: ElementContent, right: ElementContent | undefined): boolean {
  if (!isElement(left) || !isElement(right) || ![left, right].every(({ tagName }) => /^(span|a)$/.test(tagName)))
    return false;
  return left.tagName === "a" || right.tagName === "a"
    ? hasWords(left) && hasWords(right)
    : TWO_WORDS.test(`${lineIn(left)}\n${lineIn(right)}`);
}

const PERMALINK = /^[#¶§🔗∞\s]*$/u;

const isPermalink = (node: Element) =>
  node.tagName === "a" &&
  attribute(node, "href")?.startsWith("#") &&
  PERMALINK.test(lineIn(node)) &&
  !select("img", node);

/** DocBook and Asciidoctor tell a footnote only by its id. They get the roles that others write. */
function markNotes(content: Element): void {
  const marks = selectAll("a[href^='#ftn.'], a[href^='#_footnotedef_']", content);
  const ids = new Set(marks.map((mark) => `#${idOf(mark)}`));
  for (const mark of marks) mark.properties.role = "doc-noteref";
  for (const link of marks.length > 0 ? selectAll("a[href]", content) : [])
    if (ids.has(attribute(link, "href")!)) link.properties.role = "doc-backlink";
}

/** A rule at the start or the end only parted the text from the theme's. */
function trimRule(box: Element, end: 0 | -1): void {
  const outer = box.children.filter((child) => lineIn(child) || (isElement(child) && !isEmptyTarget(child))).at(end);
  if (isElement(outer) && outer.tagName === "hr") remove(box, [outer]);
  else if (isElement(outer) && outer.tagName === "div") trimRule(outer, end);
}

/** Next.js shows a picture through a route of its own, which makes it smaller. */
const RESIZED = /^[^?]*\/_next\/image\/?\?url=([^&]+).*/;

/** `resolve` gives a link whole, or undefined for one that must not stay. */
export function cleanContent(content: Element, resolve: (url: string) => string | undefined): void {
  const named = new Set(selectAll("a.headerlink", content).map((link) => attribute(link, "href")?.slice(1)));
  for (const node of selectAll("[id]", content)) if (named.has(idOf(node))) node.properties.dataHadPermalink = "";
  remove(content, [UNSEEN, HIDDEN, CONTROLS, LINE_NUMBERS, IN_CODE, "a.headerlink"].join(", "));
  flattenCode(content);
  markNotes(content);
  rewrite(content, (node) => {
    if (isPermalink(node)) return idOf(node) ? element("a", { id: idOf(node) }) : [];
    for (const name of ["href", "src", "poster"]) {
      const url = attribute(node, name);
      if (url !== undefined) node.properties[name] = resolve(url.replace(RESIZED, (_, own: string) => decodeText(own)));
    }
    if (isHeading(node)) settleHeading(node);
    if (SPACED.test(node.tagName))
      node.children = node.children.flatMap((child, index, all) =>
        touch(child, all[index + 1]) ? [child, { type: "text", value: " " }] : child,
      );
    if (/^(section|div)$/.test(node.tagName) && idOf(node)) moveIdToHeading(node);
    return undefined;
  });
  if (idOf(content) && content.tagName === "section") moveIdToHeading(content);
  for (const end of [0, -1] as const) trimRule(content, end);
}

/** Texinfo starts a page with the rank that its section has in the whole manual. */
export function raiseHeadings(content: Element): void {
  const headings = elementsOf(content).filter(isHeading);
  const [first, ...others] = headings.map(({ tagName }) => Number(tagName[1]));
  if (!first || others.some((rank) => rank <= first) || !lineIn(content).startsWith(lineIn(headings[0]))) return;
  for (const heading of headings) heading.tagName = `h${Number(heading.tagName[1]) - first + 1}`;
}

/** Takes out the links to pages that are not kept, and a list or a section that held nothing else. */
export function unlink(content: Element, isGone: (url: string) => boolean): void {
  const gone = new Set(selectAll("a[href]", content).filter((link) => isGone(attribute(link, "href") ?? "")));
  if (gone.size === 0) return;
  const holdsOnly = (node: Element) =>
    elementsOf(node).some((inner) => gone.has(inner)) &&
    !(function hasOther(inner: ElementContent): boolean {
      return isElement(inner)
        ? !gone.has(inner) && !isHeading(inner) && inner.children.some(hasOther)
        : hasWords(inner);
    })(node);
  remove(
    content,
    selectAll("li, section, div.section", content).filter((node) => holdsOnly(node) && !select("h1", node)),
  );
  rewrite(content, (node) => (gone.has(node) ? node.children : undefined));
}
