import { execSync } from "node:child_process";
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { config, makeSite, PLUGIN, remove, under, write, type Files } from "../../e2e/plugin/support/scratch";
import { folderMegabytes, measure, type Sample } from "./measure";

export const BUILD = ["node_modules/gatsby/cli.js", "build"];

export const CHECK = [`${PLUGIN}/bin.js`, "check"];

export interface Build extends Sample {
  output: number;
}

export interface Site {
  folder: string;
  /** From no cache and no output. */
  cold(): Promise<Build>;
}

function site(folder: string, args: string[], output: string, caches: string[]): Site {
  async function cold() {
    for (const path of [output, ...caches]) remove(join(folder, path));
    return { ...(await measure(folder, args)), output: folderMegabytes(join(folder, output)) };
  }
  return { folder, cold };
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

/** This starter's code with every feature on. */
export function starter(name: string, docs: Files, others: Files = {}): Site {
  const options = config('lastUpdated: true, editUrl: "https://example.com/edit/"');
  const folder = makeSite(`bench-${name}`, { ...options, ...under("content/docs", docs), ...others });
  // Gatsby scans a real node_modules and skips a linked one, which would flatter it.
  unlinkSync(join(folder, "node_modules"));
  cloneFolder("node_modules", join(folder, "node_modules"));
  return site(folder, BUILD, "public", [".cache"]);
}

const DOCUSAURUS = join(tmpdir(), "docs-bench-docusaurus");
const DOCUSAURUS_PACKAGES =
  "@docusaurus/core@3 @docusaurus/preset-classic@3 @docusaurus/faster@3 react@19 react-dom@19";
const DOCUSAURUS_CONFIG = {
  title: "Benchmark",
  url: "https://docs.example.com",
  baseUrl: "/",
  future: { v4: true, faster: true },
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false, pages: false }]],
};

/** Installs Docusaurus in a temporary folder, unless it is there, and returns its version. */
function installDocusaurus(): string {
  const manifest = join(DOCUSAURUS, "node_modules/@docusaurus/core/package.json");
  if (!existsSync(manifest)) {
    write(DOCUSAURUS, { "package.json": '{ "private": true }' });
    execSync(`npm install --loglevel=error ${DOCUSAURUS_PACKAGES}`, { cwd: DOCUSAURUS, stdio: "inherit" });
  }
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

/** Docusaurus in its fastest mode. It has no search of its own. */
export function docusaurus(docs: Files, others: Files = {}, locales = ["en"]): Site {
  console.log(`  Docusaurus is ${installDocusaurus()}`);
  for (const path of ["docs", "i18n", "versioned_docs", "versioned_sidebars", "versions.json"])
    remove(join(DOCUSAURUS, path));
  write(DOCUSAURUS, {
    "docusaurus.config.js": `module.exports = ${JSON.stringify({ ...DOCUSAURUS_CONFIG, i18n: { defaultLocale: "en", locales } })};`,
    ...under("docs", docs),
    ...others,
  });
  return site(DOCUSAURUS, ["node_modules/@docusaurus/core/bin/docusaurus.mjs", "build"], "build", [
    ".docusaurus",
    "node_modules/.cache",
  ]);
}
