// JavaScript, because Gatsby loads a plugin's own gatsby-config without compiling it.
// Gatsby looks for this file beside the one that `require` gets for the package, which is why "exports" names one here.
const { resolve } = require("node:path");

/**
 * Gatsby makes a page of each `.mdx` file in `src/pages`. Where that folder is content, the plugin makes those pages.
 * @param {{ roots?: unknown }} options
 */
module.exports = ({ roots }) => {
  const pages = resolve("src/pages");
  const paths = (Array.isArray(roots) ? roots : []).map((root) => resolve(String(root?.path ?? root)));
  const isRoot = paths.some((path) => path.startsWith(pages) || pages.startsWith(path));
  const options = { path: pages, pathCheck: false, ignore: ["**/*.{md,mdx}"] };
  return { plugins: isRoot ? [{ resolve: "gatsby-plugin-page-creator", options }] : [] };
};
