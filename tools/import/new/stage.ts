// The new files are written to a folder of their own, and read there as the build would. Only a finished import moves in.
import {
  absolutePath,
  buildEditions,
  DocumentStore,
  Problems,
  readEditions,
  readOptions,
  realPath,
  type DocsOptions,
  type Problem,
  type Site,
} from "gatsby-plugin-docs-navigation/tools";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import type { Files } from "./site-files";

export class Stage {
  readonly folder: string;
  /** What it holds beside any other files. */
  always: Files = new Map();
  private written: Files = new Map();
  private store?: DocumentStore;

  /** It lies in the site, so that moving in is only renaming. A dry run leaves no trace there. */
  constructor(
    private readonly site: string,
    isDry: boolean,
  ) {
    this.folder = realPath(mkdtempSync(isDry ? absolutePath(tmpdir(), "docs-import-") : `${site}/.import-`));
    mkdirSync(`${this.folder}/content/docs`, { recursive: true });
    if (isDry && existsSync(`${site}/node_modules`))
      symlinkSync(`${site}/node_modules`, `${this.folder}/node_modules`, "junction");
  }

  /** Makes the folder hold just these files. */
  write(given: Files): void {
    const files = new Map([...this.always, ...given]);
    for (const path of this.written.keys()) if (!files.has(path)) rmSync(`${this.folder}/${path}`);
    for (const [path, file] of files) {
      if (Object.values(this.written.get(path) ?? {})[0] === Object.values(file)[0]) continue;
      const target = `${this.folder}/${path}`;
      mkdirSync(dirname(target), { recursive: true });
      if ("text" in file) writeFileSync(target, file.text);
      else copyFileSync(file.from, target);
      chmodSync(target, 0o644);
    }
    this.written = files;
  }

  async read(given: DocsOptions, drafts: boolean): Promise<{ built: Site; problems: Problem[] }> {
    const problems = new Problems();
    const placeOfOption = () => ({ file: "gatsby-config.ts", line: 1 });
    const options = readOptions(given, placeOfOption, problems)!;
    this.store ??= new DocumentStore({ ...options, highlight: false });
    const content = await readEditions({ site: this.folder, options, placeOfOption }, this.store, problems);
    this.store.sweep();
    return {
      built: buildEditions(content, options, { drafts, trailingSlash: "always", assetPrefix: "" }, problems),
      problems: problems.sorted(),
    };
  }

  /** Replaces each of these files or folders of the site. If one cannot be, all are put back. */
  moveIn(paths: string[], rename = renameSync): void {
    const undo: (() => void)[] = [];
    const move = (from: string, to: string) => {
      const made = mkdirSync(dirname(to), { recursive: true });
      if (made) undo.push(() => rmSync(made, { recursive: true, force: true }));
      rename(from, to);
      undo.push(() => renameSync(to, from));
    };
    try {
      for (const path of paths) {
        if (existsSync(`${this.site}/${path}`)) move(`${this.site}/${path}`, `${this.folder}/before/${path}`);
        if (existsSync(`${this.folder}/${path}`)) move(`${this.folder}/${path}`, `${this.site}/${path}`);
      }
    } catch (error) {
      for (const step of undo.toReversed()) step();
      throw error;
    }
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
