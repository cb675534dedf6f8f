import type { Element, Root as HtmlRoot } from "hast";
import type { HighlighterCore, LanguageInput } from "shiki/core";
import { eachElement, escapeHtml, textOf } from "./elements";

const ALIASES = new Map([
  ["dts", "ts"],
  ["env", "dotenv"],
  ["svg", "xml"],
]);

interface Shiki {
  highlighter: HighlighterCore;
  grammars: Record<string, LanguageInput>;
}
let shiki: Promise<Shiki> | undefined;

async function start(): Promise<Shiki> {
  const [core, engine, languages] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/oniguruma"),
    import("shiki/langs"),
  ]);
  const highlighter = await core.createHighlighterCore({
    // This theme names a role for each token and leaves its colour to the style sheet, so one pass serves light and dark.
    themes: [core.createCssVariablesTheme({ name: "roles" })],
    engine: engine.createOnigurumaEngine(import("shiki/wasm")),
  });
  return { highlighter, grammars: languages.bundledLanguages };
}

const loaded = new Set<string>();

/** Each line as HTML, with a class such as `t-keyword` on its tokens. Undefined for an unknown language. */
async function highlightLines(code: string, name: string): Promise<string[] | undefined> {
  const { highlighter, grammars } = await (shiki ??= start());
  const lang = ALIASES.get(name) ?? name;
  if (!Object.hasOwn(grammars, lang)) return undefined;
  if (!loaded.has(lang)) {
    await highlighter.loadLanguage(grammars[lang]!);
    loaded.add(lang);
  }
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
