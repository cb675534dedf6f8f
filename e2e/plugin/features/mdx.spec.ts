import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, heading } from "../support/fixture";

test("imports run in the order written, and so do their style sheets", async ({ page }) => {
  await open(page, "/mdx/order/");
  await expect(page.locator(".ordered")).toHaveCSS("color", "rgb(0, 100, 0)");
  await expect(page.locator("main output")).toHaveText("set up");
});

test("a component imports partials, and a value reaches the title", async ({ page }) => {
  await open(page, "/mdx/held/");
  await expect(page).toHaveTitle("About Acme | Fixture");
  await expect(page.locator("main")).toContainText("Tau is 6.28 or 6.28.");
  await expect(page.locator(".held > p")).toHaveText("From near far");
  await expect(page.locator(".held .callout")).toContainText("For you: the order.");
  await page.getByRole("link", { name: "the order" }).click();
  await expect(heading(page)).toHaveText("Order");
});

test("a component that changes its literal shows the same after Back", async ({ page }) => {
  await open(page, "/mdx/literal/");
  await expect(page.locator("main output")).toHaveText("b,a");
  await page.getByRole("link", { name: "Away" }).click();
  await expect(heading(page)).toHaveText("Order");
  await page.goBack();
  await expect(heading(page)).toHaveText("Literal");
  await expect(page.locator("main output")).toHaveText("b,a");
});
