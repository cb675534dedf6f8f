import type { Place, Problems } from "../base/problems";
import { isScriptUrl } from "../base/urls";
import { asList, asText, isFields, valueAt, type Fields } from "../base/values";
import type { HeadTag } from "../types";

export interface PageHead {
  head: HeadTag[];
  keywords?: string[];
  /** Whether search engines may list the page. */
  isIndexed: boolean;
  /** The picture for previews of links, as written. */
  image?: string;
  /** The browser's title, with `:title` for the page's. */
  titleTemplate?: string;
}

const ATTRIBUTE =
  /^(name|property|content|itemprop|http-equiv|rel|href|hreflang|type|media|sizes|as|title|crossorigin|integrity)$/i;
const meta = (name: string, content: string): HeadTag => ({ tag: "meta", attributes: { name, content } });

/** An item of `head`: `{ tag, attrs, content }` in Starlight, and the same as a list in VitePress. */
export const partsOfTag = (item: unknown): unknown[] =>
  Array.isArray(item) ? item : ["tag", "attrs", "content"].map((key) => valueAt(item, key));

function readTag(item: unknown, place: Place, problems: Problems): HeadTag[] {
  const [tag, given, text] = partsOfTag(item);
  if (typeof tag !== "string") return [];
  if (tag === "title") return [{ tag, text: asText(text) }];
  if (tag !== "meta" && tag !== "link") {
    problems.advise(
      place,
      `A <${tag}> in "head" is left out.`,
      'Keep to meta, link and title there, and move this into a component or into "head" of siteMetadata.',
    );
    return [];
  }
  const attributes = Object.entries(isFields(given) ? given : {})
    .map(([name, value]) => [name.toLowerCase(), asText(value) ?? ""] as const)
    .filter(([name, value]) => ATTRIBUTE.test(name) && !isScriptUrl(value));
  return attributes.length > 0 ? [{ tag, attributes: Object.fromEntries(attributes) }] : [];
}

export const allowsIndexing = (head: HeadTag[]): boolean =>
  !head.some(
    ({ attributes }) => attributes?.name?.toLowerCase() === "robots" && /noindex|none/i.test(attributes.content ?? ""),
  );

export function readHeadTags(
  fields: Fields,
  isUnlisted: boolean,
  placeOf: (key: string) => Place,
  problems: Problems,
): PageHead {
  const { image, titleTemplate: template } = fields;
  const keywords = asList(fields.keywords).flatMap((word) => asText(word) ?? []);
  const head = [
    ...(isUnlisted ? [meta("robots", "noindex, nofollow")] : []),
    ...(keywords.length > 0 ? [meta("keywords", keywords.join(", "))] : []),
    ...(Array.isArray(fields.head) ? fields.head : []).flatMap((item) => readTag(item, placeOf("head"), problems)),
  ];
  const suffix = typeof template === "string" ? asText(template) : undefined;
  return {
    head,
    keywords: keywords.length > 0 ? keywords : undefined,
    isIndexed: allowsIndexing(head),
    image: typeof image === "string" && !isScriptUrl(image) ? asText(image) : undefined,
    titleTemplate:
      template === false ? ":title" : suffix && (suffix.includes(":title") ? suffix : `:title | ${suffix}`),
  };
}
