import { expect, test as base } from "@playwright/test";
import { watch } from "./browser";
import { host } from "./host";

export { expect };

/** A test that fails on any script or hydration error. */
export const test = base.extend({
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
