// Which of the starter's files are what, and which of them a site has.
import { hashOf, PLUGIN_NAME, RECORD } from "gatsby-plugin-docs-navigation/tools";
import type { Tree } from "./files";

export const PLUGIN = `plugins/${PLUGIN_NAME}`;

/** The folders that are packages, with their names. An upgrade replaces them whole. */
export const PACKAGES = new Map([
  [PLUGIN, PLUGIN_NAME],
  ["tools/import", "docs-import"],
  ["tools/starter", "docs-starter"],
]);

export const packageOf = (path: string): string | undefined =>
  [...PACKAGES.keys()].find((folder) => path.startsWith(`${folder}/`));

/** What a site can do without. Each pattern also has the places of the first release. */
export const PARTS = {
  browserTests: /^e2e\/(plugin|features|builds)\/|^e2e\/(support\/firefox-esr\.mjs|site\/samples\.spec\.ts)$/,
  unitTests: new RegExp(
    String.raw`^(${[...PACKAGES.keys(), "src"].join("|")})/(conformance/|(.*/)?([^/]+\.test|testing)\.tsx?$)`,
  ),
  benchmark: /^(tools\/)?bench\//,
  screenshot: /^\.github\/screenshot\.png$/,
  importer: /^tools\/import\//,
};

export type Part = keyof typeof PARTS;

/** All that only serves the work on the starter itself. */
export const STARTER_ONLY: Part[] = ["browserTests", "unitTests", "benchmark", "screenshot"];

export interface Shape {
  isSetUp: boolean;
  isPacked: boolean;
  without: Part[];
}

export const isLeftOut = (path: string, { isPacked, without }: Shape): boolean =>
  (isPacked && packageOf(path) !== undefined) || without.some((part) => PARTS[part].test(path));

/** Setup may replace these, and an upgrade never touches them. */
export const isOwners = (path: string): boolean => /^(content|static)\/|^(README\.md|LICENSE)$/.test(path);

export const VITEST_CONFIG = "vitest.config.mts";
export const LOCK = "package-lock.json";

/** Whether the record has a file's hash, because a tool may come to remove or replace it. */
export const isRecorded = (path: string): boolean =>
  isOwners(path) || path === VITEST_CONFIG || isLeftOut(path, { isSetUp: true, isPacked: true, without: STARTER_ONLY });

export const isCode = (path: string): boolean => /\.([cm]?[jt]sx?|mdx)$/.test(path);

/** For the record. */
export const hashesOf = (tree: Tree): Record<string, string> =>
  Object.fromEntries(
    [...tree.keys()]
      .filter(isRecorded)
      .sort()
      .map((path) => [path, hashOf(tree.get(path)!)]),
  );

/** All that is neither the owner's alone, nor replaced, nor generated. */
export const isMerged = (path: string): boolean =>
  !isOwners(path) && !packageOf(path) && path !== RECORD && path !== LOCK;
