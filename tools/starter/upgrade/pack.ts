import { existsSync, rmSync, symlinkSync } from "node:fs";
import { inTemporaryFolder, writeTree, type Tree } from "../site/files";
import { pack, run, type Packed } from "../site/packages";
import type { Shape } from "../site/parts";
import { Refusal } from "../terminal";

/** Packs the starter's last commit, with the packages that its clone has installed, or else with a fresh install. */
export const packStarter = (files: Tree, clone: string, shape: Shape): Packed =>
  inTemporaryFolder((folder) => {
    writeTree(folder, files);
    if (existsSync(`${clone}/node_modules`)) {
      symlinkSync(`${clone}/node_modules`, `${folder}/node_modules`, "junction");
      try {
        return pack(folder, shape);
      } catch {
        // They may be those of an older commit.
        rmSync(`${folder}/node_modules`);
      }
    }
    console.log("Installing the starter's dependencies in a temporary folder, to pack it");
    const { output, isDone } = run(
      "npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error",
      folder,
    );
    if (!isDone) throw new Refusal(`${output}\n\nThe starter could not be installed, and the site is as it was.`);
    return pack(folder, shape);
  });
