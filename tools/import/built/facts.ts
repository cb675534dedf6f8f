// What is counted in a page, the old one and ours alike.
import type { Element, Nodes } from "hast";
import { idOf } from "./content";
import { attribute, classesOf, elementsOf, isHeading, lineIn, selectAll, textIn } from "./html";

/** Chinese and Japanese have no spaces, so there each sign counts. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+/gu;
/** A build that lacked the icon shows this, where the new page has the picture. */
const ICON_NAME = /:(material|octicons|fontawesome|simple)-[\w-]+:(\{[^{}\n]*\})?/g;
const FORMULA = /(^|\s)(math|katex|katex-display|arithmatex|MathJax)($|\s)/;
const NOTE_MARK = /(^|\s)(footnote-ref(erence)?|footnote-backref|reversefootnote|fn-bracket)($|\s)/;

export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replace(/\p{Variation_Selector}/gu, "")
    .replace(ICON_NAME, " ")
    .match(WORD) ?? [];

export const isFormula = (node: Element): boolean =>
  /^(math|mjx-container|script)$/.test(node.tagName) || FORMULA.test(classesOf(node));

/** A link to a footnote, or back from one. */
export const isNoteMark = (node: Element): boolean =>
  /^doc-(noteref|backlink)$/.test(String(node.properties.role)) ||
  "dataFootnoteRef" in node.properties ||
  "dataFootnoteBackref" in node.properties ||
  NOTE_MARK.test(classesOf(node));

/** Each generator draws these in its own way. */
const hasNoWords = (node: Element) =>
  node.tagName === "svg" || node.properties.dataLanguage === "mermaid" || isFormula(node) || isNoteMark(node);

export const wordsIn = (node: Nodes): string[] =>
  wordsOf(
    [
      textIn(node, hasNoWords),
      // VitePress repeats the text of a label there.
      ...("children" in node ? elementsOf(node) : []).flatMap((each) => {
        const title = attribute(each, "dataTitle");
        return title && title !== lineIn(each) ? title : [];
      }),
    ].join(" "),
  );

/** What is left of a list after each of another has been taken from it once. */
export function without<T>(all: T[], taken: T[], keyOf: (each: T) => string = String): T[] {
  const counts = new Map<string, number>();
  const add = (key: string, step: number) => counts.set(key, (counts.get(key) ?? 0) + step).get(key)!;
  for (const each of taken) add(keyOf(each), 1);
  return all.filter((each) => add(keyOf(each), -1) < 0);
}

/** Links in a signature are not among them, since code holds none here. */
export const linksIn = (content: Element): string[] =>
  selectAll(
    "a[href]:not([role=tab], sup.footnote-reference a, [role=doc-noteref] a, dt.sig a, .doc-signature a)",
    content,
  ).flatMap((link) => (isNoteMark(link) ? [] : (attribute(link, "href") ?? [])));

export const imagesIn = (content: Element): string[] =>
  selectAll("img[src]:not(.emoji, .twemoji, .gemoji, .math, .math *)", content).flatMap(
    (image) => attribute(image, "src") ?? [],
  );

/** Ids that a generator numbers for its own use, and those of a page's top and its footnotes. */
const OWN_ID = /^(id\d+|index-\d+|__.*-\d+|_?top|footnote-label|(user-content-)?fn(ref)?[-:\d].*|tab-.*\d+)$/;

/** The elements that a link from elsewhere may lead to: headings, terms, marks, and whatever the site itself links to. */
export const targetsIn = (content: Element, linked: Set<string>): Element[] =>
  elementsOf(content).filter((node) => {
    const id = idOf(node);
    if (!id || node === content || isNoteMark(node)) return false;
    if (isHeading(node)) return !/^(_top|footnote-label)$/.test(id);
    const isMark =
      "dataHadPermalink" in node.properties ||
      (/^(dt|section)$/.test(node.tagName) && classesOf(node) !== "label") ||
      (/^(a|span)$/.test(node.tagName) && !lineIn(node));
    return linked.has(id) || (isMark && !OWN_ID.test(id));
  });
