// What all editions share.
import { globSync } from "tinyglobby";
import { absolutePath } from "../base/paths";
import type { LocatedValue, Problems } from "../base/problems";
import { readCategories } from "../formats/categories";
import { readPlan, type Plan } from "../formats/editions";
import { componentNames } from "./components";
import type { Disk } from "./disk";
import { findModule, loadModule } from "./module";
import type { Content, Setup } from "./types";
import { readVariablesFile, type VariablesFile } from "./variables/file";

export interface Settings extends Pick<Content, "categories" | "staticMenus" | "codePages" | "inputs"> {
  components: string[];
  plan?: Plan;
  variables?: VariablesFile;
}

export const inPagesFolder = (site: string, extensions: string): string[] =>
  globSync(`src/pages/**/*.${extensions}`, { cwd: site, ignore: ["**/_*", "**/_*/**", "**/*.{d,test,spec}.*"] }).sort();

/** The module at a path without its extension, if there is one. Its files are added to `inputs`. */
export async function readModule(
  base: string,
  site: string,
  inputs: string[],
  problems: Problems,
): Promise<LocatedValue | undefined> {
  const path = findModule(base);
  const module = path ? await loadModule(path, site, problems) : undefined;
  inputs.push(...(module?.inputs ?? []));
  return module;
}

export async function readSettings(setup: Setup, disk: Disk, problems: Problems): Promise<Settings> {
  const { site, options, placeOfOption } = setup;
  const inputs: string[] = [];
  let components: string[] = [];
  if (options.components) {
    const path = absolutePath(site, options.components);
    inputs.push(path);
    if (disk.exists(path)) components = await componentNames(path, site, problems);
    else
      problems.error(placeOfOption(["components"]), `There is no file "${options.components}".`, "Correct the path.");
  }
  const read = (name: string) => readModule(absolutePath(site, options.settingsFolder, name), site, inputs, problems);
  const [categories, menus, editions] = [await read("categories"), await read("menus"), await read("editions")];
  const optionMenus = {
    value: options.menus ?? {},
    placeOf: (path: readonly PropertyKey[]) => placeOfOption(["menus", ...path]),
  };
  return {
    components,
    plan: editions && readPlan(editions, problems),
    variables: await readVariablesFile(setup, site, inputs, problems),
    categories: categories ? readCategories(categories, problems) : new Map(),
    staticMenus: menus ? [optionMenus, menus] : [optionMenus],
    codePages: inPagesFolder(site, "{js,jsx,ts,tsx}"),
    inputs,
  };
}
