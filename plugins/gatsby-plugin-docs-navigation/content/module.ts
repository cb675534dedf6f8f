import { build, type BuildFailure, type BuildOptions } from "esbuild";
import { isUtf8 } from "node:buffer";
import fs, { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import { relativePath } from "../base/paths";
import { locator, messageOf, Problems, type LocatedValue } from "../base/problems";
import { literally } from "../base/values";
import { decode } from "../formats/decode";

export interface LoadedModule extends LocatedValue {
  /** The files it was made from, to watch. */
  inputs: string[];
}

export const findModule = (base: string): string | undefined =>
  [".ts", ".js", ".mjs", ".tsx", ".jsx"].map((extension) => base + extension).find(existsSync);

/** Finds the line of a nested key by looking for each of its names after the one before. */
export function keyLocator(path: string, site: string): LoadedModule["placeOf"] {
  const file = relativePath(site, path);
  const text = (existsSync(path) && decode(readFileSync(path), file, new Problems())) || "";
  const locate = locator(text);
  return (keys) => {
    let [offset, from] = [0, 0];
    for (const key of keys.filter((name) => typeof name === "string")) {
      const found = text.slice(from).search(new RegExp(`(?<![\\w/-])${literally(key)}(["'\`]|\\s*[:,(])`));
      if (found >= 0) from = (offset = from + found) + key.length;
    }
    return { file, line: locate(offset).line };
  };
}

/** For a file of settings that a compiler reads, which passes over a damaged character without a word. */
export function checkEncoding(path: string, site: string, problems: Problems): void {
  const bytes = readFileSync(path);
  if (isUtf8(bytes)) return;
  const text = bytes.toString();
  const { line } = locator(text)(text.indexOf("\ufffd"));
  problems.advise(
    { file: relativePath(site, path), line },
    "A character here is not UTF-8.",
    "Type it again and save as UTF-8.",
  );
}

export async function compile(path: string, site: string, options: BuildOptions, problems: Problems) {
  try {
    return await build({
      entryPoints: [path],
      absWorkingDir: site,
      logLevel: "silent",
      ...options,
      write: false,
      metafile: true,
    });
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    const place = { file: first?.location?.file ?? relativePath(site, path), line: first?.location?.line ?? 1 };
    return void problems.error(place, `The file cannot be read: ${first?.text ?? messageOf(error)}.`, "Correct it.");
  }
}

/** For a module that reads files itself. */
interface Surroundings {
  /** Where its relative paths start. */
  folder: string;
  /** Takes the files that it reads, even if it then fails. */
  inputs: string[];
}

function requireFor(path: string, inputs: string[]): NodeJS.Require {
  const own = createRequire(path);
  const noting = (...given: Parameters<typeof readFileSync>) => {
    const [file] = given;
    if (typeof file === "string" || file instanceof URL)
      inputs.push(file instanceof URL ? fileURLToPath(file) : resolve(file));
    return readFileSync(...given);
  };
  return Object.assign(
    (name: string) => (/^(node:)?fs$/.test(name) ? { ...fs, readFileSync: noting } : own(name)),
    own,
  );
}

/** Runs a TypeScript or JavaScript file afresh, and returns its default export. */
export async function loadModule(
  path: string,
  site: string,
  problems: Problems,
  around?: Surroundings,
): Promise<LoadedModule | undefined> {
  const file = relativePath(site, path);
  const contents = decode(readFileSync(path), file, problems);
  if (contents === undefined) return undefined;
  const stdin = { contents, sourcefile: path, resolveDir: dirname(path), loader: "ts" } as const;
  const options: BuildOptions = {
    entryPoints: [],
    stdin,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
    define: { "import.meta": JSON.stringify({ url: pathToFileURL(path), dirname: dirname(path), filename: path }) },
  };
  const result = await compile(path, site, options, problems);
  if (!result) return undefined;
  const module: { exports: Record<string, unknown> } = { exports: {} };
  const inputs = Object.keys(result.metafile.inputs).map((input) => resolve(site, input));
  around?.inputs.push(...inputs);
  const before = process.cwd();
  // A thread, such as the importer's, has no folder of its own to change.
  const folder = isMainThread ? around?.folder : undefined;
  try {
    if (folder) process.chdir(folder);
    const run = new Function("module", "exports", "require", "__dirname", "__filename", result.outputFiles[0]!.text);
    run(module, module.exports, around ? requireFor(path, around.inputs) : createRequire(path), dirname(path), path);
  } catch (error) {
    return void problems.error({ file, line: 1 }, `Running the file failed: ${messageOf(error)}.`, "Correct it.");
  } finally {
    if (folder) process.chdir(before);
  }
  for (const input of inputs) if (input !== resolve(path) && existsSync(input)) checkEncoding(input, site, problems);
  const { exports } = module;
  const named = Object.values(exports ?? {});
  return {
    // A lone named export, as in `export const categories = …`, is as good as a default.
    value: exports?.["__esModule"] ? (exports.default ?? (named.length === 1 ? named[0] : undefined)) : exports,
    placeOf: keyLocator(path, site),
    inputs,
  };
}
