import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { relativePath } from "../base/paths";
import type { Problems } from "../base/problems";
import { ANY_COMPONENT } from "../markdown/elements";
import { compile } from "./module";

const CODE = /\.[cm]?[jt]sx?$/;

/** Whether a file passes on all that `specifier` exports. */
const exportsAllOf = (file: string, specifier: string) =>
  [...readFileSync(file, "utf8").matchAll(/export\s*\*\s*from\s*["']([^"']+)/g)].some(
    (match) => match[1] === specifier,
  );

/** The names that the module of the site's components exports, without running it. */
export async function componentNames(path: string, site: string, problems: Problems): Promise<string[]> {
  const passedOn = new Set<string>([path]);
  let isComplete = true;
  // Webpack may have a loader or an alias for anything, so only code is read, and of packages only what gives names.
  const onlyCode: Plugin = {
    name: "only code",
    setup(build) {
      // A path with a variable in it, such as `./icons/${name}.svg`, names files without being resolved.
      build.onLoad({ filter: /./ }, ({ path: file }) => (CODE.test(file) ? undefined : { contents: "" }));
      build.onResolve({ filter: /./ }, async ({ path: specifier, importer, resolveDir, kind, pluginData }) => {
        if (pluginData || kind === "entry-point") return undefined;
        const givesNames = exportsAllOf(importer, specifier);
        const isOwn = /^\.[^!?#]*$/.test(specifier) && !/[\\/]node_modules[\\/]/.test(importer);
        if (!givesNames && !isOwn) return { external: true };
        const found = await build.resolve(specifier, { resolveDir, kind, pluginData: true });
        if (CODE.test(found.path)) {
          if (givesNames) passedOn.add(found.path);
          return { path: found.path };
        }
        if (givesNames) isComplete = false;
        return isOwn && found.errors.length > 0
          ? { errors: found.errors.map(({ text }) => ({ text })) }
          : { external: true };
      });
    },
  };
  const result = await compile(
    path,
    site,
    { bundle: true, format: "esm", loader: { ".js": "jsx" }, plugins: [onlyCode] },
    problems,
  );
  const { inputs = {}, outputs = {} } = result?.metafile ?? {};
  // CommonJS tells its names only when it runs.
  if ([...passedOn].some((file) => inputs[relativePath(site, file)]?.format === "cjs")) isComplete = false;
  return [...Object.values(outputs).flatMap((output) => output.exports), ...(isComplete ? [] : [ANY_COMPONENT])];
}
