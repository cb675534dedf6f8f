// What the site's own JavaScript has that pages depend on: static queries, and imports of Markdown.
import { transform } from "esbuild";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { PAGE_EXTENSION } from "../base/paths";
import { holdsQuery, parseStatements } from "../markdown/mdx/javascript";
import { requestsIn } from "../markdown/mdx/requests";
import type { Disk } from "./disk";

export const CODE_FILE = /\.[cm]?[jt]sx?$/;

const MODULE_ENDINGS = [
  "",
  ...[".tsx", ".ts", ".jsx", ".js", ".mjs", ".json", ".mdx"].flatMap((ending) => [ending, `/index${ending}`]),
];

/** The path that an import names, if it names a file and not a package. */
export function importedPath(specifier: string, importer: string, site: string): string | undefined {
  if (specifier.startsWith("@site/")) return posix.join(site, specifier.slice("@site/".length));
  return /^\.\.?(\/|$)/.test(specifier) ? posix.join(posix.dirname(importer), specifier) : undefined;
}

/** The file that a path in an import stands for. */
export function findImported(path: string, find: Disk["find"]): string | undefined {
  for (const ending of MODULE_ENDINGS) {
    const found = find(path + ending);
    if (found) return found;
  }
  return undefined;
}

export interface CodeFile {
  /** The files that it imports. */
  imports: string[];
  hasQuery: boolean;
}

/** From one run to the next in develop. */
const parsed = new Map<string, { text: string; specifiers: string[]; hasQuery: boolean }>();

async function parse(path: string, text: string) {
  if (parsed.get(path)?.text !== text) {
    const loader = /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";
    // Webpack says what is wrong with a file that cannot be read.
    const statements = await transform(text, { loader })
      .then(({ code }) => parseStatements(code))
      .catch(() => []);
    const specifiers = statements.flatMap(requestsIn).flatMap(({ specifier, isPrefix }) => (isPrefix ? [] : specifier));
    parsed.set(path, { text, specifiers, hasQuery: statements.some(holdsQuery) });
  }
  return parsed.get(path)!;
}

/** Reads the entries that are code, and all the code that they import by a path. */
export async function readCodeFiles(entries: string[], site: string, disk: Disk): Promise<Map<string, CodeFile>> {
  const files = new Map<string, CodeFile>();
  const paths = new Set(entries);
  // Webpack knows no translations, so this takes only the very file.
  const find = (path: string) => (disk.exists(path) && disk.find(path) ? path : undefined);
  for (const path of paths) {
    if (!CODE_FILE.test(path)) continue;
    const { specifiers, hasQuery } = await parse(path, disk.text(path));
    const named = specifiers.flatMap((specifier) => importedPath(specifier, path, site) ?? []);
    const imports = named.flatMap((each) => findImported(each, find) ?? []);
    files.set(path, { imports, hasQuery });
    for (const each of imports) paths.add(each);
  }
  return files;
}

export const sourceFiles = (site: string): string[] =>
  globSync("src/**/*.{js,jsx,mjs,ts,tsx}", { cwd: site, absolute: true, ignore: ["**/*.{d,test,spec}.*"] }).sort();

/** Spares the parser the files that cannot name Markdown. */
export const mayImportMarkdown = (text: string): boolean => /\.(mdx?|markdown)["'`]/i.test(text);

export const markdownImportedBy = (files: Map<string, CodeFile>): string[] =>
  [...files.values()].flatMap(({ imports }) => imports.filter((path) => PAGE_EXTENSION.test(path)));
