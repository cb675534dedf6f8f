// Babel takes most of webpack's time, and most of that for code that needs none of Gatsby's transforms.
import { transform } from "esbuild";
import type { Compiler, LoaderContext } from "webpack";
import { absolutePath } from "../../base/paths";
import { DATA_FOLDER } from "../../folders";
import { writeIfChanged } from "../../publish/files";

/** A loader must be a file. This one only calls what it is given, so it needs no package. */
const LOADER = "module.exports = function (source) { this.getOptions().run(this, source, this.async()); };\n";

/** Gatsby's loader, unless the site has given it plugins or presets of its own. */
const isBabel = ({ loader = "", options }: { loader?: string; options?: unknown } = {}) =>
  /gatsby.dist.utils.babel-loader\.js$/.test(loader) && !["plugins", "presets"].some((key) => key in Object(options));

/** Has esbuild take Babel's place for the files that `isPlain` accepts, if there is a `target`, and Babel run once for the others. */
export const transpile =
  (site: string, target: string[] | undefined, isPlain: (path: string) => boolean) => (compiler: Compiler) => {
    function run(
      { resourcePath, sourceMap }: LoaderContext<unknown>,
      source: string,
      done: ReturnType<LoaderContext<unknown>["async"]>,
    ) {
      transform(source, {
        loader: resourcePath.endsWith(".ts") ? "ts" : resourcePath.endsWith(".tsx") ? "tsx" : "jsx",
        target,
        jsx: "automatic",
        // As Babel has it.
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
        sourcefile: resourcePath,
        sourcemap: Boolean(sourceMap),
      }).then(({ code, map }) => done(null, code, map ? JSON.parse(map) : undefined), done);
    }
    const esbuild = { loader: `${site}/${DATA_FOLDER}/transpile.js`, options: { run }, ident: "esbuild", type: null };
    writeIfChanged(esbuild.loader, LOADER);

    compiler.hooks.normalModuleFactory.tap("transpile", ({ hooks }) =>
      hooks.afterResolve.tap("transpile", ({ createData }) => {
        const path = createData.resourceResolveData?.path;
        createData.loaders = createData.loaders
          // Two of Gatsby's rules match TypeScript, with the same settings.
          ?.filter((item, at, all) => !(isBabel(item) && isBabel(all[at - 1])))
          .map((item) => (target && isBabel(item) && path && isPlain(absolutePath(path)) ? esbuild : item));
      }),
    );
  };
