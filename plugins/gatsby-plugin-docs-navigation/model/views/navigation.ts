import type { Card, PageNavigation, Step, TreeItem } from "../../types";
import { visibleChildren, type Page } from "../pages/page";
import type { Position, Trees } from "../trees/build";
import type { Pager } from "./pager";
import { Sidebars } from "./sidebar";

const stepOf = ({ label, url }: TreeItem): Step => ({ label, url });
const firstUrl = (item: TreeItem): string | undefined =>
  item.url ?? (item.type === "group" ? item.items.map(firstUrl).find(Boolean) : undefined);

/** Answers, for any page, what surrounds it. */
export class Navigation {
  readonly sidebars: Sidebars;

  constructor(
    private readonly trees: Trees,
    private readonly pagers: Map<Page, Pager>,
  ) {
    this.sidebars = new Sidebars(trees);
  }

  /** For a page that no sidebar lists: the place of the nearest page or folder above it that one does. */
  private nearestPosition(page: Page): Position | undefined {
    const { positions, folderPositions } = this.trees;
    const own = positions.get(page) ?? folderPositions.get(page);
    return own ?? (page.parent && !page.settings.tree ? this.nearestPosition(page.parent) : undefined);
  }

  /** The tree of the nearest folder that is one, or that has a page in one. */
  private treeAround(page: Page | undefined) {
    const first = (folder: Page): Position | undefined =>
      this.trees.positions.get(folder) ?? visibleChildren(folder).map(first).find(Boolean);
    while (page && !page.settings.tree) page = page.parent;
    return page && first(page)?.tree;
  }

  of(page: Page): PageNavigation {
    const position = this.nearestPosition(page);
    const facts = position && this.trees.facts.get(position.item);
    const steps = position ? [...position.ancestors, position.item].map(stepOf) : [];
    const isOwn = facts?.page === page || facts?.folder === page;
    // The home page stands beside the other pages, and not above them.
    const above = isOwn ? steps.slice(0, -1) : facts?.page && !facts.page.parent ? [] : steps;
    return {
      sidebar: this.sidebars.branch(position, position?.tree ?? this.treeAround(page)),
      breadcrumbs: [...above, { label: isOwn ? position!.item.label : page.label.value, url: page.url }],
      ...this.pagers.get(page),
    };
  }

  /** What a page lists, if it is generated, has no body, or holds `<DocCardList />`. */
  cards(page: Page): Card[] {
    const { source } = page;
    if (!source) return this.cardsOfFolder(page);
    const asks = [source, ...source.partials].some(({ document }) => document.listsChildren);
    if (!asks && (source.document.body !== "[]" || source.document.script)) return [];
    const item = this.trees.positions.get(page)?.item;
    if (item?.type === "group" && !this.trees.facts.get(item)!.folder) return this.cardsOfItems(item.items, page);
    const folder = asks && page.children.length === 0 ? page.parent : page;
    return folder ? this.cardsOfFolder(folder).filter(({ url }) => url !== page.url) : [];
  }

  private cardsOfItems(items: TreeItem[], page: Page): Card[] {
    return items.flatMap((item) => {
      const url = firstUrl(item);
      const count = item.type === "group" ? item.items.length : undefined;
      return url && url !== page.url
        ? [{ label: item.label, url, description: this.trees.facts.get(item)?.page?.description, count }]
        : [];
    });
  }

  /** What its table of contents lists, or else its visible children. */
  private cardsOfFolder(page: Page): Card[] {
    const { folderPositions, all } = this.trees;
    const group = folderPositions.get(page)?.item;
    const listed =
      page.tableOfContents && (group?.type === "group" ? group.items : page.parent ? undefined : all[0]!.items);
    if (!listed) {
      return visibleChildren(page).map((child) => ({
        label: child.label.value,
        url: (child.hidden ? this.cardsOfFolder(child)[0]?.url : undefined) ?? child.url,
        description: child.hidden ? undefined : child.description,
        count: visibleChildren(child).length || undefined,
      }));
    }
    const otherTrees = page.parent
      ? []
      : all.slice(1).map(({ title, url, items }) => ({ label: title, url, count: items.length }));
    return [...this.cardsOfItems(listed, page), ...otherTrees];
  }
}
