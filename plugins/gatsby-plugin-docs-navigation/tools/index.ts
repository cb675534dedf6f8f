// What a program in Node.js may take from the plugin, as "gatsby-plugin-docs-navigation/tools".

// A site, read as the build reads it.
export { checkSite } from "../check/check";
export { componentNames } from "../content/components";
export { PLUGIN_NAME } from "../content/config";
export { DocumentStore } from "../content/document-store";
export { readSite as readEditions } from "../content/site";
export type { Model } from "../model/build";
export { buildSite as buildEditions, type Site } from "../model/editions/build";
export type { Page } from "../model/pages/page";
export { readOptions, type DocsOptions } from "../options";
export { operationsIn } from "./operations";
export type { BodyNode, Categories, Editions, StaticMenuItem, TreeItem } from "../types";

// A site's own files.
export type { Color } from "culori";
export { isGrey, readColour } from "./accent";
export { configText, setConfig } from "./config-file";
export { runGit, type GitOptions } from "../content/run-git";
export { formatted, toCode } from "./code";
export {
  blobOf,
  hashOf,
  isUntouched,
  ownContent,
  readRecord,
  RECORD,
  withPlainLineEnds,
  type StarterRecord,
} from "./record";
export { THEME, ThemeFault, withAccent } from "./theme";

// The rules for names, URLs and what may be published.
export { LIMITS } from "../base/limits";
export {
  compareNames,
  compareOrders,
  isIndexName,
  isReadmeName,
  splitPrefix,
  tidy,
  toSegment,
  type Delimiters,
} from "../base/names";
export { absolutePath, foldersUp, isInside, PAGE_EXTENSION, relativePath } from "../base/paths";
export { decodePath, decodeText, encodePath, isExternal, isScriptUrl, splitUrl } from "../base/urls";
export { IMAGE_EXTENSION, realPath } from "../content/disk";
export { isMedia, Publishing, type Objection } from "../content/publishing";
export { knownTag } from "../formats/editions";
export { slugOf as termSlug } from "../model/blog/terms";
export { Prefixes } from "../model/editions/prefixes";
export { reservedUse } from "../model/pages/reserved";

// The text of one file.
export { escapeHtml } from "../base/html";
export { decode } from "../formats/decode";
export { splitFrontmatter } from "../formats/frontmatter";
export { partsOfTag } from "../formats/head-tags";
export { readJson } from "../formats/json";
export { JavaScript } from "../markdown/mdx/javascript";
export { lineTooDeepToParse } from "../markdown/parsing/depth";
export { findDialects } from "../markdown/parsing/dialects";
export { CODE_SPAN, linesOf, mapProse } from "../markdown/parsing/literal-text";
export { lineOfOverfullTable } from "../markdown/parsing/wide-tables";
export { calloutType } from "../markdown/syntax/callouts";

// Problems, and values of unknown shape.
export { didYouMean, nearest } from "../base/nearest";
export { compareText, formatProblem, locator, messageOf, Problems, type Place, type Problem } from "../base/problems";
export { asBoolean, asList, asNumber, asText, isFields, literally, valueAt, type Fields } from "../base/values";
