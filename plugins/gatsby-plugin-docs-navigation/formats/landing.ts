// `hero` and `features` as VitePress writes them, and Starlight's `hero`. Their texts may hold HTML, as they may there.
import { unescapeHtml } from "../base/html";
import { asList, asText, isFields, valueAt, type Fields } from "../base/values";

/** One file, a file for each theme, or HTML. */
export interface Picture {
  src?: string;
  light?: string;
  dark?: string;
  alt?: string;
  html?: string;
}

export interface Landing {
  /** The page's `h1`, if it is not its title. */
  heading?: string;
  text?: string;
  tagline?: string;
  image?: Picture;
  actions: { text: string; link: string; isMain: boolean }[];
  features: { title: string; details?: string; link?: string; linkText?: string; icon?: Picture }[];
}

const textAt = (value: unknown, ...keys: string[]) => keys.map((key) => asText(valueAt(value, key))).find(Boolean);

function readPicture(value: unknown): Picture | undefined {
  if (!isFields(value)) return typeof value === "string" ? { src: asText(value) } : undefined;
  const [src, light, dark, html] = [
    textAt(value, "src", "file"),
    textAt(value, "light.src", "light"),
    textAt(value, "dark.src", "dark"),
    textAt(value, "html"),
  ];
  return (src ?? light ?? dark ?? html) ? { src, light, dark, html, alt: textAt(value, "alt") } : undefined;
}

/** Whether the page stands alone, without sidebar, outline and pager. */
export const isSplash = (fields: Fields, landing: Landing | undefined): boolean =>
  fields.template === "splash" || (landing !== undefined && fields.template !== "doc" && fields.layout !== "doc");

export function readLanding(fields: Fields): Landing | undefined {
  const isHome = fields.layout === "home" || fields.template === "splash";
  // Many sites have a `hero` or `features` of their own, so other shapes count only with those two keys.
  const hasHero =
    isFields(fields.hero) &&
    (isHome || textAt(fields.hero, "name", "text", "tagline") !== undefined || Array.isArray(fields.hero.actions));
  const hero = hasHero ? fields.hero : {};
  const features = (hasHero || isHome) && Array.isArray(fields.features) ? fields.features : [];
  const landing: Landing = {
    heading: textAt(hero, "name", "title", "text"),
    text: textAt(hero, "name", "title") && textAt(hero, "text"),
    tagline: textAt(hero, "tagline"),
    image: readPicture(valueAt(hero, "image")),
    actions: asList(valueAt(hero, "actions")).flatMap((action) => {
      const [text, link] = [textAt(action, "text"), textAt(action, "link")];
      return text && link
        ? { text, link, isMain: /^(brand|primary)$/.test(textAt(action, "theme", "variant") ?? "brand") }
        : [];
    }),
    features: features.flatMap((feature) => {
      const [title, icon] = [textAt(feature, "title"), valueAt(feature, "icon")];
      const rest = {
        details: textAt(feature, "details"),
        link: textAt(feature, "link"),
        linkText: textAt(feature, "linkText"),
      };
      return title
        ? { title, ...rest, icon: typeof icon === "string" ? { html: asText(icon) } : readPicture(icon) }
        : [];
    }),
  };
  return hasHero || landing.features.length > 0 ? landing : undefined;
}

/** For the places that take no HTML. */
export const withoutTags = (html = ""): string | undefined =>
  asText(
    unescapeHtml(
      html.replace(/<br\s*\/?>/g, " ").replace(/<\/?(a|b|code|em|i|small|span|strong|sub|sup|wbr)\b[^>]*>/g, ""),
    ),
  );
