// A site that was written against a release keeps working, and its content builds whole.
// The files in releases/ are never edited. Each published.json is what that release made of its site.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { markDocument } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { withPackedPlugin } from "../support/package";
import { makeSite, PLUGIN, remove, write } from "../support/scratch";

const RELEASE = "e2e/plugin/releases/1";
const { resolve } = createRequire(join(process.cwd(), "package.json"));
const TSC = join(dirname(resolve("typescript/package.json")), "bin/tsc");
const read = (path) => readFileSync(path, "utf8");

/** The result of each page's query, by path. */
function published(site) {
  const files = globSync("public/page-data/**/page-data.json", { cwd: site, absolute: true });
  return Object.fromEntries(files.map((file) => JSON.parse(read(file))).map(({ path, result }) => [path, result]));
}

const WAYS = {
  "its folder replaced": (site) => [site, resolve("tsx/cli"), `${PLUGIN}/check/cli.ts`],
  "the package installed": (top) => {
    const site = withPackedPlugin(top);
    write(site, { "gatsby-config.ts": read(`${site}/gatsby-config.ts`).replaceAll("./plugins/", "") });
    return [site, "node_modules/gatsby-plugin-docs-navigation/bin.js", "check"];
  },
};

for (const [way, upgrade] of Object.entries(WAYS)) {
  test(`a site of the first release works with ${way}`, async ({ page }) => {
    const top = makeSite("release", {}, [PLUGIN]);
    cpSync(RELEASE, top, { recursive: true });
    const [site, ...check] = upgrade(top);
    const run = (...args) => execFileSync(process.execPath, args, { cwd: site, encoding: "utf8" });
    expect(run(...check)).toContain("10 pages, 0 errors, 0 warnings");
    expect(run(TSC)).toBe("");
    expect(build(site)).not.toMatch(/^warning/m);
    // Fields may be added, but none may go or change.
    expect(published(site)).toMatchObject(JSON.parse(read(`${RELEASE}/published.json`)));

    const { origin, close } = await host(`${site}/public`);
    await page.goto(origin);
    await expect(page.locator("p[id], #kept")).toHaveText([
      "Built",
      "Start / Setup /guides/setup/#own-id",
      "/guides/setup/",
      "Packages",
      "install",
    ]);
    const wasReloaded = await markDocument(page);
    await page.getByRole("link", { name: "the setup" }).click();
    await expect(page.locator("h2#own-id")).toBeInViewport();
    for (const id of ["setup", "twice-soon-", "twice-soon--1", "user-content-fn-1"])
      await expect(page.locator(`#${id}`)).toBeAttached();
    await expect(page.locator("[data-navigation] [aria-current]")).toHaveText("Setup");
    await expect(page.locator("aside.tip[title=Titled]")).toHaveText("A tip.");
    await expect(page.locator("pre.code[data-title='a.js'] mark")).toHaveText(["let a;", "let b;"]);
    await expect(page.getByAltText("A dot")).toHaveJSProperty("naturalWidth", 8);
    await page.locator("a[rel=next]").click();
    await expect(page.locator("main")).toHaveText("SumSum: 2From a partial");
    expect(await wasReloaded()).toBe(false);
    for (const old of ["/old/", "/older.html"]) {
      await page.goto(origin + old);
      await expect(page).toHaveURL(`${origin}/guides/setup/`);
    }
    await close();
    remove(top);
  });
}
