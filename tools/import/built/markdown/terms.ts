// Lists of definitions, which Markdown lacks. What autodoc describes becomes a heading, a signature and its text.
import type { Element, ElementContent } from "hast";
import {
  attribute,
  childrenOf,
  classesOf,
  element,
  isHeading,
  isInline,
  lineIn,
  select,
  selectAll,
  textIn,
} from "../html";

const NAME = ".sig-name, .descname";
const PREFIX = ".sig-prename, .descclassname";
const DOMAINS: Record<string, string> = { py: "python", c: "c", cpp: "cpp", js: "js" };
/** A longer signature gets a line for each parameter. */
const WIDTH = 80;

interface Entry {
  terms: Element[];
  text: ElementContent[];
}

function entriesOf(list: Element): Entry[] {
  const entries: Entry[] = [];
  for (const child of childrenOf(list).flatMap((each) => (each.tagName === "div" ? childrenOf(each) : each))) {
    const last = entries.at(-1);
    if (!last || (child.tagName === "dt" && last.text.length > 0)) entries.push({ terms: [], text: [] });
    if (child.tagName === "dt") entries.at(-1)!.terms.push(child);
    else entries.at(-1)!.text.push({ ...child, tagName: child.tagName === "dd" ? "div" : child.tagName });
  }
  return entries;
}

function signatureOf(term: Element): string {
  const line = lineIn(term).replace(/\s*→\s*/, " -> ");
  const parameters = selectAll(".sig-param", term).map(lineIn);
  const all = `(${parameters.join(", ")})`;
  return line.length > WIDTH && parameters.length > 1
    ? line.replace(all, () => `(\n${parameters.map((each) => `    ${each},\n`).join("")})`)
    : line;
}

const marksIn = (node: Element) => selectAll("span[id]:empty, a[id]:empty", node);

function describe({ terms, text }: Entry, list: Element, depth: number): ElementContent[] {
  const [first, ...others] = terms;
  if (!first) return text;
  const name =
    selectAll(`${NAME}, ${PREFIX}`, first)
      .map((node) => textIn(node).trim())
      .join("")
      .replaceAll(",", ", ") || lineIn(first);
  const signatures = terms.map(signatureOf).join("\n");
  const [domain = ""] = classesOf(list).split(" ");
  const marks = [
    ...others.flatMap((term) => (attribute(term, "id") ? element("a", { id: term.properties.id }) : [])),
    ...terms.flatMap(marksIn),
  ];
  return [
    ...marks,
    element(`h${Math.min(depth, 6)}`, { id: first.properties.id }, [element("code", {}, [name])]),
    ...(signatures === name
      ? []
      : [
          element(
            "pre",
            { dataLanguage: Object.hasOwn(DOMAINS, domain) ? DOMAINS[domain] : domain === "std" ? "" : "python" },
            [signatures],
          ),
        ]),
    ...text,
  ];
}

const strong = (term: Element, end = "") =>
  element("strong", { id: term.properties.id }, end ? [lineIn(term).replace(/:?$/, end)] : term.children);

/** As in "Returns: a kettle". */
function field({ terms, text }: Entry): ElementContent[] {
  const labels = terms.map((term) => strong(term, ":"));
  const [box] = text as Element[];
  const [only, ...more] = box && !box.children.every(isInline) ? childrenOf(box) : [box];
  const isShort = text.length === 1 && more.length === 0 && only?.children.every(isInline) && only.tagName !== "pre";
  return isShort ? [element("p", {}, [...labels, " ", ...only!.children])] : [element("p", {}, labels), ...text];
}

const item = ({ terms, text }: Entry) =>
  element("li", {}, [...terms.map((term) => element("p", {}, [strong(term)])), ...text]);

/** DocBook lists chapters as terms, and the sections of each as its definition. */
const isContents = (list: Element): boolean =>
  childrenOf(list).every((child) =>
    child.tagName === "dt"
      ? lineIn(child) === lineIn(select("a[href]", child)) || /\btoc\b/.test(classesOf(list))
      : childrenOf(child).length > 0 && childrenOf(child).every(({ tagName }) => tagName === "dl"),
  );

function listOf(list: Element): Element {
  const items: Element[] = [];
  for (const child of childrenOf(list))
    if (child.tagName === "dt") items.push(element("li", { id: child.properties.id }, child.children));
    else (items.at(-1)?.children ?? items).push(...childrenOf(child).map(listOf));
  return element("ul", {}, items);
}

/** `depth` is that of the heading above, and the last one is given back. */
export function shapeTerms(parent: Element, depth = 1): number {
  parent.children = parent.children.flatMap((child): ElementContent[] => {
    if (child.type !== "element") return [child];
    if (isHeading(child)) depth = Number(child.tagName[1]);
    if (child.tagName !== "dl") {
      const last = shapeTerms(child, depth);
      // What follows a section belongs to the one around it.
      if (child.tagName !== "section") depth = last;
      return [child];
    }
    if (isContents(child)) return [listOf(child)];
    const entries = entriesOf(child);
    const isApi = entries.some(({ terms }) => terms.some((term) => select(NAME, term)));
    for (const box of entries.flatMap(({ text }) => text)) shapeTerms(box as Element, depth + Number(isApi));
    if (isApi) return entries.flatMap((entry) => describe(entry, child, depth + 1));
    return /\b(field-list|notes)\b/.test(classesOf(child))
      ? entries.flatMap(field)
      : [element("ul", { id: child.properties.id }, entries.map(item))];
  });
  return depth;
}
