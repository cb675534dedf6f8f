// Babel takes most of webpack's time, and most of that for code that needs none of Gatsby's transforms.
import { transform } from "esbuild";
import type { Compiler, LoaderContext, RuleSetRule } from "webpack";
import { absolutePath, isInside } from "../../base/paths";
import { DATA_FOLDER, IMPORTS_FOLDER } from "../../folders";
import { writeIfChanged } from "../../publish/files";

/** A loader must be a file. This one only calls what it is given, so it needs no package. */
const LOADER = "module.exports = function (source) { this.getOptions().run(this, source, this.async()); };\n";

/** For esbuild, if the site's browsers are recent enough to need no polyfills for this code. */
export function targetsOf(browserslist: string[]): string[] | undefined {
  const LEAST: Record<string, number> = { chrome: 110, edge: 110, firefox: 115, safari: 16.4 };
  const targets = browserslist.map((query) => /^(\w+) >= ([\d.]+)$/.exec(query)?.slice(1) ?? []);
  const isRecent =
    targets.length > 0 && targets.every(([name = "", version]) => Number(version) >= (LEAST[name] ?? Infinity));
  return isRecent ? targets.map((parts) => parts.join("")) : undefined;
}

/** Has esbuild compile Gatsby's runtime and the plugin's. The site's own code stays with Babel and its settings. */
export const transpileRuntime = (site: string, browserCode: string, target: string[]) => (compiler: Compiler) => {
  function isRuntime(file: string): boolean {
    const path = absolutePath(file);
    const inCache =
      isInside(path, `${site}/.cache`) &&
      /^\/(head\/(components\/)?|slice\/)?[\w.-]+\.js$/.test(path.slice(`${site}/.cache`.length));
    const isOurs = isInside(path, browserCode) && !path.slice(browserCode.length).includes("/node_modules/");
    return /\.[jt]sx?$/.test(path) && (inCache || isOurs || isInside(path, `${site}/${IMPORTS_FOLDER}`));
  }
  function run(
    { resourcePath, sourceMap }: LoaderContext<unknown>,
    source: string,
    done: ReturnType<LoaderContext<unknown>["async"]>,
  ) {
    const loader = resourcePath.endsWith(".ts") ? "ts" : resourcePath.endsWith(".tsx") ? "tsx" : "jsx";
    transform(source, {
      loader,
      target,
      jsx: "automatic",
      sourcefile: resourcePath,
      sourcemap: Boolean(sourceMap),
    }).then(({ code, map }) => done(null, code, map ? JSON.parse(map) : undefined), done);
  }
  const loader = `${site}/${DATA_FOLDER}/transpile.js`;
  writeIfChanged(loader, LOADER);
  // By now every plugin has added its rules.
  const { module } = compiler.options;
  const isForScripts = (rule: unknown): rule is RuleSetRule => {
    const { test, use } = (rule ?? {}) as RuleSetRule;
    return test instanceof RegExp && ["a.js", "a.tsx"].some((name) => test.test(name)) && use !== undefined;
  };
  module.rules = [
    ...module.rules.map((rule) =>
      isForScripts(rule)
        ? { ...rule, exclude: [rule.exclude ?? [], isRuntime].flat() as RuleSetRule["exclude"] }
        : rule,
    ),
    { test: isRuntime, type: "javascript/auto", use: [{ loader, options: { run } }] },
  ];
};
