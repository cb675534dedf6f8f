import { absolutePath } from "../../base/paths";
import type { Problems } from "../../base/problems";
import { MDX_FOLDER } from "../../folders";
import type { Bodies } from "./build";

/** Reports the first page that needs JavaScript, if the site's plugins would not compile it. `path` is a plugin's option. */
export function checkMdxPlugins(
  models: { bodies: Bodies }[],
  plugins: { name: string; path?: unknown }[],
  problems: Problems,
): void {
  const file = models.flatMap(({ bodies }) => [...bodies.modules.origins]).find(([name]) => name.endsWith(".mdx"))?.[1];
  const compiles =
    plugins.some(({ name }) => name.includes("gatsby-plugin-mdx")) &&
    plugins.some(({ path }) => typeof path === "string" && absolutePath(path).endsWith(MDX_FOLDER));
  const repair = `Add gatsby-plugin-mdx, and gatsby-source-filesystem with the path "${MDX_FOLDER}", to the plugins.`;
  if (file && !compiles) problems.error({ file, line: 1 }, "This page needs JavaScript.", repair);
}
