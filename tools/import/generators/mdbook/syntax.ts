import { valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { attributeLists } from "../../text/attribute-lists";
import type { Conversion } from "../../text/conversion";
import { definitionLists } from "../../text/definitions";
import { block, replaceInProse } from "../../text/edits";
import { bracketFormulas } from "../../text/formulas";
import { isHtmlName, scanTags } from "../../text/html-tags";
import { awesomeTags } from "../../text/icons";
import { snippet } from "../../text/includes";
import { rewriteTags, tokensInProse, type Handlers } from "../../text/tags";
import { shownValue } from "../../text/variables";
import { callout, tab, tabs } from "../../text/write";
import { convertCode } from "./code";
import { convertIncludes } from "./includes";

export interface Rules {
  hiddenPrefixes: Fields;
  hasMathJax: boolean;
  preprocessors: string[];
  /** Those of mdbook-variables. */
  variables: Fields;
}

/** Other preprocessors write their orders as mdBook does, or as a bare name. */
const ORDER = /(?<!\\)\{\{\s*#?(?<end>end)?(?<name>[a-z][\w.-]*)(?<rest>[^{}\n]*)\}\}/g;

export function convert(
  body: string,
  conversion: Conversion,
  { hiddenPrefixes, hasMathJax, preprocessors, variables }: Rules,
): string {
  let text = body.replace(
    /(?<!\\)\{\{ *([\w.]+) *\}\}/g,
    (source, name: string) => shownValue(conversion, { name, value: valueAt(variables, name) }) ?? source,
  );
  if (preprocessors.length > 0) {
    const handlers: Handlers = {
      tabs: ({ args, inner }) => conversion.did("tabs", block(tabs([inner()], args.global))),
      tab: ({ args, inner }) => block(tab(args.name ?? "", inner())),
    };
    text = rewriteTags(text, {
      scan: (part) =>
        tokensInProse(part, ORDER).filter(
          ({ name }) => !/^(include|rustdoc_include|playground|playpen|title)$/.test(name),
        ),
      handlers,
      otherwise(tag) {
        // Whatever an order did with a file, it showed something of it.
        const file =
          tag.isBlock && tag.args[0] ? conversion.repository.find(conversion.pathOf(tag.args[0])) : undefined;
        const code = file && conversion.repository.text(file) !== undefined && snippet(conversion, file, "");
        return code
          ? block(`${conversion.leave("shortcode", tag.opening)}\n\n${code}`)
          : conversion.leaveTag("shortcode", tag);
      },
    });
    if (preprocessors.includes("toc"))
      text = replaceInProse(text, /(?<=\n|^)\n?<!-- toc -->\n/g, ([source]) =>
        source.replace("<!-- toc -->", "[[toc]]"),
      );
  }
  text = convertCode(convertIncludes(text, conversion), conversion, hiddenPrefixes);
  text = rewriteTags(text, {
    scan: (part) =>
      scanTags(part, (name, rest) =>
        name === "div" ? /class="warning"/.test(rest) : /^[A-Z]/.test(name) && !isHtmlName(name),
      ),
    handlers: {
      div: ({ args, opening, inner, closing }) =>
        args.class === "warning"
          ? conversion.did("callouts", block(callout("warning", "", inner())))
          : [opening, inner(), closing].filter(Boolean).join("\n\n"),
    },
    otherwise: (tag) => conversion.leaveTag("component", tag),
  });
  text = awesomeTags(text, conversion);
  text = attributeLists(definitionLists(text, conversion), { form: "any", isInline: false }, conversion);
  return hasMathJax ? bracketFormulas(text, conversion, true) : text;
}
