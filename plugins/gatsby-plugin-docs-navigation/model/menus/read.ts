import { LIMITS, tooDeepFault } from "../../base/limits";
import { didYouMean, nearest } from "../../base/nearest";
import type { Place, Problems } from "../../base/problems";
import { asList, asNumber, asText, isFields, withKnownCase } from "../../base/values";

/** One item of a menu as it was written, whichever convention it came from. */
export interface MenuEntry {
  menu: string;
  identifier?: string;
  title: string;
  url?: string;
  weight?: number;
  parent?: string;
  items: MenuEntry[];
  data?: Record<string, unknown>;
  /** The node that the item was written in. */
  nodeId?: string;
  place: Place;
}

export interface Defaults {
  title?: string;
  url?: string;
  nodeId?: string;
}

interface Scope {
  menu: string;
  placeOf(path: readonly PropertyKey[]): Place;
  /** Turns a URL as written into one of the site. */
  link(url: string, place: Place): string | undefined;
  problems: Problems;
}

const KEYS = ["identifier", "title", "name", "url", "weight", "parent", "items", "data"];

function readItem(written: unknown, defaults: Defaults, scope: Scope, depth = 0): MenuEntry[] {
  const { menu, problems } = scope;
  const fields = isFields(written) ? withKnownCase(written, KEYS) : undefined;
  const title = asText(fields?.title) ?? asText(fields?.name) ?? defaults.title;
  const place = scope.placeOf([menu, title ?? ""]);
  if (!fields || !title || depth > LIMITS.depth) {
    const fault =
      depth > LIMITS.depth ? tooDeepFault(`The menu "${menu}"`) : `An item of the menu "${menu}" has no title.`;
    problems.error(place, fault, 'Write each item as { title: "Blog", url: "/blog/" }.');
    return [];
  }
  for (const key of Object.keys(fields).filter((name) => !KEYS.includes(name))) {
    problems.warn(
      place,
      `The key "${key}" of the menu item "${title}" has no effect.`,
      didYouMean(nearest(key, KEYS), 'Move it under "data".'),
    );
  }
  const weight = asNumber(fields.weight);
  if (weight === undefined && fields.weight != null) {
    problems.warn(
      place,
      `The weight of the menu item "${title}" is not a number, so it has no effect.`,
      "Write a number.",
    );
  }
  const url = asText(fields.url);
  return [
    {
      menu,
      title,
      weight,
      place,
      identifier: asText(fields.identifier),
      parent: asText(fields.parent),
      url: url === undefined ? defaults.url : scope.link(url, place),
      items: asList(fields.items).flatMap((item) => readItem(item, {}, scope, depth + 1)),
      data: isFields(fields.data) ? fields.data : undefined,
      nodeId: defaults.nodeId,
    },
  ];
}

/** Reads `{ main: [{ title, url }] }`. `source` says in a message where the value came from. */
export function readStaticMenus(value: unknown, source: string, scope: Omit<Scope, "menu">): MenuEntry[] {
  const repair = 'Give an object of lists, such as { main: [{ title: "Blog", url: "/blog/" }] }.';
  if (!isFields(value)) {
    scope.problems.error(scope.placeOf([]), `${source} gives no menus.`, repair);
    return [];
  }
  return Object.entries(value).flatMap(([menu, items]) => {
    const isList =
      Array.isArray(items) &&
      items.every((item) => isFields(item) && (asText(item.title) ?? asText(item.name) ?? asText(item.Title)));
    if (isList) return items.flatMap((item) => readItem(item, {}, { ...scope, menu }));
    scope.problems.error(
      scope.placeOf([menu]),
      `${source} gives a menu "${menu}" that is not a list of items with titles.`,
      repair,
    );
    return [];
  });
}

/** Reads a page's `menus`: a name, a map of names to overrides, or a list of either. */
export function readPageMenus(value: unknown, defaults: Defaults, scope: Omit<Scope, "menu">): MenuEntry[] {
  return asList(value).flatMap((given) => {
    const name = typeof given === "boolean" ? undefined : asText(given);
    const menus = name
      ? [[name, {}] as const]
      : isFields(given)
        ? Object.entries(given)
        : [[undefined, undefined] as const];
    return menus.flatMap(([menu, overrides]) => {
      if (overrides === false) return [];
      const fields = overrides == null || overrides === true || overrides === "" ? [{}] : asList(overrides);
      if (menu !== undefined && fields.every(isFields))
        return fields.flatMap((each) => readItem(each, defaults, { ...scope, menu }));
      scope.problems.error(
        scope.placeOf([]),
        '"menus" cannot be read.',
        'Write "menus: main", or "menus: { main: { weight: 1 } }".',
      );
      return [];
    });
  });
}
