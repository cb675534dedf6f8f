// Gives this site the old one's pictures, colour, texts and tags.
import {
  encodePath,
  isExternal,
  readColour,
  splitUrl,
  THEME,
  ThemeFault,
  withAccent,
} from "gatsby-plugin-docs-navigation/tools";
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { isAnalytics } from "../old/identity";
import type { Repository } from "../old/repository";
import type { OldSite, OldTag } from "../old/types";
import { oneLine } from "../text/one-line";
import { onGround } from "./logos";
import { linkTo, type Keys } from "./places";
import type { Files } from "./site-files";
import type { Targets } from "./targets";

const PICTURES = { logo: "logo", logoDark: "logo-dark", favicon: "icon", image: "preview" } as const;

/** Adds the pictures that static/ lacks, and sets the address that each has here. */
export async function placePictures(site: OldSite, statics: Files, repository: Repository): Promise<Set<string>> {
  const { logo, logoGround } = site;
  const isOnDisk = (path: string | undefined): path is string =>
    path !== undefined && !/^(https?:)?\/\//.test(path) && !repository.isOutside(path);
  const grounded = isOnDisk(logo) && logoGround && !site.logoDark ? await onGround(logo, logoGround) : undefined;
  const used = new Set<string>();
  for (const [key, name] of Object.entries(PICTURES) as [keyof typeof PICTURES, string][]) {
    const from = site[key];
    if (from?.startsWith("<svg")) statics.set(`static${(site[key] = `/site-${name}.svg`)}`, { text: from });
    if (!isOnDisk(from) || from.startsWith("<svg")) continue;
    const served = [...statics].find(([, file]) => "from" in file && file.from === from)?.[0];
    const path = served ?? `static/site-${name}${posix.extname(from)}`;
    statics.set(path, { from });
    used.add(from);
    site[key] = encodePath(path.slice("static".length));
  }
  if (grounded) {
    const url = "/site-logo-on-ground.svg";
    statics.set(`static${url}`, { text: grounded.svg });
    [site.logo, site.logoDark] = grounded.isLight ? [url, site.logo] : [site.logo, url];
  }
  return used;
}

/** The site's style sheet with the old site's colour. */
export function themeFile({ accent = "", accentDark = "" }: OldSite, target: string, { findings }: Repository): Files {
  const [light, dark] = [readColour(accent), readColour(accentDark)];
  if (!light) return new Map();
  try {
    const css = existsSync(`${target}/${THEME}`) ? readFileSync(`${target}/${THEME}`, "utf8") : "";
    return new Map([[THEME, { text: withAccent(css, light, dark).css }]]);
  } catch (error) {
    if (!(error instanceof ThemeFault)) throw error;
    findings.add("unread", { file: THEME, line: 1 }, `The colour ${accent}. ${error.message.replace(/^\S+ +/, "")}`);
    return new Map();
  }
}

const LINK_TARGET = /(?<=\]\()[^\s)]+/g;
/** It would be untrue here. */
const CREDIT =
  /[\s,|·]*\b(built|made|powered) (with|by) \[?(Docusaurus|VitePress|Starlight|(Material for )?MkDocs|Hugo|Hextra|Jekyll)(\]\([^)]*\))?\.?/gi;

export function settleTexts(site: OldSite, targets: Targets, keys: Keys): void {
  function mend(url: string): string {
    const target = isExternal(url) ? undefined : targets.find(url);
    const path = target && "page" in target ? linkTo(site, keys, target.page) : target?.url;
    return path ? path + url.slice(splitUrl(url).path.length) : url;
  }
  for (const key of ["announcement", "copyright"] as const)
    site[key] =
      oneLine(site[key] ?? "")
        .replace(CREDIT, "")
        .replace(LINK_TARGET, mend)
        .trim() || undefined;
}

/** What the layout writes for each page, and hints about files that are no longer fetched. */
const NEEDLESS =
  /^(description|viewport|generator|canonical|og:(title|description|url|type|site_name|locale|image:.*)|twitter:(title|description|url|card)|preconnect|preload|dns-prefetch)$/;

/** Orders to Astro, and the type that keeps a script from running without Partytown. */
const BUNDLERS = /^is:|^type=text\/partytown$/;

/** Keeps the tags that do not depend on the old theme. Any other is reported. */
export function settleHead(site: OldSite, keepsScripts: boolean, config: string, repository: Repository): void {
  function isKept(own: OldTag): boolean {
    const { tag, attrs = {}, content = "" } = own;
    if (NEEDLESS.test(String(attrs.property ?? attrs.name ?? attrs.rel))) return false;
    if (tag === "meta" || (tag === "link" && attrs.rel !== "stylesheet")) return true;
    if (attrs.type === "application/ld+json" || (keepsScripts && isAnalytics(own))) return true;
    const what = String(attrs.src ?? attrs.href ?? content.trim().slice(0, 80));
    // Formulas bring their own.
    if (!/katex/.test(what)) repository.report("unread", config, `<${tag}> ${what}`, what.split("\n")[0]);
    return false;
  }
  const plain = (site.head ?? []).map(({ tag, attrs = {}, content }) => {
    const texts = Object.entries(attrs).filter(
      ([name, value]) => /^(string|number|boolean)$/.test(typeof value) && !BUNDLERS.test(`${name}=${String(value)}`),
    );
    return { tag, attrs: texts.length > 0 ? Object.fromEntries(texts) : undefined, content: content || undefined };
  });
  site.head = [...new Map(plain.map((tag) => [JSON.stringify(tag), tag])).values()].filter(isKept);
  site.head.unshift(...(site.ownHead ?? []));
}
