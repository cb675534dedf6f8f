// Merges three sets of files. git does it, in a repository of its own, and so follows a file that either side has moved.
import { existsSync } from "node:fs";
import { inTemporaryFolder, readTree, writeTree, type Changes, type Tree } from "../site/files";
import { fieldsOf, git } from "./git";

export interface Sides<T> {
  base: T;
  site: T;
  starter: T;
}

export interface Merged {
  files: Tree;
  /** By path, with what each side had. Where both had the file and it is a text, it has git's markers. */
  clashes: Map<string, Partial<Sides<Buffer>>>;
}

/** Nobody's settings, hooks or signing may take part. */
const isolated = (folder: string) => ({
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CONFIG_GLOBAL: `${folder}/.git/none`,
  XDG_CONFIG_HOME: `${folder}/.git/none`,
  HOME: `${folder}/.git/none`,
  ...Object.fromEntries(
    ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, "upgrade"],
      [`GIT_${role}_EMAIL`, "upgrade@localhost"],
    ]),
  ),
});

const STAGES = ["base", "site", "starter"] as const;
const UNMERGED_ENTRY = /^\d+ (?<blob>\w+) (?<stage>\d)\t(?<path>[^]*)$/;

export const mergeTrees = (sides: Sides<Tree>): Merged =>
  inTemporaryFolder((folder) => {
    const run = (args: string[], codes = [0]) => git(folder, args, { env: isolated(folder), codes });
    function commit(branch: keyof Sides<Tree>, before: Tree): void {
      run(["checkout", "--quiet", "-b", branch, ...(branch === "base" ? [] : ["base"])]);
      writeTree(folder, differences(before, sides[branch]));
      run(["add", "--all", "--force"]);
      run(["-c", "maintenance.auto=false", "commit", "--quiet", "--allow-empty", "--message", branch]);
    }
    run(["init", "--quiet", "--template="]);
    // Without it, an owner's own file would follow the starter's files out of a folder that has moved.
    run(["config", "merge.directoryRenames", "false"]);
    commit("base", new Map());
    commit("starter", sides.base);
    commit("site", sides.base);
    run(["merge", "--quiet", "--no-commit", "--no-ff", "starter"], [0, 1]);

    const clashes: Merged["clashes"] = new Map();
    for (const entry of fieldsOf(run(["ls-files", "-z", "--unmerged"]))) {
      const { blob, stage, path } = UNMERGED_ENTRY.exec(entry)!.groups!;
      clashes.set(path!, { ...clashes.get(path!), [STAGES[Number(stage) - 1]!]: run(["cat-file", "blob", blob!]) });
    }
    const paths = fieldsOf(run(["ls-files", "-z"])).filter((path) => existsSync(`${folder}/${path}`));
    return { files: readTree(folder, paths), clashes };
  });

/** What turns one set of files into another. */
export const differences = (before: Tree, after: Tree): Changes =>
  new Map<string, Buffer | null>([
    ...[...before.keys()].filter((path) => !after.has(path)).map((path) => [path, null] as const),
    ...[...after].filter(([path, bytes]) => !before.get(path)?.equals(bytes)),
  ]);

/** Runs git on three texts, which it finds under the names of their sides. */
const withTexts = <T>(sides: Sides<Buffer>, work: (run: (args: string[], codes: number[]) => Buffer) => T): T =>
  inTemporaryFolder((folder) => {
    writeTree(folder, new Map(Object.entries(sides)));
    return work((args, codes) => git(folder, args, { env: isolated(folder), codes }));
  });

/** `merge-file` ends with the number of clashes, up to 127. */
const ANY_CLASHES = [...Array(128).keys()];

export const mergeTexts = (sides: Sides<Buffer>): Buffer =>
  withTexts(sides, (run) =>
    run(["merge-file", "-p", "-LHEAD", "-Lbase", "-Lstarter", "site", "base", "starter"], ANY_CLASHES),
  );

const HUNK = /^@@ -(?<from>\d+)(?:,(?<removed>\d+))? \+(?<to>\d+)(?:,(?<added>\d+))? @@/gm;

/**
 * To git, edits of neighbouring lines clash. In a list of settings they do not. Undefined when two edits have a line
 * in common, or add something at the same place.
 */
export const mergeNeighbours = (sides: Sides<Buffer>): Buffer | undefined =>
  withTexts(sides, (run) => {
    const linesOf = (text: Buffer) => String(text).split(/(?<=\n)/);
    const edits = (["site", "starter"] as const).flatMap((side) =>
      [...String(run(["diff", "--no-index", "--unified=0", "base", side], [0, 1])).matchAll(HUNK)].map(({ groups }) => {
        const [from, removed, to, added] = ["from", "removed", "to", "added"].map((name) => Number(groups![name] ?? 1));
        // A hunk that removes nothing names the line before it.
        const start = removed ? from! - 1 : from!;
        return {
          start,
          end: start + removed!,
          text: linesOf(sides[side])
            .slice(to! - 1, to! - 1 + added!)
            .join(""),
        };
      }),
    );
    const distinct = [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
    const lines = linesOf(sides.base);
    let later: (typeof edits)[number] | undefined;
    for (const edit of distinct.sort((a, b) => b.start - a.start || b.end - a.end)) {
      if (later && (edit.end > later.start || edit.start === later.end)) return undefined;
      lines.splice(edit.start, edit.end - edit.start, edit.text);
      later = edit;
    }
    return Buffer.from(lines.join(""));
  });
