import { readdirSync, realpathSync, statSync, watch, type FSWatcher } from "node:fs";
import { posix } from "node:path";
import { absolutePath, isInside } from "../../base/paths";

export interface Watched {
  /** Whether a path is wanted, or leads to one that is. */
  matters(path: string): boolean;
  onChange(): void;
  onError(error: unknown, folder: string): void;
}

const isGone = (error: unknown) => /^(ENOENT|ENOTDIR|EACCES|ELOOP)$/.test(String((error as { code?: string }).code));

/** Holds one watch for each folder, and none for files. The systems allow only so many. */
export class FolderWatcher {
  private readonly watches = new Map<string, FSWatcher>();
  /** The files that links lead to, whose changes the link's folder does not see. */
  private linked = new Set<string>();

  constructor(
    private readonly watched: Watched,
    private readonly startWatch = watch,
  ) {}

  get size(): number {
    return this.watches.size;
  }

  /** Watches the folders that matter at and below `tops`, and no others. */
  update(tops: string[]): void {
    const folders = new Set<string>();
    this.linked = new Set();
    const walk = (folder: string, above: string[]): void => {
      const real = realpathSync(folder);
      if (above.includes(real) || folders.has(folder)) return;
      folders.add(folder);
      this.add(folder);
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = posix.join(folder, entry.name);
        if (entry.isFile() || !this.watched.matters(path)) continue;
        this.attempt(path, () => {
          if (statSync(path).isDirectory()) walk(path, [...above, real]);
          else this.linked.add(absolutePath(realpathSync(path)));
        });
      }
    };
    for (const top of tops) this.attempt(top, () => walk(top, []));
    for (const folder of [...this.linked].map((file) => posix.dirname(file))) {
      folders.add(folder);
      this.add(folder);
    }
    this.remove((folder) => !folders.has(folder));
  }

  private attempt(path: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!isGone(error)) this.watched.onError(error, path);
    }
  }

  private add(folder: string): void {
    if (this.watches.has(folder)) return;
    this.attempt(folder, () => {
      const watcher = this.startWatch(folder, (event, name) => {
        const path = posix.join(folder, name ?? "");
        // A folder that is made again under its old name is another folder.
        if (event === "rename" && name && this.watches.has(path)) this.remove((each) => isInside(each, path));
        if (this.linked.has(path) || this.watched.matters(path)) this.watched.onChange();
      });
      watcher.on("error", (error) => {
        this.remove((each) => each === folder);
        // Windows reports a deleted folder as an error.
        if (statSync(folder, { throwIfNoEntry: false })) this.watched.onError(error, folder);
        else this.watched.onChange();
      });
      this.watches.set(folder, watcher);
    });
  }

  private remove(isUnwanted: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.watches) {
      if (!isUnwanted(folder)) continue;
      watcher.close();
      this.watches.delete(folder);
    }
  }
}
