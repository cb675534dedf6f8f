import { isUntouched, readRecord, RECORD, type StarterRecord } from "gatsby-plugin-docs-navigation/tools";
import { readFileSync } from "node:fs";
import { listFiles, withLineEndsOf, type Changes } from "../site/files";
import { Refusal } from "../terminal";

/** A site with the changes that setup means to make, and has not made yet. */
export class Draft {
  readonly record: StarterRecord;
  /** The files that it has on disk. */
  readonly paths: Set<string>;
  readonly changes: Changes = new Map();
  /** The owner's files, where the starter's would have gone. */
  readonly kept: string[] = [];
  readonly notes: string[] = [];

  constructor(readonly site: string) {
    const record = readRecord(site);
    if (!record)
      throw new Refusal(
        `${RECORD}:1  The file is missing or damaged, so setup cannot tell the starter's files from yours. Take it from the starter that the site came from.`,
      );
    this.record = record;
    this.paths = new Set(listFiles(site));
  }

  private onDisk = (path: string) => (this.paths.has(path) ? readFileSync(`${this.site}/${path}`) : undefined);

  isUntouched = (path: string): boolean => isUntouched(this.site, path, this.record);

  read = (path: string): Buffer | undefined =>
    this.changes.has(path) ? (this.changes.get(path) ?? undefined) : this.onDisk(path);

  write(path: string, text: string | Buffer): void {
    const before = this.onDisk(path);
    const bytes = withLineEndsOf(before, Buffer.from(text));
    if (before?.equals(bytes)) this.changes.delete(path);
    else this.changes.set(path, bytes);
  }

  /** Unless the owner has changed or added it. */
  remove(path: string): void {
    if (this.isUntouched(path)) this.changes.set(path, null);
    else this.kept.push(path);
  }
}
