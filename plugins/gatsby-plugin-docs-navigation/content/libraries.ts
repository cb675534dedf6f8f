import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { absolutePath } from "../base/paths";
import type { Library } from "../markdown/elements";

export interface InstalledLibrary {
  /** Its dist/ folder. */
  path: string;
  /** With its version, such as "katex-0.16.1". */
  name: string;
}

export function findLibrary(library: Library): InstalledLibrary {
  const manifest = require.resolve(`${library}/package.json`);
  return {
    path: absolutePath(dirname(manifest), "dist"),
    name: `${library}-${JSON.parse(readFileSync(manifest, "utf8")).version}`,
  };
}
