import { findModule } from "./module";

export const PLUGIN_NAME = "gatsby-plugin-docs-navigation";

export const siteConfigPath = (site: string): string | undefined => findModule(`${site}/gatsby-config`);
