// Writes dist/ for `npm pack`, or with --clean removes it. A folder of source never uses it.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import loader from "./load.js";

const folder = import.meta.dirname;
rmSync(join(folder, "dist"), { recursive: true, force: true });

if (!process.argv.includes("--clean")) {
  const forNode = [
    "gatsby/hooks.ts",
    "gatsby/worker-hooks.ts",
    "check/cli.ts",
    "check/doctor.ts",
    "content/readers.ts",
    "publish/search/write.ts",
    "tools/index.ts",
    "folders.ts",
    "options.ts",
  ];
  await build({ ...loader.FOR_NODE, entryPoints: forNode, outdir: "dist/node" });

  // A file for each module, so that webpack leaves out what a page does not use.
  const forBrowser = globSync(["index.ts", "types.ts", "{api,runtime}/**/*.{ts,tsx}", "base/**"], {
    cwd: folder,
    ignore: ["**/*.{d,test}.ts"],
  });
  // For the platform "browser", esbuild would fix NODE_ENV, which is for the site's own build to say.
  await build({
    absWorkingDir: folder,
    entryPoints: forBrowser,
    outdir: "dist/browser",
    jsx: "automatic",
    platform: "neutral",
  });

  copyFileSync(join(folder, "runtime/package.json"), join(folder, "dist/browser/runtime/package.json"));

  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  execFileSync(process.execPath, [join(typescript, "bin/tsc"), "-p", "tsconfig.types.json"], {
    cwd: folder,
    stdio: "inherit",
  });
}
