import { distance } from "../base/nearest";
import type { Problems } from "../base/problems";
import { asBoolean, asList, asNumber, asText, isFields, valueAt, withKnownCase, type Fields } from "../base/values";
import { readFolderKind, type FolderKind } from "./folder-kind";
import { withoutTags } from "./landing";
import { readPageExtras, type PageExtras } from "./page-extras";
import { readPost, type PostSettings } from "./post";
import type { LocatedFields } from "./yaml";

/** A value, and where it came from, in words for `check --tree`. */
export interface Sourced<T> {
  value: T;
  from: string;
}

/** What a page's frontmatter says, whichever convention it is written in. */
export interface PageSettings extends PageExtras, FolderKind {
  title?: string;
  description?: string;
  label?: Sourced<string>;
  order?: Sourced<number>;
  path?: Sourced<string> & { line: number };
  /** The name by which Docusaurus sidebars call the page. */
  id?: string;
  hidden: boolean;
  draft: boolean;
  collapsed?: boolean;
  badge?: string;
  redirects: { path: string; line: number }[];
  menusLine: number;
  post?: PostSettings;
}

export const TEXT_KEYS = ["title", "description", "navTitle", "navigationLabel", "sidebar_label", "path", "slug"];
export const NUMBER_KEYS = ["order", "sidebar_position", "weight"];
export const BOOLEAN_KEYS = ["hidden", "draft", "collapsed"];
export const FREE_KEYS = ["sidebar", "badge", "menus", "redirect_from", "aliases"];
const KEYS = [...TEXT_KEYS, ...NUMBER_KEYS, ...BOOLEAN_KEYS, ...FREE_KEYS];
/** Near a key of ours, but words or other generators' keys in their own right. */
const REAL_WORDS =
  /^(paths?|patch|titles|tile|older|orders|weights|slugs|plug|drift|badges|sidebars|collapse|navigation|redirect)$/i;

function misspeltKey(key: string): string | undefined {
  if (KEYS.includes(key) || REAL_WORDS.test(key)) return undefined;
  const plain = (name: string) => name.toLowerCase().replace(/[-_ ]/g, "");
  const typed = plain(key);
  return KEYS.find((known) => {
    const limit = known.length > 8 ? 2 : 1;
    return typed[0] === known[0] && distance(typed, plain(known), limit) <= limit;
  });
}

/** Returns the settings, and the frontmatter with our keys in their declared case and type. */
export function readPageSettings(located: LocatedFields, file: string, problems: Problems) {
  const { fields, lines } = located;
  const frontmatter: Fields = withKnownCase(fields, KEYS);
  if (isFields(frontmatter.sidebar)) {
    frontmatter.sidebar = withKnownCase(frontmatter.sidebar, ["label", "order", "hidden", "badge"]);
  }
  const placeOf = (key: string) => ({ file, line: lines.get(key.split(".")[0]!.toLowerCase()) ?? 1 });

  for (const key of Object.keys(frontmatter)) {
    const meant = misspeltKey(key);
    if (meant) problems.warn(placeOf(key), `The frontmatter key "${key}" has no effect.`, `Did you mean "${meant}"?`);
  }

  const read = <T>(key: string, as: (value: unknown) => T | undefined, wanted: string): T | undefined => {
    const given = valueAt(frontmatter, key);
    const value = as(given);
    if (value === undefined && given != null && (typeof given !== "string" || given.trim() !== "")) {
      problems.warn(placeOf(key), `"${key}" is ${JSON.stringify(given)}, so it has no effect.`, `Write ${wanted}.`);
    }
    if (Object.hasOwn(frontmatter, key)) frontmatter[key] = value;
    return value;
  };
  const text = (key: string) => read(key, asText, "text");
  const flag = (key: string) => read(key, asBoolean, "true or false");
  const firstOf = <T>(keys: string[], get: (key: string) => T | undefined) =>
    keys.flatMap((key) => {
      const value = get(key);
      return value === undefined ? [] : [{ value, from: `"${key}" in the frontmatter`, line: placeOf(key).line }];
    })[0];

  const badge = frontmatter.badge ?? valueAt(frontmatter, "sidebar.badge");
  const extras = readPageExtras(frontmatter, placeOf, problems);
  const settings: PageSettings = {
    ...extras,
    ...readFolderKind(fields),
    post: readPost(located),
    title: text("title") ?? extras.display.heading,
    description: text("description") ?? withoutTags(extras.landing?.tagline),
    label: firstOf(["navTitle", "navigationLabel", "sidebar_label", "sidebar.label"], text),
    order: firstOf(["order", "sidebar_position", "sidebar.order", "weight"], (key) =>
      read(key, asNumber, "a number, such as 2 or 2.5"),
    ),
    path: firstOf(["path", "slug"], text),
    id: asText(frontmatter.id),
    hidden: flag("hidden") ?? flag("sidebar.hidden") ?? asBoolean(frontmatter.unlisted) ?? false,
    draft: flag("draft") ?? false,
    collapsed: flag("collapsed"),
    badge: asText(isFields(badge) ? badge.text : badge),
    redirects: ["redirect_from", "aliases"].flatMap((key) =>
      asList(frontmatter[key]).flatMap((given) => {
        const path = asText(given);
        if (!path)
          problems.warn(placeOf(key), `"${key}" holds something that is no path.`, 'Write paths such as "/old/".');
        return path ? [{ path, line: placeOf(key).line }] : [];
      }),
    ),
    menusLine: placeOf("menus").line,
  };
  return { settings, frontmatter };
}
