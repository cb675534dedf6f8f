import { expect, test as base } from "@playwright/test";
import { SIDEBAR, watch } from "./browser";
import { host } from "./host";
import { scratchPath } from "./scratch";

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

export const FIXTURE = scratchPath("fixture");
export const fixtureTest = testOn(`${FIXTURE}/public`);

export const sidebar = (page) => page.locator(SIDEBAR);
export const current = (page) => sidebar(page).locator('[aria-current="page"]');
export const link = (page, name) => sidebar(page).getByRole("link", { name, exact: true });
export const toggle = (page, name) => sidebar(page).getByRole("button", { name, exact: true });
export const heading = (page) => page.locator("main h1");
export const front = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
