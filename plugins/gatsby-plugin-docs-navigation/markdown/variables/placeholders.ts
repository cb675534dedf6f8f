// A value must never be read as Markdown, HTML, JavaScript or a mark of ours. So a placeholder stands for it until
// every step that reads syntax has run.
import type { Element, Parents } from "hast";
import type { Nodes } from "mdast";
import type {} from "remark-mdx";
import { locator } from "../../base/problems";
import { isScriptUrl } from "../../base/urls";
import { literally } from "../../base/values";
import { linkPropsOf } from "../references";
import { takeOwnId } from "../syntax/heading-ids";
import { mapTexts } from "../syntax/stand-ins";
import type { Context } from "../types";
import { isEscaped, replaceMarks, shown, type Mark, type Meanings } from "./marks";

/** Where a mark stands. In "foreign" syntax, which is JavaScript, TeX or a diagram, it stays as it was written. */
export type Setting = "prose" | "target" | "html" | "span" | "block" | "foreign";

export interface Use extends Mark {
  line: number;
  setting: Setting;
  /** After an equals sign it may be the value of a prop, and so its placeholder is in braces. */
  isBraced: boolean;
}

// A Tangut letter and a cuneiform sign, which no text has side by side. Letters are a word to Markdown, a name to
// JavaScript and a part of an address, so no parser stumbles over them.
const [TANGUT, CUNEIFORM, SIGNS] = [0x1_7000, 0x1_2000, 900];
export const PLACEHOLDER = /(\{?)([\u{17000}-\u{187f7}])([\u{12000}-\u{12383}])(\}?)/gu;

