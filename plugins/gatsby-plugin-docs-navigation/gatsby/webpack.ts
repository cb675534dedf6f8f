import type { CreateWebpackConfigArgs } from "gatsby";
import { PLUGIN_NAME } from "../content/config";
import { DATA_FOLDER } from "../folders";
import type { Session } from "./session";

/** Lets pages import the plugin by its name, and the plugin import its data. */
export function configureWebpack(
  { actions, stage, basePath, getConfig }: CreateWebpackConfigArgs,
  session: Session,
): void {
  const { site } = session.setup;
  const plugin = `${site}/plugins/${PLUGIN_NAME}`;
  const alias = {
    [`${PLUGIN_NAME}$`]: `${plugin}/index.ts`,
    "docs-navigation-data": `${site}/${DATA_FOLDER}`,
    "docs-navigation-gatsby-loader$": `${site}/.cache/loader.js`,
  };
  actions.setWebpackConfig({ resolve: { alias } });

  if (stage === "build-javascript" && basePath && session.loaded.model.pages.byKey.has(basePath.slice(1))) {
    const config = getConfig();
    config.entry.app = [`${plugin}/gatsby/prefix-repair.js`, config.entry.app].flat();
    actions.replaceWebpackConfig(config);
  }
}
