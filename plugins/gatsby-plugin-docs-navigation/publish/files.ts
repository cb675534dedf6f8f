import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** What one build notes for the next. It names unlisted pages, so it must not lie in `public`. */
const RECORD_FOLDER = ".cache/docs-navigation/records";

/** Leaves an unchanged file alone, so that nothing that watches it starts work. */
export function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** For a cache that trusts any file that exists. A run that is cut short leaves no part of one under its name. */
export function writeWhole(path: string, bytes: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, bytes);
  renameSync(`${path}.new`, path);
}

/** Removes from a folder all that `keep` does not name, and makes the folder if it is missing. */
export function prune(folder: string, keep: (name: string) => boolean): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (!keep(name)) rmSync(join(folder, name), { recursive: true, force: true });
}

export const recordFile = (site: string, name: string): string => `${site}/${RECORD_FOLDER}/${name}`;

export function readRecord(path: string): string[] {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return []; // There was no build before, or it was cut short.
  }
}

/** Notes the files of one kind that this build writes, and returns those of the build before. */
export function replaceRecorded(site: string, kind: string, names: string[]): string[] {
  const record = recordFile(site, `${kind}.json`);
  const earlier = readRecord(record);
  writeIfChanged(record, JSON.stringify(names));
  return earlier;
}

/** Writes files of one kind into a site's `public`, and removes those of the build before. A file in `static/` wins. */
export function publishTexts(site: string, kind: string, texts: Map<string, () => string>): void {
  const publicFolder = `${site}/public`;
  const isFree = (url: string) =>
    !existsSync(`${site}/static${url}`) && !statSync(publicFolder + url, { throwIfNoEntry: false })?.isDirectory();
  const files = new Map([...texts].filter(([url]) => isFree(url)));
  for (const url of replaceRecorded(site, kind, [...files.keys()]))
    if (!files.has(url) && isFree(url)) rmSync(publicFolder + url, { force: true });
  for (const [url, text] of files) writeIfChanged(publicFolder + url, text());
}
