import type { Branch, Gap, Row, RowList, RowLists, Tree, TreeItem } from "../../types";
import { showsSidebar } from "../pages/page";
import type { Position, Trees } from "../trees/build";

/** A list of up to this many rows is shown whole. */
const LONG_LIST = 200;
/** A longer one is shown in fixed blocks, so that the rows stay put while a reader moves among them. */
const BLOCK = 50;

/** Turns trees into rows once, and gives each page the few lists that it shows. */
export class Sidebars {
  readonly lists: RowLists = {};
  private readonly items = new Map<string, TreeItem[]>();

  constructor(private readonly trees: Trees) {
    for (const [tree, key] of trees.keys) this.addList(key, tree.items);
  }

  private addList(key: string, items: TreeItem[]): void {
    this.items.set(key, items);
    const rows = items.map((item): Row => {
      const { label, url, badge, separated } = item;
      const row: Row = {
        label,
        url,
        badge,
        separated,
        plain: url && !this.trees.facts.get(item)!.page ? true : undefined,
      };
      if (item.type !== "group") return row;
      this.addList(item.key, item.items);
      const inside = this.firstOwned([item]);
      return {
        ...row,
        group: item.key,
        open: item.collapsed ? undefined : true,
        inside: inside === url ? undefined : inside,
      };
    });
    this.lists[key] = { rows };
  }

  /** The first page whose own place is among these items, and on which they therefore show. */
  private firstOwned(items: TreeItem[]): string | undefined {
    for (const item of items) {
      const { page } = this.trees.facts.get(item)!;
      if (page && page.kind !== "code" && showsSidebar(page) && this.trees.positions.get(page)?.item === item)
        return page.url;
      const url = item.type === "group" ? this.firstOwned(item.items) : undefined;
      if (url) return url;
    }
    return undefined;
  }

  private window(key: string, around: number): RowList {
    const list = this.lists[key]!;
    if (list.rows.length <= LONG_LIST) return list;
    const items = this.items.get(key)!;
    const start = around - (around % BLOCK);
    const end = Math.min(start + BLOCK, items.length);
    const gap = (count: number, from: number, step: number): Gap | undefined => {
      let url: string | undefined;
      for (let index = from; !url && items[index]; index += step) url = this.firstOwned([items[index]!]);
      return count > 0 ? { count, url } : undefined;
    };
    return {
      rows: list.rows.slice(start, end),
      before: gap(start, start - 1, -1),
      after: gap(items.length - end, end, 1),
    };
  }

  /** The open branch down to a position; without one, the top of the first tree. */
  branch(position?: Position, tree: Tree = position?.tree ?? this.trees.all[0]!): Branch {
    const top = this.trees.keys.get(tree)!;
    const steps = position ? [...position.ancestors, position.item] : [];
    const trail = steps.flatMap((item) => (item.type === "group" ? [item.key] : []));
    const path = [top, ...trail];
    const lists: RowLists = {};
    const include = (key: string) => {
      const step = steps[path.indexOf(key)];
      const list = (lists[key] = this.window(key, step ? this.trees.positionOf.get(step)!.index : 0));
      for (const { group, open } of list.rows) if (group && (open || trail.includes(group))) include(group);
    };
    include(top);
    return {
      tree: tree.name,
      top,
      lists,
      trail,
      current: position && { list: path[position.ancestors.length]!, index: position.index },
    };
  }
}
