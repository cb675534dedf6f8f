// The site's logo, links and texts, as the layout takes them.
import { digest } from "../../base/digest";
import { Problems } from "../../base/problems";
import { decodePath, isExternal, isScriptUrl, splitUrl } from "../../base/urls";
import type { WrittenIdentity } from "../../formats/identity";
import type { SiteTag } from "../../formats/site-head";
import { renderInline } from "../../markdown/inline";
import type { BodyNode, HeadTag, Logo, SiteIdentity, SiteTexts } from "../../types";
import { isCurrent, translationIn, type Edition } from "../editions/types";
import { iconOf } from "./icons";

export interface Identity {
  /** With the main edition's texts. */
  layout: SiteIdentity;
  texts: Map<Edition, SiteTexts>;
  /** For the HTML around the layout. */
  document: { attributes: Record<string, string | undefined>; head: SiteTag[] };
  /** The light theme's logo on disk. */
  logoFile?: string;
}

type Editions = [Edition, ...Edition[]];

function textOf(key: keyof SiteTexts, written: WrittenIdentity, edition: Edition, main: Edition, problems: Problems) {
  const original = written[key];
  if (!original) return undefined;
  const translated = translationIn(edition, original);
  const isTranslated = translated !== undefined;
  const place = isTranslated ? edition.language!.place : written.placeOf([key]);
  // Each text is checked once, in the current version.
  const found = edition === main || (isTranslated && isCurrent(edition)) ? problems : new Problems();
  const { linker } = edition.model;
  const link = (target: string) =>
    isScriptUrl(target)
      ? void found.advise(
          place,
          `The link "${target}" is a script, and is refused.`,
          "Link to a page or a web address.",
        )
      : found.leniently(() => linker.link({ target, from: linker.siteOrigin, place, kind: "link" }, found).url);
  let hasWarned = false;
  function onUnusable(part: string) {
    if (!hasWarned)
      found.advise(place, `"${part}" in "${key}" shows as text.`, "Keep to Markdown's emphasis, code and links.");
    hasWarned = true;
  }
  return renderInline(translated ?? original, { link, onUnusable }) satisfies BodyNode[];
}

/** The tags that may stand in for one of the layout's own. */
const namedTags = (head: SiteTag[]): HeadTag[] =>
  head.flatMap(({ tag, props }) =>
    (tag === "meta" && (props.name ?? props.property)) || (tag === "link" && props.rel === "icon")
      ? { tag, attributes: Object.fromEntries(Object.entries(props).map(([name, value]) => [name, String(value)])) }
      : [],
  );

/** `assetPrefix` goes before the URLs that a browser fetches unasked. */
export function buildIdentity(
  written: WrittenIdentity,
  editions: Editions,
  assetPrefix: string,
  problems: Problems,
): Identity {
  const [main] = editions;
  const { disk, site } = main.model.content;

  function file(key: "logo" | "logoDark" | "favicon" | "image"): { url: string; path?: string } | undefined {
    const given = written[key];
    if (!given || isExternal(given)) return given ? { url: given } : undefined;
    const url = given.replace(/^\.?\/?/, "/");
    const wanted = `${site}/static${decodePath(splitUrl(url).path)}`;
    const path = disk.find(wanted);
    if (path?.normalize("NFC") !== wanted.normalize("NFC")) {
      const repair = path
        ? `Write "${path.slice(`${site}/static`.length)}".`
        : "Put the file there, or correct the path.";
      problems.advise(written.placeOf([key]), `The ${key} "${given}" matches no file in static/.`, repair);
    }
    return { url, path };
  }
  const fetched = (url: string) => (isExternal(url) ? url : assetPrefix + url);
  const [light, dark, favicon = light, image] = (["logo", "logoDark", "favicon", "image"] as const).map(file);
  const logos = (light ? [light, ...(dark ? [dark] : [])] : []).map(({ url, path }, index): Logo => {
    // With its size known, nothing moves when it arrives.
    const { width, height } = path ? disk.describe(path) : {};
    return { src: fetched(url), width, height, theme: dark && (index === 0 ? "light" : "dark") };
  });

  const texts = new Map(
    editions.map((edition) => {
      const [announcement, copyright] = (["announcement", "copyright"] as const).map((key) =>
        textOf(key, written, edition, main, problems),
      );
      return [edition, { announcement, copyright }];
    }),
  );
  const { announcement, defaultTheme, head } = written;
  return {
    layout: {
      logos,
      logoReplacesTitle: light && written.logoReplacesTitle,
      favicon: favicon && fetched(favicon.url),
      image: image?.url,
      links: written.links.map((link) => ({ ...link, icon: iconOf(link) })),
      head: namedTags(head),
      ...texts.get(main),
    },
    texts,
    document: {
      attributes: {
        "data-theme": defaultTheme,
        // Of the original, so that a reader dismisses it in every language at once.
        "data-announcement": announcement && digest(announcement).slice(0, 10),
      },
      head,
    },
    logoFile: light?.path,
  };
}
