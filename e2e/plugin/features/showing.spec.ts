import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, sidebar } from "../support/fixture";
import { barriers } from "../support/probes";
import { LONG_WORD } from "./reading-content";

test("the author's alignment and sizes win over the styles", async ({ page }) => {
  await open(page, "/reading/styles/");
  await expect(page.getByRole("columnheader", { name: "Mid" })).toHaveCSS("text-align", /center/);
  await expect(page.getByRole("columnheader", { name: "Right" })).toHaveCSS("text-align", /right/);
  await expect(page.getByText("Low", { exact: true })).toHaveCSS("vertical-align", "bottom");
  await expect(page.locator(".heading")).toHaveCSS("text-align", "center");
  await expect.poll(() => page.getByAltText("Styled").boundingBox()).toMatchObject({ width: 80, height: 40 });
  expect(await page.getByAltText("Boxed").boundingBox()).toMatchObject({ width: 100, height: 20 });
});

test("a long word wraps on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  for (const path of [`${LONG_WORD}/`, `${LONG_WORD}/${LONG_WORD}/`, "", "unlisted/", "tabs/"]) {
    await open(page, `/reading/${path}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
  }
});

test("print shows a folded section, and leaves it folded", async ({ page }) => {
  await open(page, "/reading/styles/");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByText("Folded text")).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.getByText("Folded text")).toBeHidden();
  await page.emulateMedia({ media: "print" });
  expect(await page.getByText("Folded text").evaluate((text) => text.checkVisibility())).toBe(true);
});

test("a component can be imported lazily", async ({ page }) => {
  await open(page, "/reading/lazy/");
  await expect(page.getByText("A chart")).toBeVisible();
});

test("an unlisted page is kept from search engines, and has its own date and tags", async ({ page, request }) => {
  await open(page, "/reading/unlisted/");
  const content = (name) => page.locator(`meta[name="${name}"], meta[property="${name}"]`);
  await expect(content("robots")).toHaveAttribute("content", "noindex, nofollow");
  await expect(content("description")).toHaveAttribute("content", "Own");
  await expect(content("og:image")).toHaveAttribute("content", /^https:\/\/docs.example.com\/docs-assets\/wide-/);
  await expect(page.locator("time")).toHaveText("2020-05-06");
  for (const file of ["/sitemap.xml", "/llms.txt"])
    expect(await (await request.get(file)).text()).not.toContain("unlisted");
});

test("frontmatter removes the sidebar, deepens the outline and sets the pager", async ({ page }) => {
  await open(page, "/reading/bare/");
  await expect(sidebar(page)).toHaveCount(0);
  await expect(page.locator(".outline a")).toHaveText(["A", "B", "C"]);
  await expect(page.locator(".pager a")).toHaveText(["Next Home"]);
  expect(await barriers(page)).toEqual([]);
  await page.locator(".pager a").click();
  await expect(sidebar(page)).toBeVisible();
});
