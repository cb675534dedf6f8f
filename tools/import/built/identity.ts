// What a built page says of itself, and of its site.
import type { Element, Root } from "hast";
import { link, literal } from "../text/write";
import { mostCommon } from "./addresses";
import { UNSEEN } from "./content";
import { attribute, element, lineIn, remove, rewrite, select, selectAll } from "./html";
import type { Theme } from "./themes";
import type { BuiltIdentity } from "./types";

const SEPARATOR = / [|·–—•»-] /;
const COPYRIGHT = ".copyright, .md-copyright__highlight, .footer__copyright, [role=contentinfo], footer, .footer";
/** Up to where a theme names itself. */
const NOTICE = /(?:Copyright\s*)?(?:©|\(c\)).*?(?=\s*(?:\||(?:Built|Made|Created|Powered) (?:with|using|by)|$))/i;

/** Material and Docsy show one where the site has no logo. */
const THEME_ICON = ".md-logo *, .navbar-logo *";

const metaOf = (root: Root, name: string) =>
  attribute(select(`meta[name='${name}'], meta[property='${name}']`, root), "content");

export function descriptionOf(root: Root): string | undefined {
  const description = metaOf(root, "description");
  return description === lineIn(select("head > title", root)) ? undefined : description;
}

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

/** By its classes or the name of an attribute. A file's name may as well mean the logo's own colour. */
const isForDark = ({ properties }: Element) =>
  /dark(?!:(sl-)?hidden)|light:(sl-)?hidden/i.test([properties.className, ...Object.keys(properties)].join());

/** The notice's words and links, if most pages show it. */
function announcementOf(samples: Root[], banner: string, resolve: (url: string) => string | undefined) {
  const notices = samples.flatMap((root) => select(banner, root) ?? []);
  if (notices.length * 2 <= samples.length || !select(banner, samples[0]!)) return undefined;
  const notice = structuredClone(notices[0]!);
  remove(notice, `${UNSEEN}, button, svg`);
  for (const { children } of [notice, ...selectAll("*", notice)])
    for (const child of children) if (child.type === "text") child.value = literal(child.value);
  rewrite(notice, (node) => {
    const url = node.tagName === "a" && lineIn(node) && resolve(attribute(node, "href") ?? "");
    return url ? [{ type: "text", value: link(lineIn(node), url) }] : undefined;
  });
  return lineIn(notice) || undefined;
}

/** `samples` start with the home page, and `resolve` gives one of its links whole. */
export function readIdentity(
  samples: Root[],
  { brand, banner, colour }: Partial<Theme>,
  resolve: (url: string) => string | undefined,
): BuiltIdentity {
  const home = samples[0]!;
  const urlOf = (node: Element | undefined, name: string) => attribute(node, name) && resolve(attribute(node, name)!);
  const mark = element("div", {}, brand ? selectAll(brand, home) : []);
  const named = mark.children.map((node) => lineIn(node).replace(/^(.+) \1$/, "$1")).find(Boolean);
  const dark = selectAll("img", mark).find(isForDark);
  const light = dark && selectAll("img", mark).find((image) => !isForDark(image));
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
    announcement: banner && announcementOf(samples, banner, resolve),
    colour: metaOf(home, "theme-color") ?? colour,
    sheets: selectAll("link[rel~=stylesheet]", home).flatMap((link) => urlOf(link, "href") ?? []),
    logo: urlOf(light ?? select("img", mark) ?? select("img.logo, img#logo, .logo img, #logo img", home), "src"),
    logoDark: light && urlOf(dark, "src"),
    favicon: urlOf(select("link[rel~=icon]", home), "href"),
    drawing: select("img", mark) ? undefined : select(`svg:not(${THEME_ICON})`, mark),
  };
}
