import { createRequire } from "node:module";

/** The minor version whose internals the tuning and the patches were written for, and tested with. */
export const TESTED_GATSBY = "5.16";

export const gatsbyVersion = (site: string): string =>
  createRequire(`${site}/package.json`)("gatsby/package.json").version;

/** A prerelease is not the release that it leads to. */
export const isTested = (version: string): boolean => version.replace(/\.\d+$/, "") === TESTED_GATSBY;

export const untestedNotice = (version: string): string =>
  `gatsby-plugin-docs-navigation is tested with Gatsby ${TESTED_GATSBY}, and this is ${version}. It therefore leaves Gatsby as it is: tuneBuild and the patches for Gatsby's own faults are off. To have them, upgrade the plugin or install gatsby@${TESTED_GATSBY}.`;
