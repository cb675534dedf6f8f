// What the build asks of git. It never fetches, and never takes a failure for an answer.
import { existsSync, rmSync, statSync } from "node:fs";
import { posix } from "node:path";
import { foldersUp } from "../base/paths";
import { runGit } from "./run-git";

/** The nearest folder that has a `.git`, from `folder` upwards. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(`${folder}/.git`)) return folder;
  const parent = posix.dirname(folder);
  return parent === folder || parent === "." ? undefined : repositoryOf(parent);
}

/** Git did not answer. The message is its own, on one line. */
export class GitFailure extends Error {
  readonly repair: string;

  constructor(
    said: string,
    readonly exitCode: number | null,
    top: string,
  ) {
    // It may complain of each of a thousand files.
    super(said.trim().split("\n", 4).join(" ").replace(/\s+/g, " "));
    this.repair = this.isForeign
      ? `Another user owns the clone. If you trust it, run: git config --global --add safe.directory ${quoted(top)}`
      : exitCode === null
        ? "Install git, and put it on the PATH."
        : `Mend the clone in ${top}.`;
  }

  /** In any language, git then names the setting that lifts its refusal. */
  get isForeign(): boolean {
    return this.message.includes("safe.directory");
  }

  /** For the end of a problem's fault. */
  get report(): string {
    return this.exitCode === null
      ? `git did not run (${this.message})`
      : `git ended with the code ${this.exitCode}, and said "${this.message}"`;
  }
}

/** What `ask` gives, or how git failed in it. */
export function orFailure<T>(ask: () => T): T | GitFailure {
  try {
    return ask();
  } catch (error) {
    if (error instanceof GitFailure) return error;
    throw error;
  }
}

