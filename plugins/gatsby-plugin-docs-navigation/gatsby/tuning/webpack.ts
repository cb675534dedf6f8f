import { transform } from "esbuild";
import type { CreateWebpackConfigArgs } from "gatsby";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { globSync } from "tinyglobby";
import type { Compiler, Configuration } from "webpack";
import type { Installation } from "../installation";
import { leaveOut } from "./externals";
import { transpile } from "./transpile";
import { isPlainSource, isRuntime, setsUpBabel, targetsOf } from "./without-babel";

/** Takes a fraction of the time of Gatsby's minifiers, for about the same size. */
function minify(compiler: Compiler): void {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap("esbuild", (compilation) => {
    compilation.hooks.processAssets.tapPromise(
      { name: "esbuild", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE },
      async (assets) => {
        const names = Object.keys(assets).filter((name) => /\.(js|css)$/.test(name));
        await Promise.all(
          names.map(async (name) => {
            const loader = name.endsWith(".css") ? "css" : "js";
            const { code, legalComments } = await transform(String(assets[name]!.source()), {
              loader,
              minify: true,
              legalComments: loader === "js" ? "external" : "eof",
            });
            // The libraries' notices go in a file beside the script, where Gatsby's own minifier puts them.
            const notices = `${name}.LICENSE.txt`;
            if (legalComments) compilation.emitAsset(notices, new sources.RawSource(legalComments));
            const pointer = legalComments ? `/*! Licences: ${basename(notices)} */` : "";
            compilation.updateAsset(name, new sources.RawSource(code + pointer), { minimized: true });
          }),
        );
      },
    );
  });
}

/** The files that can change how a module compiles, other than the module itself. */
function buildSetup(): string[] {
  const atTop = /^(package\.json|gatsby-(config|node)\..*|\.?(babel|browserslist|postcss).*)$/;
  const inside = (cwd: string, pattern: string) => globSync(pattern, { cwd, absolute: true });
  return [
    ...globSync("*", { dot: true }).filter((name) => atTop.test(name)),
    ...inside(".cache/compiled", "**/*.js"),
    ...inside("plugins", "*/gatsby-*.{js,mjs}"),
    ...inside("loaders", "**"),
    ...globSync("{,.}{babel,postcss}/**"),
  ].sort();
}

/**
 * To know when its cache is out of date, webpack traces every file that Gatsby and its loaders import,
 * which takes longer than the compilation. The lock file and the site's own setup say the same at once.
 */
function versionCacheBySetup(config: Configuration, version: string): void {
  if (typeof config.cache !== "object" || config.cache.type !== "filesystem") return;
  const hash = createHash("sha1").update(process.version).update(version);
  for (const file of buildSetup()) hash.update(file).update(readFileSync(file));
  config.cache.version = hash.digest("hex");
  config.plugins?.push((compiler: Compiler) => {
    compiler.hooks.done.tap("setup version", ({ compilation }) => compilation.buildDependencies.clear());
  });
}

/**
 * Webpack's hash of a build changes when its modules come from the cache, though the output does not.
 * Gatsby would then rewrite every page, and open browser tabs would reload. The names of the files say what changed.
 */
function hashByOutput(compiler: Compiler): void {
  compiler.hooks.afterEmit.tap("output hash", (compilation) => {
    compilation.hash = createHash("sha1")
      .update(Object.keys(compilation.assets).sort().join())
      .digest("hex")
      .slice(0, 20);
  });
}

/** Gatsby's ESLint reads no TypeScript, but loads all its rules even so. */
function dropIdleLinter(config: Configuration): void {
  if (globSync("src/**/*.{js,jsx}").length === 0)
    config.plugins = config.plugins?.filter((plugin) => plugin && plugin.constructor.name !== "ESLintWebpackPlugin");
}

export function tuneWebpack(
  { stage, actions, getConfig, store }: CreateWebpackConfigArgs,
  site: string,
  { version, browserCode }: Installation,
): void {
  const config: Configuration = getConfig();
  if (stage === "build-javascript" && config.optimization?.minimizer) config.optimization.minimizer = [minify];
  if (stage === "build-javascript") config.plugins?.push(hashByOutput);
  // To save a few bytes that no browser gets, webpack would parse the whole renderer again.
  if (stage === "build-html") config.optimization = { ...config.optimization, avoidEntryIife: false };
  if (stage === "develop") dropIdleLinter(config);
  else config.devtool = false;
  const targets = targetsOf(store.getState().program.browserslist);
  // To keep a component's state through an edit, develop needs Babel.
  const takesSources = stage !== "develop" && !setsUpBabel(store.getState(), site);
  const isPlain = (path: string) => isRuntime(path, site, browserCode) || (takesSources && isPlainSource(path, site));
  config.plugins?.push(transpile(site, targets, isPlain));
  leaveOut(config, stage, site, store.getState().components);
  versionCacheBySetup(config, `${version} ${takesSources}`);
  actions.replaceWebpackConfig(config);
}
