// Merges the files that both the owner and the starter may change, but for package.json.
import { only, type Tree } from "../site/files";
import { MANIFEST } from "../site/manifest";
import { isMerged } from "../site/parts";
import { mergeNeighbours, mergeTrees, type Sides } from "./merge";

export interface Clash {
  path: string;
  /** It has git's markers; or it is as the owner has it, though the starter has dropped it, or changed it and it is no text. */
  kind: "marked" | "dropped" | "binary";
}

/** Each line of these is a setting of its own, and nearly every owner has changed some. */
const LISTS_OF_SETTINGS = ["gatsby-config.ts", "src/styles/theme.css"];

/** Where an owner may have moved a file of the starter's. */
const SHARED_PLACES = /^(src\/|e2e\/|gatsby-[^/]*$)/;

export function mergeFiles(sides: Sides<Tree>): { files: Tree; clashes: Clash[]; stillDeleted: string[] } {
  const takesPart = (path: string) =>
    isMerged(path) &&
    path !== MANIFEST &&
    (SHARED_PLACES.test(path) || sides.base.has(path) || sides.starter.has(path));
  const merged = mergeTrees({
    base: only(sides.base, takesPart),
    site: only(sides.site, takesPart),
    starter: only(sides.starter, takesPart),
  });
  const files = new Map([...only(sides.site, (path) => !takesPart(path)), ...merged.files]);
  const clashes: Clash[] = [];
  const stillDeleted: string[] = [];
  for (const [path, { base, site, starter }] of merged.clashes) {
    const mended =
      base && site && starter && LISTS_OF_SETTINGS.includes(path) && mergeNeighbours({ base, site, starter });
    if (mended) files.set(path, mended);
    else if (site) clashes.push({ path, kind: !starter ? "dropped" : site.includes(0) ? "binary" : "marked" });
    else if (base && starter) {
      files.delete(path);
      stillDeleted.push(path);
    }
  }
  return { files, clashes, stillDeleted };
}
