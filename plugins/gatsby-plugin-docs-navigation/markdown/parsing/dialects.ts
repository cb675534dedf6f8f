// The marks of other generators, which mean nothing here and would show as text.
import type { Fields } from "../../base/values";
import { CODE_SPAN, inComments, isIndentedCode, linesOf } from "./literal-text";
import type { DialectMark } from "../types";

/** `sure` can be nothing else. `likely` could be an author's own words, and `keys` an author's own frontmatter. */
const DIALECTS: Record<string, { sure: RegExp; likely?: RegExp; keys?: string[] }> = {
  MkDocs: {
    sure: /^[\s>]*(?:!!!|\?\?\?\+?) [a-z][\w -]* ".*"\s*$|^\s*--8<-- ["']|:(?:material|octicons|fontawesome)-[\w-]+:/,
    likely: /^[\s>]*(?:(?:!!!|\?\?\?\+?) [a-z][\w-]*|=== ".+")\s*$/,
  },
  GitBook: { sure: /\{% (?:hint style=|embed url=|content-ref |end(?:hint|stepper) )/, likely: /\{% tab title=/ },
  mdBook: { sure: /(?<!\\)\{\{ *#(?:include|rustdoc_include|playground) \S+\.\w/ },
  Hugo: {
    sure: /\{\{[<%] *(?:rel)?ref "/,
    likely: /\{\{[<%] *\/?[a-z][\w/-]*(?: .*)?[>%]\}\}/,
    keys: ["linkTitle", "bookCollapseSection", "bookFlatSection"],
  },
  Jekyll: {
    sure: /\{% (?:link|post_url) \S+ %\}|\{\{ *site\.baseurl *\}\}|\| *relative_url *\}\}|^\s*\{:toc\}/,
    likely: /\{: ?[.#][\w-][^{}]*\}|\{% (?:include|highlight) /,
    keys: ["nav_order", "grand_parent", "nav_exclude"],
  },
  Docusaurus: { sure: /^import .* from ["']@theme\/TOCInline/ },
  VitePress: { sure: /^<script\b[^>]*\bsetup\b/, likely: /<ClientOnly>/ },
  Starlight: { sure: /^import .* from ["'][^"']+\.astro["']/, likely: /<Fragment slot=/ },
};
const HINT =
  /\{[{%:]|!!! |\?\?\?|=== "|-8<-|:(?:material|octicons|fontawesome)-|["']@(?:theme|site)\/|\.astro["']|<(?:script|ClientO|Fragm)|mdx-code/;
const SPANS = new RegExp(CODE_SPAN, "g");

/** The first two marks of each generator in a body and its frontmatter. Undefined for none. */
export function findDialects(body: string, fields: Fields, mdx: boolean): DialectMark[] | undefined {
  const marks: DialectMark[] = [];
  const add = (generator: string, line: number, isSure: boolean) => {
    if (marks.filter((mark) => mark.generator === generator).length < 2) marks.push({ generator, line, isSure });
  };
  const lines = HINT.test(body) ? [...linesOf(body)].map(({ line, language }) => ({ text: line, language })) : [];
  const commented = inComments(lines, (index) => lines[index]!.language !== undefined);
  for (const [index, { text, language }] of lines.entries()) {
    if (text.length > 2000 || commented[index] || !HINT.test(text)) continue;
    if (language !== undefined) {
      if (language === "mdx-code-block") add("Docusaurus", index + 1, true);
      // mdBook acts inside code too, but there the same line may be an example.
      if (!/^(|md|markdown|hbs|te?xt)$/.test(language) && DIALECTS.mdBook!.sure.test(text))
        add("mdBook", index + 1, false);
      continue;
    }
    const prose = text.replace(SPANS, "").replace(/<!--.*?(-->|$)|\{\/\*.*?\*\/\}/g, "");
    for (const [generator, { sure, likely }] of Object.entries(DIALECTS)) {
      // In a .md file any import shows as text.
      const isSure =
        sure.test(prose) || (generator === "Docusaurus" && !mdx && /^import .*["']@(theme|site)\//.test(prose));
      if ((isSure || likely?.test(prose)) && !isIndentedCode(lines, index)) add(generator, index + 1, isSure);
    }
  }
  for (const [generator, { keys }] of Object.entries(DIALECTS))
    if (keys?.some((key) => key in fields)) add(generator, 1, false);
  return marks.length > 0 ? marks : undefined;
}
