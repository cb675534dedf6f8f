import { readdirSync, realpathSync, statSync } from "node:fs";
import picomatch from "picomatch";
import { globSync, isDynamicPattern } from "tinyglobby";
import { LIMITS, tooDeepFault } from "../base/limits";
import { absolutePath, PAGE_EXTENSION, relativePath } from "../base/paths";
import { compareText, messageOf, type Place, type Problems } from "../base/problems";
import type { Options } from "../options";
import type { Publishing } from "./publishing";
import type { Root, Source } from "./types";

export interface Scan {
  pages: Source[];
  tablesOfContents: Source[];
  categoryFiles: Source[];
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Splits a root's path into the folder before its first wildcard and the pattern after it. */
export function splitRootPath(path: string, site: string): { base: string; glob: string } {
  const written = path.replaceAll("\\", "/").replace(/(?<=.)\/+$/, "");
  if (isFolder(absolutePath(site, written)) || !isDynamicPattern(written))
    return { base: absolutePath(site, written), glob: "" };
  const parts = written.split("/");
  const first = parts.findIndex(
    (part, index) => /[*?{[]/.test(part) && !isFolder(absolutePath(site, parts.slice(0, index + 1).join("/"))),
  );
  const fixed = first < 0 ? parts : parts.slice(0, first);
  return { base: absolutePath(site, fixed.join("/")), glob: parts.slice(fixed.length).join("/") };
}

export function findRoots(
  roots: Options["roots"],
  site: string,
  placeOf: (path: string) => Place,
  problems: Problems,
): Root[] {
  const segments = (mount: string) => mount.normalize("NFC").split("/").filter(Boolean);
  return roots.flatMap(({ path, mount }) => {
    const { base, glob } = splitRootPath(path, site);
    if (!glob) {
      if (isFolder(base)) return [{ path: base, mount: segments(mount) }];
      problems.error(placeOf(path), `The root "${path}" is not a folder.`, 'Create it, or remove it from "roots".');
      return [];
    }
    const pattern = picomatch.makeRe(glob, { capture: true });
    return globSync(glob, { cwd: base, onlyDirectories: true, expandDirectories: false, ignore: ["**/node_modules"] })
      .map((match) => match.replace(/\/$/, ""))
      .sort(compareText)
      .map((match) => {
        const captured = pattern.exec(match)?.slice(1) ?? [];
        return {
          path: absolutePath(base, match),
          mount: segments(mount.replace(/\*+/g, () => captured.shift() ?? "")),
        };
      });
  });
}

export interface ScanRules {
  /** The roots of other versions. */
  others: Root[];
  /** A name without the suffix of a language. */
  plainName(name: string): string;
  publishing: Publishing;
}

/** Lists the files that make pages and navigation. A file under two roots belongs to the nearer one. */
export function scanRoots(roots: Root[], site: string, rules: ScanRules, problems: Problems): Scan {
  const { others, plainName, publishing } = rules;
  const scan: Scan = { pages: [], tablesOfContents: [], categoryFiles: [] };
  const rootPaths = new Set([...roots, ...others].map((root) => root.path));
  const ways = new Map<string, number>();
  let isEndless = false;

  function walk(root: Root, folder: string, folders: string[], above: string[]): void {
    const real = realpathSync(folder);
    if (above.includes(real) || isEndless) return;
    const shown = relativePath(site, folder);
    isEndless = ways.set(real, (ways.get(real) ?? 0) + 1).get(real)! > LIMITS.waysToFolder;
    if (isEndless) {
      const fault = `Symbolic links lead to this folder in more than ${LIMITS.waysToFolder} ways.`;
      return problems.error({ file: relativePath(site, real), line: 1 }, fault, "Remove the links that repeat it.");
    }
    if (folders.length > LIMITS.depth)
      return problems.error({ file: shown, line: 1 }, tooDeepFault("The folder"), "Move it up.");
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
      const name = entry.name.normalize("NFC");
      if (name.startsWith(".") || name === "node_modules") continue;
      const source = { path: `${folder}/${entry.name}`, file: shown ? `${shown}/${name}` : name, root, folders, name };
      try {
        const kind = entry.isSymbolicLink() ? statSync(source.path) : entry;
        const isRead = kind.isDirectory() || PAGE_EXTENSION.test(name) || /\.(json|ya?ml)$/i.test(name);
        const objection = entry.isSymbolicLink() && isRead && publishing.refusal(source.path, "placed");
        if (objection)
          problems.advise(
            { file: source.file, line: 1 },
            `This link is not followed: ${objection.fault}.`,
            objection.repair,
          );
        else if (kind.isDirectory()) {
          // A site inside its own root must not publish its output again.
          const skip = name.startsWith("_") || rootPaths.has(source.path) || source.file === "public";
          if (!skip) walk(root, source.path, [...folders, name], [...above, real]);
        } else if (!kind.isFile()) continue;
        else if (/^table-of-contents\.json$/i.test(plainName(name))) scan.tablesOfContents.push(source);
        else if (/^_category_\.(json|ya?ml)$/i.test(plainName(name))) scan.categoryFiles.push(source);
        else if (PAGE_EXTENSION.test(name) && /^(?!_)|^_index\.\w+$/i.test(plainName(name))) scan.pages.push(source);
      } catch (error) {
        const repair = "Remove it, or mend its link or permissions.";
        problems.warn(
          { file: source.file, line: 1 },
          `This cannot be opened: ${messageOf(error).split(",")[0]}.`,
          repair,
        );
      }
    }
  }

  for (const root of roots) {
    if (roots.find((other) => other.path === root.path) === root) walk(root, root.path, [], []);
  }
  return isEndless ? { pages: [], tablesOfContents: [], categoryFiles: [] } : scan;
}
