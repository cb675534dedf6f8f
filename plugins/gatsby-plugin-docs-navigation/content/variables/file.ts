// `variables.ts`. A site may have had a module of that name for its own code, so a fault in it is held back.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { absolutePath, relativePath } from "../../base/paths";
import { messageOf, Problems, type Problem } from "../../base/problems";
import { isFields, literally } from "../../base/values";
import { decode } from "../../formats/decode";
import { toValues, type Values } from "../../formats/variables";
import { findModule, loadModule } from "../module";
import type { Setup } from "../types";

export interface VariablesFile {
  /** Unset if it has no object as its default export. */
  values?: Values;
  /** Whether it has the word, so that a page with that name is likely to mean it. */
  mentions(name: string): boolean;
  /** Why it has no values, for when a page wants them. */
  heldBack: Problem[];
}

const DEFAULT_EXPORT = /\bexport\s+default\b|\bas\s+default\b|\bexport\s*\{\s*default\b|\bmodule\.exports\s*=/;
const IMPORTS_OUR_TYPE = /\bVariables\b[^;]*\bfrom\s*["'][^"']*gatsby-plugin-docs-navigation/;

/** `home` is the site, or its copy at a commit. The files that it reads are added to `inputs`. */
export async function readVariablesFile(
  { site, options }: Setup,
  home: string,
  inputs: string[],
  problems: Problems,
): Promise<VariablesFile | undefined> {
  const path = findModule(absolutePath(home, options.settingsFolder, "variables"));
  if (!path) return undefined;
  const place = { file: relativePath(site, path), line: 1 };
  const text = decode(readFileSync(path), place.file, new Problems()) ?? "";
  // Node.js keeps what `createRequire` has loaded, and that is past the bundler's sight.
  delete createRequire(path).cache[resolve(home, "package.json")];
  inputs.push(path, `${home}/package.json`);

  const found = new Problems();
  const isRun = DEFAULT_EXPORT.test(text);
  const module = isRun ? await loadModule(path, site, found, { folder: home, inputs }) : undefined;
  let values: Values | undefined;
  try {
    if (isFields(module?.value) && !(module.value instanceof Promise)) values = toValues(module.value);
    else if (module || !isRun)
      found.error(place, "The file exports no variables.", 'Write: export default { version: "1.0" };');
  } catch (error) {
    found.error(place, `Reading a variable failed: ${messageOf(error)}.`, "Correct it.");
  }
  const isTold = values || IMPORTS_OUR_TYPE.test(text);
  if (isTold) problems.add(found.all);
  return {
    values,
    mentions: (name) => name !== "" && new RegExp(`(?<![\\w-])${literally(name.split(".")[0]!)}(?![\\w-])`).test(text),
    heldBack: isTold ? [] : found.all,
  };
}
