import { markDocument, open } from "../../support/browser";
import { expect } from "../../support/test";
import { current, fixtureTest as test, heading } from "../support/fixture";
import { barriers } from "../support/probes";

test.use({ timezoneId: "Pacific/Pago_Pago" });

test("a blog's list shows days as they were written, runs an excerpt's component, and leads to older posts", async ({
  page,
}) => {
  await open(page, "/reading/news/");
  const wasReloaded = await markDocument(page);
  await expect(page.locator(".post time").first()).toHaveText("March 1, 2021");
  await page.getByRole("button", { name: "Clicks: 0" }).click();
  await expect(page.getByRole("button", { name: "Clicks: 1" })).toBeVisible();
  expect(await barriers(page, ["light"])).toEqual([]);
  await page.getByRole("link", { name: "Older News, page 2" }).click();
  await expect(page.locator(".post h2")).toHaveText(["Day 10"]);
  await page.getByRole("link", { name: "Day 10" }).click();
  await expect(current(page)).toHaveText("Day 10");
  await expect(page.locator("a[rel=prev]")).toHaveText("Newer Day 11");
  await expect(page.locator('link[type="application/atom+xml"]')).toHaveAttribute("href", "/reading/news/atom.xml");
  expect(await wasReloaded()).toBe(false);
});

test("a post leads to the page of its tag, whose excerpt leads back to the footnote", async ({ page }) => {
  await open(page, "/reading/news/2021-03-01-live/");
  await expect(page.locator('meta[property="article:tag"]')).toHaveCount(2);
  await page.getByRole("link", { name: "中文" }).click();
  await expect(heading(page)).toHaveText("Posts tagged “中文”");
  await page.locator(".post sup a").click();
  await expect(page).toHaveURL("/reading/news/2021-03-01-live/#user-content-fn-1");
});
