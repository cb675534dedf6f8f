// Babel takes most of webpack's time, and most of that for code that needs none of Gatsby's transforms.
import { transform } from "esbuild";
import type { Compiler } from "webpack";
import { absolutePath, isInside } from "../../base/paths";
import { IMPORTS_FOLDER } from "../../folders";
import { asLoader, type Transform } from "../webpack/as-loader";

/** Gatsby's loader, unless the site has given it plugins or presets of its own. */
const isBabel = ({ loader = "", options }: { loader?: string; options?: unknown } = {}) =>
  /gatsby.dist.utils.babel-loader\.js$/.test(loader) && !["plugins", "presets"].some((key) => key in Object(options));

const withEsbuild =
  (target: string[]): Transform =>
  async ({ resourcePath, sourceMap }, source) => {
    const { code, map } = await transform(source, {
      loader: resourcePath.endsWith(".ts") ? "ts" : resourcePath.endsWith(".tsx") ? "tsx" : "jsx",
      target,
      jsx: "automatic",
      // As Babel has it.
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      sourcefile: resourcePath,
      sourcemap: Boolean(sourceMap),
    });
    return [code, map ? JSON.parse(map) : undefined];
  };

/** Has esbuild take Babel's place for the files that `isPlain` accepts, if there is a `target`, and Babel run once for the others. */
export const transpile =
  (site: string, target: string[] | undefined, isPlain: (path: string) => boolean) => (compiler: Compiler) => {
    const esbuild = target && { ...asLoader(site, "esbuild", withEsbuild(target)), type: null };
    function inPlaceOfBabel(path: string) {
      if (!esbuild) return undefined;
      // These hold only imports, calls and arrow functions, which all of those browsers run.
      if (isInside(path, `${site}/${IMPORTS_FOLDER}`)) return [];
      return isPlain(path) ? [esbuild] : undefined;
    }

    compiler.hooks.normalModuleFactory.tap("transpile", ({ hooks }) =>
      hooks.afterResolve.tap("transpile", ({ createData }) => {
        const path = createData.resourceResolveData?.path;
        createData.loaders = createData.loaders
          // Two of Gatsby's rules match TypeScript, with the same settings.
          ?.filter((item, at, all) => !(isBabel(item) && isBabel(all[at - 1])))
          .flatMap((item) => (isBabel(item) && path && inPlaceOfBabel(absolutePath(path))) || item);
      }),
    );
  };
