// A site has none of the starter's history. Its record tells the files that it was given from those of its owner.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { relativePath } from "../base/paths";
import { isFields } from "../base/values";

export const RECORD = ".starter.json";

export interface StarterRecord {
  /** In the starter's history, the site's commit or that commit's record. The starter's own record has none. */
  from?: string;
  /** Whether `npm run setup` has run. */
  isSetUp?: boolean;
  /** The hash of each file that a tool may remove or replace, as it was given. */
  files: Record<string, string>;
}

/** Git may have changed the line ends of a text. */
export const withPlainLineEnds = (bytes: Buffer): Buffer =>
  bytes.includes(0) ? bytes : Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");

/** The name that git gives a file's content. */
export function blobOf(bytes: Buffer): string {
  const plain = withPlainLineEnds(bytes);
  return createHash("sha1").update(`blob ${plain.length}\0`).update(plain).digest("hex");
}

export const hashOf = (bytes: Buffer): string => blobOf(bytes).slice(0, 10);

/** Undefined when there is none, or it is damaged. All files then count as the owner's. */
export function readRecord(site: string): StarterRecord | undefined {
  try {
    const record = JSON.parse(readFileSync(`${site}/${RECORD}`, "utf8").trim());
    return isFields(record?.files) ? record : undefined;
  } catch {
    return undefined;
  }
}

export const isUntouched = (site: string, file: string, record: StarterRecord | undefined): boolean =>
  record?.files[file] !== undefined &&
  existsSync(`${site}/${file}`) &&
  record.files[file] === hashOf(readFileSync(`${site}/${file}`));

/** The files and links in content/ that the owner has added or changed. */
export const ownContent = (site: string, record: StarterRecord | undefined): string[] =>
  (existsSync(`${site}/content`) ? readdirSync(`${site}/content`, { recursive: true, withFileTypes: true }) : [])
    .filter((entry) => !entry.isDirectory() && !/^\.(DS_Store|gitkeep)$/.test(entry.name))
    .map((entry) => relativePath(site, `${entry.parentPath}/${entry.name}`))
    .filter((file) => !isUntouched(site, file, record))
    .sort();
