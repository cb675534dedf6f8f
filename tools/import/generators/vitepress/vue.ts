// What Vue read in a page: its scripts, components, directives and interpolations.
import { asText, escapeHtml, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stopIfRefused } from "../../old/budget";
import { Scope } from "../../old/script/interpreter";
import { valueOf, type Modules } from "../../old/script/modules";
import type { Conversion } from "../../text/conversion";
import { replaceInProse } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { isHtmlName, scanTags } from "../../text/html-tags";
import { inMarkedCode, inMatches } from "../../text/parse";
import { rewriteTags, unwrap, type Handlers, type Tag } from "../../text/tags";
import { badge, button, emptyTag, literal } from "../../text/write";

const DIRECTIVE = /\s((?:[:@#]|v-)[\w:.[\]-]+)(?:=(?:"([^"]*)"|'([^']*)'))?/g;
const DRAWING =
  /^(svg|path|g|defs|use|rect|circle|line|text|poly\w+|ellipse|stop|tspan|mask|\w+Gradient|clipPath|m[a-z]{1,8})$/;

export interface VueRules {
  modules: Modules;
  theme: Fields;
  fromTemplate(tag: Tag): string | undefined;
}

/** The values that a page's expressions could name, as far as they are data. */
function scopeOf(text: string, { page }: Conversion, modules: Modules, theme: Fields): Scope {
  const script = [...text.matchAll(/^<script\b[^>]*>([^]*?)<\/script>/gm)].map(([, code]) => code).join("\n");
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

const INTERPOLATION = /\{\{((?:(?!\n\n|\{\{)[^]){1,500}?)\}\}/g;
const SHIELDED = /<(\w+)[^<>]*\sv-pre[^]*?<\/\1>|^(:{3,}) *v-pre[^]*?^\2$/gm;

/** Vue also read the code of HTML, and a fence whose language ends in `-vue`. */
function fillCode(body: string, scope: Scope, conversion: Conversion): string {
  if (!body.includes("{{") || !/<(pre|code)\b|-vue\b/.test(body)) return body;
  const fill = (code: string, escape: (text: string) => string) =>
    code.replace(INTERPOLATION, (source, expression: string) => {
      const value = asText(valueOf(expression, scope));
      return value === undefined ? conversion.leave("script", source) : conversion.did("values", escape(value));
    });
  const [isMarked, isShielded] = [inMarkedCode(body), inMatches(body, SHIELDED)];
  const text = body.replace(/<(pre|code)\b[^]*?<\/\1>/g, (html, _, at: number) =>
    isMarked(at) || isShielded(at) || /\sv-pre\b/.test(html) ? html : fill(html, escapeHtml),
  );
  return rewriteFences(text, ({ info, code }) => (/^\w+-vue\b/.test(info) ? { code: fill(code, String) } : undefined));
}

export function convertVue(body: string, conversion: Conversion, { modules, theme, fromTemplate }: VueRules): string {
  if (!/<|\{\{/.test(body)) return body;
  const scope = scopeOf(body, conversion, modules, theme);
  const inCode = fillCode(body, scope, conversion);
  const shielded = inMatches(inCode, SHIELDED);
  const filled = replaceInProse(inCode, INTERPOLATION, ({ 0: source, 1: code, index }) => {
    if (shielded(index)) return undefined;
    const value = asText(valueOf(code!, scope));
    return value === undefined ? conversion.leave("script", source) : conversion.did("values", literal(value));
  });

  const bound = (args: Record<string, string | undefined>, name: string) =>
    args[name] ?? (args[`:${name}`] && asText(valueOf(args[`:${name}`]!, scope)));
  const whole: Handlers[string] = ({ opening, raw, closing }) =>
    conversion.leave("script", [opening, raw, closing].filter(Boolean).join("\n"));
  const handlers: Handlers = {
    script: whole,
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
      const own = fromTemplate(tag);
      return own ? conversion.did("components", own) : conversion.leaveTag("component", tag);
    },
  });

  return replaceInProse(plain, /<([a-z][\w-]*)(\s(?:[^<>"']|"[^"]*"|'[^']*'){1,2000})>/g, ([source, name, rest]) => {
    let isLossy = false;
    // The pattern takes each attribute whole, so that it cannot match inside a value.
    const kept = rest!.replace(
      new RegExp(`${DIRECTIVE.source}|"[^"]*"|'[^']*'`, "g"),
      (all, key?: string, double?: string, single?: string) => {
        if (!key) return all;
        const value = /^(:|v-bind:)/.test(key) ? asText(valueOf(double ?? single ?? "", scope)) : undefined;
        isLossy ||= value === undefined && !/^(v-pre|:class|:style|:key)$/.test(key);
        return value === undefined ? "" : emptyTag("", { [key.replace(/^.*?:/, "")]: value }).slice(1, -3);
      },
    );
    return kept === rest ? undefined : `<${name}${kept}>${isLossy ? conversion.leave("script", source) : ""}`;
  });
}
