import { tidy } from "../../base/names";
import type { Problems } from "../../base/problems";
import type { Tree, TreeGroup, TreeItem } from "../../types";
import type { Linker } from "../links/linker";
import { showsSidebar, type Page, type Pages, type Wording } from "../pages/page";
import { resolveEntries, type Named } from "./entries";
import { Listing, type Facts } from "./listing";

export const DEFAULT_TREE = "documentation";

/** Where an item stands. */
export interface Position {
  tree: Tree;
  ancestors: TreeGroup[];
  item: TreeItem;
  index: number;
}

export interface Trees {
  /** The default tree is first, unless it is empty and there are others. */
  all: Tree[];
  /** The key of each tree's top list. */
  keys: Map<Tree, string>;
  facts: Map<TreeItem, Facts>;
  /** The first place of each page, in sidebar order. */
  positions: Map<Page, Position>;
  /** The first group that lists each folder, whether or not it links to the folder's page. */
  folderPositions: Map<Page, Position>;
  positionOf: Map<TreeItem, Position>;
}

function collectTrees(pages: Pages, named: Named, listing: Listing): Tree[] {
  const trees = new Map<string, Tree>();
  function add(name: string, title: string | undefined, items: TreeItem[]): void {
    const tree = trees.get(name) ?? { name, title: listing.reword(tidy(name)), url: "/", items: [] };
    trees.set(name, { ...tree, title: title ?? tree.title, items: [...tree.items, ...items] });
  }
  add(DEFAULT_TREE, undefined, listing.contents(pages.home));
  const walk = (folder: Page): void => {
    const { tree, name: title } = folder.settings;
    if (tree && folder.parent && !named.folders.has(folder)) {
      add(
        tree === true ? folder.key : tree,
        tree === true ? folder.label.value : title && listing.reword(title, folder),
        [...listing.ownPage(folder), ...listing.contents(folder)],
      );
    }
    for (const { entry } of named.trees.filter((each) => each.folder === folder)) {
      const own = entry.target ? [{ ...entry, type: "page", target: entry.target, title: undefined } as const] : [];
      if (own[0] && named.targets.has(entry)) named.targets.set(own[0], named.targets.get(entry)!);
      add(
        entry.name,
        listing.titleOf(entry),
        listing.entries([...own, ...entry.entries], folder, `tree ${entry.name}`),
      );
    }
    folder.children.forEach(walk);
  };
  walk(pages.home);

  const isFilled = ({ items }: Tree) =>
    items.some((item) => item.type !== "page" || listing.facts.get(item)?.page?.kind !== "generated");
  const filled = [...trees.values()].filter(isFilled);
  return filled.length > 0 ? filled : [trees.get(DEFAULT_TREE)!];
}

function warnOfUnlisted(pages: Pages, positions: Map<Page, Position>, problems: Problems): void {
  const unlisted = new Map<string, Page[]>();
  for (const page of pages.byKey.values()) {
    if (!page.source || page.hidden || positions.has(page)) continue;
    // A folder's own page is listed by the folder above, and the home page by its own.
    let folder = page.parent ?? page;
    while (!folder.tableOfContents && folder.parent) folder = folder.parent;
    const file = folder.tableOfContents?.file ?? page.source.file;
    // A maker's page links to all that it made, so a sidebar may name that page alone.
    if (page.source.isMade && file === folder.source?.file) continue;
    if (!unlisted.has(file)) unlisted.set(file, []);
    unlisted.get(file)!.push(page);
  }
  for (const [file, some] of unlisted) {
    const files = some.map(({ source, url }) => (source!.isMade ? url : source!.file));
    const fault = `${files.length === 1 ? "This page is" : `These ${files.length} pages are`} published but in no sidebar: ${files.join(", ")}.`;
    const repair = 'Add entries, add "..." to list the rest, or set "hidden: true".';
    // No release had the pages that a key of frontmatter now makes.
    problems[some.every(({ source }) => source!.isMade) ? "advise" : "warn"]({ file, line: 1 }, fault, repair);
  }
}

/** Lists the pages as sidebars, and notes where each stands. */
export function buildTrees(pages: Pages, linker: Linker, reword: Wording, problems: Problems): Trees {
  const named = resolveEntries(pages, linker, problems);
  const listing = new Listing(named, reword, problems);
  const all = collectTrees(pages, named, listing);
  const keys = new Map(all.map((tree) => [tree, listing.key(`top ${tree.name}`)]));
  const trees: Trees = {
    all,
    keys,
    facts: listing.facts,
    positions: new Map(),
    folderPositions: new Map(),
    positionOf: new Map(),
  };

  for (const tree of all) {
    const urls: { owned?: string; any?: string } = {};
    const visit = (items: TreeItem[], ancestors: TreeGroup[]) => {
      for (const [index, item] of items.entries()) {
        const { page, folder } = trees.facts.get(item)!;
        const position = { tree, ancestors, item, index };
        trees.positionOf.set(item, position);
        urls.any ??= item.url;
        if (page && !trees.positions.has(page)) {
          trees.positions.set(page, position);
          if ((page.kind === "written" || !page.parent) && showsSidebar(page)) urls.owned ??= page.url;
        }
        if (item.type !== "group") continue;
        if (folder && !trees.folderPositions.has(folder)) trees.folderPositions.set(folder, position);
        visit(item.items, [...ancestors, item]);
      }
    };
    visit(tree.items, []);
    tree.url = urls.owned ?? urls.any ?? "/";
  }
  warnOfUnlisted(pages, trees.positions, problems);
  return trees;
}
