import { build } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { digest } from "../../base/digest";
import { ENTRY_FILE, INDEX_FOLDERS, WORKER_FILE, type EntryFile } from "../../base/search/format";
import { nameOf, type Edition } from "../../model/editions/types";
import { SEARCH_FOLDER } from "../../model/pages/reserved";
import { prune, writeIfChanged } from "../files";
import { inThread } from "../thread";
import { stemmerFile } from "./language";
import { hasSearchedPages, searchedPages } from "./pages";
import type { IndexJob } from "./write";

const OTHERS = "editions";

/** The URL of the folder for an edition's index. */
export const searchFolder = (edition: Edition): string =>
  `/${SEARCH_FOLDER}/${edition.prefix && `${OTHERS}/${nameOf(edition)}/`}`;

/** That URL, if there is an index. Several indexes would not rank or match as one does. */
export const searchIndexes = (edition: Edition): string[] =>
  hasSearchedPages(edition.model) ? [searchFolder(edition)] : [];

/** Removes the indexes of editions that are gone. */
export function pruneSearch([, ...others]: Edition[], publicFolder: string): void {
  const folder = `${publicFolder}/${SEARCH_FOLDER}/${OTHERS}`;
  if (others.length > 0) prune(folder, (name) => others.some((edition) => nameOf(edition) === name));
  else rmSync(folder, { recursive: true, force: true });
}

/** They lie beside the index, and are not bundled: no page downloads them, and they always match it. */
async function scriptsFor(language: string, browserCode: string): Promise<[name: string, text: string][]> {
  const bundle = async (contents: string) => {
    const stdin = { contents, resolveDir: `${browserCode}/api/search` };
    const alias = { minisearch: require.resolve("minisearch") };
    const { outputFiles } = await build({ stdin, alias, bundle: true, format: "esm", minify: true, write: false });
    return outputFiles[0]!.text;
  };
  const file = stemmerFile(language);
  const stemmer = file ? `require(${JSON.stringify(file)}).stemmer` : "(word) => word";
  return [
    [WORKER_FILE, await bundle(`import { serve } from "./engine/serve"; serve(${stemmer});`)],
    ["pagefind.js", await bundle(`export * from "./pagefind";`)],
  ];
}

/**
 * Brings an edition's search index in `public` up to date. That takes a thread, so it can run beside the build.
 * `language` is the main edition's. `version` stands for the plugin and its libraries: an index that others made is made again. `browserCode` holds api/.
 */
export async function publishSearch(
  edition: Edition,
  publicFolder: string,
  options: { search: boolean; language: string },
  { version, browserCode, folder: pluginFolder }: { version: string; browserCode: string; folder: string },
): Promise<void> {
  const pages = options.search ? searchedPages(edition.model) : [];
  const folder = publicFolder + searchFolder(edition).slice(0, -1);
  // A page may have the folder's URL.
  const keepOnly = (names: string[]) => prune(folder, (name) => ["index.html", OTHERS, ...names].includes(name));
  if (pages.length === 0) return keepOnly([]);

  const languages = [edition.language?.tag ?? options.language, options.language];
  const scripts = await scriptsFor(languages[0]!, browserCode);
  const hash = createHash("sha1").update(digest(version, ...languages, ...scripts.flat()));
  for (const page of pages) hash.update(JSON.stringify(page));
  const path = `${folder}/${ENTRY_FILE}`;
  const entry = JSON.stringify({ version: hash.digest("hex").slice(0, 16), pages: pages.length } satisfies EntryFile);
  if (existsSync(path) && readFileSync(path, "utf8") === entry) return;

  // The entry goes first and comes last, so that a run that is cut short leaves no index that looks whole.
  keepOnly([...INDEX_FOLDERS, "index.json", ...scripts.map(([name]) => name)]);
  await inThread(pluginFolder, "publish/search/write", { folder, languages, pages } satisfies IndexJob);
  for (const [name, text] of scripts) writeIfChanged(`${folder}/${name}`, text);
  writeIfChanged(path, entry);
}
