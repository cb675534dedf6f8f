// Works out all that an upgrade will do, and changes nothing.
import { foldersUp, RECORD, type StarterRecord } from "gatsby-plugin-docs-navigation/tools";
import { lstatSync, readFileSync } from "node:fs";
import { only, toJson, withLineEndsOf, type Changes, type Tree } from "../site/files";
import { fit } from "../site/fit";
import { isImported, MANIFEST, packedFileOf, withPacked } from "../site/manifest";
import type { Packed } from "../site/packages";
import { hashesOf, isLeftOut, isMerged, isOwners, LOCK, packageOf, type Shape } from "../site/parts";
import { Refusal, section } from "../terminal";
import { mergeFiles, type Clash } from "./files";
import { chooseLock } from "./lock";
import { mergeManifests } from "./manifest";
import { differences } from "./merge";
import { packStarter } from "./pack";
import { shapeOf, type Site } from "./site";
import type { Starter } from "./starter";

export interface Upgrade {
  changes: Changes;
  clashes: Clash[];
  /** Files of the packages, whose edits are now only in git. */
  replaced: string[];
  /** Files that the owner has deleted, and the starter has changed since. */
  stillDeleted: string[];
}

/** The starter as a site of this shape has it. */
const shaped = (tree: Tree, shape: Shape) =>
  fit(
    only(tree, (path) => !isOwners(path) && !isLeftOut(path, shape)),
    shape,
  );

/** The samples stay those that the site was given, and all else is now the newer starter's. */
function nextRecord({ record }: Site, commit: string, base: Tree, starter: Tree): StarterRecord {
  const given = Object.entries(record?.files ?? hashesOf(base)).filter(([path]) => isOwners(path));
  return { from: commit, isSetUp: record?.isSetUp, files: { ...Object.fromEntries(given), ...hashesOf(starter) } };
}

/** git has no copy of a file that it ignores, and a link may lead out of the site. */
function refuseToOverwrite({ folder, files }: Site, changes: Changes): void {
  const statOf = (path: string) => lstatSync(`${folder}/${path}`, { throwIfNoEntry: false });
  const inTheWay = [...changes].flatMap(([path, bytes]) => {
    const link = foldersUp(path).find((above) => above && statOf(above)?.isSymbolicLink());
    const isIgnored = !files.has(path) && statOf(path)?.isFile() && !bytes?.equals(readFileSync(`${folder}/${path}`));
    return link ?? (bytes && isIgnored ? path : []);
  });
  if (inTheWay.length > 0)
    throw new Refusal(
      section("These are links or ignored by git, and the upgrade would write over them. Move them first:", [
        ...new Set(inTheWay),
      ])
        .join("\n")
        .trim(),
    );
}

export function planUpgrade(site: Site, starter: Starter, from: string, makePackages = packStarter): Upgrade {
  const shape = shapeOf(site, starter.list(from));
  const [older, newer] = [from, starter.head].map((commit) => starter.read(starter.list(commit))) as [Tree, Tree];
  const [base, next] = [shaped(older, shape), shaped(newer, shape)];
  const everHad = starter.everHad();
  const isUnedited = (path: string) => everHad(path, site.listing.get(path)!);

  // Before there were records, owners copied single files from newer starters.
  if (!site.record)
    for (const [path, bytes] of site.files) if (isMerged(path) && isUnedited(path)) base.set(path, bytes);
  const { files, clashes, stillDeleted } = mergeFiles({ base, site: site.files, starter: next });
  const result = new Map([...only(site.files, (path) => !isMerged(path)), ...files]);

  const inPackages = [...site.files.keys()].filter((path) => packageOf(path) && !isLeftOut(path, shape));
  const outdated = inPackages.filter((path) => older.has(path) || newer.has(path) || isUnedited(path));
  for (const path of outdated) result.delete(path);
  for (const [path, bytes] of only(next, (each) => packageOf(each) !== undefined)) result.set(path, bytes);

  const packed: Packed = shape.isPacked
    ? makePackages(newer, starter.folder, shape)
    : { files: new Map(), paths: new Map() };
  for (const name of packed.paths.keys()) result.delete(packedFileOf(name, site.manifest) ?? "");
  for (const [path, bytes] of packed.files) result.set(path, bytes);

  const manifest = mergeManifests(
    { base: base.get(MANIFEST)!, site: site.files.get(MANIFEST)!, starter: next.get(MANIFEST)! },
    { isNeeded: (name) => isImported(name, result), finish: (merged) => withPacked(merged, packed.paths) },
  );
  result.set(MANIFEST, manifest.bytes);
  if (manifest.hasClash) clashes.push({ path: MANIFEST, kind: "marked" });

  const lock = site.files.get(LOCK);
  if (lock) result.set(LOCK, chooseLock({ base: older.get(LOCK), site: lock, starter: newer.get(LOCK) }, shape));
  result.set(RECORD, toJson(nextRecord(site, starter.head, older, next)));

  const changes = differences(site.files, result);
  refuseToOverwrite(site, changes);
  for (const [path, bytes] of changes)
    if (bytes && site.files.has(path)) changes.set(path, withLineEndsOf(readFileSync(`${site.folder}/${path}`), bytes));
  const replaced = outdated.filter((path) => changes.has(path) && !isUnedited(path));
  return { changes, clashes, replaced, stillDeleted };
}
