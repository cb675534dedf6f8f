import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { posix } from "node:path";

/** The top folder of the repository that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(`${folder}/.git`)) return folder;
  const parent = posix.dirname(folder);
  return parent === folder || parent === "." ? undefined : repositoryOf(parent);
}

const OFFLINE = { GIT_NO_LAZY_FETCH: "1", GIT_LFS_SKIP_SMUDGE: "1" };

function git(repository: string, args: string[], input?: string): string {
  // The owner's settings must not change what is printed.
  const settings = [
    "log.showSignature=false",
    "log.follow=false",
    "log.showRoot=true",
    "diff.relative=false",
    "color.ui=never",
  ];
  const { stdout } = spawnSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
    cwd: repository,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    env: { ...process.env, ...OFFLINE },
    input,
  });
  // Without git, or before the first commit, there is nothing to tell.
  return stdout ?? "";
}

export interface LastCommit {
  date: string;
  /** How many commits to these files came after it. */
  age: number;
}

/** The last commit to each of the files, which are paths in the repository. Undefined where the history is cut off. */
export function lastCommits(repository: string, files: string[], head = "HEAD"): Map<string, LastCommit> | undefined {
  // A shallow clone would date every file to its one commit.
  if (git(repository, ["rev-parse", "--is-shallow-repository"]).trim() !== "false") return undefined;
  // Few enough for a command line, and narrow enough to skip the history of other code.
  const above = (depth: number) => new Set(files.map((file) => file.split("/").slice(0, depth).join("/")));
  const paths = [3, 2, 1].map(above).find(({ size }) => size <= 200) ?? [];
  const options = ["-z", "--date-order", "--no-renames", "--name-only", "--format=/%as"];
  const log = git(repository, ["--literal-pathspecs", "log", ...options, head, "--", ...paths]);
  const commits = new Map<string, LastCommit>();
  let commit = { date: "", age: -1 };
  for (const field of log.split("\0")) {
    const file = field.replace(/^\n/, "").normalize("NFC");
    if (field.startsWith("/")) commit = { date: field.slice(1), age: commit.age + 1 };
    else if (!commits.has(file)) commits.set(file, commit);
  }
  return commits;
}

export const commitOf = (repository: string, ref: string): string | undefined =>
  /^[\da-f]{40,}$/m.exec(
    git(repository, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]),
  )?.[0];

/** Writes a commit's files into a folder, and touches neither the work tree nor its index. Returns why it failed, if it did. */
export function exportCommit(repository: string, commit: string, folder: string): string | undefined {
  const index = `${folder}.index`;
  const env = { ...process.env, ...OFFLINE, GIT_INDEX_FILE: index };
  const run = (...args: string[]) => {
    const { status, stderr } = spawnSync(
      "git",
      ["-c", "core.sparseCheckout=false", "-c", "core.splitIndex=false", ...args],
      { cwd: repository, encoding: "utf8", env },
    );
    return status === 0 ? undefined : (stderr?.trim().split("\n")[0] ?? "git did not run");
  };
  const failure = run("read-tree", commit) ?? run("checkout-index", "--all", "--force", `--prefix=${folder}/`);
  rmSync(index, { force: true });
  return failure;
}

/** Those of the files that git ignores. */
export const ignoredFiles = (repository: string, files: string[]): Set<string> =>
  new Set(
    git(repository, ["check-ignore", "-z", "--stdin"], files.map((file) => `./${file}\0`).join(""))
      .split("\0")
      .map((file) => file.slice(2)),
  );

/** The files and whole folders that git ignores. */
export const ignoredPaths = (repository: string): Set<string> =>
  new Set(
    git(repository, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"])
      .split("\0")
      .map((path) => path.replace(/\/$/, "")),
  );
