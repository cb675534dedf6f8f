import { posix } from "node:path";
import type { Disk } from "../../content/disk";
import { findImported } from "./imports";

const CODE = /\.[cm]?[jt]sx?$/;
const RELATIVE = /\b(?:from|import|require)[\s(]*["'](\.[^"'\n]*)["']/g;

export const holdsQuery = (code: string): boolean => /\bgraphql`/.test(code);

/** Tells whether a file of the site's own code, or one that it imports, has a static query. */
export function queryFinder(disk: Disk): (path: string) => boolean {
  const known = new Map<string, boolean>();
  return (entry) => {
    if (!known.has(entry)) {
      const files = new Set(CODE.test(entry) && disk.exists(entry) ? [entry] : []);
      for (const file of files) {
        for (const [, specifier] of disk.text(file).matchAll(RELATIVE)) {
          const found = findImported(posix.join(posix.dirname(file), specifier!), disk);
          if (found && CODE.test(found)) files.add(found);
        }
      }
      known.set(
        entry,
        [...files].some((file) => holdsQuery(disk.text(file))),
      );
    }
    return known.get(entry)!;
  };
}
