// JavaScript, because Gatsby loads a plugin's own gatsby-config without compiling it.
// Gatsby looks for this file beside the one that `require` gets for the package, which is why "exports" names one here.
const { existsSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { activeFolder } = require("./load");

/**
 * Gatsby makes a page of each `.mdx` file in `src/pages`. Where that folder is content, the plugin makes those pages.
 * @param {{ roots?: unknown, language?: unknown }} options
 */
module.exports = ({ roots, language = "en" }) => {
  const pages = resolve("src/pages");
  const paths = (Array.isArray(roots) ? roots : []).map((root) => resolve(String(root?.path ?? root)));
  const isRoot = paths.some((path) => path.startsWith(pages) || pages.startsWith(path));
  const options = { path: pages, pathCheck: false, ignore: ["**/*.{md,mdx}"] };
  // Gatsby takes this file from an installed copy even where it takes all else from a local one.
  const folder = activeFolder();
  const code = existsSync(join(folder, "index.ts")) ? folder : join(folder, "dist/browser");
  const runtime = { resolve: join(code, "runtime/package.json"), options: { language } };
  return { plugins: [runtime, ...(isRoot ? [{ resolve: "gatsby-plugin-page-creator", options }] : [])] };
};
