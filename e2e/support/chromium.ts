import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Chromium without its windows, which starts a page for half the work. */
const SHELL = "chromium-headless-shell";
const NAMES = [SHELL, "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

const run = ([command, ...args]: string[], stdio: "inherit" | "ignore" = "inherit") =>
  spawnSync(command!, args, { stdio, timeout: 600_000, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } })
    .status === 0;

function installed(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  // On Linux a browser may be a stub, or lack its libraries. Elsewhere asking for the version can open a window.
  const works = (path: string) =>
    existsSync(path) && (process.platform !== "linux" || run([path, "--version"], "ignore"));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(works);
}

function fromPlaywright(): string | undefined {
  console.log("No browser was found. Trying Playwright's download.");
  run([process.execPath, "node_modules/@playwright/test/cli.js", "install", "chromium", "--no-shell"]);
  return installed();
}

function fromDebian(): string | undefined {
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  if (!run([...asRoot, "apt-get", "--version"], "ignore")) return undefined;
  console.log("Installing Debian's chromium package.");
  run([...asRoot, "apt-get", "update", "-qq"]);
  run([...asRoot, "apt-get", "install", "-y", "-qq", "chromium"]);
  // By itself, since an older Debian has none.
  run([...asRoot, "apt-get", "install", "-y", "-qq", SHELL]);
  return installed();
}

export function findChromium(): string {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH is "${named}", and there is no such file.`);
  const path = named || (installed() ?? fromPlaywright() ?? fromDebian());
  if (path) return path;
  throw new Error(
    'The tests need Chromium. Run "npx playwright install --with-deps chromium", or on Debian "sudo apt-get install chromium", or set CHROMIUM_PATH to the program of Chrome, Chromium or Edge.',
  );
}