const PLAIN_WORD = /^[\w@:./+-]+$/;
const quoted = (word: string) => (PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`);

const SETTINGS = [
  // The owner's settings must not change what is printed or written.
  "log.showSignature=false",
  "log.follow=false",
  "log.showRoot=true",
  "diff.relative=false",
  "color.ui=never",
  "core.sparseCheckout=false",
  "core.splitIndex=false",
].flatMap((setting) => ["-c", setting]);

const ENVIRONMENT = { GIT_NO_LAZY_FETCH: "1", GIT_LFS_SKIP_SMUDGE: "1" };

/** With this code, `rev-parse --quiet` and `config` answer "none". */
const NONE = 1;

export interface LastCommit {
  date: string;
  /** How many commits to these files came after it. */
  age: number;
}

/** A repository on disk. Each question throws a `GitFailure` when git cannot answer it. */
export class Clone {
  private ignored?: Set<string> | GitFailure;

  private constructor(readonly top: string) {}

  /** The innermost that holds `folder`. Tools leave `.git` folders with a hook or a mark in them, and those are none. */
  static around(folder: string): Clone | undefined {
    const top = repositoryOf(folder);
    if (!top) return undefined;
    const isReal =
      statSync(`${top}/.git`).isFile() || ["objects", "index"].some((name) => existsSync(`${top}/.git/${name}`));
    return isReal ? new Clone(top) : top === posix.dirname(top) ? undefined : Clone.around(posix.dirname(top));
  }

  private run(args: string[], { input = "", env = {}, mayFindNone = false } = {}): string {
    const { status, output, said } = runGit(this.top, [...SETTINGS, ...args], {
      // With the ceiling, git does not pass over a damaged repository to the one around it.
      env: { ...ENVIRONMENT, GIT_CEILING_DIRECTORIES: posix.dirname(this.top), ...env },
      input,
    });
    if (status === 0 || (mayFindNone && status === NONE && !said)) return String(output);
    throw new GitFailure(said, status, this.top);
  }

  /** Whether its history is cut off. */
  isShallow(): boolean {
    return this.run(["rev-parse", "--is-shallow-repository"]).trim() === "true";
  }

  /** Whether it left files at its remote, as a blobless clone does. */
  isPartial(): boolean {
    const keys = String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`;
    return this.run(["config", "--local", "--get-regexp", keys], { mayFindNone: true }) !== "";
  }

  private remote(): string | undefined {
    const all = this.run(["remote"]).split("\n").filter(Boolean);
    return all.includes("origin") ? "origin" : all[0];
  }

  private fetchCommand(options: string[], what: string[]): string {
    return ["git fetch", ...options, quoted(this.remote() ?? "REPOSITORY_URL"), ...what.map(quoted)].join(" ");
  }

  /** The commands that bring a ref with its files. Each suits this kind of clone: a depth would cut a whole one short. */
  commandsToFetch(ref: string): { tag: string; branch: string; files: string } {
    const options = [
      ...(this.isShallow() ? ["--depth=1"] : []),
      ...(this.isPartial() ? ["--refetch", "--no-filter"] : []),
    ];
    const remote = this.remote();
    const name = remote && ref.startsWith(`${remote}/`) ? ref.slice(remote.length + 1) : ref;
    return {
      tag: this.fetchCommand(options, ["tag", ref]),
      branch: this.fetchCommand(options, [`${name}:${name === ref ? ref : `refs/remotes/${ref}`}`]),
      files: this.fetchCommand(options, [name]),
    };
  }

  commandToDeepen(): string {
    return this.fetchCommand(["--unshallow"], []);
  }

  commitOf(ref: string): string | undefined {
    const args = ["rev-parse", "--verify", "--quiet", "--end-of-options"];
    const find = (name: string) =>
      /^[\da-f]{40,}$/m.exec(this.run([...args, `${name}^{commit}`], { mayFindNone: true }))?.[0];
    // A fresh clone has other branches only under the name of its remote.
    return find(ref) ?? find(`${this.remote() ?? "origin"}/${ref}`);
  }

  /** The last commit to each of the files, which are paths in the repository. Undefined where the history is cut off. */
  lastCommits(files: string[], head = "HEAD"): Map<string, LastCommit> | undefined {
    // A shallow clone would date every file to its one commit.
    if (this.isShallow()) return undefined;
    const commits = new Map<string, LastCommit>();
    // Before the first commit there is nothing to tell.
    const start = this.commitOf(head);
    if (!start) return commits;
    // Few enough for a command line, and narrow enough to skip the history of other code.
    const above = (depth: number) => new Set(files.map((file) => file.split("/").slice(0, depth).join("/")));
    const paths = [3, 2, 1].map(above).find(({ size }) => size <= 200) ?? [];
    const options = ["-z", "--date-order", "--no-renames", "--name-only", "--format=/%as"];
    let commit = { date: "", age: -1 };
    for (const field of this.run(["--literal-pathspecs", "log", ...options, start, "--", ...paths]).split("\0")) {
      const file = field.replace(/^\n/, "").normalize("NFC");
      if (field.startsWith("/")) commit = { date: field.slice(1), age: commit.age + 1 };
      else if (!commits.has(file)) commits.set(file, commit);
    }
    return commits;
  }

  /** Writes a commit's files into a folder, and touches neither the work tree nor its index. */
  export(commit: string, folder: string): void {
    const env = { GIT_INDEX_FILE: `${folder}.index` };
    try {
      this.run(["read-tree", commit], { env });
      this.run(["checkout-index", "--all", "--force", `--prefix=${folder}/`], { env });
    } finally {
      rmSync(env.GIT_INDEX_FILE, { force: true });
    }
  }

  /** Whether git ignores a file or folder, or a folder above it. Git is asked once. */
  ignores(path: string): boolean {
    const ignored = (this.ignored ??= orFailure(() => {
      const listed = this.run(["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]);
      return new Set(listed.split("\0").flatMap((each) => each.replace(/\/$/, "").normalize("NFC") || []));
    }));
    if (ignored instanceof GitFailure) throw ignored;
    return foldersUp(posix.relative(this.top, path).normalize("NFC")).some((part) => ignored.has(part));
  }
}
