// Sites in a temporary folder, made of this one's code and other content. The benchmark uses them too.
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export type Files = Record<string, string | Buffer>;

export const GATSBY = "node_modules/gatsby/cli.js";
export const QUIET = { ...process.env, CI: "true", NO_COLOR: "1", FORCE_COLOR: "0", GATSBY_TELEMETRY_DISABLED: "1" };
const CODE = [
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

/** `options` and `settings` are code, for the plugin and for Gatsby. */
export const config = (options = "", settings = ""): Files => ({
  "gatsby-config.ts": `import { MDX_FOLDER } from "./plugins/gatsby-plugin-docs-navigation/folders";
export default {
  siteMetadata: { title: "Fixture", siteUrl: "https://docs.example.com" },
  jsxRuntime: "automatic",
  ${settings}
  plugins: [
    { resolve: "gatsby-plugin-docs-navigation", options: { components: "src/components/index.ts", ${options} } },
    { resolve: "gatsby-source-filesystem", options: { name: "mdx", path: MDX_FOLDER } },
    "gatsby-plugin-mdx",
  ],
};`,
});

export function makeSite(name: string, files: Files, copied = CODE): string {
  const site = scratchPath(name);
  remove(site);
  mkdirSync(join(site, "content/docs"), { recursive: true });
  for (const path of copied)
    cpSync(path, join(site, path), { recursive: true, filter: (from) => resolve(from) !== resolve("src/pages") });
  symlinkSync(resolve("node_modules"), join(site, "node_modules"), "junction");
  write(site, files);
  return site;
}

/** Returns Gatsby's output, or throws it. */
export function build(site: string, ...flags: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [GATSBY, "build", ...flags], {
    cwd: site,
    env: QUIET,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`gatsby build failed:\n${stdout}\n${stderr}`);
  return stdout + stderr;
}

export interface DevelopServer {
  origin: string;
  log(): string;
  stop(): Promise<void>;
}

/** Gatsby starts processes of its own, which must end too. */
function stopTree(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null) return Promise.resolve();
  const ended = new Promise<void>((done) => child.once("exit", () => done()));
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  else process.kill(-child.pid!, "SIGKILL");
  return ended;
}

export function develop(site: string, port: number): Promise<DevelopServer> {
  const args = [GATSBY, "develop", "--host", "127.0.0.1", "--port", String(port)];
  // As a person runs it: with CI set, Gatsby runs every query after each change.
  const env = { ...QUIET, CI: "false" };
  const child = spawn(process.execPath, args, { cwd: site, env, detached: process.platform !== "win32" });
  let log = "";
  return new Promise((ready, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        log += text;
        if (/success Building development bundle/.test(log))
          ready({ origin: `http://127.0.0.1:${port}`, log: () => log, stop: () => stopTree(child) });
      });
    }
    child.once("exit", () => fail(new Error(`gatsby develop ended:\n${log}`)));
  });
}
