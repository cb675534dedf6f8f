import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";

export const GATSBY = createRequire(resolve("package.json")).resolve("gatsby/cli.js");
export const QUIET = { ...process.env, CI: "true", NO_COLOR: "1", FORCE_COLOR: "0", GATSBY_TELEMETRY_DISABLED: "1" };

/** Returns Gatsby's output, or throws it. */
export function build(site: string, ...flags: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [GATSBY, "build", ...flags], {
    cwd: site,
    env: QUIET,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`gatsby build failed:\n${stdout}\n${stderr}`);
  return stdout + stderr;
}
