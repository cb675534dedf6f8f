import { asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "../../text/conversion";
import { convertMdx, needsMdx } from "../../text/mdx";
import { rewriteComponents } from "../../text/mdx/components";
import { rewriteFences } from "../../text/fences";
import { shownValue } from "../../text/variables";
import { fence, paragraphs } from "../../text/write";
import { fenceInfo } from "./code";
import { componentsFor, inProse } from "./components";
import { convertSnippets } from "./snippets";

const CODE_GROUP = /^(CodeGroup|RequestExample|ResponseExample)$/;

const VARIABLE = /\{\{\s*([\w-]+)\s*\}\}/g;
const IN_ATTRIBUTE = /=("[^"]*|'[^']*)$/;

/** It replaced them everywhere. Here they do not act in a component's props, nor can a name have a dash. */
function convertVariables(body: string, conversion: Conversion, values: Fields): string {
  const valueOf = (name: string) => (Object.hasOwn(values, name) ? asText(values[name]) : undefined);
  const { fields, changes } = conversion.page;
  for (const key of ["title", "description", "navTitle"]) {
    const text = asText(changes[key] ?? fields[key]);
    if (text?.includes("{{")) changes[key] = text.replace(VARIABLE, (all, name) => valueOf(name) ?? all);
  }
  return body.replace(VARIABLE, (all, name: string, at: number) => {
    const value = valueOf(name);
    const line = body.slice(Math.max(at - 500, body.lastIndexOf("\n", at) + 1), at);
    if (value === undefined || IN_ATTRIBUTE.test(line)) return value ?? all;
    return shownValue(conversion, { name: name.replaceAll("-", "_"), value })!;
  });
}

/** What stood between the title and the body. */
function leadOf({ page, workshop }: Conversion): string {
  const { description, api, hide_title } = { ...page.fields, ...page.changes };
  if (!workshop.site.pages.includes(page) || page.heading || hide_title) return "";
  const words = inProse(asText(description)).replace(/^(?=import |export )/, "&#32;");
  return paragraphs(words, asText(api) && fence("http", asText(api)!));
}

/** `top` is the site's folder. */
export function convert(source: string, conversion: Conversion, top: string, variables: Fields): string {
  const body = convertVariables(source, conversion, variables);
  const lead = leadOf(conversion);
  const text = lead ? `\n${lead}\n\n${body.replace(/^\n+/, "")}` : body;
  // It read a .md file as MDX too.
  if (!/\.mdx$/i.test(conversion.page.file) && !needsMdx(text))
    return rewriteFences(text, ({ info }) => {
      const [lang, ...meta] = info.split(/\s+/);
      return { info: fenceInfo({ lang, meta: meta.join(" ") }, false) };
    });
  const whole = convertSnippets(text, conversion, top);
  return convertMdx(
    rewriteComponents(whole, conversion, {
      components: componentsFor(conversion),
      fence: (code, parent) => fenceInfo(code, CODE_GROUP.test(parent?.name ?? "")),
    }),
    conversion,
  );
}
