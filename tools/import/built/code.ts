// Makes each highlighted block of code a plain `pre`, with what a fence needs in its attributes.
import type { Element, ElementContent, Parents } from "hast";
import {
  attribute,
  childrenOf,
  classesOf,
  element,
  elementsOf,
  isElement,
  lineIn,
  rewrite,
  select,
  selectAll,
} from "./html";

const LANGUAGE = /(?:^|\s)(?:language|lang|highlight(?:-source)?|sourceCode)[- ]([\w+#.-]+)/;
/** Names that stand for no language, or for one that has another name here. */
const LANGUAGES: Record<string, string> = {
  none: "",
  text: "",
  plaintext: "",
  plain: "",
  fallback: "",
  notranslate: "",
  default: "python",
  python3: "python",
  pycon: "python",
  pycon3: "python",
  pytb: "python",
  ipython3: "python",
  doscon: "bat",
  "shell-session": "console",
};
const MARKED = /(^|\s)(hll|hl|highlighted|highlight|theme-code-block-highlighted-line)($|\s)/;
const TITLE =
  ".code-block-caption, .filename, [class*=codeBlockTitle], .frame:not(.is-terminal) > figcaption, figcaption > .title";
/** The boxes that a highlighter puts around one block. */
const WRAPPER = /highlight|codehilite|language-|code-?block|literal-block-wrapper|expressive-code|sourceCode|chroma/i;

/** A line may end with a line break, with a `br`, or only with its box. */
function linesOf(pre: Element): { lines: string[]; marked: number[] } {
  let text = "";
  const marked = new Set<number>();
  function visit(node: ElementContent): void {
    if (node.type === "text") text += node.value;
    if (!isElement(node)) return;
    const [start, isLine] = [text.length, node.tagName === "div"];
    if (node.tagName === "br") text += "\n";
    node.children.forEach(visit);
    if (isLine && (text.length === start || !text.endsWith("\n"))) text += "\n";
    if (node === pre || node.tagName === "code" || !MARKED.test(classesOf(node))) return;
    const first = text.slice(0, start).split("\n").length;
    for (const index of text.slice(start).replace(/\n$/, "").split("\n").keys()) marked.add(first + index);
  }
  visit(pre);
  return { lines: text.replaceAll("\u00a0", " ").trimEnd().split("\n"), marked: [...marked] };
}

function plain(pre: Element, box: Element): Element {
  const named = [select("code", pre), pre, ...elementsOf(box).filter(({ tagName }) => /^(div|figure)$/.test(tagName))]
    .map(
      (node) =>
        node && (attribute(node, "dataLanguage") ?? attribute(node, "dataLang") ?? LANGUAGE.exec(classesOf(node))?.[1]),
    )
    .find(Boolean)
    ?.toLowerCase();
  const { lines, marked } = linesOf(pre);
  const language = /\bmermaid\b/.test(classesOf(pre)) ? "mermaid" : (named ?? "");
  return element(
    "pre",
    {
      id: box.properties.id,
      dataLanguage: Object.hasOwn(LANGUAGES, language) ? LANGUAGES[language] : language,
      dataTitle: lineIn(select(TITLE, box)),
      dataMarked: marked.join(" "),
    },
    [lines.join("\n")],
  );
}

/** The numbers of the lines must be gone. */
export function flattenCode(content: Parents): void {
  function blockIn(box: Element): Element | undefined {
    if (box.tagName === "pre" || (box.tagName === "div" && classesOf(box) === "mermaid")) return box;
    if (!WRAPPER.test(classesOf(box))) return undefined;
    const [pre, ...others] = selectAll("pre", box).filter((each) => lineIn(each));
    const holdsMore = pre && lineIn(box).length > lineIn(pre).length + lineIn(select(TITLE, box)).length + 1;
    return others.length > 0 || holdsMore ? undefined : pre;
  }
  const blocks = new Map<Element, Element>();
  (function look(parent: Parents) {
    for (const box of childrenOf(parent)) {
      const pre = blockIn(box);
      if (pre) blocks.set(box, plain(pre, box));
      if (pre) box.children = [];
      else look(box);
    }
  })(content);
  rewrite(content, (node) => blocks.get(node));
}
