import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { posix } from "node:path";

/** The top folder of the repository that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(`${folder}/.git`)) return folder;
  const parent = posix.dirname(folder);
  return parent === folder || parent === "." ? undefined : repositoryOf(parent);
}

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
    input,
  });
  // Without git, or before the first commit, there is nothing to tell.
  return stdout ?? "";
}

/** The date of the last commit to each of the files, which are paths in the repository. */
export function commitDates(repository: string, files: string[]): Map<string, string> {
  const dates = new Map<string, string>();
  // A shallow clone would date every file to its one commit.
  if (git(repository, ["rev-parse", "--is-shallow-repository"]).trim() === "true") return dates;
  // Few enough for a command line, and narrow enough to skip the history of other code.
  const above = (depth: number) => new Set(files.map((file) => file.split("/").slice(0, depth).join("/")));
  const paths = [3, 2, 1].map(above).find(({ size }) => size <= 200) ?? [];
  const log = git(repository, [
    "--literal-pathspecs",
    "log",
    "-z",
    "--no-renames",
    "--name-only",
    "--format=/%as",
    "--",
    ...paths,
  ]);
  let date = "";
  for (const field of log.split("\0")) {
    const file = field.replace(/^\n/, "").normalize("NFC");
    if (field.startsWith("/")) date = field.slice(1);
    else if (!dates.has(file)) dates.set(file, date);
  }
  return dates;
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
