import { posix } from "node:path";
import { isInside } from "../../base/paths";
import type { Content } from "../../content/types";
import type { Redirect } from "../pages/redirects";
import { codePageKey } from "../pages/reserved";
import type { PageIndex } from "./page-index";
import type { Origin, Target } from "./types";

type Attempt = { disk: string } | { tree: string };

/** The places where a path may lead, in the order they are tried. */
function* attempts(path: string, from: Origin, { home, repository }: Content): Generator<Attempt> {
  if (path.startsWith("@site/")) return yield { disk: posix.join(home, path.slice("@site/".length)) };
  if (path.startsWith("/")) {
    yield { tree: posix.normalize(path).slice(1) };
    // A root that was copied in from another repository had its parent for that repository's root.
    for (const base of new Set([repository, home, posix.dirname(from.root), from.root, `${from.root}/public`])) {
      yield { disk: posix.join(base, path) };
    }
    return;
  }
  yield { disk: posix.join(from.disk, path) };
  yield { tree: posix.join(from.folder, path) };
  yield { tree: posix.join(from.key, path) };
  yield { tree: posix.join(from.key, "..", path) };
  if (/^\.\.?(\/|$)/.test(path)) return;
  for (let { disk, folder } = from; folder !== "" || (disk !== repository && disk !== posix.dirname(disk));) {
    if (disk !== repository) yield { disk: posix.join((disk = posix.dirname(disk)), path) };
    if (folder !== "") yield { tree: posix.join((folder = folder.replace(/\/?[^/]*$/, "")), path) };
  }
}

/** All that a linker asks of one. */
export type AnyResolver = Pick<Resolver, "index" | "content" | "resolve">;

/** Finds what the path of a link names. */
export class Resolver {
  private readonly served: Set<string>;

  constructor(
    readonly index: PageIndex,
    readonly content: Content,
    private readonly redirects: Map<string, Redirect>,
    private readonly otherUrls: string[],
  ) {
    this.served = new Set([
      "sitemap.xml",
      "llms.txt",
      "llms-full.txt",
      "404.html",
      ...content.codePages.map(codePageKey),
    ]);
  }

  private fileOnDisk(wanted: string): Target | undefined {
    const { disk, site, home, publishing } = this.content;
    const path = disk.find(wanted);
    if (!path) return undefined;
    const isStatic = isInside(path, `${home}/static`);
    // Gatsby serves only today's static/.
    if (isStatic && home === site) return { type: "file", path, url: path.slice(`${site}/static`.length) };
    const objection = publishing.refusal(path, isStatic ? "placed" : "link");
    return objection ? { type: "private", path, objection } : { type: "file", path };
  }

  /** The paths on disk that a path in the merged tree may stand for. */
  private diskPaths(path: string): string[] {
    const names = path.split("/");
    return names.flatMap((_, index) => {
      const depth = names.length - 1 - index;
      const folders = this.index.diskFolders.get(this.index.loose(names.slice(0, depth).join("/"))) ?? [];
      return folders.map((folder) => posix.join(folder, ...names.slice(depth)));
    });
  }

  private file(attempt: Attempt): Target | undefined {
    const inStatic = (path: string) => posix.join(this.content.home, "static", path);
    const paths = "disk" in attempt ? [attempt.disk] : [...this.diskPaths(attempt.tree), inStatic(attempt.tree)];
    for (const path of paths) {
      const found = this.fileOnDisk(path);
      if (found) return found;
    }
    const made = "tree" in attempt ? this.content.madeFiles?.get(attempt.tree) : undefined;
    if (made) return { type: "other", url: made };
    return "tree" in attempt &&
      this.content.home === this.content.site &&
      this.content.disk.find(inStatic(`${attempt.tree}/index.html`))
      ? { type: "other" }
      : undefined;
  }

  private page(attempt: Attempt): Target | undefined {
    const key = "tree" in attempt ? attempt.tree.replace(/\/$/, "") : undefined;
    const page =
      "disk" in attempt
        ? this.index.onDisk(attempt.disk)
        : (this.index.inTree(attempt.tree) ?? this.redirects.get(key!.toLowerCase())?.to);
    if (page) return { type: "page", page };
    const draft = ("disk" in attempt ? [attempt.disk] : this.diskPaths(key!))
      .map((path) => this.index.draftAt(path))
      .find(Boolean);
    return draft && { type: "draft", file: draft.file };
  }

  /** `path` is decoded, and has no query or anchor. */
  resolve(path: string, from: Origin): Target | undefined {
    const mayBeFile = /\.\w+$/.test(path) && !/\.(mdx?|markdown|html?)$/i.test(path);
    const tried: Attempt[] = [];
    let refused: Target | undefined;
    const usable = (target: Target | undefined) => (target?.type === "private" ? void (refused ??= target) : target);

    for (const attempt of attempts(path, from, this.content)) {
      if ("tree" in attempt && /^\.\.(\/|$)/.test(attempt.tree)) continue;
      const found = (mayBeFile ? usable(this.file(attempt)) : undefined) ?? this.page(attempt);
      if (found) return found;
      tried.push(attempt);
    }
    const key = path.replace(/^\/|\/$/g, "");
    if (path.startsWith("/") && (this.served.has(key) || this.otherUrls.some((url) => isInside(path, url))))
      return { type: "other" };

    const [only, ...others] = key.includes("/") || /^[./]/.test(path) ? [] : this.index.named(key);
    if (only && others.length === 0) return { type: "page", page: only };
    for (const attempt of mayBeFile ? [] : tried) {
      const found = usable(this.file(attempt));
      if (found) return found;
    }
    return refused;
  }
}
