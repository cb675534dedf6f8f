// For the tests that run in Firefox and WebKit too.
import { expect, test } from "@playwright/test";
import { barriers } from "./probes";

const isDebiansWebKit = () => Boolean(process.env.WEBKIT_GTK_PATH) && test.info().project.name === "webkit";

/** That browser has no touch screen. */
export const tap = (locator) => (isDebiansWebKit() ? locator.click() : locator.tap());

/** Its inspector hangs up on a script as large as axe. */
export async function expectNoBarriers(page) {
  if (!isDebiansWebKit()) expect(await barriers(page)).toEqual([]);
}
