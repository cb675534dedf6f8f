import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";

/** Files by their paths in a site. */
export type Tree = Map<string, Buffer>;

/** The same, with null for a file to remove. */
export type Changes = Map<string, Buffer | null>;

/** What installing, building and the system leave in a site, at any depth. */
const GENERATED = /(^|\/)(node_modules|\.git|\.cache|\.yarn|\.DS_Store)$|^(public|(plugins|tools)\/[^/]+\/dist)$/;

/** The files under a folder of the site, without links and what is generated. */
export function listFiles(site: string, folder = ""): string[] {
  if (!existsSync(join(site, folder))) return [];
  return readdirSync(join(site, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    return GENERATED.test(path) ? [] : entry.isDirectory() ? listFiles(site, path) : entry.isFile() ? path : [];
  });
}

export const readTree = (site: string, paths: string[]): Tree =>
  new Map(paths.map((path) => [path, readFileSync(join(site, path))]));

export const only = (tree: Tree, isWanted: (path: string) => boolean): Tree =>
  new Map([...tree].filter(([path]) => isWanted(path)));

export const toJson = (value: unknown, indent = "  "): Buffer =>
  Buffer.from(`${JSON.stringify(value, null, indent)}\n`);

/** For a text that is to replace `before`, which may have been saved on Windows. */
export const withLineEndsOf = (before: Buffer | undefined, text: Buffer): Buffer =>
  before?.includes("\r\n") && !text.includes(0)
    ? Buffer.from(text.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1")
    : text;

export function writeTree(folder: string, changes: Changes): void {
  for (const path of [...changes.keys()].filter((each) => !changes.get(each))) {
    rmSync(join(folder, path), { force: true });
    for (let above = posix.dirname(path); above !== "."; above = posix.dirname(above))
      if (existsSync(join(folder, above)) && readdirSync(join(folder, above)).length === 0)
        rmdirSync(join(folder, above));
  }
  for (const [path, bytes] of changes) {
    if (!bytes) continue;
    const file = join(folder, path);
    const isNewProgram = !existsSync(file) && bytes.toString("latin1", 0, 2) === "#!";
    mkdirSync(join(file, ".."), { recursive: true });
    writeFileSync(file, bytes);
    if (isNewProgram) chmodSync(file, 0o755);
  }
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Makes all of the changes or none. */
export function change(site: string, changes: Changes): void {
  const read = (file: string) => (statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : null);
  const before: Changes = new Map([...changes.keys()].map((path) => [path, read(join(site, path))]));
  const done: Changes = new Map();
  // With a listener, a signal waits until this is over.
  const wait = () => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    // Removals go first, since a file may give way to a folder.
    for (const [path, bytes] of [...changes].sort(([, a], [, b]) => Number(Boolean(a)) - Number(Boolean(b)))) {
      // A write that fails may have emptied the file.
      if (before.get(path)) done.set(path, before.get(path)!);
      writeTree(site, new Map([[path, bytes]]));
      done.set(path, before.get(path)!);
    }
  } catch (error) {
    writeTree(site, done);
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}

export function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "docs-starter-")));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
