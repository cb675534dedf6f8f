import { markDocument } from "../../support/browser";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { upgraded } from "../support/release";
import { remove } from "../support/scratch";

test("a site of the first release works with its folder replaced", async ({ page }) => {
  const site = upgraded(1, "10 pages");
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
  remove(site);
});
