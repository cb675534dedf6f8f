import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { foldersUp, relativePath } from "../base/paths";
import type { Problem } from "../base/problems";

/** Later versions refuse the way in which Gatsby's compiler, Parcel, asks them for JSON. */
const LEZER = '"@lezer/lr": "1.4.2"';

/** Does what Parcel does first, with the packages that it would load. Undefined when they cannot be found. */
function parcelReadsJson(site: string): boolean | undefined {
  let sourcemap: { parse(json: string): unknown };
  try {
    const from = (file: string, name: string) => createRequire(file).resolve(name);
    const parcel = ["gatsby/package.json", "@parcel/core"].reduce(from, `${site}/package.json`);
    sourcemap = createRequire(parcel)("@mischnic/json-sourcemap");
  } catch {
    return undefined;
  }
  try {
    sourcemap.parse("{}");
    return true;
  } catch {
    return false;
  }
}

/** Package managers read pins only at the top of a workspace, which is where they put node_modules. */
function pinsOf(site: string): { path: string; lines: string; command: string } {
  const holds = (...names: string[]) =>
    foldersUp(site).find((folder) => names.some((name) => existsSync(`${folder}/${name}`)));
  const top = holds("node_modules/.pnpm", "node_modules/@parcel/core") ?? site;
  if (existsSync(`${top}/node_modules/.pnpm`))
    return { path: `${top}/pnpm-workspace.yaml`, lines: `overrides:\n  ${LEZER}`, command: "pnpm install" };
  const path = `${top}/package.json`;
  return existsSync(`${top}/yarn.lock`)
    ? { path, lines: `"resolutions": { ${LEZER} }`, command: "yarn install" }
    : { path, lines: `"overrides": { ${LEZER} }`, command: "npm update @lezer/lr" };
}

/** What in the installed packages would stop Gatsby before it runs any plugin. */
export function installProblems(site: string): Problem[] {
  if (parcelReadsJson(site) !== false) return [];
  const { path, lines, command } = pinsOf(site);
  return [
    {
      severity: "error",
      file: relativePath(site, path),
      line: 1,
      fault: "Gatsby cannot compile gatsby-config.ts with the installed version of @lezer/lr.",
      repair: `Add these lines to this file, and run "${command}" in its folder:\n\n${lines}\n`,
    },
  ];
}
