import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { sidebar } from "../support/fixture";
import { barriers } from "../support/probes";
import { config, makeSite, remove } from "../support/scratch";

test("a right-to-left site is mirrored, and its code is not", async ({ page }) => {
  const site = makeSite("rtl", {
    ...config('language: "ar"'),
    "content/docs/index.md": "# مرحبا\n\nاستخدم `<slot />` هنا.\n\n## مثال\n\n```js\nlet a;\n```",
    "content/docs/a/b.md": "",
  });
  build(site);
  const { origin, close } = await host(`${site}/public`);
  await open(page, origin);
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  for (const code of await page.locator("main :is(pre, code)").all()) await expect(code).toHaveCSS("direction", "ltr");
  await expect(page.locator("p > code")).toHaveCSS("unicode-bidi", "isolate");
  expect((await sidebar(page).boundingBox()).x).toBeGreaterThan(1000);

  await page.setViewportSize({ width: 375, height: 700 });
  expect(await barriers(page)).toEqual([]);
  await page.getByRole("button", { name: "Menu", exact: true }).click();
  await expect.poll(async () => (await page.getByRole("dialog").boundingBox()).x).toBe(45);
  await close();
  remove(site);
});
