import { test as plainTest } from "@playwright/test";
import { hydrated, open, watch } from "../../support/browser";
import { host } from "../../support/host";
import { expect } from "../../support/test";
import { current, FIXTURE, fixtureTest as test, heading, link, toggle } from "../support/fixture";

/** Puts a <font> in the place of each text, in one of the ways that browsers do. */
function translate(way) {
  const walker = document.createTreeWalker(document.querySelector("#___gatsby"), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement.closest("font, script, option")) texts.push(walker.currentNode);
  for (const text of texts) {
    const font = Object.assign(document.createElement("font"), { textContent: text.data });
    if (way === "replace") text.replaceWith(font);
    else {
      text.before(font);
      text.remove();
    }
  }
}

for (const way of ["replace", "insert and remove"]) {
  test(`the site works after the browser has translated it: ${way}`, async ({ page }) => {
    await open(page, "/medium/entry-2/");
    const then = async (step) => (await page.evaluate(translate, way), step());
    await then(() => page.locator("a[rel=next]").click());
    await expect(page.locator(".pager a")).toHaveText(["Previous Entry 2", "Next Entry 4"]);
    await then(() => toggle(page, "API").click());
    await then(() => page.keyboard.press("/"));
    for (const [query, title] of [
      ["narwhal", "Live"],
      ["filler", ""],
      ["line", ""],
      ["zebrafish", "FAQ"],
    ]) {
      await then(() => page.getByRole("searchbox", { name: "Search" }).fill(query));
      await expect(page.locator("dialog mark").first()).toContainText(query);
      await expect(page.locator("dialog strong").first()).toContainText(title);
    }
    await then(() => page.keyboard.press("Enter"));
    await expect(heading(page)).toHaveText("FAQ");
    await expect(page.getByRole("navigation", { name: "Breadcrumb" })).toHaveText("FAQ");
    await expect(current(page)).toHaveText("FAQ");
  });
}

plainTest.describe("with errors", () => {
  let server;
  plainTest.beforeAll(async () => (server = await host(`${FIXTURE}/public`)));
  plainTest.afterAll(() => server.close());

  plainTest("a component that throws takes only its own place, and is still reported", async ({ page }) => {
    const errors = await watch(page);
    await open(page, `${server.origin}/reading/throws/`);
    await expect(page.locator("article > p:not(.page-facts)")).toHaveText(["Before", /could not be shown/, "After"]);
    await link(page, "Start").click();
    await expect(heading(page)).toHaveText("Start");
    await page.getByText("to throws").click();
    await expect(page.getByText("After", { exact: true })).toBeVisible();
    expect(errors.join()).toContain("On purpose");
  });

  plainTest("when the layout throws, the page stays as plain HTML", async ({ page }) => {
    await page.route("**/page-data/faq/page-data.json", async (route) => {
      const json = await (await route.fetch()).json();
      json.result.data.page.navigation.breadcrumbs = null;
      await route.fulfill({ json });
    });
    await open(page, server.origin);
    await link(page, "FAQ").click();
    await expect(heading(page)).toHaveText("FAQ");
    await expect(page.locator("html:not([data-js])")).toBeAttached();
    await link(page, "API").click();
    await hydrated(page);
    await expect(heading(page)).toHaveText("API");
  });
});
