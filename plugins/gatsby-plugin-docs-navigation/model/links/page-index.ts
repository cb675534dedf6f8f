import { posix } from "node:path";
import { isIndexName, isReadmeName, toSegment, type Delimiters } from "../../base/names";
import type { Problems } from "../../base/problems";
import type { Content, PageSource } from "../../content/types";
import { folderOf, toName } from "../pages/locate";
import type { Page, Pages } from "../pages/page";

const EXTENSION = /\.(mdx?|markdown|html?)$/i;

function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Finds pages by their path on disk, their place in the merged tree or their name. */
export class PageIndex {
  private readonly segments = new Map<string, string>();
  private readonly byFile = new Map<string, Page>();
  private readonly byLoosePath = new Map<string, Page>();
  private readonly byFormerKey = new Map<string, Page>();
  private readonly byName = new Map<string, Page[]>();
  private readonly drafts = new Map<string, PageSource>();
  private readonly suggestions = new Map<string, string | undefined>();
  /** The folders on disk behind each folder of the merged tree. */
  readonly diskFolders = new Map<string, string[]>();

  constructor(
    private readonly pages: Pages,
    private readonly content: Content,
    private readonly delimiters: Delimiters,
  ) {
    const seen = new Set<string>();
    const written = [...pages.byKey.values()].filter(({ source }) => source && !source.isMade);
    for (const { root, folders } of [
      ...content.roots.map((each) => ({ root: each, folders: [] })),
      ...written.map((page) => page.source!),
    ]) {
      for (let depth = folders.length; depth >= 0; depth--) {
        const path = posix.join(root.path, ...folders.slice(0, depth));
        if (seen.has(path)) break;
        seen.add(path);
        const key = folderOf({ root, folders: folders.slice(0, depth) }, delimiters)
          .map((name) => name.segment)
          .join("/");
        addTo(this.diskFolders, key, path);
        const page = pages.byKey.get(key);
        if (page) this.byLoosePath.set(this.loose(path), page);
      }
    }
    for (const page of written) this.add(page, page.source!);
    for (const draft of pages.drafts)
      this.drafts.set(this.loose(content.disk.plain(draft.path).replace(EXTENSION, "")), draft);
  }

  private add(page: Page, source: PageSource): void {
    const path = this.content.disk.plain(source.path).normalize("NFC");
    const stem = path.replace(EXTENSION, "");
    const name = this.segment(posix.basename(stem));
    const isIndex = isIndexName(name) || (isReadmeName(name) && page.segment !== name);
    this.byFile.set(path, page).set(stem, page);
    this.byLoosePath.set(this.loose(stem), page);
    if (isIndex && (isIndexName(name) || page.key === page.folder.join("/")))
      this.byLoosePath.set(this.loose(posix.dirname(stem)), page);
    this.byFormerKey.set([...page.folder, ...(isIndex ? [] : [name])].join("/"), page);

    const id = toSegment(source.document.settings.id ?? "");
    const byId = this.loose(posix.join(posix.dirname(stem), id));
    if (id && !this.byLoosePath.has(byId)) this.byLoosePath.set(byId, page);
    for (const each of new Set([page.segment, isIndex ? "" : name, id])) if (each) addTo(this.byName, each, page);
  }

  private segment(name: string): string {
    let segment = this.segments.get(name);
    if (segment === undefined) this.segments.set(name, (segment = toName(name, this.delimiters).segment || name));
    return segment;
  }

  /** A path without what a rename or another system may change: prefixes, case and punctuation. */
  loose(path: string): string {
    return path
      .split("/")
      .filter(Boolean)
      .map((name) => this.segment(name))
      .join("/");
  }

  onDisk(written: string): Page | undefined {
    const path = this.content.disk.plain(written);
    const stem = path.replace(/\/$/, "").replace(EXTENSION, "");
    const found = this.byFile.get(path) ?? this.byFile.get(stem) ?? this.byLoosePath.get(this.loose(stem));
    const name = posix.basename(stem);
    return (
      found ??
      (isIndexName(name) || isReadmeName(name) ? this.byLoosePath.get(this.loose(posix.dirname(stem))) : undefined)
    );
  }

  /** `path` is from the top of the merged tree. */
  inTree(path: string): Page | undefined {
    const whole = path.replace(/\/$/, "");
    for (const spelling of new Set([whole, whole.replace(EXTENSION, "")])) {
      const names = spelling.split("/").filter((name) => name !== "" && name !== ".");
      let page: Page | undefined = this.pages.home;
      for (const [index, name] of names.entries()) {
        const above: Page | undefined = page;
        if (!above) break;
        const child = (segment: string): Page | undefined =>
          segment ? this.pages.byKey.get(above.key ? `${above.key}/${segment}` : segment) : undefined;
        const isOwnPage = index === names.length - 1 && (isIndexName(this.segment(name)) || isReadmeName(name));
        page = child(name) ?? child(toSegment(name)) ?? child(this.segment(name)) ?? (isOwnPage ? above : undefined);
      }
      // A made page may lie in a folder that has no page.
      page ??= this.pages.byKey.get(spelling) ?? this.byFormerKey.get(this.loose(spelling));
      if (page) return page;
    }
    return undefined;
  }

  named(name: string): Page[] {
    return this.byName.get(this.segment(name.replace(EXTENSION, ""))) ?? [];
  }

  draftAt(path: string): PageSource | undefined {
    const stem = this.loose(this.content.disk.plain(path).replace(EXTENSION, ""));
    return this.drafts.get(stem) ?? this.drafts.get(`${stem}/index`) ?? this.drafts.get(`${stem}/readme`);
  }

  /** The page most like the one that `path` was meant to name. With `always`, however unlike it is. */
  closest(path: string, always: boolean, problems: Problems): Page | undefined {
    const parts = this.loose(path.replace(EXTENSION, "")).split("/");
    const name = parts.findLast((part) => !isIndexName(part) && !isReadmeName(part)) ?? "";
    const memo = `${always} ${name}`;
    if (!this.suggestions.has(memo)) {
      this.suggestions.set(memo, problems.nearest(name, this.byName.keys(), always ? 100 : undefined));
    }
    const shared = (page: Page) => page.key.split("/").filter((segment) => parts.includes(segment)).length;
    return this.byName
      .get(this.suggestions.get(memo) ?? "")
      ?.slice(0, 200)
      .reduce((best, page) => (shared(page) > shared(best) ? page : best));
  }
}
