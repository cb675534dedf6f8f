import type { Nodes, Root } from "hast";
import { escapeHtml } from "../base/html";
import { BLOCK, isComponent, textOf } from "./elements";
import { isMark, wordsOf } from "./headings/heading-marks";

const isFormula = (node: Nodes) => node.type === "element" && node.data?.source !== undefined;

/** Cut at a word, to the length of a description. */
export function shortened(text: string): string {
  const characters = Array.from(text.slice(0, 400));
  if (characters.length <= 160) return text;
  const start = characters.slice(0, 159).join("");
  return `${start.replace(/[\s,.;:]+\S{0,30}$/, "")}…`;
}

/** The first paragraph of prose, for a page that has no description. */
export function summaryOf(tree: Root): string | undefined {
  for (const node of tree.children) {
    const text =
      node.type === "element" && node.tagName === "p" && !node.children.every(isFormula)
        ? textOf(node).replace(/\s+/g, " ").trim()
        : "";
    if (!/\p{L}/u.test(text) || /^(import\s.*["'];?$|::)/.test(text)) continue;
    return shortened(text);
  }
  return undefined;
}

/** The props that components show as text. */
const SHOWN_PROPS = ["title", "label", "description", "summary", "text", "code", "caption", "alt"];

/** The words of a body and the ids of its headings, which is all that the search index needs. */
export function searchHtml(node: Nodes): string {
  if (node.type === "text") return escapeHtml(node.value);
  if (node.type !== "root" && node.type !== "element") return "";
  const inner = node.children.map(searchHtml).join("");
  if (node.type === "root") return inner;
  const { tagName, properties } = node;
  if (tagName === "style" || tagName === "script") return "";
  if (/^h[2-6]$/.test(tagName)) {
    const words = wordsOf(node).trim() ? wordsOf(node) : textOf(node);
    const marks =
      words === textOf(node)
        ? ""
        : `<div>${node.children
            .filter((child, index) => isMark(child, node.children[index - 1]))
            .map(searchHtml)
            .join(" ")}</div>`;
    return `<${tagName} id="${escapeHtml(String(properties.id))}">${escapeHtml(words)}</${tagName}>${marks}`;
  }
  const shown = isComponent(tagName)
    ? SHOWN_PROPS
    : tagName === "code"
      ? ["dataTitle"]
      : tagName === "img"
        ? ["alt"]
        : [];
  const labels = shown.flatMap((name) =>
    typeof properties[name] === "string" ? `<div>${escapeHtml(properties[name])}</div>` : [],
  );
  if (isComponent(tagName) || labels.length > 0) return `<div>${labels.join("")}${inner}</div>`;
  return BLOCK.test(tagName) || tagName === "br" ? `<div>${inner}</div>` : inner;
}
