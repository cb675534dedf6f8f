import { existsSync, readFileSync } from "node:fs";
import { open } from "../support/browser";
import { contentPages } from "../support/navigation-checks";
import { expect, testOn } from "../support/test";
import { barriers } from "./support/probes";

const test = testOn("public");
const HOME = "content/docs/index.mdx";
const SAMPLE_URL =
  /^\/($|(ar\/$|example\/$|example-api\/(create-note\/|schemas\/note\/)?$|blog\/(excerpts\/|tags\/dates\/)?$|(getting-started|editions|writing|navigation|site|migrating|packages\/(api|plugin))\/))/;

test.skip(
  !existsSync(HOME) || !readFileSync(HOME, "utf8").includes("the starter's sample content"),
  "The samples have been replaced.",
);

// The tests of features pair each width with each theme. Here that would take minutes more, so pages take turns.
test("the sample pages are accessible, and none is wider than a phone", async ({ page }) => {
  test.setTimeout(600_000);
  const urls = [...contentPages("public").keys()].filter((url) => SAMPLE_URL.test(url));
  expect(urls).toContain("/");
  for (const [index, url] of [...urls, "/404.html"].entries()) {
    await page.setViewportSize({ width: 375, height: 900 });
    await open(page, url);
    expect.soft(await barriers(page, index % 2 || url === "/" ? ["dark"] : [])).toEqual([]);
    await page.setViewportSize({ width: 1400, height: 900 });
    expect.soft(await barriers(page, index % 2 ? [] : ["light"])).toEqual([]);
  }
});
