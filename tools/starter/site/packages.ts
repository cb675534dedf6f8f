// Runs the package manager: to pack the starter's packages, and to install a site.
import { foldersUp, hashOf } from "gatsby-plugin-docs-navigation/tools";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../terminal";
import { inTemporaryFolder, toJson, type Tree } from "./files";
import { isLeftOut, LOCK, PACKAGES, type Shape } from "./parts";

/** The flags that the user gave to `npm run` are not meant for these commands. */
const ENVIRONMENT = {
  npm_config_dry_run: undefined,
  npm_config_workspace: undefined,
  npm_config_local_prefix: undefined,
};

/** On Windows, package managers are scripts that only a shell starts. */
export function run(
  command: string,
  cwd: string,
  { isShown = false, env = {} } = {},
): { output: string; isDone: boolean } {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: "utf8",
    stdio: ["ignore", ...Array(2).fill(isShown ? "inherit" : "pipe")],
    env: { ...process.env, ...ENVIRONMENT, ...env },
  });
  return { output: `${stdout ?? ""}${stderr ?? ""}`.trim(), isDone: status === 0 };
}

export interface Packed {
  files: Tree;
  /** The path of each package's file, by the package's name. */
  paths: Map<string, string>;
}

export const PACKED_FOLDER = "packed";

/** A file's name has its hash, or a package manager would go on using an earlier file of that name from its cache. */
export function pack(starter: string, { without }: Shape): Packed {
  const packed: Packed = { files: new Map(), paths: new Map() };
  for (const [folder, name] of PACKAGES) {
    const source = join(starter, folder);
    if (!existsSync(`${source}/package.json`) || (name === "docs-import" && without.includes("importer"))) continue;
    const { version } = JSON.parse(readFileSync(`${source}/package.json`, "utf8"));
    const bytes = inTemporaryFolder((target) => {
      const env = { npm_config_pack_destination: target };
      const { output, isDone } = run("npm pack --loglevel=error --ignore-scripts=false", source, { env });
      rmSync(`${source}/dist`, { recursive: true, force: true });
      if (!isDone) throw new Refusal(`${output}\n\n${folder} could not be packed, and the site is as it was.`);
      return readFileSync(`${target}/${name}-${version}.tgz`);
    });
    const path = `${PACKED_FOLDER}/${name}-${version}-${hashOf(bytes)}.tgz`;
    packed.files.set(path, bytes);
    packed.paths.set(name, path);
  }
  return packed;
}

export interface Lock {
  packages?: Record<string, { version?: string; link?: boolean; resolved?: string }>;
}

export function readLock(bytes: Buffer | undefined): Lock | undefined {
  try {
    return JSON.parse(String(bytes));
  } catch {
    return undefined;
  }
}

/** npm would keep the entries of workspaces that are gone, and all that they need. */
export function fitLock(bytes: Buffer, shape: Shape): Buffer {
  const isGone = (folder: string) => isLeftOut(`${folder}/`, shape);
  const lock = readLock(bytes);
  const entries = Object.entries(lock?.packages ?? {});
  const kept = entries.filter(([path, entry]) => !isGone(entry.link ? entry.resolved! : path));
  return kept.length === entries.length ? bytes : toJson({ ...lock, packages: Object.fromEntries(kept) });
}

const MANAGERS = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun", [LOCK]: "npm" };

/** By the nearest lock file, which in a workspace lies above the site. */
export function managerOf(site: string): string {
  const found = foldersUp(site).flatMap((folder) =>
    Object.entries(MANAGERS).filter(([lock]) => existsSync(`${folder}/${lock}`)),
  );
  return found[0]?.[1] ?? "npm";
}

/** Brings node_modules and the lock file in line with package.json. */
export function install(site: string): boolean {
  const manager = managerOf(site);
  console.log(`\nRunning ${manager} install`);
  const flags = { npm: " --no-audit --no-fund --loglevel=error", pnpm: " --no-frozen-lockfile" }[manager] ?? "";
  return run(`${manager} install${flags}`, site, { isShown: true }).isDone;
}
