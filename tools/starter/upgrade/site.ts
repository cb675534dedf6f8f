// The site to upgrade, as git has it.
import {
  blobOf,
  PLUGIN_NAME,
  readRecord,
  RECORD,
  withPlainLineEnds,
  type StarterRecord,
} from "gatsby-plugin-docs-navigation/tools";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { readTree, type Tree } from "../site/files";
import { MANIFEST, packedFileOf, readManifest, type Manifest } from "../site/manifest";
import { isCode, isOwners, PARTS, PLUGIN, STARTER_ONLY, type Part, type Shape } from "../site/parts";
import { Refusal, section } from "../terminal";
import { fieldsOf, git, toListing, type Listing } from "./git";
import { versionOf } from "./starter";

export interface Site {
  folder: string;
  /** With plain line ends. Of the owner's content, only what may import a package. */
  files: Tree;
  listing: Listing;
  manifest: Manifest;
  record?: StarterRecord;
  /** The plugin's, if it can be told. */
  version?: string;
}

const MOST_LISTED = 10;

/** The last commit is the way back, and holds whatever an upgrade replaces. */
function committedFiles(folder: string): Listing {
  const ask = (...args: string[]) => git(folder, args, { env: { LC_ALL: "C" } });
  let listing: Listing = new Map();
  try {
    listing = toListing(ask("ls-files", "-z", "--stage"));
  } catch (error) {
    if (!String(error).includes("not a git repository")) throw error;
  }
  if (!listing.has(MANIFEST))
    throw new Refusal(
      `The site is not committed to git, so an upgrade could not be undone. In ${folder}, run:\n\n  git init && git add -A && git commit -m "Start the site"`,
    );
  const changed = fieldsOf(ask("status", "--porcelain", "-z", "--no-renames", "--untracked-files=normal", "--", "."));
  const shown = changed.map((line) => line.slice(3)).slice(0, MOST_LISTED);
  if (changed.length > MOST_LISTED) shown.push(`and ${changed.length - MOST_LISTED} more`);
  if (changed.length > 0)
    throw new Refusal(
      section("The site has uncommitted changes. Commit or stash them first:", shown).join("\n").trim(),
    );
  return listing;
}

export function readSite(folder: string): Site {
  if (!existsSync(`${folder}/${MANIFEST}`))
    throw new Refusal(`There is no ${MANIFEST} in ${folder}. Give the site's folder.`);
  const listing = committedFiles(folder);
  const paths = [...listing.keys()].filter(
    (path) => (!isOwners(path) || isCode(path)) && lstatSync(`${folder}/${path}`, { throwIfNoEntry: false })?.isFile(),
  );
  const files: Tree = new Map([...readTree(folder, paths)].map(([path, bytes]) => [path, withPlainLineEnds(bytes)]));
  const manifest = readManifest(files.get(MANIFEST));
  const packed = packedFileOf(PLUGIN_NAME, manifest);
  if (!files.has(`${PLUGIN}/${MANIFEST}`) && !packed)
    throw new Refusal(
      `${folder} has the plugin neither in ${PLUGIN}/ nor as a .tgz file, so it is no site of the starter.`,
    );
  const record = readRecord(folder);
  if (!record && files.has(RECORD))
    throw new Refusal(`${RECORD}:1  The file is damaged. Restore it from git, or delete it.`);
  const installed = `${folder}/node_modules/${PLUGIN_NAME}/${MANIFEST}`;
  const version =
    versionOf(files.get(`${PLUGIN}/${MANIFEST}`)) ??
    /-(\d+\.\d+\.\d+)\b/.exec(packed!)?.[1] ??
    (existsSync(installed) ? versionOf(readFileSync(installed)) : undefined);
  // Those may have been committed with other line ends.
  for (const [path, bytes] of files) listing.set(path, blobOf(bytes));
  return { folder, files, listing, manifest, record, version };
}

/** What setup has removed stays away, and so does a part that the owner has deleted whole. */
export function shapeOf({ files, manifest, record }: Site, base: Listing): Shape {
  const isSetUp = record?.isSetUp ?? false;
  const isPacked = !files.has(`${PLUGIN}/${MANIFEST}`);
  const has = (paths: Iterable<string>, part: Part) => [...paths].some((path) => PARTS[part].test(path));
  // Whoever deletes the folder of the browser tests leaves the few that lie elsewhere.
  const own = [...files.keys()].filter((path) => !/^e2e\/(support|site)\//.test(path));
  const isDeleted = (part: Part) =>
    part === "importer" && packedFileOf("docs-import", manifest) ? false : has(base.keys(), part) && !has(own, part);
  const without = (Object.keys(PARTS) as Part[]).filter(
    (part) => ((isSetUp || isPacked) && STARTER_ONLY.includes(part)) || isDeleted(part),
  );
  return { isSetUp, isPacked, without };
}
