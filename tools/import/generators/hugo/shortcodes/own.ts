// A shortcode of the site's own, where its template only puts arguments and parameters into text, or chooses by them.
import { asText } from "gatsby-plugin-docs-navigation/tools";
import type { Tag } from "../../../text/tags";
import { condition, ELSE, END, shownValue, type Value } from "../../../text/variables";
import { parameter } from "./built-in";
import type { Context } from "./context";

const ACTION = /(?:\s*\{\{-|\{\{)\s*([^]*?)\s*(?:-\}\}\s*|\}\})/;
const HARMLESS_FILTERS = /(\s*\|\s*(safe\w+|markdownify|relURL|absURL))+$/;
const ARGUMENT = /^\$?\.Get "?(?<name>[\w-]+)"?$/;
const PARAMETER = /^(?:(?<site>\$?\.Site|site)|\$?\.Page)\.Params\.(?<name>[\w.]+)$/;
const COMPARISON = /^(?<sign>eq|ne) (?<left>\(.*\)|\S+) (?<right>\(.*\)|".*"|\S+)$/;
/** In Markdown a line of such a tag could start a quote, or code. */
const BROKEN_TAG = /<[a-z][\w-]*\s[^<>]*>/gi;
const UNSET_SIZE = / (width|height)=""/g;
/** Stands for the site's address, after which a path may or may not have a slash. */
const TOP = "\ufde2";

/** Thrown at what only Hugo could work out. */
class NeedsHugo extends Error {}

class Template {
  /** Texts and actions in turn. */
  private readonly parts: string[];
  private at = 0;

  constructor(
    text: string,
    private readonly tag: Tag,
    private readonly context: Context,
  ) {
    this.parts = text.split(ACTION);
  }

  private parameter(expression: string): Value | undefined {
    const { site, name } = PARAMETER.exec(expression)?.groups ?? {};
    return name ? parameter(site ? { ...this.context, params: {} } : this.context, name) : undefined;
  }

  /** `dot` is the value of the `with` around it. */
  private evaluate(written: string, dot: unknown): unknown {
    const expression = written.replace(/^\((.*)\)$/, "$1");
    const [argument, own] = [ARGUMENT.exec(expression)?.groups!.name, this.parameter(expression)];
    const { sign, left, right } = COMPARISON.exec(expression)?.groups ?? {};
    if (argument) return this.tag.args[argument] ?? "";
    if (own) return own.value;
    if (sign) return (this.evaluate(left!, dot) === this.evaluate(right!, dot)) === (sign === "eq");
    if (expression.startsWith("not ")) return !this.evaluate(expression.slice(4), dot);
    if (/^("[^"\\]*"|true|false)$/.test(expression)) return JSON.parse(expression);
    if (/^(\$?\.Site|site)\.BaseURL$/.test(expression)) return TOP;
    if (expression === ".Inner") return this.tag.raw;
    if (expression === "." && dot !== undefined) return dot;
    throw new NeedsHugo();
  }

  private output(action: string, dot: unknown): string {
    const { tag, context } = this;
    const plain = action.replace(HARMLESS_FILTERS, "");
    if (plain === ".Inner") return tag.raw.includes("\n") ? `\n\n${tag.inner()}\n\n` : tag.inner();
    const own = this.parameter(plain);
    const text = own ? shownValue(context.conversion, own) : asText(this.evaluate(plain, dot));
    if (own?.value && text === undefined) throw new NeedsHugo();
    return text ?? "";
  }

  private choice(keyword: string, expression: string, dot: unknown, isShown: boolean): string {
    const { tag, context } = this;
    const value = isShown && this.evaluate(expression, dot);
    const isTrue = Array.isArray(value) ? value.length > 0 : Boolean(value);
    const isNegated = expression.startsWith("not ");
    const own = keyword === "if" ? this.parameter(expression.slice(isNegated ? 4 : 0)) : undefined;
    // What the page's author wrote stays in the page, under a condition.
    const isLive = isShown && own && tag.raw.trim() && !tag.isInCode && !tag.isTarget;
    const start = isLive ? condition(context.conversion, own, `${isNegated ? "!" : ""}${own.name}`) : undefined;
    const first = this.render(keyword === "with" ? value : dot, Boolean(start) || (isShown && isTrue));
    const [, other, again, next] = /^(else)(?: (if|with) (.+))?$/.exec(this.parts[this.at - 1] ?? "") ?? [];
    const showsOther = Boolean(start) || (isShown && !isTrue);
    const second = again ? this.choice(again, next!, dot, showsOther) : other ? this.render(dot, showsOther) : "";
    return start ? start + first + (other ? ELSE + second : "") + END : first + second;
  }

  /** Up to the next `else` or `end` of this depth. A branch that is not shown is only skipped. */
  render(dot?: unknown, isShown = true): string {
    let text = "";
    while (this.at < this.parts.length) {
      const [plain = "", action = ""] = this.parts.slice(this.at, (this.at += 2));
      const [, keyword, expression] = /^(if|with|range) ([^]+)$/.exec(action) ?? [];
      text += plain;
      if (/^(else|end)\b/.test(action)) break;
      if (keyword === "range" && isShown) throw new NeedsHugo();
      if (keyword) text += this.choice(keyword, expression!, dot, isShown);
      else if (isShown && action && !action.startsWith("/*")) text += this.output(action, dot);
    }
    return isShown ? text : "";
  }
}

const inOneLine = (tag: string) => tag.replace(/\s*\n\s*(>)?/g, (_, end?: string) => end ?? " ");

export function fromTemplate(tag: Tag, context: Context): string | undefined {
  const { repository } = context.conversion;
  const paths = ["shortcodes", "_shortcodes"].flatMap((folder) =>
    ["html", "md"].map((ending) => `${context.config.site}/layouts/${folder}/${tag.name}.${ending}`),
  );
  const file = repository.find(...paths);
  const template = file && repository.text(file);
  if (template === undefined || /<(script|style)/.test(template)) return undefined;
  try {
    const text = new Template(template.replace(BROKEN_TAG, inOneLine), tag, context)
      .render()
      .replace(new RegExp(`${TOP}/*`, "g"), "/")
      .replace(UNSET_SIZE, "");
    return context.conversion.did("shortcodes of the site", text.replace(/^[ \t]+(?=<)|[ \t]+$/gm, "").trim());
  } catch (error) {
    if (error instanceof NeedsHugo) return undefined;
    throw error;
  }
}
