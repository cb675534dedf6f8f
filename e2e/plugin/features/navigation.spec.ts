// What a reader gets while a page is still on its way.
import { hydrated, open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, heading, link } from "../support/fixture";
import { holdBack } from "../support/probes";

/** Holds back a page's data. The function that it returns lets that through, and waits until the site has had it. */
async function slowDown(page, path) {
  const pattern = `**/page-data${path}page-data.json`;
  const release = await holdBack(page, pattern);
  return async () => {
    release();
    await page.evaluate(async (slow) => {
      await window["___loader"].loadPage(slow);
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }, path);
  };
}
const shown = async (page) => [new URL(page.url()).pathname, await heading(page).textContent()];

test("after a reload, Back shows no page without its imports", async ({ page }) => {
  await open(page, "/bodies/live/");
  await link(page, "FAQ").click();
  await expect(heading(page)).toHaveText("FAQ");
  await page.reload();
  await hydrated(page);
  const release = await holdBack(page, "**/*.js");
  const asked = page.waitForRequest("**/*.js");
  await page.goBack();
  await asked;
  await expect(heading(page)).toHaveText("FAQ");
  release();
  await expect(heading(page)).toHaveText("Live");
  expect(await page.locator("main").textContent()).toContain("Count 0");
});

test("of two links, the later one wins", async ({ page }) => {
  const arrive = await slowDown(page, "/faq/");
  await open(page, "/reading/start/");
  await link(page, "FAQ").click();
  await link(page, "Setup").click();
  await expect(heading(page)).toHaveText("Setup");
  await arrive();
  expect(await shown(page)).toEqual(["/reading/setup/", "Setup"]);
});

test("Back gives up a link that has not arrived, and Forward still works", async ({ page }) => {
  const arrive = await slowDown(page, "/faq/");
  await open(page, "/reading/start/");
  await link(page, "Setup").click();
  await expect(heading(page)).toHaveText("Setup");
  await link(page, "FAQ").click();
  await page.goBack();
  await arrive();
  expect(await shown(page)).toEqual(["/reading/start/", "Start"]);
  await page.goForward();
  await expect(heading(page)).toHaveText("Setup");
});

test("a slow Back that Forward has undone does not show its page", async ({ page }) => {
  await open(page, "/faq/");
  await link(page, "API").click();
  await expect(heading(page)).toHaveText("API");
  await page.reload();
  await hydrated(page);
  const arrive = await slowDown(page, "/faq/");
  await page.goBack();
  await page.goForward();
  await arrive();
  expect(await shown(page)).toEqual(["/api/", "API"]);
});
