import { pathToFileURL } from "node:url";
import { relativePath } from "../base/paths";
import { messageOf, type LocatedValue, type Problems } from "../base/problems";
import { checkEncoding, compile, findModule, keyLocator, loadModule } from "./module";

export const PLUGIN_NAME = "gatsby-plugin-docs-navigation";

export const siteConfigPath = (site: string): string | undefined => findModule(`${site}/gatsby-config`);

/** Runs the site's configuration as Gatsby does: TypeScript compiled to CommonJS, and JavaScript as it is. */
export async function loadSiteConfig(
  path: string,
  site: string,
  problems: Problems,
): Promise<LocatedValue | undefined> {
  if (path.endsWith(".ts")) return loadModule(path, site, problems);
  checkEncoding(path, site, problems);
  // Node.js would give a syntax error no line.
  if (!(await compile(path, site, {}, problems))) return undefined;
  try {
    const module = await import(pathToFileURL(path).href);
    return { value: module.default?.default ?? module.default ?? module, placeOf: keyLocator(path, site) };
  } catch (error) {
    return void problems.error(
      { file: relativePath(site, path), line: 1 },
      `Running the file failed: ${messageOf(error)}.`,
      "Correct it.",
    );
  }
}
