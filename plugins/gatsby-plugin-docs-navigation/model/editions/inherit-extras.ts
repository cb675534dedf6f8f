// The frontmatter around a page that holds no words, and so is the same in every language.
import { Problems } from "../../base/problems";
import { asBoolean, type Fields } from "../../base/values";
import { allowsIndexing } from "../../formats/head-tags";
import { readPageExtras, type PageExtras } from "../../formats/page-extras";
import type { Document } from "../../markdown/types";
import type { HeadTag } from "../../types";

const isGiven = (value: unknown) => value !== undefined;
const isFlag = (value: unknown) => asBoolean(value) !== undefined;
const isOff = (value: unknown) => value === false || value === null;
const isTarget = (value: unknown) => value != null && value !== "";

/** Keys that say the same thing, which of the original's values pass on, and which of a translation's keep them out. */
const SHARED: [keys: string[], passes: (value: unknown) => boolean, isOwn?: (value: unknown) => boolean][] = [
  [["unlisted"], isFlag, isFlag],
  [["search", "pagefind"], isFlag, isFlag],
  [["image"], isTarget, isTarget],
  [
    ["outline", "aside", "tableOfContents", "hide_table_of_contents", "toc_min_heading_level", "toc_max_heading_level"],
    isGiven,
  ],
  [["sidebar"], isOff, isFlag],
  [["displayed_sidebar"], isOff],
  [["navbar"], isOff],
  [["footer"], isOff],
  [["hide_title"], isGiven],
  [["pageClass"], isGiven],
  [["prev", "pagination_prev"], isOff],
  [["next", "pagination_next"], isOff],
  [["editUrl", "editLink", "custom_edit_url"], isOff],
  [["lastUpdated", "last_update"], (value) => typeof value === "boolean"],
];

const WORDLESS_META = /^(robots|googlebot(-news)?|bingbot|(og|twitter):image|twitter:card)$/i;
const nameOf = ({ attributes }: HeadTag) => (attributes?.name ?? attributes?.property ?? "").toLowerCase();

/** The tags in `head` that a translation lacks. */
function missingTags({ settings }: Document, original: Document): HeadTag[] {
  const own = new Set([...settings.head.map(nameOf), ...(settings.image ? ["og:image"] : [])]);
  const written = readPageExtras({ head: original.frontmatter.head }, () => NOWHERE, new Problems()).head;
  return written.filter((tag) => WORDLESS_META.test(nameOf(tag)) && !own.has(nameOf(tag)));
}

// What is wrong in either file has been reported for that file.
const NOWHERE = { file: "", line: 1 };

/** A translation's frontmatter with those keys of its original, and the settings that follow from them. */
export function inheritExtras(own: Document, original: Document): [Fields, Partial<PageExtras>] {
  const taken = SHARED.flatMap(([keys, passes, isOwn = isGiven]) =>
    keys.some((key) => isOwn(own.frontmatter[key])) ? [] : keys.filter((key) => passes(original.frontmatter[key])),
  );
  const tags = missingTags(own, original);
  if (taken.length === 0 && tags.length === 0) return [own.frontmatter, {}];

  const fields = { ...own.frontmatter, ...Object.fromEntries(taken.map((key) => [key, original.frontmatter[key]])) };
  const { previous, next, head, ...extras } = readPageExtras(fields, () => NOWHERE, new Problems());
  const allTags = [...head, ...tags];
  return [
    fields,
    {
      ...extras,
      head: allTags,
      isIndexed: allowsIndexing(allTags),
      // These know the line or the file that they are written in.
      image: own.settings.image,
      previous: own.settings.previous ?? previous,
      next: own.settings.next ?? next,
    },
  ];
}
