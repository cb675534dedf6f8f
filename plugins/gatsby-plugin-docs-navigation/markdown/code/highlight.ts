import type { Element, Root } from "hast";
import { asList } from "../../base/values";
import { linesToHtml, type Token } from "./code-lines";
import { codeIn, eachElement, textOf } from "../elements";
import { highlighterFor } from "./grammars";
import { readCodeBlock } from "../syntax/code-blocks";
import type { CodeMarks } from "../syntax/code-marks";

/** An unknown language is plain text. */
async function tokenize(code: string, language: string | undefined): Promise<Token[][]> {
  const found = language ? await highlighterFor(language, code) : undefined;
  if (!found) return code.split("\n").map((text) => [{ text }]);
  // No time limit, so that a busy machine gives the same colours.
  const lines = found.highlighter.codeToTokensBase(code, {
    lang: found.lang,
    theme: "roles",
    tokenizeMaxLineLength: 2000,
    tokenizeTimeLimit: 0,
  });
  return lines.map((tokens) =>
    tokens.map(({ content, color }) => ({ text: content, role: /--shiki-token-([a-z]+)/.exec(color ?? "")?.[1] })),
  );
}

function readMarks(json: unknown): CodeMarks | undefined {
  try {
    const marks: CodeMarks = JSON.parse(String(json));
    return marks.lines && marks.words ? marks : undefined;
  } catch {
    return undefined;
  }
}

/** `<Code>` and `<CodeBlock>` with literal code get it as HTML too, in the prop `html`. */
async function highlightComponent(element: Element, highlight: boolean): Promise<void> {
  const props = { ...element.properties, ...element.data?.props };
  const isLiteral = (node: Element["children"][number]): boolean =>
    node.type === "text" || (node.type === "element" && node.tagName === "p" && node.children.every(isLiteral));
  const text = props.code ?? (element.children.every(isLiteral) ? textOf(element) : undefined);
  if (typeof text !== "string" || !text.trim()) return;
  const name = props.lang ?? props.language ?? /language-(\S+)/.exec(String(props.className))?.[1];
  const numbers =
    props.showLineNumbers === undefined || props.showLineNumbers === false
      ? ""
      : `showLineNumbers=${String(props.showLineNumbers)}`;
  // Starlight's `ins={[2, "word"]}` and the like.
  const marked = ["mark", "ins", "del"].flatMap((kind) =>
    asList(props[kind]).map((each) =>
      typeof each === "number" ? `${kind}={${each}}` : typeof each === "string" && `${kind}=${JSON.stringify(each)}`,
    ),
  );
  const info = [name, props.meta ?? props.metastring, numbers, ...marked]
    .filter((part) => typeof part === "string")
    .join(" ");
  const { language, code, marks } = readCodeBlock(
    typeof name === "string" ? info : ` ${info}`,
    text.replace(/^\n|\n$/g, ""),
  );
  ((element.data ??= {}).props ??= {}).html = linesToHtml(
    await tokenize(code, highlight ? language : undefined),
    marks,
  );
}

/** Replaces the text of each code block with its lines as HTML, which is smaller and faster to render than a tree. */
export async function highlightCode(tree: Root, highlight: boolean): Promise<void> {
  const elements: Element[] = [];
  eachElement(
    tree,
    (element) => /^(pre|Code|CodeBlock)$/.test(element.tagName) && !element.data?.jsx?.isOwn && elements.push(element),
  );
  for (const element of elements) {
    if (element.tagName !== "pre") await highlightComponent(element, highlight);
    const code = codeIn(element);
    if (!code) continue;
    const { dataTitle, dataMarks, ...kept } = code.properties;
    const { className } = kept;
    const language = /\blanguage-([^\s,]+)/.exec(String(className))?.[1];
    const lines = await tokenize(textOf(code).replace(/\n$/, ""), highlight ? language : undefined);
    Object.assign(element.properties, { dataLanguage: language, dataTitle });
    code.properties = code.data?.jsx ? kept : { className };
    code.data = {
      ...code.data,
      props: {
        ...code.data?.props,
        dangerouslySetInnerHTML: { __html: linesToHtml(lines, dataMarks ? readMarks(dataMarks) : undefined) },
      },
    };
  }
}
