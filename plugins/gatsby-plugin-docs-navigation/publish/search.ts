import { build } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { digest } from "../base/digest";
import type { Model } from "../model/build";
import { nameOf, type Edition } from "../model/editions/types";
import type { Page } from "../model/pages/page";
import { SEARCH_FOLDER } from "../model/pages/reserved";
import type { Options } from "../options";
import { prune, readRecord, recordFile, writeIfChanged } from "./files";
import { searchHtmlOf, type IndexJob } from "./search-records";
import { inThread } from "./thread";

export const searchedPages = ({ pages }: Model): Page[] =>
  [...pages.byKey.values()].filter((page) => page.source?.document.settings.isSearched);

const OTHERS = "editions";

/** The URL of the folder for an edition's index. */
export const searchFolder = (edition: Edition): string =>
  `/${SEARCH_FOLDER}/${edition.prefix && `${OTHERS}/${nameOf(edition)}/`}`;

/** That URL, if there is an index. Several indexes would not rank or match as one does. */
export const searchIndexes = (edition: Edition): string[] =>
  searchedPages(edition.model).length > 0 ? [searchFolder(edition)] : [];

/** Removes the indexes of editions that are gone. */
export function pruneSearch([, ...others]: Edition[], publicFolder: string): void {
  const folder = `${publicFolder}/${SEARCH_FOLDER}/${OTHERS}`;
  if (others.length > 0) prune(folder, (name) => others.some((edition) => nameOf(edition) === name));
  else rmSync(folder, { recursive: true, force: true });
}

async function writeClient(browserCode: string, folder: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [`${browserCode}/api/search/find`],
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
  });
  writeIfChanged(`${folder}/find.js`, outputFiles[0]!.text);
}

/**
 * Brings an edition's search index in `public` up to date. That takes a thread and a process of its own, so it can run beside the build.
 * `version` stands for the plugin and its libraries: an index that others made is made again. `browserCode` holds api/.
 */
export async function publishSearch(
  edition: Edition,
  publicFolder: string,
  options: Pick<Options, "search" | "language">,
  { version, browserCode, folder: pluginFolder }: { version: string; browserCode: string; folder: string },
): Promise<void> {
  const pages = options.search ? searchedPages(edition.model) : [];
  const language = edition.language?.tag ?? options.language;
  const folder = publicFolder + searchFolder(edition).slice(0, -1);
  const hash = createHash("sha1").update(`${version} ${language}`);
  const texts = pages.map((page) => ({ url: page.url, title: page.title, html: searchHtmlOf(page) }));
  for (const { url, html } of texts) hash.update(`\0${url}\0${html}`);
  const stamp = hash.digest("hex");
  const record = recordFile(edition.model.content.site, `search-${digest(folder).slice(0, 10)}.json`);
  // The record lies in the cache, so it must also tell which index it speaks of.
  const entry = `${folder}/pagefind-entry.json`;
  const state = () => [stamp, existsSync(entry) && digest(readFileSync(entry, "utf8"))];
  const isCurrent = readRecord(record).join() === state().join();
  // A page may have the folder's URL.
  if (!isCurrent) prune(folder, (name) => name === "index.html" || name === OTHERS);
  if (pages.length === 0) return;
  const job: IndexJob = { folder, language, pages: texts };
  await Promise.all([
    writeClient(browserCode, folder),
    isCurrent || inThread(pluginFolder, "publish/search-index", job),
  ]);
  if (isCurrent) return;
  prune(folder, (name) => !/^pagefind-.*\.(js|css)$/.test(name) || name === "pagefind-worker.js"); // Its own interfaces are not used.
  writeIfChanged(record, JSON.stringify(state()));
}
