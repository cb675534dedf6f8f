import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { PLUGIN, remove } from "./scratch";

/**
 * Turns a scratch site into one that has the plugin from `npm pack` and no folder of it. As in a workspace, the site
 * moves to docs/ and the other packages stay above it. Returns the site's new path.
 */
export function withPackedPlugin(top: string): string {
  const site = join(top, "docs");
  const modules = join(site, "node_modules");
  const own = readdirSync(top).filter((name) => name !== "node_modules" && name !== "plugins");
  mkdirSync(modules, { recursive: true });
  for (const name of own) renameSync(join(top, name), join(site, name));

  // Where dependencies are not hoisted, as under pnpm, the plugin has its own.
  const lend = (folder: string) =>
    existsSync(`${PLUGIN}/node_modules`) &&
    symlinkSync(resolve(PLUGIN, "node_modules"), join(folder, "node_modules"), "junction");
  lend(join(top, PLUGIN));
  execSync(`npm pack --silent --pack-destination "${modules}"`, { cwd: join(top, PLUGIN) });
  remove(join(top, "plugins"));
  execSync(`tar -xzf ${readdirSync(modules)[0]}`, { cwd: modules });
  const installed = join(modules, "gatsby-plugin-docs-navigation");
  renameSync(join(modules, "package"), installed);
  lend(installed);
  return site;
}
