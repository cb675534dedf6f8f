// Which files need nothing of Babel but to lose their types and JSX.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { isInside } from "../../base/paths";

/** For esbuild, if the site's browsers are recent enough to need no polyfills. */
export function targetsOf(browserslist: string | string[]): string[] | undefined {
  const LEAST: Record<string, number> = { chrome: 110, edge: 110, firefox: 115, safari: 16.4 };
  const queries = [browserslist].flat().flatMap((line) => line.split(","));
  const targets = queries.map((query) => /^(\w+) >= ([\d.]+)$/.exec(query.trim())?.slice(1) ?? []);
  const isRecent =
    targets.length > 0 && targets.every(([name = "", version]) => Number(version) >= (LEAST[name] ?? Infinity));
  return isRecent ? targets.map((parts) => parts.join("")) : undefined;
}

/** Its files in `.cache`. The page for a missing URL in develop has a query, which only Babel takes out. */
const GATSBY_RUNTIME =
  /^\/(?!dev-404-page)((head|slice|server-utils|loading-indicator|fast-refresh-overlay)\/.+|[\w.-]+)\.js$/;

/** Whether a file is Gatsby's or the plugin's. */
export function isRuntime(path: string, site: string, browserCode: string): boolean {
  const inCache = isInside(path, `${site}/.cache`) && GATSBY_RUNTIME.test(path.slice(`${site}/.cache`.length));
  const isOurs = isInside(path, browserCode) && !path.slice(browserCode.length).includes("/node_modules/");
  return /\.[jt]sx?$/.test(path) && (inCache || isOurs);
}

/** What Gatsby's own Babel plugins act on: queries, the exports of a page, slices, imports of lodash, and macros. */
const FOR_BABEL = /\b(graphql|Head|config|getServerData|Slice|lodash|macro)\b/;

export const isPlainSource = (path: string, site: string): boolean =>
  isInside(path, `${site}/src`) && /\.tsx?$/.test(path) && !FOR_BABEL.test(readFileSync(path, "utf8"));

interface GatsbyState {
  config: { jsxRuntime?: string; jsxImportSource?: string; plugins?: { resolve: string }[] };
  flattenedPlugins: { name: string; nodeAPIs: string[] }[];
  program: { sitePackageJson: { babel?: unknown } };
}

const GATSBYS_OWN = ["bundle-optimisations", "gatsby-plugin-typescript"];

/** Whether the site itself configures Babel. */
export const hasBabelConfig = ({ flattenedPlugins, program }: GatsbyState, site: string): boolean =>
  program.sitePackageJson.babel !== undefined ||
  flattenedPlugins.some(
    ({ name, nodeAPIs }) => name === "default-site-plugin" && nodeAPIs.includes("onCreateBabelConfig"),
  ) ||
  globSync(["{.babelrc,babel.config}*", "src/**/.babelrc*"], { cwd: site, dot: true }).length > 0;

/** Whether the site, or a plugin of it, has a say in how its code compiles. */
export function setsUpBabel(state: GatsbyState, site: string): boolean {
  const { config, flattenedPlugins } = state;
  return (
    config.jsxRuntime !== "automatic" ||
    config.jsxImportSource !== undefined ||
    (config.plugins ?? []).some(({ resolve }) => GATSBYS_OWN.includes(resolve)) ||
    flattenedPlugins.some(
      ({ name, nodeAPIs }) => nodeAPIs.includes("onCreateBabelConfig") && !GATSBYS_OWN.includes(name),
    ) ||
    hasBabelConfig(state, site)
  );
}
