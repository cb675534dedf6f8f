import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { posix } from "node:path";

/** The top folder of the repository that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(`${folder}/.git`)) return folder;
  const parent = posix.dirname(folder);
  return parent === folder || parent === "." ? undefined : repositoryOf(parent);
}

/** The date of the last commit to each file under the folders, by absolute path. */
export function commitDates(folders: string[]): Map<string, string> {
  const dates = new Map<string, string>();
  for (const repository of new Set(folders.map(repositoryOf))) {
    if (!repository) continue;
    const git = (...args: string[]) =>
      execFileSync("git", args, {
        cwd: repository,
        encoding: "utf8",
        maxBuffer: 2 ** 29,
        stdio: ["ignore", "pipe", "ignore"],
      });
    const own = folders.filter((folder) => repositoryOf(folder) === repository);
    try {
      // A shallow clone would date every file to its one commit.
      if (git("rev-parse", "--is-shallow-repository").trim() === "true") continue;
      const log = git("--literal-pathspecs", "log", "-z", "--no-renames", "--name-only", "--format=/%as", "--", ...own);
      let date = "";
      for (const field of log.split("\0")) {
        const path = `${repository}/${field.trimStart()}`.normalize("NFC");
        if (field.startsWith("/")) date = field.slice(1);
        else if (!dates.has(path)) dates.set(path, date);
      }
    } catch {
      // Without git, or before the first commit, pages have no date.
    }
  }
  return dates;
}
