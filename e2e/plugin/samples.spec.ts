import { existsSync, readFileSync } from "node:fs";
import { open } from "../support/browser";
import { contentPages } from "../support/navigation-checks";
import { expect, testOn } from "../support/test";
import { barriers } from "./support/probes";

const test = testOn("public");
const HOME = "content/docs/index.mdx";
const SAMPLE_URL =
  /^\/($|(ar\/$|example\/$|(getting-started|editions|writing|navigation|site|migrating|packages\/(api|plugin))\/))/;

test.skip(
  !existsSync(HOME) || !readFileSync(HOME, "utf8").includes("the starter's sample content"),
  "The samples have been replaced.",
);

// The tests of features pair each width with each theme. Here that would take minutes more.
for (const [width, scheme] of [
  [375, "dark"],
  [1400, "light"],
]) {
  test(`the sample pages are accessible at ${width}px in the ${scheme} theme`, async ({ page }) => {
    test.setTimeout(600_000);
    await page.setViewportSize({ width, height: 900 });
    const urls = [...contentPages("public").keys()].filter((url) => SAMPLE_URL.test(url));
    expect(urls).toContain("/");
    for (const url of [...urls, "/404.html"]) {
      await open(page, url);
      expect.soft(await barriers(page, [scheme])).toEqual([]);
    }
  });
}
