// Oxc and esbuild take a fraction of the time of Gatsby's minifiers, for about the same size.
import { transform } from "esbuild";
import type { CreateWebpackConfigArgs } from "gatsby";
import { inspect } from "node:util";
import type { Compiler } from "webpack";

type Tools = CreateWebpackConfigArgs["plugins"];

async function minifyCss(sourcefile: string, source: string, sourcemap: boolean, target: string[]) {
  const options = { target, sourcefile, sourcemap, minify: true };
  const { code, map } = await transform(source, { ...options, loader: "css", legalComments: "eof" });
  return { code, map: map ? JSON.parse(map) : undefined };
}

/** Not with esbuild, which drops unused code only at a file's top level, and webpack puts each module in a function. */
async function minifyScript(file: string, source: string, sourcemap: boolean, target: string[]) {
  const oxc = await import("oxc-minify");
  const options = { compress: { target }, codegen: { legalComments: "external" as const }, sourcemap };
  const { code, map, errors, legalComments } = await oxc.minify(file.split("?")[0]!, source, options);
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
  return { code, map, extractedComments: legalComments };
}

/** For terser-webpack-plugin, which sees to caching, source maps and the file of the libraries' notices. */
function minifyFile(input: Record<string, string>, map: unknown, { target }: { target: string[] }) {
  const [file, source] = Object.entries(input)[0]!;
  return (/\.css\b/.test(file) ? minifyCss : minifyScript)(file, source, Boolean(map), target);
}

/** Two of Gatsby's minifiers are never equal by reference, even with the same options. */
const shapeOf = (value: unknown) => inspect(value, { depth: null, maxArrayLength: null });

/**
 * Takes the place of Gatsby's two minifiers if, when every plugin has had its say, they are all there is and are as
 * Gatsby makes them. So a flag such as --no-uglify or --profile holds, and so does any minifier or option of the site's.
 */
export const minify = (tools: Tools, target: string[]) => (compiler: Compiler) => {
  const { optimization } = compiler.options;
  const gatsbys = [tools.minifyJs(), tools.minifyCss()];
  if (shapeOf(optimization.minimizer) !== shapeOf(gatsbys)) return;
  const options = { test: /\.(m?js|css)(\?|$)/, parallel: false, minify: minifyFile, terserOptions: { target } };
  optimization.minimizer = [tools.minifyJs(options)];
};
