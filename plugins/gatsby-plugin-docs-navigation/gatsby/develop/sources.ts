// Webpack's watcher stays with a folder that is renamed or replaced, and so hears nothing of the one that now has its
// name. This keeps its own account.
import type { Node } from "gatsby";
import { statSync, type Stats } from "node:fs";
import { posix } from "node:path";
import type { Compilation, Compiler, Module } from "webpack";
import { absolutePath, foldersUp, isInside } from "../../base/paths";
import { DATA_FOLDER } from "../../folders";
import type { Session } from "../session";
import { FolderWatcher } from "./folder-watcher";
import { SETTLE_MS, warnUnwatched } from "./watch";

const GENERATED = posix.dirname(DATA_FOLDER);

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined; // A file stands where a folder was, or it cannot be read. Webpack finds it no more than this.
  }
}

/** Has webpack compile again whenever one of the site's own files is not what it last compiled. */
export class Sources {
  /** What each file was when the last compilation began. One that is no longer imported stays, as in webpack's cache. */
  private readonly stamps = new Map<string, string>();
  private readonly changedInRun = new Map<string, number>();
  private readonly builtInRun = new WeakMap<Module, number>();
  private run = 0;
  private inUse: string[] = [];
  private leadThere = new Set<string>();
  /** gatsby-plugin-mdx can compile a file only once it has a node. */
  private withNode = new Set<unknown>();
  private compiler?: Compiler;
  private timer?: NodeJS.Timeout;
  private readonly watcher;

  constructor(private readonly session: Session) {
    this.watcher = new FolderWatcher({
      matters: (path) => this.leadThere.has(path),
      onChange: () => this.checkSoon(),
      onError: warnUnwatched(session),
    });
  }

  apply(compiler: Compiler): void {
    this.compiler = compiler;
    let began = 0;
    compiler.hooks.watchRun.tap("sources", () => {
      began = Date.now();
      this.beforeRun(compiler);
    });
    compiler.hooks.compilation.tap("sources", (compilation) => {
      compilation.hooks.buildModule.tap("sources", (module) => void this.builtInRun.set(module, this.run));
      compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tap("sources", (module) => {
        const changed = this.changedInRun.get(module.nameForCondition() ?? "") ?? 0;
        return changed > (this.builtInRun.get(module) ?? 0) || undefined;
      });
    });
    compiler.hooks.afterDone.tap("sources", ({ compilation }) => this.afterRun(compilation, began));
  }

  useNodes(mdxNodes: Node[]): void {
    this.withNode = new Set(mdxNodes.map(({ internal }) => internal.contentFilePath));
    this.checkSoon();
  }

  private stampOf(path: string, stats = statOf(path)): string {
    if (!stats?.isFile()) return stats ? "folder" : "none";
    return [stats.ino, stats.mtimeMs, stats.size, this.withNode.has(absolutePath(path))].join();
  }

  private beforeRun({ inputFileSystem, fileTimestamps }: Compiler): void {
    this.run++;
    const changed = [];
    for (const [path, before] of this.stamps) {
      // Without the watcher's word for it, webpack looks at the file itself.
      (fileTimestamps as Map<string, unknown> | undefined)?.delete(path);
      const now = this.stampOf(path);
      if (now === before) continue;
      this.stamps.set(path, now);
      this.changedInRun.set(path, this.run);
      changed.push(path);
    }
    inputFileSystem?.purge?.(changed);
  }

  private afterRun({ fileDependencies, missingDependencies }: Compilation, began: number): void {
    const { site } = this.session.setup;
    const tops = this.tops();
    const isOwn = (path: string) =>
      tops.some((top) => isInside(path, top) && !`${path}/`.includes("/node_modules/", top.length)) &&
      (!isInside(path, `${site}/.cache`) || isInside(path, `${site}/${GENERATED}`)) &&
      !isInside(path, `${site}/public`);
    this.inUse = [...fileDependencies, ...missingDependencies].filter((path) => isOwn(absolutePath(path)));
    for (const path of this.inUse.filter((each) => !this.stamps.has(each))) {
      const stats = statOf(path);
      const mayBeNewer = stats?.isFile() && stats.ctimeMs > began;
      this.stamps.set(path, mayBeNewer ? "unknown" : this.stampOf(path, stats));
    }
    this.leadThere = new Set(this.inUse.flatMap((path) => foldersUp(absolutePath(path))));
    this.checkSoon();
  }

  private tops = () => [this.session.setup.site, ...this.session.loaded.bases];

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.watcher.update(this.tops());
      if (this.inUse.some((path) => this.stampOf(path) !== this.stamps.get(path)))
        this.compiler?.watching?.invalidate();
    }, SETTLE_MS);
  }
}
