import type { CreateWebpackConfigArgs, NodePluginArgs } from "gatsby";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import type { Compiler, Configuration } from "webpack";
import type { Installation } from "../installation";
import { leaveOut } from "./externals";
import { minify } from "./minify";
import { transpile } from "./transpile";
import { hasBabelConfig, isPlainSource, isRuntime, setsUpBabel, targetsOf } from "./without-babel";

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
 * A cache that has been given a version, or more files to depend on than Gatsby's `count`, stays as it is.
 */
export const versionCacheBySetup = (version: string, count: number) => (compiler: Compiler) => {
  const { cache } = compiler.options;
  if (!cache || cache.type !== "filesystem" || cache.version) return;
  if (Object.values(cache.buildDependencies ?? {}).flat().length !== count) return;
  const hash = createHash("sha1").update(process.version).update(version);
  for (const file of buildSetup()) hash.update(file).update(readFileSync(file));
  cache.version = hash.digest("hex");
  compiler.hooks.done.tap("setup version", ({ compilation }) => compilation.buildDependencies.clear());
};

/**
 * Webpack's hash of a build changes when its modules come from the cache, though the output does not.
 * Gatsby would then rewrite every page, and open browser tabs would reload. The names of the files say what changed,
 * unless the site has taken the hashes out of them.
 */
export function hashByOutput(compiler: Compiler): void {
  compiler.hooks.afterEmit.tap("output hash", (compilation) => {
    const chunkFiles = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
    if (chunkFiles.some((name) => !compilation.assetsInfo.get(name)?.contenthash)) return;
    compilation.hash = createHash("sha1")
      .update(Object.keys(compilation.assets).sort().join())
      .digest("hex")
      .slice(0, 20);
  });
}

/** Gatsby's ESLint reads no TypeScript, but loads all its rules even so. One of the site's own stays. */
export function dropIdleLinter(config: Configuration, site: string): void {
  const isLinter = (plugin: unknown) => plugin?.constructor.name === "ESLintWebpackPlugin";
  const [gatsbys] = (config.plugins ?? []).filter(isLinter) as { options?: { extensions?: unknown } }[];
  if (String(gatsbys?.options?.extensions) === "js,jsx" && globSync("src/**/*.{js,jsx}", { cwd: site }).length === 0)
    config.plugins = config.plugins?.filter((plugin) => plugin !== gatsbys);
}

/** Whether a plugin before this one has set `devtool`, even if to what Gatsby has. A later one simply overrides this. */
let hasChosenMaps = false;

export function noteChoices({ emitter }: NodePluginArgs): void {
  // Without a plugin, it is Gatsby that begins the next configuration.
  emitter.on("REPLACE_WEBPACK_CONFIG", ({ plugin }: { plugin?: unknown }) => (hasChosenMaps &&= Boolean(plugin)));
  emitter.on("SET_WEBPACK_CONFIG", ({ payload }: { payload: object }) => (hasChosenMaps ||= "devtool" in payload));
}

export function tuneWebpack(
  { stage, actions, getConfig, store, plugins: tools }: CreateWebpackConfigArgs,
  site: string,
  { version, browserCode }: Installation,
): void {
  const state = store.getState();
  const config: Configuration = getConfig();
  // Babel's configuration may name browsers too.
  const targets = hasBabelConfig(state, site) ? undefined : targetsOf(state.program.browserslist);
  if (stage === "build-javascript") config.plugins?.push(hashByOutput, ...(targets ? [minify(tools, targets)] : []));
  // To save a few bytes that no browser gets, webpack would parse the whole renderer again.
  if (stage === "build-html") config.optimization = { avoidEntryIife: false, ...config.optimization };
  if (stage === "develop") dropIdleLinter(config, site);
  else if (config.devtool === "source-map" && !hasChosenMaps) config.devtool = false;
  // To keep a component's state through an edit, develop needs Babel.
  const takesSources = stage !== "develop" && !setsUpBabel(state, site);
  const isPlain = (path: string) => isRuntime(path, site, browserCode) || (takesSources && isPlainSource(path, site));
  config.plugins?.push(transpile(site, targets, isPlain));
  leaveOut(config, stage, site, state.components);
  const plugins: { nodeAPIs: string[] }[] = state.flattenedPlugins;
  // Gatsby names its own configuration, and each plugin that changes it.
  const count = 1 + plugins.filter(({ nodeAPIs }) => nodeAPIs.includes("onCreateWebpackConfig")).length;
  config.plugins?.push(versionCacheBySetup(`${version} ${takesSources} ${state.program.browserslist}`, count));
  actions.replaceWebpackConfig(config);
}
