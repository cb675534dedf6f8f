// Tells the starter's own content from the owner's. Run this file to record the samples after changing them.
import { relativePath } from "gatsby-plugin-docs-navigation/tools";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import SAMPLES from "./samples.json";

/** Git may have changed the line ends. */
const hashOf = (file: string) =>
  createHash("sha1").update(readFileSync(file, "latin1").replaceAll("\r\n", "\n")).digest("hex").slice(0, 10);

const filesIn = (site: string, folder: string): string[] =>
  (existsSync(`${site}/${folder}`) ? readdirSync(`${site}/${folder}`, { recursive: true, withFileTypes: true }) : [])
    .filter((entry) => !entry.isDirectory() && !/^\.(DS_Store|gitkeep)$/.test(entry.name))
    .map((entry) => relativePath(site, `${entry.parentPath}/${entry.name}`))
    .sort();

export const hashesIn = (site: string): Record<string, string> =>
  Object.fromEntries(
    [...filesIn(site, "content"), ...filesIn(site, "static")].map((file) => [file, hashOf(`${site}/${file}`)]),
  );

export const isSample = (site: string, file: string): boolean =>
  Object.hasOwn(SAMPLES, file) &&
  existsSync(`${site}/${file}`) &&
  SAMPLES[file as keyof typeof SAMPLES] === hashOf(`${site}/${file}`);

export const ownContent = (site: string): string[] => filesIn(site, "content").filter((file) => !isSample(site, file));

if (/[\\/]samples\.ts$/.test(process.argv[1] ?? ""))
  writeFileSync(`${__dirname}/samples.json`, `${JSON.stringify(hashesIn("."), null, 2)}\n`);
