import type { Element, Root as HtmlRoot } from "hast";
import { eachElement, escapeHtml, textOf } from "./elements";
import { highlighterFor } from "./grammars";

/** Each line as HTML, with a class such as `t-keyword` on its tokens. Undefined for an unknown language. */
async function highlightLines(code: string, name: string): Promise<string[] | undefined> {
  const found = await highlighterFor(name, code);
  if (!found) return undefined;
  const { highlighter, lang } = found;
  // No time limit, so that a busy machine gives the same colours.
  const lines = highlighter.codeToTokensBase(code, {
    lang,
    theme: "roles",
    tokenizeMaxLineLength: 2000,
    tokenizeTimeLimit: 0,
  });
  return lines.map((tokens) =>
    tokens
      .map(({ content, color }) => {
        const role = /--shiki-token-([a-z]+)/.exec(color ?? "")?.[1];
        return role && content.trim() ? `<span class="t-${role}">${escapeHtml(content)}</span>` : escapeHtml(content);
      })
      .join(""),
  );
}

/** Replaces the text of each code block with its lines as HTML, which is smaller and faster to render than a tree. */
export async function highlightCode(tree: HtmlRoot, highlight: boolean): Promise<void> {
  const blocks: [pre: Element, code: Element][] = [];
  eachElement(tree, (pre) => {
    const [code] = pre.children;
    const isBlock =
      pre.tagName === "pre" && pre.children.length === 1 && code?.type === "element" && code.tagName === "code";
    if (isBlock && code.children.every((child) => child.type === "text")) blocks.push([pre, code]);
  });
  for (const [pre, code] of blocks) {
    const { className, dataTitle, dataMarked } = code.properties;
    const language = /\blanguage-([^\s,]+)/.exec(String(className))?.[1];
    const text = textOf(code).replace(/\n$/, "");
    const marked = new Set(String(dataMarked).split(",").map(Number));
    const lines = (highlight && language && (await highlightLines(text, language))) || escapeHtml(text).split("\n");
    const html = lines.map((line, index) => (marked.has(index + 1) ? `<mark>${line}</mark>` : line)).join("\n");
    Object.assign(pre.properties, { dataLanguage: language, dataTitle });
    code.properties = { className };
    code.children = [];
    code.data = { props: { dangerouslySetInnerHTML: { __html: html } } };
  }
}
