// esbuild takes a fraction of the time of Gatsby's minifiers, for about the same size.
import { transform } from "esbuild";
import type { CreateWebpackConfigArgs } from "gatsby";
import { inspect } from "node:util";
import type { Compiler } from "webpack";

type Tools = CreateWebpackConfigArgs["plugins"];

/** For terser-webpack-plugin, which sees to caching, source maps and the file of the libraries' notices. */
async function withEsbuild(input: Record<string, string>, hasMap: unknown, { target }: { target: string[] }) {
  const [sourcefile, source] = Object.entries(input)[0]!;
  const isCss = /\.css\b/.test(sourcefile);
  const { code, map, legalComments } = await transform(source, {
    loader: isCss ? "css" : "js",
    target,
    minify: true,
    legalComments: isCss ? "eof" : "external",
    sourcefile,
    sourcemap: Boolean(hasMap),
  });
  return { code, map: map ? JSON.parse(map) : undefined, extractedComments: legalComments ? [legalComments] : [] };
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
  const options = { test: /\.(m?js|css)(\?|$)/, parallel: false, minify: withEsbuild, terserOptions: { target } };
  optimization.minimizer = [tools.minifyJs(options)];
};
