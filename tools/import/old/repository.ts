import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { posix } from "node:path";
import {
  absolutePath,
  compareText,
  decode,
  foldersUp,
  isInside,
  LIMITS,
  Problems,
  realPath,
  relativePath,
  SECRET,
} from "../plugin";
import type { Findings, Kind } from "./findings";

/** The top of the repository that a folder is in. A download has no `.git`, so there other signs count, nearby. */
export function topOf(folder: string): string {
  const above = foldersUp(folder).filter((each) => each !== "" && each !== absolutePath(homedir()));
  const holds = (names: string[]) => (each: string) => names.some((name) => existsSync(`${each}/${name}`));
  const near = above.slice(0, 4);
  return (
    above.find(holds([".git", ".hg"])) ??
    near.find(holds([".github"])) ??
    near.find(holds(["LICENSE", "LICENSE.md"])) ??
    folder
  );
}

const stat = (path: string) => {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
};

/** The one way to the old project. It only reads, and never past the repository or into its secrets. */
export class Repository {
  private readonly read = new Set<string>();
  private readonly listings = new Map<string, string[]>();

  /** `site` is the new site, which may lie in the same repository. */
  constructor(
    readonly top: string,
    private readonly site: string,
    readonly findings: Findings,
  ) {}

  /** Why a path may not be read, after following links. */
  refusal(path: string): string | undefined {
    const real = stat(path) ? realPath(path) : path;
    if (!isInside(real, this.top)) return "it lies outside the repository";
    return SECRET.test(real.slice(this.top.length)) ? "it may hold secrets" : undefined;
  }

  isFile = (path: string): boolean => Boolean(stat(path)?.isFile()) && !this.refusal(path);
  isFolder = (path: string): boolean => Boolean(stat(path)?.isDirectory()) && !this.refusal(path);

  /** The first of the paths that is a file. */
  find = (...paths: string[]): string | undefined => paths.map((path) => posix.normalize(path)).find(this.isFile);

  names(folder: string): string[] {
    try {
      return this.isFolder(folder) ? readdirSync(folder).sort(compareText) : [];
    } catch {
      this.report("unreadable", folder, "The folder cannot be opened.");
      return [];
    }
  }

  /** The files below a folder, as paths from it. Packages and hidden folders are left out. */
  list(folder: string, above: string[] = []): string[] {
    if (!this.listings.has(folder)) {
      const real = this.isFolder(folder) ? realPath(folder) : undefined;
      const isOpen =
        real && !above.includes(real) && above.length < LIMITS.depth && (real !== this.site || above.length === 0);
      const files = (isOpen ? this.names(folder) : []).flatMap((name) => {
        const path = `${folder}/${name}`;
        const facts = name === "node_modules" ? undefined : stat(path);
        if (facts && !isInside(realPath(path), this.top))
          this.report("outside", path, "This is a link to somewhere else.");
        if (!facts?.isDirectory()) return facts && this.isFile(path) ? [name] : [];
        if (name.startsWith(".") && name !== ".well-known") return [];
        return this.list(path, [...above, real!]).map((file) => `${name}/${file}`);
      });
      this.listings.set(folder, files);
    }
    return this.listings.get(folder)!;
  }

  /** The text with its own line ends. Undefined for what is no text or may not be read. */
  written(path: string): string | undefined {
    if (!this.isFile(path) || stat(path)!.size > LIMITS.fileBytes) return undefined;
    try {
      const bytes = readFileSync(path);
      this.read.add(path);
      if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString().replace(/^\ufeff/, "");
      const problems = new Problems();
      const text = decode(bytes, path, problems);
      for (const { fault, line } of text === undefined ? [] : problems.all)
        this.report("unreadable", path, fault, line);
      return text;
    } catch {
      return undefined;
    }
  }

  text = (path: string): string | undefined => this.written(path)?.replace(/\r\n?/g, "\n");

  wasRead = (path: string): boolean => this.read.has(path);

  /** A path as the owner would type it in the new site. */
  shown = (path: string): string => relativePath(this.site, path) || ".";

  /** Reports something about an old file. `at` is a line, or a text to look for. */
  report(kind: Kind, file: string, what: string, at: string | number = 1): void {
    const line =
      typeof at === "number" ? at : (this.text(file) ?? "").split("\n").findIndex((each) => each.includes(at)) + 1;
    this.findings.add(kind, { file: this.shown(file), line: line || 1 }, what);
  }
}
