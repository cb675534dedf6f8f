// What the readers of a site's identity share.
import { decodePath, isExternal, partsOfTag, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { argumentsOf } from "../text/tags";
import { capitalize } from "../text/write";
import { fieldsOf, stringOf } from "./data";
import type { Repository } from "./repository";
import type { OldIdentity, OldTag } from "./types";

export type PictureFinder = (...written: unknown[]) => string | undefined;

/** Gives the first picture that a setting names in one of the folders, or on the web. `prefix` may start its path. */
export const pictureFinder =
  (repository: Repository, folders: string[], prefix = ""): PictureFinder =>
  (...written) =>
    written
      .map((each) => {
        const url = stringOf(each);
        if (!url || isExternal(url)) return /^(https?:)?\/\//.test(url ?? "") ? url : undefined;
        const path = decodePath(splitUrl(url).path);
        const paths = path.startsWith(prefix) ? [path, path.slice(prefix.length)] : [path];
        return repository.findNamedImage(...folders.flatMap((folder) => paths.map((own) => `${folder}/${own}`)));
      })
      .find(Boolean);

/** Where browsers and themes look when no setting names one. */
export const USUAL_ICONS = ["favicon.svg", "favicon.ico", "favicon.png"];

export const themeOf = (value: unknown): OldIdentity["defaultTheme"] =>
  value === "light" || value === "dark" ? value : undefined;

const BRANDS = ["GitHub", "GitLab", "LinkedIn", "YouTube", "npm", "RSS", "PyPI"];

/** The title of a social link, from the name of its icon or else from its host. */
export function socialLabel(icon: unknown, url: unknown): string {
  const name = stringOf(icon)?.replace(/^.*[/:]|-(alt|square|twitter)$/g, "") ?? String(url).split("/")[2] ?? "";
  return BRANDS.find((brand) => brand.toLowerCase() === name.toLowerCase()) ?? capitalize(name);
}

const GOOGLE_ID = /\b(?:G|GTM)-[A-Z\d]{6,12}\b/g;
const PLACEHOLDER_ID = /-(X+|0+)$/;

/** The scripts for each id of Google Analytics or Tag Manager in a value. Ids that start with UA- count nothing now. */
export function googleTags(value: unknown): OldTag[] {
  const ids = [...new Set(JSON.stringify(value ?? "").match(GOOGLE_ID))].filter((id) => !PLACEHOLDER_ID.test(id));
  return ids.flatMap((id) => {
    const isManager = id.startsWith("GTM");
    const start = isManager
      ? `dataLayer.push({ event: 'gtm.js', 'gtm.start': Date.now() });`
      : `function gtag() { dataLayer.push(arguments); } gtag('js', new Date()); gtag('config', '${id}');`;
    const src = `https://www.googletagmanager.com/${isManager ? "gtm.js" : "gtag/js"}?id=${id}`;
    return [
      { tag: "script", attrs: { async: true, src } },
      { tag: "script", content: `window.dataLayer ??= []; ${start}` },
    ];
  });
}

const ANALYTICS =
  /googletagmanager|gtag\(|analytics|plausible|umami|fathom|goatcounter|matomo|posthog|insights|hm\.baidu|clarity\.ms|data-website-id/i;

export const isAnalytics = (tag: OldTag): boolean => tag.tag === "script" && ANALYTICS.test(JSON.stringify(tag));

/** An element with no template's syntax in its attributes. */
const PLAIN_SCRIPT = /<script(?<rest>\s[^<>{}]*)>\s*<\/script>/g;
const TEMPLATE_COMMENT = /<!--[^]*?-->|\{#[^]*?#\}/g;

/** The analytics that a site's own templates wrote into each page. */
export function analyticsIn(files: string[], repository: Repository): OldTag[] {
  const templates = files.filter((file) => /\.(html|hbs|astro)$/.test(file));
  const text = templates.map((file) => repository.text(file)?.replace(TEMPLATE_COMMENT, "")).join("\n");
  const scripts = [...text.matchAll(PLAIN_SCRIPT)].map(({ groups }) => {
    // An attribute without a value comes under a number.
    const pairs = Object.entries(argumentsOf(groups!.rest!)).map(([key, value]) =>
      /^\d+$/.test(key) ? [value, true] : [key, value],
    );
    return { tag: "script", attrs: Object.fromEntries(pairs) };
  });
  return [...googleTags(text), ...scripts.filter((tag) => isAnalytics(tag) && !/google/.test(tag.attrs.src))];
}

/** A list of tags as VitePress or Starlight writes it. The icon and the picture for previews have keys of their own here. */
export function readHead(list: unknown[], picture: PictureFinder): Pick<OldIdentity, "head" | "favicon" | "image"> {
  const tags = list.flatMap((item) => {
    const [tag, attrs, content] = partsOfTag(item);
    return typeof tag === "string" ? { tag, attrs: fieldsOf(attrs), content: stringOf(content) } : [];
  });
  const icons = tags.filter(({ attrs }) => /^(shortcut )?icon$/.test(String(attrs.rel)));
  const images = tags.filter(({ attrs }) => /^(og|twitter):image$/.test(String(attrs.property ?? attrs.name)));
  return {
    favicon: picture(...icons.map(({ attrs }) => attrs.href)),
    image: picture(...images.map(({ attrs }) => attrs.content)),
    head: tags.filter((tag) => !icons.includes(tag) && !images.includes(tag)),
  };
}
