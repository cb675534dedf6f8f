// The frontmatter of Docusaurus, Starlight and VitePress that is not about a page's place. Authors may use these
// names for their own ends, so a value of another shape does nothing and raises nothing.
import type { Place, Problems } from "../base/problems";
import { asBoolean, asList, asNumber, asText, isFields, valueAt, type Fields } from "../base/values";
import type { PageDisplay } from "../types";
import { readHeadTags, type PageHead } from "./head-tags";
import { isSplash, readLanding, withoutTags, type Landing } from "./landing";

/** A link to the previous or next page: `false` for none, or what to change about it. Code names a page by its `key`. */
export type PagerSetting = false | { target?: string; key?: string; label?: string; hint?: string; line: number };

export interface PageExtras extends PageHead {
  isUnlisted: boolean;
  isSearched: boolean;
  /** A day, or whether to take it from git. */
  lastUpdated?: string | boolean;
  editUrl?: string | false;
  /** The least and the greatest depth of the headings in the outline. */
  outline?: [number, number] | false;
  previous?: PagerSetting;
  next?: PagerSetting;
  /** What other pages call it as their previous or next. */
  pagerLabel?: string;
  /** HTML to show above the body. */
  banner?: string;
  landing?: Landing;
  display: PageDisplay;
}

function asDay(value: unknown): string | undefined {
  if (typeof value !== "string" || !/\d{4}/.test(value) || !/[-/ ]/.test(value)) return undefined;
  const iso = /^\d{4}-\d\d-\d\d/.exec(value)?.[0];
  // Docusaurus takes whatever JavaScript does, such as 1/31/2020.
  const time = Date.parse(iso ?? (/^[\p{L}, ]*\d+\D+\d+/u.test(value) ? `${value} UTC` : ""));
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(0, 10);
}

function outlineOf(fields: Fields): PageExtras["outline"] {
  const { outline, tableOfContents, aside, hide_table_of_contents: isHidden } = fields;
  if ([outline, tableOfContents, aside].includes(false) || isHidden === true) return false;
  const level = isFields(outline) ? outline.level : outline;
  const levels = level === "deep" ? [2, 6] : asList(level).map(asNumber);
  const least = levels[0] ?? asNumber(fields.toc_min_heading_level ?? valueAt(tableOfContents, "minHeadingLevel"));
  const most = levels.at(-1) ?? asNumber(fields.toc_max_heading_level ?? valueAt(tableOfContents, "maxHeadingLevel"));
  if (least === undefined && most === undefined) return undefined;
  const range: [number, number] = [least ?? 2, most ?? Math.max(3, least!)];
  return range[0] >= 1 && range[0] <= range[1] && range[1] <= 6 ? range : undefined;
}

function pagerOf(fields: Fields, key: "prev" | "next", placeOf: (key: string) => Place): PagerSetting | undefined {
  const [given, id] = [fields[key], fields[`pagination_${key}`]];
  if (given === false || id === null) return false;
  if (typeof id === "string") return { target: id, line: placeOf(`pagination_${key}`).line };
  const { line } = placeOf(key);
  if (typeof given === "string")
    return { [/^\.{0,2}\/\S*$|^\S+\.mdx?$/.test(given) ? "target" : "label"]: asText(given), line };
  const [target, label] = [asText(valueAt(given, "link")), asText(valueAt(given, "label") ?? valueAt(given, "text"))];
  return target || label ? { target, label, line } : undefined;
}

function editUrlOf({ editUrl, editLink, custom_edit_url: custom }: Fields): PageExtras["editUrl"] {
  if (editUrl === false || editLink === false || custom === null) return false;
  return [editUrl, custom].find((url): url is string => typeof url === "string" && /^https?:\/\/\S+$/.test(url));
}

export function readPageExtras(fields: Fields, placeOf: (key: string) => Place, problems: Problems): PageExtras {
  const { lastUpdated, pageClass } = fields;
  const isUnlisted = asBoolean(fields.unlisted) === true;
  const landing = readLanding(fields);
  const splash = isSplash(fields, landing);
  const hidden = {
    sidebar: splash || fields.sidebar === false || fields.displayed_sidebar === null,
    header: fields.navbar === false,
    footer: fields.footer === false,
    title: fields.hide_title === true,
  };
  const hide = (Object.keys(hidden) as (keyof typeof hidden)[]).filter((part) => hidden[part]);
  const outline = !splash && outlineOf(fields);
  return {
    ...readHeadTags(fields, isUnlisted, placeOf, problems),
    isUnlisted,
    isSearched: !isUnlisted && fields.pagefind !== false && fields.search !== false,
    lastUpdated:
      typeof lastUpdated === "boolean" ? lastUpdated : asDay(lastUpdated ?? valueAt(fields, "last_update.date")),
    editUrl: editUrlOf(fields),
    outline,
    previous: !splash && pagerOf(fields, "prev", placeOf),
    next: !splash && pagerOf(fields, "next", placeOf),
    pagerLabel: asText(fields.pagination_label),
    banner: asText(valueAt(fields, "banner.content")),
    landing,
    display: {
      isLanding: splash || undefined,
      heading: withoutTags(landing?.heading),
      hide: hide.length > 0 ? hide : undefined,
      outlineLevels: outline ? 6 : undefined,
      className: typeof pageClass === "string" ? asText(pageClass) : undefined,
    },
  };
}
