import {
  absolutePath,
  compareText,
  decode,
  foldersUp,
  IMAGE_EXTENSION,
  isInside,
  LIMITS,
  Problems,
  PAGE_EXTENSION,
  Publishing,
  realPath,
  relativePath,
  type Objection,
} from "gatsby-plugin-docs-navigation/tools";
import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { posix } from "node:path";
import { Refusal, type Findings, type Kind } from "./findings";

/** The top of the repository that a folder is in. A download has no `.git`, so there other signs count, nearby. */
function topOf(folder: string): string {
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

const LOST_CHARACTER = "\ufffd";
export const HIDDEN = "its name starts with a dot";
const isHiddenName = (name: string) => name.startsWith(".") && name !== ".well-known";

/** The one way to the old project. It only reads, and only what may be published. */
export class Repository {
  private readonly read = new Set<string>();
  private readonly listings = new Map<string, string[]>();

  /** By a folder's real path, those by which it was opened. */
  private readonly ways = new Map<string, Set<string>>();
  private readonly hidden = new Set<string>();
  private readonly objections = new Map<string, Objection | undefined>();
  private readonly publishing: Publishing;
  readonly top: string;

  /** `given` is the folder that the owner gave, and `site` the new site, which may lie in the same repository. */
  constructor(
    given: string,
    private readonly site: string,
    readonly findings: Findings,
    private readonly allowed: string[] = [],
  ) {
    const top = (this.top = topOf(given));
    // The old site may have been unpacked in a folder that the repository around it ignores.
    const roots = foldersUp(given).filter((folder) => isInside(folder, top));
    this.publishing = new Publishing({ top, roots, named: allowed });
    const objection = this.objection(`${given}/index.md`);
    if (objection?.kind === "git")
      throw new Refusal(
        `Nothing is imported, since only git can tell which files are private: ${objection.cause}. ${objection.repair}`,
      );
  }

  private objection(path: string): Objection | undefined {
    if (!this.objections.has(path)) this.objections.set(path, this.publishing.refusal(path, "import"));
    return this.objections.get(path);
  }

  /** Whether the owner asked for it by name. */
  isAllowed = (path: string): boolean => this.allowed.some((each) => isInside(path, each));

  isOutside = (path: string): boolean => this.objection(path)?.kind === "outside";

  /** Why a path may not be read, after following links. */
  refusal(path: string): string | undefined {
    return this.isOutside(path) ? "it lies outside the repository" : this.objection(path)?.fault;
  }

  /** Names a file in the report as one that stays behind. */
  keepBack(path: string, reason: string): void {
    this.report("private", path, `It is not copied: ${reason}.`);
  }

  /** Whether a path may be read. One that is there and may not is reported, unless it lies outside. */
  private admits(path: string): boolean {
    const objection = this.objection(path);
    if (objection && objection.kind !== "outside" && path !== this.site) this.keepBack(path, objection.fault);
    return !objection;
  }

  isFile = (path: string): boolean => Boolean(stat(path)?.isFile()) && !this.refusal(path);
  isFolder = (path: string): boolean => Boolean(stat(path)?.isDirectory()) && !this.refusal(path);

  /** The first of the paths that is a file. */
  find = (...paths: string[]): string | undefined =>
    paths.map((path) => posix.normalize(path)).find((path) => stat(path)?.isFile() && this.admits(path));

  /** The same for a picture that a setting names, which a script may have made. */
  findNamedImage(...paths: string[]): string | undefined {
    const isMade = (path: string) =>
      stat(path)?.isFile() && IMAGE_EXTENSION.test(realPath(path)) && this.objection(path)?.kind === "ignored";
    return paths.map((path) => posix.normalize(path)).find((path) => this.isFile(path) || isMade(path));
  }

  private countWay(folder: string): void {
    const real = realPath(folder);
    const ways = this.ways.get(real) ?? this.ways.set(real, new Set()).get(real)!;
    if (ways.add(folder).size > LIMITS.waysToFolder)
      throw new Refusal(
        `Symbolic links lead to ${this.shown(real)} in more than ${LIMITS.waysToFolder} ways, so nothing is imported. Remove the links that repeat it.`,
      );
  }

  names(folder: string): string[] {
    if (stat(folder)) this.countWay(folder);
    try {
      return this.isFolder(folder) || (this.isOnWay(folder) && isInside(folder, this.top))
        ? readdirSync(folder).sort(compareText)
        : [];
    } catch {
      this.report("unreadable", folder, "The folder cannot be opened.");
      return [];
    }
  }

  /** The files below a folder, as paths from it. Packages, and hidden files and folders, are left out. */
  list(folder: string, above: string[] = []): string[] {
    if (!this.listings.has(folder)) {
      const real = stat(folder)?.isDirectory() && this.mayEnter(folder) ? realPath(folder) : undefined;
      const isOpen =
        real && !above.includes(real) && above.length < LIMITS.depth && (real !== this.site || above.length === 0);
      const files = (isOpen ? this.names(folder) : []).flatMap((name) => {
        const path = `${folder}/${name}`;
        const facts = name === "node_modules" ? undefined : stat(path);
        if (!facts) return [];
        if (this.isOutside(path)) this.report("outside", path, "This is a link to somewhere else.");
        if (isHiddenName(name) && !this.isOnWay(path)) {
          this.hidden.add(path);
          if (PAGE_EXTENSION.test(name)) this.keepBack(path, HIDDEN);
          return [];
        }
        if (!facts.isDirectory()) return facts.isFile() && this.admits(path) ? [name] : [];
        return this.list(path, [...above, real!]).map((file) => `${name}/${file}`);
      });
      this.listings.set(folder, files);
    }
    return this.listings.get(folder)!;
  }

  /** The hidden files and folders that `list` has left out below a folder. */
  hiddenIn = (folder: string): string[] => [...this.hidden].filter((path) => isInside(path, folder));

  private isOnWay = (path: string) => this.allowed.some((each) => isInside(each, path));
  private mayEnter = (folder: string) => this.isOnWay(folder) || this.admits(folder);

  /** The text with its own line ends. Undefined for what is no text or may not be read. */
  written(path: string): string | undefined {
    if (!this.isFile(path) || stat(path)!.size > LIMITS.fileBytes) return undefined;
    try {
      const bytes = readFileSync(path);
      this.read.add(path);
      // React 18 pads its HTML with zero bytes before a character that would not fit a chunk, and browsers skip them.
      if (isUtf8(bytes) && (!bytes.includes(0) || path.endsWith(".html")))
        return bytes
          .toString()
          .replace(/^\ufeff/, "")
          .replaceAll("\0", "");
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

  /** The text of a file of settings. Its values go all over the site, so a character that was lost is grave. */
  settings(path: string): string | undefined {
    const text = this.text(path);
    if (text === undefined && this.isFile(path))
      this.report("configuration", path, "The file is not text, or is too large.");
    if (text?.includes(LOST_CHARACTER))
      this.report("configuration", path, `A character is damaged, and shows as "${LOST_CHARACTER}".`, LOST_CHARACTER);
    return text;
  }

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
