// What the macros plugin and a site's hooks wrote into pages.
import { asList, isFields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { merge, readData, stringOf, stringsOf } from "../../old/data";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import type { Conversion } from "../../text/conversion";
import { applyEdits, endsLine, replaceInProse, type Edit } from "../../text/edits";
import { inCode } from "../../text/parse";
import { nested } from "../../text/variables";
import { badge, tag } from "../../text/write";
import type { Config } from "./config";
import type { Macros } from "./jinja";

/** `extra`, with the files of data that a plugin adds. Undefined if no plugin runs Jinja. */
export function macrosOf(
  { plugins, fields, site, docs }: Config,
  pages: OldPage[],
  repository: Repository,
): Macros | undefined {
  const [options, extraData] = [plugins.get("macros"), plugins.get("markdownextradata")];
  if (!options && !extraData) return undefined;
  const read = (path: unknown) => readData(repository, repository.find(posix.join(site, String(path))));
  const included = asList(options?.include_yaml).map((each) =>
    isFields(each) ? Object.fromEntries(Object.entries(each).map(([key, path]) => [key, read(path)])) : read(each),
  );
  const folders = extraData ? [stringOf(extraData.data) ?? "_data", posix.relative(site, `${docs}/_data`)] : [];
  const named = folders.flatMap((folder) =>
    repository
      .list(posix.join(site, folder))
      .filter((path) => /\.(ya?ml|json)$/.test(path))
      .map((path) => nested(path.replace(/\.\w+$/, "").replaceAll("/", "."), read(`${folder}/${path}`))),
  );
  const module = posix.join(site, stringOf(options?.module_name) ?? "main");
  const file = options && repository.find(`${module}.py`, `${module}/__init__.py`);
  if (file) repository.report("plugin", file, "The module of the plugin macros.");
  return {
    values: merge(fields.extra, ...included, ...named),
    pageKeys: new Set(pages.flatMap((page) => Object.keys(page.fields))),
    hasModule: Boolean(file ?? options?.modules),
  };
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
