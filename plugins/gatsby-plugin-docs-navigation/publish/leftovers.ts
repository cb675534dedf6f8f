// Gatsby leaves much of an earlier build in `public`, and with it what the owner has since taken back.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { ASSETS_FOLDER, SEARCH_FOLDER } from "../model/pages/reserved";
import { readRecord, recordFile, replaceRecorded, writeIfChanged } from "./files";
import { isRedirectPage } from "./redirects";

/** Where releases kept their records, which any reader could fetch. */
const PUBLIC_RECORDS = [`${ASSETS_FOLDER}/.{markdown,llms,redirects}.json`, `${SEARCH_FOLDER}/**/.stamp`];

/** The files that an earlier build may have written beside its pages, known by Gatsby's data of those. */
function besidePages(publicFolder: string): string[] {
  const pages = globSync("**/page-data.json", { cwd: `${publicFolder}/page-data`, dot: true }).map(posix.dirname);
  return pages.flatMap((page) => [`${page}.md`, `${page}/index.md`, `${page}/llms.txt`, `${page}/llms-full.txt`]);
}

/** `public` may outlive the records, since Gatsby clears its cache whenever a plugin changes. The build writes again what is still wanted. */
function removeUnrecorded(site: string): void {
  const publicFolder = `${site}/public`;
  const inPublic = (patterns: string[]) =>
    globSync(patterns, { cwd: publicFolder, dot: true, expandDirectories: false });
  const records = inPublic(PUBLIC_RECORDS);
  const mark = recordFile(site, "started");
  if (records.length === 0 && existsSync(mark)) return;

  const listed = records.flatMap((name) => (/markdown|llms/.test(name) ? readRecord(`${publicFolder}/${name}`) : []));
  const redirects = inPublic(["**/*.{htm,html}"]).filter((name) => isRedirectPage(`${publicFolder}/${name}`));
  const names = new Set([...listed.map((url) => url.slice(1)), ...besidePages(publicFolder)]);
  const texts = inPublic(["**/*.md", "**/llms{,-full}.txt"]).filter((name) => names.has(name));
  for (const name of [...records, ...redirects, ...texts])
    if (!existsSync(`${site}/static/${name}`)) rmSync(`${publicFolder}/${name}`);
  writeIfChanged(mark, "");
}

function removeFormerStatics(site: string): void {
  const names = new Set(globSync("**", { cwd: `${site}/static`, dot: true }));
  for (const name of replaceRecorded(site, "static", [...names])) {
    const path = `${site}/public/${name}`;
    if (!names.has(name) && statSync(path, { throwIfNoEntry: false })?.isFile()) rmSync(path);
  }
}

/** Before anything is written. */
export function removeLeftovers(site: string): void {
  removeUnrecorded(site);
  removeFormerStatics(site);
}

const HASH = /[\da-f]{20}/g;
const BUNDLE = /[-.](?<hash>[\da-f]{20})\.(js|css)(\.map|\.LICENSE\.txt)?$/;

/** After webpack has run. A bundle is in use if Gatsby's list or another that is in use names its hash. */
export function removeOldBundles(publicFolder: string): void {
  const list = `${publicFolder}/webpack.stats.json`;
  if (!existsSync(list)) return;
  const unused = new Map<string, string[]>();
  for (const name of readdirSync(publicFolder)) {
    const hash = BUNDLE.exec(name)?.groups?.hash;
    if (hash && !existsSync(`${publicFolder}/../static/${name}`))
      unused.set(hash, [...(unused.get(hash) ?? []), `${publicFolder}/${name}`]);
  }
  const used = [list];
  for (const path of used) {
    for (const [hash] of readFileSync(path, "utf8").matchAll(HASH)) {
      used.push(...(unused.get(hash) ?? []).filter((each) => each.endsWith(".js")));
      unused.delete(hash);
    }
  }
  for (const path of [...unused.values()].flat()) rmSync(path);
}
