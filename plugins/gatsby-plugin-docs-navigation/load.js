// The plugin's way into Node.js. Gatsby compiles no TypeScript in a package, and runs what it compiles of a local
// plugin from the site's cache, where the plugin's own dependencies may be out of reach.
const { existsSync, realpathSync } = require("node:fs");
const Module = require("node:module");
const { join, resolve } = require("node:path");
const { name } = require("./package.json");

/** @param {string} file */
const searchPaths = (file) => Module.createRequire(file).resolve.paths(name) ?? [];

/** Yarn and pnpm install a copy of a local package, and put its dependencies where only that copy finds them. */
function installedFolder() {
  const copy = searchPaths(__filename)
    .map((folder) => join(folder, name))
    .find(existsSync);
  return copy ? realpathSync(copy) : __dirname;
}

/**
 * How the code for Node.js is compiled, here and for the package.
 * @satisfies {import("esbuild").BuildOptions}
 */
const FOR_NODE = { absWorkingDir: __dirname, bundle: true, packages: "external", platform: "node", format: "cjs" };

/** @param {string} entry */
function runSource(entry) {
  const file = join(installedFolder(), `${entry.replaceAll("/", "-")}.js`);
  /** @type {typeof import("esbuild")} */
  const esbuild = Module.createRequire(file)("esbuild");
  const sourcemap = process.sourceMapsEnabled && "inline";
  const { outputFiles } = esbuild.buildSync({ ...FOR_NODE, entryPoints: [`${entry}.ts`], write: false, sourcemap });
  void esbuild.stop();
  const compiled = Object.assign(new Module(file), {
    filename: file,
    paths: searchPaths(file),
  });
  // @ts-expect-error It has no types, but unlike `vm` it lets the code use `import()`.
  compiled["_compile"](outputFiles[0].text, file);
  return compiled.exports;
}

/**
 * Runs a module of the plugin: from the source if that is here, so that an edit needs no build, or else from dist/.
 * @param {string} entry Its path, without the extension.
 */
function load(entry) {
  try {
    return existsSync(join(__dirname, "index.ts")) ? runSource(entry) : require(`./dist/node/${entry}.js`);
  } catch (error) {
    const missing = /^Cannot find module '([^.].*)'/.exec(error instanceof Error ? error.message : "")?.[1];
    if (!missing) throw error;
    const repair = `List "${name}" in the site's package.json, as "file:" and its folder if it is a local plugin, and install again.`;
    throw new Error(
      `${join(__dirname, "package.json")}:1  The plugin's dependency "${missing}" is not installed. ${repair}`,
      { cause: error },
    );
  }
}

/** The copy that Gatsby runs for the site in the current folder: it prefers a local plugin to an installed one. */
function activeFolder() {
  const local = resolve("plugins", name);
  return existsSync(join(local, "load.js")) ? local : __dirname;
}

module.exports = { activeFolder, FOR_NODE, load };