const LABEL_WITH_MARK = /^[ \t>]*(\[[^[\]\n]*\{\{[^[\]\n]*\]):/gm;
const STATEMENT = /^(?:import|export)\b.*(?:\n.+)*/gm;
const AFTER_EQUALS = /(?<==\s*)/y;
const HAS_OWN_BRACES = /^(math|mermaid)\b/i;
const IS_CODE = /^(pre|code|kbd|samp|style)$/;

/** Without what a browser would leave out of a URL. */
export const inUrl = (text: string): string => text.replace(/[\t\n]/g, "").trim();

export class Placeholders {
  /** The body, with a placeholder for each mark. */
  readonly text: string;
  private readonly uses: Use[] = [];

  constructor(
    source: string,
    meanings: Meanings,
    private readonly context: Context,
  ) {
    const script = context.mdx ? `props frontmatter ${source.match(STATEMENT)?.join(" ")}` : "";
    const isScript = (name: string) => context.mdx && new RegExp(`\\b${literally(name)}\\b(?!\\.)`).test(script);
    const hide = (text: string, lineAt: (offset: number) => number) =>
      replaceMarks(text, meanings, (mark, name, offset) => {
        // A component may take an object as its child.
        if (mark.text === undefined && !name.includes(".") && isScript(name)) return mark.source;
        AFTER_EQUALS.lastIndex = offset;
        const isBraced = context.mdx && !mark.slashes && AFTER_EQUALS.test(text);
        const index = this.uses.push({ ...mark, line: lineAt(offset), setting: "prose", isBraced }) - 1;
        const letters = String.fromCodePoint(TANGUT + Math.floor(index / SIGNS), CUNEIFORM + (index % SIGNS));
        return isBraced ? `{${letters}}` : letters;
      });

    // A link finds its definition only if both have the same placeholder.
    let text = source;
    const inSource = locator(source);
    for (const { 1: label = "", index } of source.matchAll(LABEL_WITH_MARK))
      text = text.split(label).join(hide(label, () => inSource(index).line));
    const inText = locator(text);
    this.text = hide(text, (offset) => inText(offset).line);
  }

  /** Replaces each placeholder for which `write` gives a text. */
  replace(text: string, write: (use: Use, offset: number, isBare: boolean) => string | undefined): string {
    return text.replace(PLACEHOLDER, (whole, open: string, high: string, low: string, close: string, offset) => {
      const use = this.uses[(high.codePointAt(0)! - TANGUT) * SIGNS + low.codePointAt(0)! - CUNEIFORM];
      const written = use && write(use, offset, !open);
      return written === undefined ? whole : use!.isBraced && open ? written : open + written + close;
    });
  }

  private note(text: string | null | undefined, setting: Setting): void {
    this.replace(text ?? "", (use) => void (use.setting = setting));
  }

  private restore(node: object): void {
    mapTexts(node, (text) =>
      this.replace(text, (use, _, isBare) => {
        use.setting = "foreign";
        // The parser has taken the outer braces of a prop.
        return use.isBraced && isBare ? use.source.slice(1, -1) : use.source;
      }),
    );
  }

  private valueOf(use: Use, isCode: boolean): string {
    if (isCode) return use.text === undefined ? use.source : shown(use);
    if (use.doubt && !isEscaped(use))
      this.context.problems.advise({ file: this.context.file, line: use.line }, ...use.doubt);
    return shown(use);
  }

  /** Notes where each mark stands. Those in foreign syntax are put back, and links get their values before they are encoded. */
  place(node: Nodes): void {
    if (node.type === "mdxTextExpression" || node.type === "mdxFlowExpression") {
      if (this.replace(node.value, ({ isBraced }) => (isBraced ? "" : undefined)) === "" && node.value !== "")
        Object.assign(node, { type: "text", data: undefined });
      else this.restore(node);
    } else if (node.type === "mdxjsEsm") this.restore(node);
    else if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") this.restore(node.attributes);
    else if (node.type === "inlineCode" && node.data?.hChildren) this.restore([node, node.data]);
    else if (node.type === "code" && HAS_OWN_BRACES.test(node.lang ?? "")) this.restore(node);
    else if (node.type === "code") this.note(`${node.lang} ${node.meta} ${node.value}`, "block");
    else if (node.type === "inlineCode") this.note(node.value, "span");
    else if (node.type === "html") this.note(node.value, "html");
    else if ("url" in node) {
      this.note(node.url, "target");
      node.url = this.replace(node.url, (use) => inUrl(this.valueOf(use, false)));
    }
    if ("children" in node) for (const child of node.children) this.place(child);
  }

  private fillProperties({ tagName, properties }: Element, isCode: boolean): void {
    for (const [name, value] of Object.entries(properties)) {
      const fill = (text: string) => {
        const filled = this.replace(text, (use) =>
          name === "dataMarks" ? JSON.stringify(this.valueOf(use, true)).slice(1, -1) : this.valueOf(use, isCode),
        );
        // A link that is a script is reported with all others. No other attribute may become code.
        const isLink = linkPropsOf(tagName, this.context).includes(name);
        const isUnsafe = name === "srcDoc" || (/action$|href$/i.test(name) && !isLink && isScriptUrl(filled));
        return isUnsafe ? this.replace(text, ({ source }) => source) : filled;
      };
      if (typeof value === "string") properties[name] = fill(value);
      else if (Array.isArray(value)) properties[name] = value.map((each) => fill(String(each)));
    }
  }

  /** Puts the values into the texts and attributes of the finished tree. */
  fill(parent: Parents, isCode = false): void {
    const fill = (text: string) => this.replace(text, (use) => this.valueOf(use, isCode));
    for (const child of parent.children) {
      if (child.type === "element") {
        const isInCode = isCode || IS_CODE.test(child.tagName);
        if (/^h[1-6]$/.test(child.tagName)) takeOwnId(child);
        this.fillProperties(child, isInCode);
        this.fill(child, isInCode);
      } else if (child.type === "text" && child.value.search(PLACEHOLDER) >= 0) {
        child.value = fill(child.value);
        child.data = { ...child.data, source: child.data?.source && fill(child.data.source), hasValue: true };
      }
    }
  }
}
