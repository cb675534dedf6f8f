// The newer starter, as a repository. It is only read.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Tree } from "../site/files";
import { PLUGIN } from "../site/parts";
import { Refusal } from "../terminal";
import { git, toListing, type Listing } from "./git";

/** With a scheme, or as `user@host:path`. A single letter before the colon is a drive. */
const GIT_URL = /^(\w[\w+.-]*:\/\/|[^/\\:]{2,}:)/;

export const isGitUrl = (source: string): boolean => GIT_URL.test(source);

export class Starter {
  readonly head: string;
  private readonly blobs = new Map<string, Buffer>();

  constructor(readonly folder: string) {
    // Without this, git would answer for a repository above the folder.
    if (![".git", "objects"].some((name) => existsSync(join(folder, name))))
      throw new Refusal(
        `${folder} is no git repository. The upgrade needs the starter's history, so give a clone of it, or its git URL.`,
      );
    this.head = this.commitOf("HEAD") ?? "";
    if (!this.head || !this.versionIn(this.list(this.head)))
      throw new Refusal(`${folder} has no ${PLUGIN}/ in its last commit, so it is not the starter.`);
  }

  /** `url` may end in "#" and a branch or tag. */
  static clone(url: string, into: string): Starter {
    const [address, ref] = url.replace(/^git\+/, "").split("#");
    git(into, ["clone", "--quiet", "--bare", ...(ref ? [`--branch=${ref}`] : []), "--", address!, "starter"]);
    return new Starter(join(into, "starter"));
  }

  private ask = (...args: string[]) => String(git(this.folder, args, { codes: [0, 1] })).trim();

  commitOf = (name: string): string | undefined =>
    this.ask("rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`) || undefined;

  /** Oldest first. */
  commits = (): string[] => this.ask("rev-list", "--reverse", "--topo-order", this.head).split("\n");

  isShallow = (): boolean => this.ask("rev-parse", "--is-shallow-repository") === "true";

  hasUncommittedChanges = (): boolean =>
    existsSync(join(this.folder, ".git")) && this.ask("--no-optional-locks", "status", "--porcelain") !== "";

  list = (commit: string): Listing => toListing(git(this.folder, ["ls-tree", "-r", "-z", commit]));

  /** The blob of one file in each of the commits, or undefined where there is no such file. */
  blobsAt(path: string, commits: string[]): (string | undefined)[] {
    const input = commits.map((commit) => `${commit}:${path}\n`).join("");
    const lines = String(git(this.folder, ["cat-file", "--batch-check=%(objectname)"], { input })).split("\n");
    return commits.map((_, index) => /^\w+$/.exec(lines[index]!)?.[0]);
  }

  read(listing: Listing): Tree {
    const wanted = [...new Set(listing.values())].filter((blob) => !this.blobs.has(blob));
    const input = wanted.map((blob) => `${blob}\n`).join("");
    const output = input ? git(this.folder, ["cat-file", "--batch=%(objectsize)"], { input }) : Buffer.of();
    let at = 0;
    for (const blob of wanted) {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start));
      if (Number.isNaN(size)) throw new Refusal(`The starter's clone lacks some of its files. Clone it again, whole.`);
      this.blobs.set(blob, output.subarray(start, start + size));
      at = start + size + 1;
    }
    return new Map([...listing].map(([path, blob]) => [path, this.blobs.get(blob)!]));
  }

  readBlob = (blob: string | undefined): Buffer | undefined =>
    blob === undefined ? undefined : this.read(new Map([["", blob]])).get("");

  /** The plugin's. */
  versionIn = (listing: Listing): string | undefined => versionOf(this.readBlob(listing.get(`${PLUGIN}/package.json`)));

  /** Whether the starter ever had this content at this path. */
  everHad(): (path: string, blob: string) => boolean {
    const options = ["--raw", "-z", "-m", "--root", "--no-abbrev", "--no-renames", "--no-show-signature", "--format="];
    const log = String(git(this.folder, ["log", ...options, this.head]));
    const known = new Set([...log.matchAll(/ (\w+) [AMT]\0([^\0]+)/g)].map(([, blob, path]) => `${blob} ${path}`));
    return (path, blob) => known.has(`${blob} ${path}`);
  }
}

export const versionOf = (manifest: Buffer | undefined): string | undefined =>
  /"version":\s*"([^"]+)"/.exec(String(manifest))?.[1];

export const compareVersions = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });
