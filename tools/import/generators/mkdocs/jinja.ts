// The Jinja of the plugins macros and markdownextradata. What can be a variable, a condition or an include here stays
// one. Other logic is worked out from the site's data, and what needs Python is left.
import { asText, isFields, LIMITS, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { spendRows } from "../../old/budget";
import { fieldsOf, stringOf } from "../../old/data";
import { Scope } from "../../old/script/interpreter";
import { valueOf } from "../../old/script/modules";
import { Unknown } from "../../old/script/values";
import { isSeparable, withGap } from "../../text/conditions";
import type { Conversion } from "../../text/conversion";
import { findIncluded, withoutFrontmatter } from "../../text/includes";
import { keptInclude } from "../../text/kept-includes";
import { surroundingsIn } from "../../text/surroundings";
import { condition, ELSE, END, variable, type Value } from "../../text/variables";
import type { Config } from "./config";
import { parseJinja, type JinjaBlock, type JinjaNode, type JinjaTag } from "./jinja-tree";

/** What all pages share. */
export interface Macros {
  values: Fields;
  /** The keys of any page's frontmatter. */
  pageKeys: Set<string>;
  /** Whether a module of Python may define more. */
  hasModule: boolean;
}

const PATH = /^(?:(?:config\.)?extra\.|page\.meta\.)?(?<name>[a-z_]\w*(?:\.\w+)*)$/i;
const SIMPLE_TEST = /^(?<not>not )?(?<path>[\w.]+)(?: *(?<sign>[=!])= *(["'])(?<text>[\w .+/-]*)\4)?$/;
const WORD = /"[^"]*"|'[^']*'|\bis (?:not )?defined\b|(?<![\w.])[a-z_]\w*|~/gi;
/** Calls, filters and `in`, and a `not` that binds less tightly than JavaScript's. */
const NEEDS_PYTHON = /[\w\]]\(|\||\b(in|if)\b|\bis (?!(not )?defined)|\bnot [\w.]+ *([=!<>]|is )/;
const IN_JAVASCRIPT = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    "~": '+ "" +',
    true: "true",
    false: "false",
    none: "null",
    "is defined": "!== undefined",
    "is not defined": "=== undefined",
  }),
);
const UNKNOWN = new Unknown("");

const isTrue = (value: unknown) =>
  typeof value === "object" && value ? Object.keys(value).length > 0 : Boolean(value);

class Template {
  private readonly around: ReturnType<typeof surroundingsIn>;
  /** Whether something of the page or of a loop was written into the text, so that other pages could not share it. */
  isBound = false;
  private written = 0;

  /** `above` are the files being included. Nothing stays live in one that lands in code or within a line. */
  constructor(
    private readonly text: string,
    private readonly conversion: Conversion,
    private readonly config: Config,
    private readonly macros: Macros,
    private locals: Fields = {},
    private readonly above = [conversion.page.file],
    private readonly mayLive = true,
  ) {
    this.around = surroundingsIn(text);
  }

  toString = (): string => this.render(parseJinja(this.text));

  /** Undefined for what is no plain value of the site or the page. */
  private lookUp(path: string): Value | undefined {
    const name = PATH.exec(path)?.groups!.name;
    const top = name?.split(".")[0] ?? "";
    if (!name || Object.hasOwn(this.locals, top) || (path === name && /^(config|page|extra)$/.test(top)))
      return undefined;
    const { fields } = this.conversion.page;
    const isOwn = Object.hasOwn(fields, top) && !/^(config\.)?extra\./.test(path);
    const value = valueAt(isOwn ? fields : path.startsWith("page.") ? {} : this.macros.values, name);
    return { name, value, isOwn, environment: isOwn ? undefined : this.config.environment.get(`extra.${name}`) };
  }

