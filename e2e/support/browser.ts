import type { Page } from "@playwright/test";

export const SIDEBAR = 'nav[data-part="sidebar"]';

/** Resolves once React runs the sidebar, which is the last part that it takes over. */
export const hydrated = (page: Page) =>
  page.waitForFunction(
    (selector) =>
      Object.keys(document.querySelector(document.querySelector(selector) ? `${selector} ul` : "main") ?? {}).some(
        (key) => key.startsWith("__react"),
      ),
    SIDEBAR,
  );

export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await hydrated(page);
}

/** No script's errors: WebKit logs one when a page is left with a request open, and Firefox when CORS refuses one. */
const FAILED_REQUEST = /due to access control checks\.$|^The Same Origin Policy disallows reading/;

/** Blocks other hosts, and returns a list that collects script and hydration errors. */
export async function watch(page: Page): Promise<string[]> {
  const errors: string[] = [];
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  page.on("pageerror", ({ message }) => FAILED_REQUEST.test(message) || errors.push(`${page.url()}: ${message}`));
  page.on("console", (message) => {
    if (message.type() === "error" && /^(Uncaught|Error|TypeError)|hydrat|React error/.test(message.text()))
      errors.push(`${page.url()}: ${message.text()}`);
  });
  return errors;
}

/** Returns a function that tells whether the page has been loaded again since. */
export async function markDocument(page: Page): Promise<() => Promise<boolean>> {
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
  return () => page.evaluate(() => !("isSameDocument" in window));
}
