// Footnotes and formulas, back as they were written.
import { decodeText } from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import { isFormula, isNoteMark } from "../facts";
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
  textIn,
} from "../html";

const NOTE_LABEL = ".label, .footnote-definition-label, .backrefs, a[href^='#fr-'], a[href^='#fnref']";
const NOTE_LIST = ".footnotes, .footnote, .footnote-list, .footnote-definition";

const NUMBERED = /^(id|footnote-)\d+$/;

const isWayBack = (node: Element) =>
  node.properties.role === "doc-backlink" ||
  "dataFootnoteBackref" in node.properties ||
  /backref|reversefootnote/.test(classesOf(node));

export function shapeFootnotes(content: Element): void {
  const all = elementsOf(content);
  const byId = new Map(all.map((node) => [attribute(node, "id"), node]));
  const labels = new Map<Element, string>();
  rewrite(content, (node) => {
    const [only] = childrenOf(node);
    if (node.tagName === "sup" && only?.properties.dataShape === "note-mark") return only;
    if (!isNoteMark(node) || isWayBack(node)) return undefined;
    const href = attribute(node.tagName === "a" ? node : select("a", node), "href");
    const note = href?.startsWith("#") ? byId.get(decodeText(href.slice(1))) : undefined;
    if (!note) return undefined;
    if (!labels.has(note)) labels.set(note, String(labels.size + 1));
    return element("span", { dataShape: "note-mark", dataLabel: labels.get(note) }, ["*"]);
  });

  // Docutils had the number as a term, and the text after it.
  const textOf = (note: Element) =>
    note.tagName === "dt" ? (all.slice(all.indexOf(note)).find(({ tagName }) => tagName === "dd") ?? note) : note;
  const notes = [...labels].map(([note, dataLabel]) => {
    const shaped = element("div", { dataShape: "note", dataLabel }, textOf(note).children);
    remove(shaped, NOTE_LABEL);
    remove(shaped, elementsOf(shaped).filter(isWayBack));
    // In Sphinx a note that its author named can be linked to.
    const id = /^(dt|aside)$/.test(note.tagName) ? attribute(note, "id") : undefined;
    if (id && !NUMBERED.test(id))
      (select("p", shaped) ?? shaped).children.unshift(element("span", { dataShape: "anchor", id }, ["#"]));
    return shaped;
  });
  remove(
    content,
    [...labels.keys()].flatMap((note) => [note, textOf(note)]),
  );
  if (notes.length > 0) {
    const titles = selectAll("p.rubric", content).filter((node) => lineIn(node) === "Footnotes");
    remove(content, [...titles, ...selectAll(NOTE_LIST, content).filter((list) => !select("p, li, dd", list))]);
    remove(
      content,
      childrenOf(content)
        .slice(-1)
        .filter(({ tagName }) => tagName === "hr"),
    );
  }
  rewrite(content, (node) => (isWayBack(node) ? node.children : undefined));
  content.children.push(...notes);
}

const DELIMITED = /^\s*(?:\\\(([^]*)\\\)|\\\[([^]*)\\\]|\$\$([^]*)\$\$|\$([^]*)\$|(\\begin\{[^]*))\s*$/;

function formulaOf(node: Element): Element | undefined {
  const written = textIn(node, (inner) => /\beqno\b/.test(classesOf(inner)));
  const [, ...inner] = DELIMITED.exec(written) ?? [];
  const picture = node.tagName === "img" ? node : select("img", node);
  const tex =
    node.tagName === "script"
      ? written
      : lineIn(select("annotation", node)) || (inner.find(Boolean) ?? attribute(picture, "alt"));
  const isBlock =
    node.tagName === "div" ||
    /display/.test(`${classesOf(node)} ${String(node.properties.type)}`) ||
    select("[display=block]", node) !== undefined;
  return tex
    ? element(isBlock ? "div" : "span", { dataShape: "formula", id: node.properties.id, dataTex: tex.trim() }, ["x"])
    : undefined;
}

export function shapeFormulas(parent: Element): void {
  parent.children = parent.children.map((child) => {
    if (child.type !== "element") return child;
    const formula = isFormula(child) ? formulaOf(child) : undefined;
    if (!formula) shapeFormulas(child);
    return formula ?? child;
  });
}
