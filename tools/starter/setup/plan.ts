// Works out all that setup will do, and then does it.
import { blobOf, RECORD, type StarterRecord } from "gatsby-plugin-docs-navigation/tools";
import { rmSync } from "node:fs";
import { change, only, toJson, type Tree } from "../site/files";
import { MANIFEST, readManifest, withPacked, writeManifest } from "../site/manifest";
import { fitLock, pack } from "../site/packages";
import { hashesOf, isOwners, LOCK, PACKAGES, PLUGIN, STARTER_ONLY, type Shape } from "../site/parts";
import type { Answers } from "./answers";
import type { Draft } from "./draft";
import { configure, recolour, rename, replaceSamples } from "./identity";
import { trim } from "./trim";

const hasFolder = (draft: Draft) => draft.paths.has(`${PLUGIN}/${MANIFEST}`);

export function shapeFor(draft: Draft, isPacked: boolean): Shape {
  const { scripts } = readManifest(draft.read(MANIFEST));
  const hasImporter = scripts?.import === "docs-import" || draft.paths.has("tools/import/cli.ts");
  return {
    isSetUp: true,
    isPacked: isPacked || !hasFolder(draft),
    without: hasImporter ? STARTER_ONLY : [...STARTER_ONLY, "importer"],
  };
}

/** The new pages count as samples, so that an import or a second setup may replace them. */
function rewriteRecord(draft: Draft): void {
  const { record, changes, paths } = draft;
  const written = only(changes as Tree, (path) => isOwners(path) && changes.get(path) !== null);
  const left = Object.entries(record.files).filter(([path]) => paths.has(path) && changes.get(path) !== null);
  const next: StarterRecord = {
    from: record.from ?? blobOf(toJson(record)),
    isSetUp: true,
    files: { ...Object.fromEntries(left), ...hashesOf(written) },
  };
  draft.write(RECORD, toJson(next));
}

export async function plan(draft: Draft, answers: Answers, shape: Shape): Promise<void> {
  await replaceSamples(draft, answers, shape);
  trim(draft, shape);
  rename(draft, answers.title);
  await configure(draft, answers);
  if (answers.accent) recolour(draft, answers.accent);
  if (draft.paths.has(LOCK)) draft.write(LOCK, fitLock(draft.read(LOCK)!, shape));
  rewriteRecord(draft);
}

export function carryOut(draft: Draft, shape: Shape, makePackages = pack): void {
  const { site } = draft;
  const packs = shape.isPacked && hasFolder(draft);
  if (packs) {
    const { files, paths } = makePackages(site, shape);
    for (const [path, bytes] of files) draft.changes.set(path, bytes);
    const manifest = draft.read(MANIFEST)!;
    draft.write(MANIFEST, writeManifest(withPacked(readManifest(manifest), paths), manifest));
  }
  change(site, draft.changes);
  // All that can be left in these is what installing put there.
  for (const folder of packs ? PACKAGES.keys() : []) rmSync(`${site}/${folder}`, { recursive: true, force: true });
}
