// What Vue read in a page: its scripts, components, directives and interpolations.
import { asText, escapeHtml, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stopIfRefused } from "../../old/budget";
import { Scope } from "../../old/script/interpreter";
import { valueOf, type Modules } from "../../old/script/modules";
import type { Conversion } from "../../text/conversion";
import { replaceInProse } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { isHtmlName, scanTags } from "../../text/html-tags";
import { parseModule } from "../../text/mdx/code";
import { inMarkedCode, inMatches } from "../../text/parse";
import { rewriteTags, unwrap, type Handlers } from "../../text/tags";
import { variable } from "../../text/variables";
import { badge, button, emptyTag, literal } from "../../text/write";
import type { Components } from "./components";

const DIRECTIVE = /\s((?:[:@#]|v-)[\w:.[\]-]+)(?:=(?:"([^"]*)"|'([^']*)'))?/g;
const DRAWING =
  /^(svg|path|g|defs|use|rect|circle|line|text|poly\w+|ellipse|stop|tspan|mask|\w+Gradient|clipPath|m[a-z]{1,8})$/;

export interface VueRules {
  modules: Modules;
  theme: Fields;
  components: Components;
}

const scriptOf = (text: string) =>
  [...text.matchAll(/^<script\b[^>]*>([^]*?)<\/script>/gm)].map(([, code]) => code).join("\n");

/** The values that a page's expressions could name, as far as they are data. */
function scopeOf(script: string, { page }: Conversion, { modules, theme }: VueRules): Scope {
  let own: Scope | undefined;
  try {
    own = script ? modules.run(script, `${page.file}.ts`) : undefined;
  } catch (error) {
    stopIfRefused(error);
    // It may be an example. What needed it is left.
  }
  const scope = new Scope(own);
  const values = {
    $frontmatter: page.fields,
    frontmatter: page.fields,
    theme,
    withBase: (path: unknown) => path,
    $withBase: (path: unknown) => path,
  };
  for (const [name, value] of Object.entries(values)) scope.define(name, () => value);
  return scope;
}

const NAMED = /^\s*(?<inFrontmatter>\$?frontmatter\.)?(?<name>(?<root>\w+)(?:\.\w+)*)\s*$/;

/** Such a script did nothing by itself, and whatever needed its names is reported in its own place. */
function onlyDeclares(script: string): boolean {
  try {
    const { body } = parseModule(script);
    return (
      body.length > 0 &&
      body.every(({ type }) => /^(Import|Variable)Declaration$/.test(type)) &&
      !/^\s*import\s*["']/m.test(script)
    );
  } catch {
    return false;
  }
}

/** What to write for an expression. `escape` is for a value that must stand in the page. */
type Filler = (code: string, escape: (text: string) => string) => string | undefined;

/** A name stays a variable: the page's own if the page spelt its value out, and else the site's. */
const fillerOf =
  (script: string, scope: Scope, conversion: Conversion): Filler =>
  (code, escape) => {
    const value = asText(valueOf(code, scope));
    if (value === undefined) return undefined;
    const { inFrontmatter, name, root } = NAMED.exec(code)?.groups ?? {};
    const as = (isOwn: boolean) =>
      // The frontmatter of a partial is not read, and a title may name a variable by itself.
      name && !(isOwn && (conversion.page.url === undefined || name === "title"))
        ? variable(conversion, { name, value, isOwn })
        : undefined;
    const isSpelt = inFrontmatter ?? new RegExp(String.raw`\b(const|let|var) ${root} *= *[\d"'\`{]`).test(script);
    return (isSpelt ? undefined : as(false)) ?? as(true) ?? conversion.did("values", escape(value));
  };

const INTERPOLATION = /\{\{((?:(?!\n\n|\{\{)[^]){1,500}?)\}\}/g;
const HTML_CODE = /<div class="language-[^<>]*>\s*<pre\b[^]*?<\/pre>\s*<\/div>|<(pre|code)\b[^]*?<\/\1>/g;
const ONLY_VALUE = /^(?:<(?:div|pre|code)\b[^<>]*>\s*)+\{\{([^{}]+)\}\}(?:\s*<\/\w+>)+$/;
const SHIELDED = /<(\w+)[^<>]*\sv-pre[^]*?<\/\1>|^(:{3,}) *v-pre[^]*?^\2$/gm;

/** Vue also read the code of HTML, and a fence whose language ends in `-vue`. */
function fillCode(body: string, filler: Filler, conversion: Conversion): string {
  if (!body.includes("{{") || !/<(pre|code)\b|-vue\b/.test(body)) return body;
  const fill = (code: string, escape: (text: string) => string) =>
    code.replace(
      INTERPOLATION,
      (source, expression: string) => filler(expression, escape) ?? conversion.leave("script", source),
    );
  const [isMarked, isShielded] = [inMarkedCode(body), inMatches(body, SHIELDED)];
  const text = body.replace(HTML_CODE, (html, _, at: number) => {
    if (isMarked(at) || isShielded(at) || /\sv-pre\b/.test(html)) return html;
    const only = ONLY_VALUE.exec(html)?.[1];
    // Else an empty box would stay.
    return only && filler(only, String) === undefined ? conversion.leave("script", html) : fill(html, escapeHtml);
  });
  return rewriteFences(text, ({ info, code }) => (/^\w+-vue\b/.test(info) ? { code: fill(code, String) } : undefined));
}

export function convertVue(body: string, conversion: Conversion, rules: VueRules): string {
  if (!/<|\{\{/.test(body)) return body;
  const script = scriptOf(body);
  const scope = scopeOf(script, conversion, rules);
  const filler = fillerOf(script, scope, conversion);
  const inCode = fillCode(body, filler, conversion);
  const shielded = inMatches(inCode, SHIELDED);
  const filled = replaceInProse(inCode, INTERPOLATION, ({ 0: source, 1: code, index }) =>
    shielded(index) ? undefined : (filler(code!, literal) ?? conversion.leave("script", source)),
  );

  const bound = (args: Record<string, string | undefined>, name: string) =>
    args[name] ?? (args[`:${name}`] && asText(valueOf(args[`:${name}`]!, scope)));
  const whole: Handlers[string] = ({ opening, raw, closing }) =>
    conversion.leave("script", [opening, raw, closing].filter(Boolean).join("\n"));
  const handlers: Handlers = {
    script: (tag) =>
      onlyDeclares(tag.raw) ? conversion.aside([tag.opening, tag.raw, tag.closing].join("\n")) : whole(tag),
    style: whole,
    ClientOnly: unwrap,
    template: (tag) => (/v-(for|if|else)/.test(tag.rest) ? undefined : unwrap(tag)),
    Badge: ({ args, inner }) => badge(bound(args, "text") || inner()),
    VPButton: ({ args }) => button(bound(args, "text") ?? "", bound(args, "href") ?? ""),
    VPImage: ({ args }) => bound(args, "image") && emptyTag("img", { src: bound(args, "image"), alt: args.alt ?? "" }),
  };
  const isWanted = (name: string, rest: string) =>
    name === "Badge" ? /\s:/.test(rest) : Object.hasOwn(handlers, name) || !(isHtmlName(name) || DRAWING.test(name));
  const plain = rewriteTags(filled, {
    scan: (part) => scanTags(part, isWanted),
    handlers,
    otherwise(tag) {
      const own = rules.components(tag, script, conversion);
      if (own) return conversion.did("components", own);
      // The name of an icon was no text.
      return conversion.leaveTag("component", /icon/i.test(tag.name) ? { ...tag, args: {} } : tag);
    },
  });

  return replaceInProse(plain, /<([a-z][\w-]*)(\s(?:[^<>"']|"[^"]*"|'[^']*'){1,2000})>/g, ([source, name, rest]) => {
    let isLossy = false;
    // The pattern takes each attribute whole, so that it cannot match inside a value.
    const kept = rest!.replace(
      new RegExp(`${DIRECTIVE.source}|"[^"]*"|'[^']*'`, "g"),
      (all, key?: string, double?: string, single?: string) => {
        if (!key) return all;
        const value = /^(:|v-bind:)/.test(key) ? filler(double ?? single ?? "", String) : undefined;
        isLossy ||= value === undefined && !/^(v-pre|:class|:style|:key)$/.test(key);
        return value === undefined ? "" : emptyTag("", { [key.replace(/^.*?:/, "")]: value }).slice(1, -3);
      },
    );
    return kept === rest ? undefined : `<${name}${kept}>${isLossy ? conversion.leave("script", source) : ""}`;
  });
}
