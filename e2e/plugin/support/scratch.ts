// Sites in a temporary folder, made of this one's code and other content. The benchmark uses them too.
import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";

export type Files = Record<string, string | Buffer>;

export const CODE = [
  "package.json",
  ".terserrc",
  "tsconfig.json",
  "gatsby-node.ts",
  "gatsby-browser.tsx",
  "gatsby-ssr.tsx",
  "src",
  "plugins",
];

/** The same in all the processes of one test run. */
export const scratchPath = (name: string): string =>
  join(realpathSync(tmpdir()), `docs-${(process.env.DOCS_SCRATCH_ID ??= String(process.pid))}-${name}`);

export const remove = (path: string): void => rmSync(path, { recursive: true, force: true, maxRetries: 5 });

export function write(site: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(site, name)), { recursive: true });
    writeFileSync(join(site, name), text);
  }
}

export const under = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** Each is code: `options` for the plugin, `settings` for Gatsby, `plugins` to stand before it, and more `metadata`. */
export const config = (options = "", settings = "", plugins = "", metadata = ""): Files => ({
  "gatsby-config.ts": `import { MDX_FOLDER } from "./plugins/gatsby-plugin-docs-navigation/folders";
export default {
  siteMetadata: { title: "Fixture", siteUrl: "https://docs.example.com", ${metadata} },
  jsxRuntime: "automatic",
  ${settings}
  plugins: [${plugins}
    { resolve: "gatsby-plugin-docs-navigation", options: { components: "src/components/index.ts", tuneBuild: true, ${options} } },
    { resolve: "gatsby-source-filesystem", options: { name: "mdx", path: MDX_FOLDER } },
    "gatsby-plugin-mdx",
  ],
};`,
});

export const PLUGIN = "plugins/gatsby-plugin-docs-navigation";

export function makeSite(name: string, files: Files, copied = CODE): string {
  const site = scratchPath(name);
  remove(site);
  mkdirSync(join(site, "content/docs"), { recursive: true });
  for (const path of copied)
    cpSync(path, join(site, path), {
      recursive: true,
      filter: (from) => resolve(from) !== resolve("src/pages") && basename(from) !== "node_modules",
    });
  symlinkSync(resolve("node_modules"), join(site, "node_modules"), "junction");
  write(site, files);
  return site;
}
