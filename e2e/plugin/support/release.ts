// A site that was written against a release keeps working, and its content builds whole. The files in releases/ are
// never edited. Each published.json is what that release made of its site, less what is private or a matter of wording:
// the bodies that have imports or code, the names of hashed files, and the layout's words.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { build } from "../../support/build";
import { expect } from "../../support/test";
import { makeSite, PLUGIN } from "./scratch";

const { resolve } = createRequire(join(process.cwd(), "package.json"));
const TSC = join(dirname(resolve("typescript/package.json")), "bin/tsc");
const read = (path) => readFileSync(path, "utf8");

/** The result of each page's query, by path. */
function published(site) {
  const files = globSync("public/page-data/**/page-data.json", { cwd: site, absolute: true });
  return Object.fromEntries(files.map((file) => JSON.parse(read(file))).map(({ path, result }) => [path, result]));
}

/** Wrong results of a release, with what has replaced each. */
const CORRECTED = {
  "Made in . See the setup.": "Made in 1999. See the setup.",
  "has sizes, in all.": "Kiln has 3 sizes, in all.",
};
const corrected = (key, value) => (key === "description" && CORRECTED[value]) || value;

/** Gives a release's site today's plugin folder, then checks, type-checks and builds it. */
export function upgraded(release, summary) {
  const kept = `e2e/plugin/releases/${release}`;
  const site = makeSite(`release-${release}`, {}, [PLUGIN]);
  cpSync(kept, site, { recursive: true });
  const run = (...args) => execFileSync(process.execPath, args, { cwd: site, encoding: "utf8" });
  expect(run(resolve("tsx/cli"), `${PLUGIN}/check/cli.ts`)).toContain(`${summary}, 0 errors, 0 warnings`);
  expect(run(TSC)).toBe("");
  expect(build(site)).not.toMatch(/^warning/m);
  // Fields may be added, but none may go or change.
  expect(published(site)).toMatchObject(JSON.parse(read(`${kept}/published.json`), corrected));
  return site;
}
