import { createHash } from "node:crypto";
import { LIMITS } from "../../base/limits";
import { formatPlace, type Problems } from "../../base/problems";
import type { Entry } from "../../formats/table-of-contents";
import type { TreeItem } from "../../types";
import type { Page, Wording } from "../pages/page";
import type { Named } from "./entries";

/** What the model knows about an item, beside what it publishes. */
export interface Facts {
  /** The page that the item stands for. A plain link has none. */
  page?: Page;
  /** The folder that it lists. */
  folder?: Page;
  /** Where its label and its place came from. */
  label: string;
  place: string;
}

function orderOf({ order, parent }: Page): string {
  if (!parent) return "first, as the home page";
  const reason = order ? `order ${order.value}, from ${order.from}` : "no order, so by name";
  return parent.settings.sort === "descending" ? `${reason}, descending` : reason;
}

/** Makes the items of folders and of tables of contents. */
export class Listing {
  readonly facts = new Map<TreeItem, Facts>();
  private readonly keys = new Map<string, number>();
  private readonly open: Page[] = [];

  constructor(
    private readonly named: Named,
    readonly reword: Wording,
    private readonly problems: Problems,
  ) {}

  /** An entry's own title, in the edition's language. */
  titleOf = ({ title, place }: Entry, page?: Page): string | undefined => title && this.reword(title, page, place.file);

  /** A short key that stays the same while the thing it names does. */
  key(identity: string): string {
    const hash = createHash("sha1").update(identity).digest("base64url").slice(0, 6);
    const earlier = this.keys.get(hash) ?? 0;
    this.keys.set(hash, earlier + 1);
    return earlier ? `${hash}${earlier}` : hash;
  }

  private item(item: TreeItem, facts: Facts): TreeItem[] {
    this.facts.set(item, facts);
    return [item];
  }

  /** A folder's own page as a row, for a list that is no group. */
  ownPage(page: Page): TreeItem[] {
    if (page.hidden || this.named.pages.has(page) || (page.parent && page.kind === "generated")) return [];
    // A tree's name is on its tab, so the page keeps a label of its own.
    const label = page.parent
      ? (page.source?.document.settings.label ?? { value: page.title, from: "the title" })
      : page.label;
    const place = page.parent ? "first, as the page of its folder" : orderOf(page);
    return this.item({ type: "page", label: label.value, url: page.url }, { page, label: label.from, place });
  }

  private automatic(folder: Page): TreeItem[] {
    const stays = (child: Page) => child.visible && !child.settings.tree && !this.named.folders.has(child);
    return [
      ...(folder.parent ? [] : this.ownPage(folder)),
      ...folder.children.filter(stays).flatMap((child) => this.folder(child)),
    ];
  }

  /** What is inside a folder. */
  contents(folder: Page): TreeItem[] {
    const source = folder.tableOfContents;
    if (!source) return this.automatic(folder);
    const place = { file: source.file, line: 1 };
    if (this.open.includes(folder)) {
      const others = this.open.slice(this.open.indexOf(folder)).map((each) => each.tableOfContents!.file);
      this.problems.error(
        place,
        `A folder lists itself, through ${others.join(" and ")}.`,
        'Remove one "folder" entry of the circle.',
      );
    } else if (this.facts.size + this.keys.size > LIMITS.treeItems) {
      this.problems.error(place, `The trees have more than ${LIMITS.treeItems} entries.`, "List each folder once.");
    } else {
      this.open.push(folder);
      const items = this.entries(source.entries, folder, source.file);
      this.open.pop();
      return items;
    }
    return [];
  }

  private folder(folder: Page, entry?: Entry): TreeItem[] {
    const items = folder.children.length > 0 || folder.tableOfContents ? this.contents(folder) : [];
    const page = folder.hidden || this.named.pages.has(folder) ? undefined : folder;
    const { id, badge, collapsed = true } = folder.settings;
    const common = {
      label: (entry && this.titleOf(entry, folder)) ?? folder.label.value,
      badge: entry?.badge ?? badge,
      id,
    };
    const at = entry && formatPlace(entry.place);
    const facts = {
      page,
      folder,
      label: entry?.title ? at! : folder.label.from,
      place: at ? `listed at ${at}` : orderOf(folder),
    };
    if (items.length === 0)
      return page?.kind === "written" ? this.item({ type: "page", ...common, url: page.url }, facts) : [];
    const key = this.key(`folder ${folder.key}`);
    return this.item(
      { type: "group", key, ...common, url: page?.url, collapsed: entry?.collapsed ?? collapsed, items },
      facts,
    );
  }

  /** `scope` tells groups of the same title apart. */
  entries(entries: Entry[], folder: Page, scope: string): TreeItem[] {
    const listed = entries.map((entry) => this.entry(entry, folder, scope));
    let isAfterLine = false;
    for (const [index, [first]] of listed.entries()) {
      if (first && isAfterLine) first.separated = true;
      isAfterLine = entries[index]!.type === "separator" || (isAfterLine && !first);
    }
    return listed.flat();
  }

  private entry(entry: Entry, folder: Page, scope: string): TreeItem[] {
    const target = this.named.targets.get(entry);
    const page = target?.page;
    if (entry.type === "tree" || entry.type === "separator") return [];
    if (entry.type === "rest" || (entry.type === "folder" && page === folder)) return this.automatic(folder);
    if (entry.type === "folder") {
      return !page ? [] : entry.unwrap ? [...this.ownPage(page), ...this.contents(page)] : this.folder(page, entry);
    }
    const at = formatPlace(entry.place);
    const label =
      this.titleOf(entry, entry.type === "page" ? page : undefined) ??
      page?.label.value ??
      target?.label ??
      entry.target;
    const items = entry.type === "group" ? this.entries(entry.entries, folder, `${scope}/${label}`) : [];
    if (label === undefined) return items;
    const common = { label, badge: entry.badge ?? page?.settings.badge };
    const facts = { page, label: entry.title || !page ? at : page.label.from, place: `listed at ${at}` };
    if (items.length === 0)
      return target ? this.item({ type: page ? "page" : "link", ...common, url: target.url }, facts) : [];
    const key = this.key(`${scope}/${label}`);
    return this.item(
      { type: "group", key, ...common, url: target?.url, collapsed: entry.collapsed ?? true, items },
      facts,
    );
  }
}
