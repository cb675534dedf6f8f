import type { Node } from "gatsby";
import { DATA_FOLDER } from "../../folders";
import { writeIfChanged } from "../../publish/files";
import type { Session } from "../session";

export const hasImports = ({ loaded }: Session): boolean =>
  loaded.models.some(({ bodies }) => bodies.modules.loadable.size > 0);

/**
 * Writes the lists by which a page gets its modules: at once on the server, and each as a chunk in the browser.
 * In develop a new MDX file has no node for a moment, and gatsby-plugin-mdx cannot compile it until it has one.
 */
export function writeLoaders({ loaded, setup: { site } }: Session, mdxNodes: Node[]): void {
  const compiled = new Set(mdxNodes.map((node) => node.internal.contentFilePath));
  const all = [...new Map(loaded.models.flatMap(({ bodies }) => [...bodies.modules.loadable]))]
    .map(([name, path]) => [name, `${site}/${path}`] as const)
    .filter(([, path]) => !path.endsWith(".mdx") || compiled.has(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  for (const load of ["import", "require"]) {
    const lines = all.map(([name, path]) => `  "${name}": () => ${load}(${JSON.stringify(path)}),\n`);
    writeIfChanged(`${site}/${DATA_FOLDER}/${load}s.js`, `export default {\n${lines.join("")}};\n`);
  }
}
