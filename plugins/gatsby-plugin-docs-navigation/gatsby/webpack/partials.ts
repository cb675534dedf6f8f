// Lets the site's own code import Markdown. gatsby-plugin-mdx compiles only the files that have a node, and pages have none.
import type { CreateWebpackConfigArgs } from "gatsby";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { LoaderContext } from "webpack";
import { absolutePath, PAGE_EXTENSION, relativePath } from "../../base/paths";
import { Problems } from "../../base/problems";
import { splitFrontmatter } from "../../formats/frontmatter";
import { componentFile } from "../../model/bodies/imports";
import { CONTENT_MODULE, forwardText } from "../../model/bodies/module-text";
import { asLoader } from "./as-loader";

/** For a file that the model cannot know of, as in a package or behind a computed path. */
async function compileAlone(source: string, path: string): Promise<string> {
  const [{ compile }, gfm] = await Promise.all([import("@mdx-js/mdx"), import("remark-gfm")]);
  const value = splitFrontmatter(source, path, new Problems()).body;
  return String(
    await compile({ value, path }, { remarkPlugins: [gfm.default], providerImportSource: "@mdx-js/react" }),
  );
}

export function loadMarkdown({ actions, getNodesByType }: CreateWebpackConfigArgs, site: string, browserCode: string) {
  async function run(loader: LoaderContext<unknown>, source: string): Promise<string> {
    const path = absolutePath(loader.resourcePath);
    if (getNodesByType("Mdx").some(({ internal }) => internal.contentFilePath === path)) return source;
    const module = `${site}/${componentFile(relativePath(site, path))}`;
    if (existsSync(module)) return forwardText(module);
    // In develop the model may be about to write it.
    loader.addMissingDependency(resolve(module));
    return compileAlone(source, path);
  }
  const use = asLoader(site, "docs-markdown", async (loader, source) => [await run(loader, source)]);
  // With a query, an import asks for a loader of the site's own.
  const rule = { test: PAGE_EXTENSION, exclude: resolve(site, ".cache"), resourceQuery: /^$/, enforce: "pre" };
  actions.setWebpackConfig({
    resolve: { alias: { [`${CONTENT_MODULE}$`]: `${browserCode}/api/body/mdx-content` } },
    module: { rules: [{ ...rule, use }] },
  });
}
