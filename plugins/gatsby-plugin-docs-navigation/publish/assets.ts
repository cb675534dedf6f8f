import { chmodSync, copyFileSync, existsSync, mkdirSync } from "node:fs";
import { digest } from "../base/digest";
import { CURRENT_FILES, withoutHash } from "../base/data-files";
import type { Site } from "../model/editions/build";
import { nameOf, type Edition } from "../model/editions/types";
import { ASSETS_FOLDER } from "../model/pages/reserved";
import { navigationItems } from "../model/views/apis";
import { prune, writeIfChanged } from "./files";
import { publishLibrary } from "./libraries";

export interface PublishedFiles {
  treeFiles: Map<Edition, string>;
  /** The main edition's. */
  navigationFile: string;
}

/** Writes the files that are named by their content: images and the like, and the data that browsers fetch on demand. */
export function publishAssets(
  { editions }: Site,
  publicFolder: string,
  removeOthers: boolean,
  kept: string[] = [],
): PublishedFiles {
  mkdirSync(`${publicFolder}/${ASSETS_FOLDER}`, { recursive: true });
  const current = new Set(kept);
  const data = (name: string, value: unknown) => {
    const json = JSON.stringify(value);
    const url = `/${ASSETS_FOLDER}/${name}-${digest(json).slice(0, 10)}.json`;
    writeIfChanged(publicFolder + url, json);
    current.add(url);
    return url;
  };
  const treeFiles = new Map(
    editions.map((edition) => [
      edition,
      data(`tree${edition.prefix && `.${nameOf(edition)}`}`, edition.model.navigation.sidebars.lists),
    ]),
  );
  const navigationFile = data("navigation", navigationItems(editions[0].model.pages));
  const [treeFile, ...others] = treeFiles.values();
  const names = { treeFile, navigationFile, ...Object.fromEntries(others.map((url) => [withoutHash(url), url])) };
  writeIfChanged(publicFolder + CURRENT_FILES, JSON.stringify(names));

  for (const { linker, bodies } of editions.map(({ model }) => model)) {
    for (const [url, path] of linker.assets) {
      current.add(url);
      if (existsSync(publicFolder + url)) continue;
      copyFileSync(path, publicFolder + url);
      chmodSync(publicFolder + url, 0o644); // A read-only original would make `gatsby clean` fail on Windows.
    }
    for (const [name, library] of bodies.libraries) {
      publishLibrary(name, library, `${publicFolder}/${ASSETS_FOLDER}`);
      current.add(`/${ASSETS_FOLDER}/${library.name}`);
    }
    for (const url of bodies.variants.keys()) current.add(url);
  }
  if (removeOthers)
    prune(
      `${publicFolder}/${ASSETS_FOLDER}`,
      (name) => name.startsWith(".") || current.has(`/${ASSETS_FOLDER}/${name}`),
    );
  return { treeFiles, navigationFile };
}
