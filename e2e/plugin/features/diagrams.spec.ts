import { markDocument, open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, heading } from "../support/fixture";

const pictures = (page) => page.locator(".diagram > div > svg");

test.beforeEach(async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, "/rich/copies/");
  await expect(pictures(page)).toHaveCount(6, { timeout: 30_000 });
});

test("equal diagrams share no id, and each finds its own arrowheads and styles", async ({ page }) => {
  const found = await pictures(page).evaluateAll((all) =>
    all.slice(0, 4).map((picture) => {
      const lines = [...picture.querySelectorAll("[marker-end]")];
      const heads = lines.map((line) => document.getElementById(/#([^)]+)/.exec(line.getAttribute("marker-end"))[1]));
      return {
        heads: heads.length,
        foreign: heads.filter((head) => !picture.contains(head)).length,
        stroke: getComputedStyle(lines[0]).stroke,
      };
    }),
  );
  expect(found).toEqual(Array(4).fill({ heads: 1, foreign: 0, stroke: "rgb(51, 51, 51)" }));
  await expect(pictures(page).first()).toHaveAccessibleName("Two steps");
});

test("boxes take the site's accent", async ({ page }) => {
  await page.addStyleTag({ content: ":root { --accent: light-dark(navy, oklch(100% 0 0)) }" });
  await page.getByLabel("Theme").selectOption("dark");
  await expect(pictures(page).first().locator(".node rect").first()).toHaveCSS("stroke", "rgb(255, 255, 255)");
});

test("a wide diagram stays readable, and scrolls by keyboard in its own box", async ({ page }) => {
  const wide = pictures(page).nth(4);
  expect((await wide.getByText("Step 1", { exact: true }).boundingBox()).height).toBeGreaterThan(12);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  const box = wide.locator("..");
  await expect(box).toHaveAttribute("tabindex", "0");
  await box.press("ArrowRight");
  await expect.poll(() => box.evaluate((each) => each.scrollLeft)).toBeGreaterThan(0);
  await expect(pictures(page).last().locator("..")).not.toHaveAttribute("tabindex");
});

test("a link in a diagram needs no page load", async ({ page }) => {
  const wasReloaded = await markDocument(page);
  await pictures(page).last().getByText("Questions").click();
  await expect(heading(page)).toHaveText("FAQ");
  expect(await wasReloaded()).toBe(false);
});
