// For the tests that run in Firefox and WebKit too, where Debian's builds lack some of what Playwright's can do.
import { expect, test } from "@playwright/test";
import { barriers } from "./probes";

const isDebians = (name = test.info().project.name) => test.info().project.metadata.debians === name;

/** They have no touch screen. */
export const tap = (locator) => (isDebians() ? locator.click() : locator.tap());

/** WebKit's inspector hangs up on a script as large as axe. */
export async function expectNoBarriers(page, schemes?) {
  if (!isDebians("webkit")) expect(await barriers(page, schemes)).toEqual([]);
}

/** In Firefox, a locator's own sets the value in a way that React does not notice. */
export async function fill(locator, text) {
  if (!isDebians("firefox")) return locator.fill(text);
  await locator.evaluate((field, value) => {
    field.focus();
    field.select();
    document.execCommand(value ? "insertText" : "delete", false, value);
  }, text);
}

/** In Firefox, a locator's own click first scrolls it to the middle. */
export async function clickInPlace(locator) {
  await expect(locator).toBeInViewport();
  const { x, y, width, height } = await locator.boundingBox();
  await locator.page().mouse.click(x + width / 2, y + height / 2);
}

/** Back or Forward within one document. Firefox does not tell Playwright of every such move. */
export const goInHistory = (page, steps) =>
  page.evaluate(
    (delta) =>
      new Promise((done) => {
        addEventListener("popstate", () => done(undefined), { once: true });
        history.go(delta);
      }),
    steps,
  );
