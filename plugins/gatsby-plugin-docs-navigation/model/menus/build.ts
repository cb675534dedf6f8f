import { LIMITS, tooDeepFault } from "../../base/limits";
import { compareOrders } from "../../base/names";
import { didYouMean } from "../../base/nearest";
import { formatPlace, type Problems } from "../../base/problems";
import type { MenuItem, PageEdition } from "../../types";
import type { Wording } from "../pages/page";
import type { MenuEntry } from "./read";

export interface BuiltMenuItem extends MenuItem {
  items: BuiltMenuItem[];
  nodeId?: string;
}

/** Pairs, because a menu may be named "__proto__". */
export type BuiltMenus = [name: string, items: BuiltMenuItem[]][];

const LAYOUT_MENUS = ["main", "footer"];

const flatten = (entry: MenuEntry): MenuEntry[] => [entry, ...entry.items.flatMap(flatten)];

function indexIdentifiers(all: MenuEntry[], names: Set<string>, problems: Problems): Map<string, MenuEntry[]> {
  const byIdentifier = new Map<string, MenuEntry[]>();
  for (const entry of all) {
    const { identifier } = entry;
    if (identifier === undefined) continue;
    const earlier = byIdentifier.get(identifier) ?? [];
    // One link may stand in several menus under one identifier, as long as no menu has to choose among them.
    const rival = earlier.find(
      (other) => other.menu === entry.menu || other.url !== entry.url || names.has(identifier),
    );
    if (!rival) byIdentifier.set(identifier, [...earlier, entry]);
    else
      problems.error(
        entry.place,
        `The identifier "${identifier}" is also used at ${formatPlace(rival.place)}.`,
        "Give each item its own.",
      );
  }
  return byIdentifier;
}

/** Nests and sorts the items. Ties keep the order that the entries are given in. */
export function buildMenus(entries: MenuEntry[], reword: Wording, problems: Problems): BuiltMenus {
  const all = entries.flatMap(flatten);
  const names = new Set([...LAYOUT_MENUS, ...entries.map((entry) => entry.menu)]);
  const byIdentifier = indexIdentifiers(all, names, problems);
  const known = new Set([...LAYOUT_MENUS, ...byIdentifier.keys()]);
  for (const { menu, place } of entries) {
    const meant = known.has(menu) || menu.length < 4 ? undefined : problems.nearest(menu, known, 1);
    if (meant)
      problems.warn(
        place,
        `No item has the identifier "${menu}", so this starts a new menu.`,
        `Did you mean "${meant}"?`,
      );
  }

  // In reverse, so that the first of each title stays.
  const byTitle = new Map(all.toReversed().map((entry) => [`${entry.menu}\n${entry.title}`, [entry]]));
  const members = new Map<string | MenuEntry, MenuEntry[]>();
  for (const entry of entries) {
    const { parent, menu } = entry;
    const namesakes = parent === undefined ? [] : (byIdentifier.get(parent) ?? byTitle.get(`${menu}\n${parent}`) ?? []);
    const holder = namesakes.find((other) => other.menu === menu) ?? namesakes[0] ?? menu;
    if (parent !== undefined && holder === menu) {
      const repair = didYouMean(problems.nearest(parent, byIdentifier.keys()), "Give an item that identifier.");
      problems.warn(
        entry.place,
        `The parent "${parent}" is no item, so "${entry.title}" stands at the top of its menu.`,
        repair,
      );
    }
    if (!members.has(holder)) members.set(holder, []);
    members.get(holder)!.push(entry);
  }

  const position = new Map(all.map((entry, index) => [entry, index]));
  const built = new Map<MenuEntry, BuiltMenuItem>();
  const list = (items: MenuEntry[], above: MenuEntry[]): BuiltMenuItem[] =>
    items
      .toSorted((a, b) => compareOrders(a.weight, b.weight) || position.get(a)! - position.get(b)!)
      .flatMap((entry) => build(entry, above));

  function build(entry: MenuEntry, above: MenuEntry[]): BuiltMenuItem[] {
    if (above.includes(entry)) {
      const circle = above
        .slice(above.indexOf(entry))
        .map((step) => `"${step.identifier ?? step.title}" (${formatPlace(step.place)})`);
      problems.error(
        entry.place,
        `The menus form a cycle: ${circle.join(" holds ")} holds the first.`,
        "Move one item to another menu.",
      );
      return [];
    }
    if (above.length > LIMITS.depth) {
      problems.error(entry.place, tooDeepFault("The menu"), "Flatten it.");
      return [];
    }
    if (!built.has(entry)) {
      const { identifier, title, url = null, weight = null, data, nodeId } = entry;
      const byName =
        identifier !== undefined && byIdentifier.get(identifier)?.includes(entry) ? members.get(identifier) : undefined;
      const items = list([...entry.items, ...(members.get(entry) ?? []), ...(byName ?? [])], [...above, entry]);
      built.set(entry, {
        identifier: identifier ?? url ?? title,
        title: reword(title),
        url,
        weight,
        items,
        data,
        nodeId,
      });
    }
    return [built.get(entry)!];
  }

  const menus = [...names].map((name): BuiltMenus[number] => [name, list(members.get(name) ?? [], [])]);
  // Items that are each other's parents are in no menu, and would otherwise go unreported.
  for (const entry of entries) build(entry, []);
  return menus;
}

/** A menu without what only GraphQL needs. */
export const plainMenu = (items: BuiltMenuItem[]): MenuItem[] =>
  items.map(({ identifier, title, url, weight, data, items: inner }) => ({
    identifier,
    title,
    url,
    weight,
    items: plainMenu(inner),
    ...(data && { data }),
  }));

export function layoutMenus(menus: BuiltMenus = []): Pick<PageEdition, "mainMenu" | "footerMenu"> {
  const byName = new Map(menus);
  return { mainMenu: plainMenu(byName.get("main") ?? []), footerMenu: plainMenu(byName.get("footer") ?? []) };
}
