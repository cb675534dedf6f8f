// Sets the site's facts in gatsby-config.ts, and leaves the rest of that file as it is.
import { tokenizer } from "acorn";
import type { OldSite } from "../old/types";
import type { DocsOptions } from "../plugin";
import { delimitersOf, keyOfUrl } from "./places";
import { toCode, type Files } from "./site-files";
import { editBaseOf, prefixOf } from "./targets";

export const optionsOf = (site: OldSite) =>
  ({
    roots: [{ path: "content/docs", mount: `/${keyOfUrl(site.mount ?? "")}/`.replace("//", "/") }],
    language: /^[a-z]{2,3}([-_]\w+)*$/i.test(site.language ?? "") ? site.language!.replaceAll("_", "-") : "en",
    orderPrefixes: delimitersOf(site) ? undefined : false,
    dollarMath: site.dollarMath || undefined,
    editUrl: editBaseOf(site),
  }) satisfies DocsOptions;

/** The properties of the object whose brace is at an offset, and where it ends. */
function propertiesAt(text: string, brace: number) {
  const found = new Map<string, { start: number; value: number; end: number }>();
  let [depth, last] = [0, { start: 0, end: 0 }];
  let open: { start: number; value: number; end: number } | undefined;
  for (const token of tokenizer(text.slice(brace), { ecmaVersion: "latest" })) {
    const [start, end] = [brace + token.start, brace + token.end];
    const sign = token.type.label;
    if (/^[\]})]$/.test(sign) && --depth === 0)
      return { found, end: start, needsComma: open !== undefined, last: last.end };
    if (depth === 1 && sign === ":" && !open)
      found.set(text.slice(last.start, last.end).replace(/["']/g, ""), (open = { start: last.start, value: end, end }));
    else if (depth === 1 && sign === ",") open = undefined;
    else if (open) open.end = end;
    if (/^([[{(]|\$\{)$/.test(sign)) depth++;
    last = { start, end };
  }
  return undefined;
}

/** Undefined when the object is not there. A value that is undefined removes its key. */
function setKeys(text: string, opening: RegExp, values: Record<string, unknown>): string | undefined {
  const match = opening.exec(text);
  const object = match && propertiesAt(text, match.index + match[0].length - 1);
  if (!object) return undefined;
  const margin = `${/[ \t]*$/.exec(text.slice(0, object.end))![0]}  `;
  let added = "";
  const edits = Object.entries(values).flatMap(([key, value]) => {
    const own = object.found.get(key);
    if (own && value === undefined)
      return {
        start: text.slice(0, own.start).trimEnd().length,
        end: own.end + (text[own.end] === "," ? 1 : 0),
        text: "",
      };
    if (own) return { start: own.value, end: own.end, text: ` ${toCode(value, false, margin)}` };
    if (value !== undefined) added += `\n${margin}${key}: ${toCode(value, false, margin)},`;
    return [];
  });
  const at = text.slice(0, object.end).trimEnd().length;
  const comma = object.needsComma && added ? [{ start: object.last, end: object.last, text: "," }] : [];
  // These texts have their margins already.
  return [...edits, ...comma, { start: at, end: at, text: added }]
    .sort((a, b) => a.start - b.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** The new text, and what could not be set in it, as code. */
export function writeConfig(written: string, site: OldSite, statics: Files): { text: string; unset: string[] } {
  const logo = [...statics].find(([, file]) => "from" in file && file.from === site.logo)?.[0].slice("static".length);
  const origin = URL.canParse(site.siteUrl ?? "") ? new URL(site.siteUrl!).origin : undefined;
  const links = site.links?.flatMap(({ label, url }) => (url ? { title: label, url } : []));
  const metadata = Object.entries({
    title: site.title,
    description: site.description,
    siteUrl: origin?.startsWith("http") ? origin : undefined,
    logo,
    links,
  });
  const parts: [RegExp, Record<string, unknown>][] = [
    [/: DocsOptions = \{|gatsby-plugin-docs-navigation["'],\s*options: \{/, optionsOf(site)],
    [/siteMetadata: \{/, Object.fromEntries(metadata.filter(([, value]) => value !== undefined))],
    [/: GatsbyConfig = \{|export default \{/, { pathPrefix: prefixOf(site) || undefined }],
  ];
  let text = editBaseOf(site) ? written.replace(/^ *\/\/ editUrl:.*\r?\n/m, "") : written;
  const unset: string[] = [];
  for (const [opening, values] of parts) {
    const next = setKeys(text, opening, values);
    if (next === undefined && toCode(values) !== "{}") unset.push(toCode(values).replace(/\s+/g, " "));
    text = next ?? text;
  }
  return { text, unset };
}

/** As `npm run lint` wants it, if the site has Prettier. */
export async function formatted(text: string, file: string): Promise<string> {
  try {
    const prettier = await import("prettier");
    return await prettier.format(text, { ...(await prettier.resolveConfig(file)), filepath: file });
  } catch {
    return text;
  }
}
