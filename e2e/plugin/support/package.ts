import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { PLUGIN, remove } from "./scratch";

/** Where dependencies are not hoisted, as under pnpm, the plugin has its own. */
const lend = (folder: string) =>
  existsSync(`${PLUGIN}/node_modules`) &&
  symlinkSync(resolve(PLUGIN, "node_modules"), join(folder, "node_modules"), "junction");

/** Puts a packed package into a site's node_modules, without its dependencies. */
export function unpack(file: string, site: string): void {
  execSync(`tar -xzf ${basename(file)}`, { cwd: dirname(file) });
  const unpacked = join(dirname(file), "package");
  const { name } = JSON.parse(readFileSync(join(unpacked, "package.json"), "utf8"));
  mkdirSync(join(site, "node_modules"), { recursive: true });
  renameSync(unpacked, join(site, "node_modules", name));
  if (name === basename(PLUGIN)) lend(join(site, "node_modules", name));
}

/**
 * Turns a scratch site into one that has the plugin from `npm pack` and no folder of it. As in a workspace, the site
 * moves to docs/ and the other packages stay above it. Returns the site's new path.
 */
export function withPackedPlugin(top: string): string {
  const site = join(top, "docs");
  const own = readdirSync(top).filter((name) => name !== "node_modules" && name !== "plugins");
  mkdirSync(site);
  for (const name of own) renameSync(join(top, name), join(site, name));

  const folder = join(top, PLUGIN);
  lend(folder);
  execSync("npm pack --silent", { cwd: folder });
  unpack(
    join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
    ),
    site,
  );
  remove(join(top, "plugins"));
  return site;
}
