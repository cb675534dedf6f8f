import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { CODE, config, makeSite, PLUGIN, remove, under, type Files } from "../../e2e/plugin/support/scratch";
import { folderMegabytes, measure, type Sample } from "./measure";

export const BUILD = ["node_modules/gatsby/cli.js", "build"];

export const CHECK = [`${PLUGIN}/bin.js`, "check"];

export interface Build extends Sample {
  output: number;
}

export interface Site {
  folder: string;
  /** Removes caches and output. */
  clean(): void;
  /** From no cache and no output. */
  cold(): Promise<Build>;
}

/** `program` is Node unless it is named. */
export function site(folder: string, args: string[], output: string, caches: string[], program?: string): Site {
  function clean() {
    for (const path of [output, ...caches]) remove(join(folder, path));
  }
  async function cold() {
    clean();
    return { ...(await measure(folder, args, [0], program)), output: folderMegabytes(join(folder, output)) };
  }
  return { folder, clean, cold };
}

/** Hard links where the file system allows them. */
function cloneFolder(from: string, to: string): void {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) cloneFolder(source, target);
    else if (entry.isFile()) {
      try {
        linkSync(source, target);
      } catch {
        copyFileSync(source, target);
      }
    }
  }
}

/** A folder for the commands that run without Gatsby. */
export const contentOnly = (name: string, docs: Files): string =>
  makeSite(`bench-${name}`, { ...config(), ...under("content/docs", docs) });

function installed(folder: string): Site {
  // Gatsby scans a real node_modules and skips a linked one, which would flatter it.
  unlinkSync(join(folder, "node_modules"));
  cloneFolder("node_modules", join(folder, "node_modules"));
  return site(folder, BUILD, "public", [".cache"]);
}

/** This starter's code with every feature on. */
export function starter(name: string, docs: Files, others: Files = {}): Site {
  const options = config('lastUpdated: true, editUrl: "https://example.com/edit/"');
  return installed(makeSite(`bench-${name}`, { ...options, ...under("content/docs", docs), ...others }));
}

/** A copy of this site, with its own content and settings. */
export const thisSite = (name: string): Site =>
  installed(makeSite(`bench-${name}`, {}, [...CODE, "gatsby-config.ts", "content", "static"].filter(existsSync)));
