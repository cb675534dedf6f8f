import { expect, test as base } from "@playwright/test";
import { watch } from "./browser";
import { host } from "./host";
import { withWebKitGtk } from "./webkit-gtk";

export { expect };

const { WEBKIT_GTK_PATH } = process.env;

/** Playwright cannot start Debian's WebKit, so its page comes without a browser. */
const inAnyBrowser = WEBKIT_GTK_PATH
  ? base.extend({
      browser: [
        async ({ playwright, browserName }, run) => {
          const browser = browserName === "webkit" ? undefined : await playwright[browserName].launch();
          await run(browser);
          await browser?.close();
        },
        { scope: "worker" },
      ],
      page: async ({ browser, baseURL, viewport }, run) => {
        if (!browser) return withWebKitGtk(WEBKIT_GTK_PATH, { baseURL, viewport }, run);
        const page = await browser.newPage();
        await run(page);
        await page.close();
      },
    })
  : base;

/** A test that fails on any script or hydration error. */
export const test = inAnyBrowser.extend({
  page: async ({ page }, run) => {
    const errors = await watch(page);
    await run(page);
    expect(errors).toEqual([]);
  },
});

/** The same, with a folder served at the base URL. */
export const testOn = (folder) =>
  test.extend({
    baseURL: async ({ baseURL: _unset }, run) => {
      const { origin, close } = await host(folder);
      await run(origin);
      await close();
    },
  });
