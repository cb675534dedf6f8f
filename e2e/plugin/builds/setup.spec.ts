import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { sidebar } from "../support/fixture";
import { unpack } from "../support/package";
import { barriers } from "../support/probes";
import { CODE, config, makeSite, remove } from "../support/scratch";

const SETTINGS = [".gitignore", ".oxlintrc.json", ".prettierignore", "playwright.config.ts", "e2e/site", "e2e/support"];

test.skip(!["import", "starter"].every((name) => existsSync(`tools/${name}`)), "A tool has been deleted.");

test("a site that is set up and packed passes its checks, builds, can be read in yellow, and imports", async ({
  page,
}) => {
  // As in a workspace, the site's packages lie above it, but for the three that it packs.
  const top = makeSite(
    "setup",
    { "old/mkdocs.yml": "site_name: Oven", "old/docs/index.md": "# Hot :material-fire:" },
    [],
  );
  const site = makeSite("setup/docs", config(), [...CODE, ...SETTINGS, "tools"]);
  remove(join(site, "node_modules"));
  const env = { ...process.env, PATH: resolve("node_modules/.bin") + delimiter + process.env.PATH };
  const run = (command) => execSync(command, { cwd: site, env, encoding: "utf8" });
  run("git init --quiet && tsx tools/starter/record.ts");
  run("npm run setup -- --title Kiln --url https://kiln.dev --accent yellow --packed --yes --no-install");
  expect(readdirSync(site).filter((name) => /plugins|tools/.test(name))).toEqual([]);
  for (const file of readdirSync(join(site, "packed"))) unpack(join(site, "packed", file), site);

  run("npm run lint && npm run typecheck");
  expect(build(site)).not.toMatch(/^warning/m);
  const { origin, close } = await host(`${site}/public`);
  await open(page, origin);
  await expect(page.locator("main h1")).toHaveText("Kiln");
  await page.locator("[data-menu=main]").getByRole("link", { name: "Guides" }).click();
  await expect(sidebar(page)).toContainText("First steps");
  await expect(page).toHaveTitle(/Write a page.*Kiln/);
  expect(await barriers(page, ["light", "dark"])).toEqual([]);
  await close();

  expect(run("node node_modules/docs-starter/dist/cli.js upgrade --help")).toContain("Usage: npm run upgrade");
  expect(run("node node_modules/docs-import/dist/cli.js ../old")).toContain("Imported 1 page");
  expect(readFileSync(`${site}/content/docs/index.md`, "utf8")).toContain("Hot");
  remove(top);
});
