import type { CreateWebpackConfigArgs } from "gatsby";
import { PLUGIN_NAME } from "../../content/config";
import type { PageSource } from "../../content/types";
import { DATA_FOLDER } from "../../folders";
import { blameCompileErrors, blameRenderErrors } from "./blame";
import { hasImports } from "./loaders";
import { mdxOfSite, reactOfSite } from "./package-managers";
import { loadMarkdown } from "./partials";
import type { Session } from "../session";

const hasReference = ({ product }: PageSource) => product?.key === "openapi";

/** Lets pages import the plugin by its name, and the plugin import its data. */
export function configureWebpack(args: CreateWebpackConfigArgs, session: Session, knowsGatsby: boolean): void {
  const { actions, stage, basePath, getConfig, store, plugins: tools } = args;
  const { site } = session.setup;
  const { browserCode } = session.installation;
  const alias = {
    ...mdxOfSite(site),
    ...reactOfSite(site, getConfig().resolve.alias),
    [`${PLUGIN_NAME}$`]: `${browserCode}/index`,
    "docs-navigation-data": `${site}/${DATA_FOLDER}`,
    "docs-navigation-gatsby-loader$": `${site}/.cache/loader.js`,
    "docs-navigation-gatsby-hooks$": knowsGatsby && `${site}/.cache/api-runner-browser.js`,
  };
  const all: { browserAPIs: string[] }[] = store.getState().flattenedPlugins;
  const ownsScrolling = all.filter(({ browserAPIs }) => browserAPIs.includes("shouldUpdateScroll")).length === 1;
  // The code for a feature that the site does not use is left out. In develop it may come at any time.
  const flag = (isUsed: boolean) => JSON.stringify(isUsed || session.isDevelop ? "true" : "");
  const { announcement, copyright } = session.loaded.identity.layout;
  const plugins = [
    tools.define({
      DOCS_OWNS_SCROLLING: ownsScrolling,
      DOCS_KNOWS_GATSBY: knowsGatsby,
      "process.env.DOCS_EDITIONS": flag(session.loaded.plan !== undefined),
      "process.env.DOCS_TEXTS": flag(Boolean(announcement ?? copyright)),
      "process.env.DOCS_API": flag(session.loaded.models.some(({ content }) => content.pages.some(hasReference))),
      "process.env.DOCS_IMPORTS": flag(hasImports(session)),
    }),
    blameCompileErrors(session),
    ...(stage === "build-html" ? [blameRenderErrors(session)] : []),
  ];
  actions.setWebpackConfig({ resolve: { alias }, plugins });
  loadMarkdown(args, site, browserCode);

  if (knowsGatsby && stage === "build-javascript" && basePath && session.loaded.byPath.has(basePath.slice(1))) {
    const config = getConfig();
    config.entry.app = [`${browserCode}/api/prefix-repair`, config.entry.app].flat();
    actions.replaceWebpackConfig(config);
  }
}
