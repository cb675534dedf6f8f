import type { CreateWebpackConfigArgs } from "gatsby";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { PLUGIN_NAME } from "../content/config";
import { DATA_FOLDER } from "../folders";
import type { Session } from "./session";

/**
 * Gatsby bundles the React that lies nearest to itself. In an npm workspace that can be another version than the
 * site's, because Gatsby's router asks for React 18.
 */
function reactOfSite(site: string, aliases: Record<string, unknown>): Record<string, string> {
  const { resolve } = createRequire(`${site}/package.json`);
  const folderOf = (from: typeof resolve, name: string) => dirname(from(`${name}/package.json`));
  const fromGatsby = createRequire(resolve("gatsby/package.json")).resolve;
  // An alias that is not Gatsby's own, such as one to Preact, stays.
  const names = ["react", "react-dom"].filter((name) => aliases[name] === folderOf(fromGatsby, name));
  return Object.fromEntries(names.map((name) => [name, folderOf(resolve, name)]));
}

/** Lets pages import the plugin by its name, and the plugin import its data. */
export function configureWebpack(
  { actions, stage, basePath, getConfig }: CreateWebpackConfigArgs,
  session: Session,
): void {
  const { site } = session.setup;
  const { browserCode } = session.installation;
  const alias = {
    ...reactOfSite(site, getConfig().resolve.alias),
    [`${PLUGIN_NAME}$`]: `${browserCode}/index`,
    "docs-navigation-data": `${site}/${DATA_FOLDER}`,
    "docs-navigation-gatsby-loader$": `${site}/.cache/loader.js`,
  };
  actions.setWebpackConfig({ resolve: { alias } });

  if (stage === "build-javascript" && basePath && session.loaded.model.pages.byKey.has(basePath.slice(1))) {
    const config = getConfig();
    config.entry.app = [`${browserCode}/api/prefix-repair.js`, config.entry.app].flat();
    actions.replaceWebpackConfig(config);
  }
}
