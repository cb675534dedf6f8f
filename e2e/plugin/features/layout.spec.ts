// What must fit, in every browser.
import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test } from "../support/fixture";

for (const width of [375, 500]) {
  test(`no page is wider than a window of ${width}px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    const wide = [];
    for (const url of ["/bodies/plain/", "/reading/styles/", "/rich/landing/", "/rich/narrow/", "/rich/plain/"]) {
      await open(page, url);
      await expect(page.locator(".diagram pre")).toHaveCount(0, { timeout: 30_000 });
      const excess = await page.evaluate(
        ({ scrollWidth, clientWidth } = document.documentElement) => scrollWidth - clientWidth,
      );
      if (excess > 0) wide.push(`${url} by ${excess}px`);
    }
    expect(wide).toEqual([]);
  });

  test(`a formula's number stands after it on the same line, at ${width}px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    await open(page, "/rich/narrow/");
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    const places = await page.locator(".math-display .katex-html").evaluateAll((all) =>
      all.map((formula) => {
        const [end, tag] = [...formula.querySelectorAll(":scope > *")]
          .slice(-2)
          .map((each) => each.getBoundingClientRect());
        return { isAfter: tag.left > end.right, isBeside: tag.top < end.bottom };
      }),
    );
    expect(places).toEqual(Array(3).fill({ isAfter: true, isBeside: true }));
  });
}