  private evaluate(expression: string): unknown {
    if (NEEDS_PYTHON.test(expression.replace(/"[^"]*"|'[^']*'/g, '""'))) return UNKNOWN;
    const { fields, title } = this.conversion.page;
    const { values, hasModule } = this.macros;
    const own = { ...fields, page: { meta: fields, title: fields.title ?? title }, ...this.locals };
    const all = { ...values, config: this.config.fields, extra: values, undefined, ...own };
    const missing: Fields = {};
    const code = expression.replace(WORD, (word) => {
      if (/^["']/.test(word)) return word;
      const known = IN_JAVASCRIPT.get(word.toLowerCase());
      this.isBound ||= !known && Object.hasOwn(own, word);
      if (!known && !Object.hasOwn(all, word)) missing[word] = undefined;
      return known ?? word;
    });
    return hasModule && Object.keys(missing).length > 0 ? UNKNOWN : valueOf(code, Scope.of({ ...missing, ...all }));
  }

  private leave = ({ source }: JinjaTag) => this.conversion.leave("shortcode", source);

  private value(tag: JinjaTag): string {
    const own = this.lookUp(tag.rest);
    const isKnown = own && (own.value != null || own.environment || this.macros.pageKeys.has(own.name));
    const live = isKnown && variable(this.conversion, own);
    if (live) return live;
    const value = this.evaluate(tag.rest);
    if (/^(string|number|boolean)$/.test(typeof value)) return this.conversion.did("values", String(value));
    // The plugin kept a name that it did not know, so in code that was an example.
    const { language, acts } = this.around(tag.start, tag.end);
    return value === undefined && (language !== undefined || !acts) ? tag.source : this.leave(tag);
  }

  private include(tag: JinjaTag): string {
    const { conversion, config, above } = this;
    const path = asText(this.evaluate(tag.rest.replace(/ (ignore missing|with(out)? context)/g, "")));
    if (!path) return this.leave(tag);
    const folder = stringOf(config.plugins.get("macros")?.include_dir);
    const bases = [...(folder ? [posix.join(config.site, folder)] : []), config.docs, config.site];
    const found = findIncluded(
      bases.map((base) => posix.join(base, path)),
      tag.source,
      conversion,
      above,
    );
    if (typeof found === "string") return found;
    const place = this.around(tag.start, tag.end);
    const isProse = this.mayLive && place.isAlone && place.before === "" && place.language === undefined;
    const body = withoutFrontmatter(found.text);
    // Also for an include that stays, since this defines the page's variables that it uses.
    const inner = new Template(body, conversion, config, this.macros, this.locals, [...above, found.file], isProse);
    const text = String(inner);
    this.isBound ||= inner.isBound;
    const isShared = isProse
      ? !inner.isBound && body === found.text
      : text === found.text && place.language !== undefined;
    return (this.mayLive && isShared ? keptInclude(found, place, conversion) : undefined) ?? text;
  }

  private liveCondition({ branches, end }: JinjaBlock): string | undefined {
    const tags = [...branches.map(({ tag }) => tag), end!];
    const { not, path = "", sign, text } = SIMPLE_TEST.exec(tags[0]!.rest)?.groups ?? {};
    const own = this.lookUp(path);
    if (!own || !this.mayLive || tags[1]!.name === "elif" || !isSeparable(this.text, this.around, tags))
      return undefined;
    if (
      (own.value === undefined && this.macros.hasModule) ||
      (sign && (not || sign === "!" || typeof (own.value ?? "") !== "string"))
    )
      return undefined;
    const start = condition(this.conversion, own, sign ? `${own.name} == "${text}"` : `${not ? "!" : ""}${own.name}`);
    if (!start) return undefined;
    const markFor = (mark: string, tag: JinjaTag) => withGap(mark, this.text, this.around, tag);
    const parts = branches.map(({ tag, nodes }, index) => markFor(index ? ELSE : start, tag) + this.render(nodes));
    return parts.join("") + markFor(END, end!);
  }

  private choice({ branches }: JinjaBlock): string | undefined {
    for (const { tag, nodes } of branches) {
      const value = tag.name === "else" || this.evaluate(tag.rest);
      if (value instanceof Unknown) return undefined;
      if (isTrue(value)) return this.render(nodes);
    }
    return "";
  }

  private loop({ branches: [first, other] }: JinjaBlock): string | undefined {
    const [, names = "", source = "", ofPairs] = /^([\w, ]+) in (.+?)(\.items\(\))?$/.exec(first!.tag.rest) ?? [];
    const value = source ? this.evaluate(source) : UNKNOWN;
    if (value instanceof Unknown || !(isFields(value) || Array.isArray(value))) return undefined;
    const items: unknown[] = Array.isArray(value) ? value : ofPairs ? Object.entries(value) : Object.keys(value);
    spendRows(items.length);
    const [outer, keys] = [this.locals, names.split(/ *, */)];
    const parts = items.map((item, index) => {
      const own = keys.map((key, at) => [key, keys.length > 1 ? Object(item)[at] : item]);
      const loop = { index: index + 1, first: index === 0, last: index === items.length - 1 };
      this.locals = { ...outer, ...Object.fromEntries(own), loop };
      return this.render(first!.nodes);
    });
    this.locals = outer;
    return items.length > 0 ? parts.join("") : this.render(other?.nodes ?? []);
  }

  private block(block: JinjaBlock): string {
    const { branches, end } = block;
    const text = end && (end.name === "endfor" ? this.loop(block) : (this.liveCondition(block) ?? this.choice(block)));
    return (
      text ??
      branches.map(({ tag, nodes }) => this.leave(tag) + this.render(nodes)).join("") + (end ? this.leave(end) : "")
    );
  }

  private tag(tag: JinjaTag): string {
    if (tag.name === "") return this.value(tag);
    if (tag.name === "#") return this.conversion.aside(tag.source.slice(2, -2));
    if (tag.name === "include") return this.include(tag);
    const [, name, expression] = (tag.name === "set" && /^(\w+) *= *(.+)$/.exec(tag.rest)) || [];
    const value = name ? this.evaluate(expression!) : UNKNOWN;
    if (name) this.locals = { ...this.locals, [name]: value };
    return value instanceof Unknown ? this.leave(tag) : "";
  }

  private render(nodes: JinjaNode[]): string {
    const text = nodes
      .map((node) => (typeof node === "string" ? node : "branches" in node ? this.block(node) : this.tag(node)))
      .join("");
    if ((this.written += text.length) > 4 * LIMITS.fileBytes) throw new Error("Its loops make too much text");
    return text;
  }
}

export function convertJinja(text: string, conversion: Conversion, config: Config, macros: Macros): string {
  const { render_macros: isAsked, ignore_macros: isIgnored } = conversion.page.fields;
  const isRendered = isAsked ?? fieldsOf(config.plugins.get("macros")).render_by_default;
  return isRendered === false || isIgnored === true || !/\{[{%#]/.test(text)
    ? text
    : String(new Template(text, conversion, config, macros));
}
