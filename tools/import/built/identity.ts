// What a built page says of itself, and of its site.
import type { Element, Root } from "hast";
import { mostCommon } from "./addresses";
import { attribute, element, lineIn, select, selectAll } from "./html";
import type { BuiltIdentity } from "./types";

const SEPARATOR = / [|·–—•»-] /;
const COPYRIGHT = ".copyright, .md-copyright__highlight, .footer__copyright, [role=contentinfo], footer, .footer";
/** Up to where a theme names itself. */
const NOTICE = /(?:Copyright\s*)?(?:©|\(c\)).*?(?=\s*(?:\||(?:Built|Made|Created|Powered) (?:with|using|by)|$))/i;

const metaOf = (root: Root, name: string) =>
  attribute(select(`meta[name='${name}'], meta[property='${name}']`, root), "content");

export const descriptionOf = (root: Root): string | undefined => metaOf(root, "description");

/** Texinfo has the site's name in brackets. */
const partsOfTitle = (root: Root) =>
  lineIn(select("head > title", root))
    .replace(/ \((.{20,})\)$/, " | $1")
    .split(SEPARATOR);

/** The page's part of the `title`. */
export function titleOf(root: Root, site?: string): string | undefined {
  const parts = partsOfTitle(root);
  return (parts.length > 1 && parts[0] === site ? parts[1] : parts[0]) || undefined;
}

/** `samples` start with the home page, and `resolve` gives one of its links whole. */
export function readIdentity(
  samples: Root[],
  brand: string | undefined,
  resolve: (url: string) => string | undefined,
): BuiltIdentity {
  const home = samples[0]!;
  const urlOf = (node: Element | undefined, name: string) => attribute(node, name) && resolve(attribute(node, name)!);
  const mark = element("div", {}, brand ? selectAll(brand, home) : []);
  const named = mark.children.map((node) => lineIn(node).replace(/^(.+) \1$/, "$1")).find(Boolean);
  const suffix = mostCommon(samples.map((root) => partsOfTitle(root).slice(1).at(-1)));
  const isShared = samples.filter((root) => partsOfTitle(root).at(-1) === suffix).length * 2 > samples.length;
  const title = metaOf(home, "og:site_name") ?? named ?? (isShared ? suffix : undefined) ?? titleOf(home);
  return {
    // Sphinx adds the release and this word.
    title: title?.replace(/( v?\d[\w.+-]*)? documentation$/, ""),
    description: descriptionOf(home),
    language: attribute(select("html", home), "lang"),
    copyright: selectAll(COPYRIGHT, home)
      .map((node) => NOTICE.exec(lineIn(node))?.[0])
      .find(Boolean),
    colour: metaOf(home, "theme-color"),
    sheets: selectAll("link[rel~=stylesheet]", home).flatMap((link) => urlOf(link, "href") ?? []),
    logo: urlOf(select("img", mark) ?? select("img.logo, .logo img", home), "src"),
    favicon: urlOf(select("link[rel~=icon]", home), "href"),
  };
}
