import { foldersUp } from "gatsby-plugin-docs-navigation/tools";
import { PACKED_FOLDER } from "../site/packages";
import { packageOf, PARTS, type Shape } from "../site/parts";
import { count, section } from "../terminal";
import type { Draft } from "./draft";

/** A folder stands for its files if they all go, and a package for its tests. */
function removals({ paths, changes }: Draft): string[] {
  const isRemoved = (path: string) => changes.get(path) === null;
  const staying = new Set([...paths].filter((path) => !isRemoved(path)).flatMap(foldersUp));
  const groups = new Map<string, number>();
  for (const path of [...paths].filter(isRemoved).sort()) {
    const widest = foldersUp(path).findLast((folder) => !staying.has(folder));
    const home = packageOf(path);
    const group =
      home && staying.has(home) && PARTS.unitTests.test(path)
        ? `the tests in ${home}/`
        : path.startsWith("content/")
          ? "the samples in content/"
          : `${widest}${widest === path ? "" : "/"}`;
    groups.set(group, (groups.get(group) ?? 0) + 1);
  }
  return [...groups].map(([group, files]) => (group.endsWith("/") ? `${group} (${count(files, "file")})` : group));
}

export function summaryOf(draft: Draft, { isPacked }: Shape): string {
  const written = [...draft.changes].flatMap(([path, bytes]) => (bytes ? path : [])).sort();
  const packs = isPacked && [...draft.changes.keys()].some(packageOf);
  return [
    ...section("Setup removes:", removals(draft)),
    ...section("It writes:", [...written, ...(packs ? [`${PACKED_FOLDER}/, with the plugin and the tools`] : [])]),
    ...section("It keeps these, which you have changed or added:", draft.kept),
    ...draft.notes.flatMap((note) => ["", note]),
  ].join("\n");
}
