// All that the importer takes from the plugin.
export { escapeHtml } from "../../plugins/gatsby-plugin-docs-navigation/base/html";
export { LIMITS } from "../../plugins/gatsby-plugin-docs-navigation/base/limits";
export { didYouMean, nearest } from "../../plugins/gatsby-plugin-docs-navigation/base/nearest";
export * from "../../plugins/gatsby-plugin-docs-navigation/base/paths";
export * from "../../plugins/gatsby-plugin-docs-navigation/base/problems";
export * from "../../plugins/gatsby-plugin-docs-navigation/base/urls";
export * from "../../plugins/gatsby-plugin-docs-navigation/base/values";
export { componentNames } from "../../plugins/gatsby-plugin-docs-navigation/content/components";
export { IMAGE_EXTENSION, realPath } from "../../plugins/gatsby-plugin-docs-navigation/content/disk";
export { DocumentStore } from "../../plugins/gatsby-plugin-docs-navigation/content/document-store";
export { isMedia, Publishing, type Objection } from "../../plugins/gatsby-plugin-docs-navigation/content/publishing";
export { readSite as readEditions } from "../../plugins/gatsby-plugin-docs-navigation/content/site";
export { decode } from "../../plugins/gatsby-plugin-docs-navigation/formats/decode";
export { splitFrontmatter } from "../../plugins/gatsby-plugin-docs-navigation/formats/frontmatter";
export { readJson } from "../../plugins/gatsby-plugin-docs-navigation/formats/json";
export { lineTooDeepToParse } from "../../plugins/gatsby-plugin-docs-navigation/markdown/parsing/depth";
export { findDialects } from "../../plugins/gatsby-plugin-docs-navigation/markdown/parsing/dialects";
export { JavaScript } from "../../plugins/gatsby-plugin-docs-navigation/markdown/mdx/javascript";
export {
  CODE_SPAN,
  linesOf,
  mapProse,
} from "../../plugins/gatsby-plugin-docs-navigation/markdown/parsing/literal-text";
export { calloutType } from "../../plugins/gatsby-plugin-docs-navigation/markdown/syntax/callouts";
export { lineOfOverfullTable } from "../../plugins/gatsby-plugin-docs-navigation/markdown/parsing/wide-tables";
export type { Model } from "../../plugins/gatsby-plugin-docs-navigation/model/build";
export {
  buildSite as buildEditions,
  type Site,
} from "../../plugins/gatsby-plugin-docs-navigation/model/editions/build";
export * from "../../plugins/gatsby-plugin-docs-navigation/base/names";
export type { Page } from "../../plugins/gatsby-plugin-docs-navigation/model/pages/page";
export { reservedUse } from "../../plugins/gatsby-plugin-docs-navigation/model/pages/reserved";
export { readOptions, type DocsOptions } from "../../plugins/gatsby-plugin-docs-navigation/options";
export type { Categories, Editions, StaticMenuItem } from "../../plugins/gatsby-plugin-docs-navigation/types";
export { knownTag } from "../../plugins/gatsby-plugin-docs-navigation/formats/editions";
export { Prefixes } from "../../plugins/gatsby-plugin-docs-navigation/model/editions/prefixes";
