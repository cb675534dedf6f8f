// What the macros plugin and a site's hooks wrote into pages.
import { asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, stringsOf } from "../../old/data";
import type { Repository } from "../../old/repository";
import type { Conversion } from "../../text/conversion";
import { applyEdits, endsLine, replaceInProse, type Edit } from "../../text/edits";
import { inCode } from "../../text/parse";
import { badge, tag } from "../../text/write";
import type { Config } from "./config";

/** Jinja's variables are filled in, in code too. Its logic is left. */
export function convertJinja(text: string, conversion: Conversion, { fields }: Config): string {
  const { fields: own } = conversion.page;
  if (own.render_macros === false || own.ignore_macros === true) return text;
  const values = {
    ...fieldsOf(fields.extra),
    ...own,
    config: fields,
    extra: fields.extra,
    page: { meta: own, title: own.title },
  };
  const isInCode = inCode(text);
  return text.replace(
    /\{%-? *raw *-?%\}([^]*?)\{%-? *endraw *-?%\}|\{\{-? *([^{}\n]{1,300}?) *-?\}\}|\{%[^%]{1,500}%\}/g,
    (source, raw: string | undefined, name: string | undefined, at: number) => {
      const value = raw ?? (name && (/^(["'])(.*)\1$/.exec(name)?.[2] ?? asText(valueAt(values, name))));
      return value ? conversion.did("values", value) : isInCode(at) ? source : conversion.leave("shortcode", source);
    },
  );
}

/** The code of the site's hooks, as text to look things up in. */
export const hooksOf = ({ fields, site }: Config, repository: Repository): string =>
  stringsOf(fields.hooks)
    .map((path) => repository.text(posix.join(site, path)))
    .join("\n");

/** A comment such as `<!-- app:since 2.0 -->` whose prefix a hook knows was a call of that hook, and so was `{{ name }}`. Its words are kept. */
export function convertHookCalls(body: string, conversion: Conversion, hooks: string): string {
  if (!hooks) return body;
  const text = replaceInProse(body, /\{\{ *(\w+) *\}\}/g, ([source, name]) =>
    hooks.includes(name!.split("_")[0]!) ? conversion.leave("shortcode", source) : undefined,
  );
  if (!text.includes("<!--")) return text;
  const isInCode = inCode(text);
  const wordsOf = (name: string) => name.replace(/^\W+/, "");
  const linked = new Map([...conversion.workshop.anchors].map((anchor) => [wordsOf(anchor), anchor]));
  const anchors: string[] = [];
  const edits = [...text.matchAll(/<!-- (\w+):(\w+) ?(.*?) -->/g)].flatMap(
    ({ 0: source, 1: prefix, 2: name, 3: rest = "", index: start }): Edit[] => {
      if (isInCode(start) || !hooks.includes(`<!-- ${prefix}:`)) return [];
      const range = { start, end: start + source.length };
      const comment = conversion.leave("shortcode", source);
      const isAlone = endsLine(text, range.end) && /^[\w.:-]+$/.test(rest);
      if (isAlone && /^ *#+ $/.test(text.slice(text.lastIndexOf("\n", start) + 1, start))) {
        anchors.push(rest);
        return [{ ...range, text: `\`${rest}\`${comment} {#${rest}}` }];
      }
      // Where a link spells the call's words, the hook had made an anchor of them.
      const id = isAlone && /[.:]/.test(rest) ? linked.get(wordsOf(rest)) : undefined;
      return [
        {
          ...range,
          text:
            (id ? `${tag("a", { id })}</a>` : "") +
            badge(`${name} ${rest.replace(/\[([^\]]+)\]\[[^\]]*\]/g, "$1")}`) +
            comment,
        },
      ];
    },
  );
  // A reference that only the hook can have defined led to the heading of that name.
  const definitions = [...new Set(anchors)]
    .filter((id) => text.includes(`[${id}]`) && !text.includes(`[${id}]:`))
    .map((id) => `\n[${id}]: #${id}\n`);
  return applyEdits(text, edits) + definitions.join("");
}

/** mkdocstrings linked `[text][package.name]` to the pages that it wrote. */
export function withoutCodeReferences(text: string, conversion: Conversion): string {
  const defined = new Set([...text.matchAll(/^\s*\[([^\]]+)\]:/gm)].map(([, name]) => name!.toLowerCase()));
  return replaceInProse(text, /(?<![\w\]\\])\[([^[\]\n]+)\]\[([\w.-]*)\]/g, ([source, label, target]) =>
    defined.has((target || label!).toLowerCase()) ? undefined : label + conversion.leave("shortcode", source),
  );
}
