// The site under the manual's Content-Security-Policy, as the build has completed it.
import { readFileSync } from "node:fs";
import { hydrated, markDocument, open } from "../../support/browser";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { FIXTURE, heading, link, toggle } from "../support/fixture";
import { holdBack } from "../support/probes";

const built = () => /Content-Security-Policy: (.*)/.exec(readFileSync(`${FIXTURE}/public/_headers`, "utf8"))[1];

const testUnder = (change) =>
  test.extend({
    baseURL: async ({ baseURL: _unset }, run) => {
      const send = (_, response, next) => (response.set("Content-Security-Policy", change(built())), next());
      const { origin, close } = await host(`${FIXTURE}/public`, "/", [send]);
      await run(origin);
      await close();
    },
  });

test("hundreds of pages need only a few hashes, and no 'unsafe-inline' for scripts", () => {
  const sources = /script-src ([^;]*)/.exec(built())[1].split(" ");
  expect(sources.filter((source) => !source.startsWith("'sha256-"))).toEqual(["'self'"]);
  expect(sources.length).toBeLessThanOrEqual(1 + 9);
});

testUnder((policy) => policy)("everything works under the policy, and it refuses nothing", async ({ page }) => {
  const refused = [];
  page.on("console", (message) => message.text().startsWith("Refused:") && refused.push(message.text()));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      console.log(`Refused: ${event.violatedDirective} ${event.blockedURI} on ${event.documentURI}`),
    ),
  );
  await open(page, "/rich/diagrams/");
  await expect(page.locator(".diagram svg[id^=docs-diagram]")).toHaveCount(9, { timeout: 30_000 });
  const wasReloaded = await markDocument(page);
  await page.keyboard.press("/");
  await page.keyboard.type("capybara\n");
  await expect(page.locator(".katex").first()).toHaveCSS("font-family", /KaTeX_Main/);
  await toggle(page, "Reading").click();
  await link(page, "Tabs").click();
  await page.getByRole("tab", { name: "Mac" }).first().click();
  await toggle(page, "API").click();
  await link(page, "Keys Beta").waitFor();
  expect(await wasReloaded()).toBe(false);

  const release = await holdBack(page, "**/*.js");
  await page.reload({ waitUntil: "domcontentloaded" });
  await expect(page.locator("html[data-js]")).toBeAttached();
  await expect(page.getByRole("tab", { selected: true })).toHaveText(["Mac", "Mac"]);
  await expect(page.locator(".sidebar").getByText("Keys")).toBeAttached();
  release();
  await hydrated(page);

  for (const [old, now] of [
    ["/questions/?a#why", /\/faq\/\?a#why$/],
    ["/reading/setup.html#steps", /\/reading\/setup\/#steps$/],
    ["/reading/tabs.html#steps", /\/reading\/setup\/#steps$/],
  ]) {
    await open(page, "/");
    await page.evaluate((url) => location.assign(url), old);
    await expect(page).toHaveURL(now);
    await hydrated(page);
  }
  await open(page, "/api/kees/");
  await page.locator(".card a").first().click();
  await expect(heading(page)).toHaveText("Keys");
  expect(refused).toEqual([]);
});

testUnder((policy) => `${policy}; worker-src 'none'`)("a search that the policy blocks says so", async ({ page }) => {
  // Firefox reports the refusal as an error of the page.
  page.removeAllListeners("pageerror");
  await open(page, "/");
  await page.keyboard.press("/");
  await page.keyboard.type("zebra");
  await expect(page.locator("dialog [role=status]")).toContainText("security policy");
});
