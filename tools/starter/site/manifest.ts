// package.json, for a site of a given shape.
import { isFields, literally, messageOf, PLUGIN_NAME } from "gatsby-plugin-docs-navigation/tools";
import { Refusal } from "../terminal";
import { toJson, type Tree } from "./files";
import { isCode, isLeftOut, packageOf, PACKAGES, type Shape } from "./parts";

export const MANIFEST = "package.json";

export interface Manifest {
  name?: string;
  version?: string;
  description?: string;
  workspaces?: unknown;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function readManifest(bytes: Buffer | undefined): Manifest {
  try {
    const value: unknown = JSON.parse(String(bytes).trim());
    if (!isFields(value)) throw new Error("It is no object");
    return value;
  } catch (error) {
    throw new Refusal(`${MANIFEST}:1  The file cannot be read: ${messageOf(error)}. Correct it.`);
  }
}

/** With the indentation that the file has. */
export const writeManifest = (manifest: Manifest, before: Buffer): Buffer =>
  toJson(manifest, /^[ \t]+/m.exec(String(before))?.[0]);

export const byKey = <T>(record: Record<string, T>): Record<string, T> =>
  Object.fromEntries(Object.entries(record).sort(([a], [b]) => a.localeCompare(b, "en")));

/** Whether code outside the packages, which list their own needs, imports a package. */
export function isImported(name: string, tree: Tree): boolean {
  const naming = new RegExp(String.raw`\b(from|import|require)[ (]+["']${literally(name)}["'/]`);
  return [...tree].some(([path, bytes]) => isCode(path) && !packageOf(path) && naming.test(String(bytes)));
}

/** Only the starter's own tests need these. */
const FOR_TESTS = ["vitest", "fast-check", "@axe-core/playwright"];

/** The start of a script that runs a tool from its source. */
const FROM_SOURCE = /^node --require tsx\/cjs (?<folder>tools\/\w+)\/cli\.ts/;

/** Whether a site has what a pattern of workspaces names. */
export const hasWorkspace = (pattern: string, shape: Shape, tree: Tree): boolean =>
  pattern === "tools/*" && shape.isPacked
    ? [...tree.keys()].some((path) => /^tools\/[^/]+\/package\.json$/.test(path))
    : !isLeftOut(`${pattern}/${MANIFEST}`, shape);

function fitScript(script: string, shape: Shape, hasUnitTests: boolean): string | undefined {
  const needed = script.split(" ").filter((word) => word.includes("/"));
  if (needed.some((path) => isLeftOut(path, { ...shape, isPacked: false }))) return undefined;
  const packed = shape.isPacked ? script.replace(FROM_SOURCE, (all, folder) => PACKAGES.get(folder) ?? all) : script;
  return hasUnitTests ? packed : packed.replace(/^vitest run( --passWithNoTests)? && /, "");
}

export const hasUnitTests = (tree: Tree, shape: Shape): boolean =>
  !shape.isSetUp || [...tree.keys()].some((path) => /\.test\.tsx?$/.test(path) && !packageOf(path));

/** `tree` holds the files that stay. The packed packages are added once they are made. */
export function fitManifest(bytes: Buffer, shape: Shape, tree: Tree): Buffer {
  const manifest = readManifest(bytes);
  const { scripts = {}, devDependencies = {}, workspaces } = manifest;
  for (const [name, script] of Object.entries(scripts)) {
    const fitted = fitScript(script, shape, hasUnitTests(tree, shape));
    if (fitted === undefined) delete scripts[name];
    else scripts[name] = fitted;
  }
  if (Array.isArray(workspaces)) {
    const left = workspaces.filter((pattern) => hasWorkspace(pattern, shape, tree));
    manifest.workspaces = left.length > 0 ? left : undefined;
  }
  const isRun = (name: string) => Object.values(scripts).some((script) => script.includes(name));
  for (const name of shape.isSetUp ? [...FOR_TESTS, "tsx"] : [])
    if (!isRun(name) && !isImported(name, tree)) delete devDependencies[name];
  return writeManifest(manifest, bytes);
}

/** Makes the packages' files, by name, the site's dependencies. */
export function withPacked(manifest: Manifest, files: Map<string, string>): Manifest {
  const result = { ...manifest };
  for (const [name, path] of files) {
    const list = name === PLUGIN_NAME || manifest.dependencies?.[name] ? "dependencies" : "devDependencies";
    result[list] = byKey({ ...result[list], [name]: `file:${path}` });
  }
  return result;
}

/** The file that a site installs a package from, if it does. */
export const packedFileOf = (name: string, { dependencies, devDependencies }: Manifest): string | undefined =>
  /^file:(?:\.\/)?(.*\.tgz)$/.exec({ ...devDependencies, ...dependencies }[name] ?? "")?.[1];
