import { fold, wordsIn } from "../../base/search-terms";
import type { Fragment, SearchResult } from "./types";

export const EXCERPT_WORDS = 24;

const toText = (html: string) => html.replace(/&[lg]t;/g, (entity) => (entity === "&lt;" ? "<" : ">"));

/** The section and the words around the first place where `term` stands. */
function around({ raw_content: content, anchors }: Fragment, term: string) {
  const gap = content.includes("\u200b") ? "" : " ";
  const words = toText(content).split(gap ? /\s+/ : "\u200b");
  const folded = words.map(fold);
  const whole = folded.findIndex((word) => wordsIn(word).includes(term));
  const at = whole >= 0 ? whole : folded.findIndex((word) => word.includes(term));
  if (at < 0) return undefined;
  const heading = anchors.findLast(({ location }) => location <= at);
  const start = Math.max(heading?.location ?? 0, at - EXCERPT_WORDS / 3);
  const [before, after] = [words.slice(start, at), words.slice(at + 1, start + EXCERPT_WORDS)];
  return {
    anchor: heading && encodeURIComponent(heading.id),
    section: heading?.text,
    excerpt: [[...before, ""].join(gap), words[at]!, ["", ...after].join(gap)],
  };
}

/** The section with the most matches. */
function densest({ excerpt, sub_results: sections }: Fragment, isInTitle: boolean) {
  const best = isInTitle ? undefined : sections.toSorted((a, b) => b.locations.length - a.locations.length)[0];
  return {
    anchor: best?.url.split("#")[1],
    section: best?.title,
    excerpt: (best?.excerpt ?? excerpt).split(/<\/?mark>/).map(toText),
  };
}

/** `term` is given for a page that is known to hold exactly that. */
export function toResult(fragment: Fragment, query: string, term?: string): SearchResult {
  const { raw_url: page, meta } = fragment;
  const isInTitle = fold(meta.title).includes(query);
  const { anchor, section, excerpt } = (term && !isInTitle && around(fragment, term)) || densest(fragment, isInTitle);
  return { page, url: anchor ? `${page}#${anchor}` : page, title: meta.title, section: anchor && section, excerpt };
}
