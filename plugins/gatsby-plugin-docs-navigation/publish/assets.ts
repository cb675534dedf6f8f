import { chmodSync, copyFileSync, existsSync, mkdirSync } from "node:fs";
import { CURRENT_FILES, type DataFiles } from "../base/data-files";
import type { Model } from "../model/build";
import { ASSETS_FOLDER } from "../model/pages/reserved";
import { navigationItems } from "../model/views/apis";
import { digest, prune, writeIfChanged } from "./files";
import { publishLibrary } from "./libraries";

/** Writes the files that are named by their content: images and the like, and the data that browsers fetch on demand. */
export function publishAssets(model: Model, publicFolder: string, removeOthers: boolean): DataFiles {
  mkdirSync(`${publicFolder}/${ASSETS_FOLDER}`, { recursive: true });
  const data = (name: string, value: unknown) => {
    const json = JSON.stringify(value);
    const url = `/${ASSETS_FOLDER}/${name}-${digest(json).slice(0, 10)}.json`;
    writeIfChanged(publicFolder + url, json);
    return url;
  };
  const files = {
    treeFile: data("tree", model.navigation.sidebars.lists),
    navigationFile: data("navigation", navigationItems(model.pages)),
  };
  writeIfChanged(publicFolder + CURRENT_FILES, JSON.stringify(files));
  for (const [url, path] of model.linker.assets) {
    if (existsSync(publicFolder + url)) continue;
    copyFileSync(path, publicFolder + url);
    chmodSync(publicFolder + url, 0o644); // A read-only original would make `gatsby clean` fail on Windows.
  }
  const { libraries, variants } = model.bodies;
  for (const [name, library] of libraries) publishLibrary(name, library, `${publicFolder}/${ASSETS_FOLDER}`);
  const folders = [...libraries.values()].map(({ name }) => `/${ASSETS_FOLDER}/${name}`);
  const current = new Set([...Object.values(files), ...model.linker.assets.keys(), ...variants.keys(), ...folders]);
  if (removeOthers)
    prune(
      `${publicFolder}/${ASSETS_FOLDER}`,
      (name) => name.startsWith(".") || current.has(`/${ASSETS_FOLDER}/${name}`),
    );
  return files;
}
