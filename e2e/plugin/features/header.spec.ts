import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, heading, link, sidebar } from "../support/fixture";
import { expectNoBarriers, tap } from "../support/any-browser";
import { HOSTILE } from "./content";

const menu = (page) => page.locator('nav[data-menu="main"]');
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test("nested menus work by keyboard", async ({ page }) => {
  await open(page, "/");
  await expect(menu(page).getByRole("link")).toHaveText(["Welcome"]);
  const more = menu(page).getByRole("button", { name: "More" });
  await more.focus();
  for (const key of ["Enter", "Tab", "Tab", "Space"]) await page.keyboard.press(key);
  await expect(menu(page).getByRole("link")).toHaveText(["Welcome", "Deeper", "Keys", "FAQ"]);
  await expectNoBarriers(page);
  for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
  await expect(more).toBeFocused();
  await expect(more).toHaveAttribute("aria-expanded", "false");

  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(heading(page)).toHaveText("API");
  await expect(more).toHaveAttribute("aria-expanded", "false");
});

test("what does not fit the header goes into More, where the keyboard reaches it", async ({ page }) => {
  await open(page, "/");
  await page.addStyleTag({ content: ".tabs > a, .site-row > nav > ul > li > a { min-width: 40rem }" });
  await page.setViewportSize({ width: 1000, height: 700 });
  await expect(page.locator('header [data-fit="crowded"]')).toHaveCount(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  for (const [row, first] of [
    [page.getByRole("navigation", { name: "Sections" }), "Tutorials"],
    [menu(page), "Welcome"],
  ]) {
    await expect(row.getByText(first)).toBeHidden();
    await row.getByRole("button", { name: "More" }).focus();
    for (const key of ["Enter", "Tab"]) await page.keyboard.press(key);
    await expect(row.getByText(first)).toBeFocused();
    await expect(row.getByText(first)).toBeInViewport();
  }
});

test("the footer shows its menu", async ({ page }) => {
  await open(page, "/");
  await expect(page.locator('nav[data-menu="footer"] a')).toHaveText(["FAQ", HOSTILE]);
});

test("the first key press offers to skip to the content", async ({ page }) => {
  await open(page, "/");
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  await expect(page.getByRole("link", { name: "a tutorial" })).toBeFocused();
});

test("the theme follows the system until one is chosen, and is right before scripts load", async ({ page }) => {
  await open(page, "/");
  const light = await background(page);
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await background(page);
  expect(dark).not.toBe(light);
  await page.getByLabel("Theme").selectOption("light");
  await link(page, "FAQ").click();
  await expect(heading(page)).toHaveText("FAQ");
  expect(await background(page)).toBe(light);
  await page.route("**/*.js", (route) => route.abort());
  await page.reload();
  expect(await background(page)).toBe(light);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a drop-down opens on a tap, and closes on a tap outside", async ({ page }) => {
    await open(page, "/");
    await tap(menu(page).getByText("More"));
    await expect(menu(page).getByText("FAQ")).toBeVisible();
    await tap(heading(page));
    await expect(menu(page).getByText("FAQ")).toBeHidden();
  });
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 700 } });

  test("the drawer holds the tabs, the menu and the focus, and gives the focus back", async ({ page }) => {
    await open(page, "/tutorials/first/");
    const opener = page.getByRole("button", { name: "Menu", exact: true });
    const drawer = page.getByRole("dialog", { name: "Menu" });
    await expect(sidebar(page)).toBeHidden();
    await opener.press("Enter");
    for (const part of ['[aria-label="Sections"]', '[data-menu="main"]', '[aria-label="Sidebar"]']) {
      await expect(page.locator(`nav${part}`)).toHaveCount(1);
      await expect(drawer.locator(`nav${part}`)).toBeVisible();
    }
    await expectNoBarriers(page);
    for (const key of [...Array(14).fill("Tab"), ...Array(14).fill("Shift+Tab")]) {
      await page.keyboard.press(key);
      await expect(drawer.locator(":focus")).toHaveCount(1);
    }
    await page.keyboard.press("Escape");
    await expect(sidebar(page)).toBeHidden();
    await expect(opener).toBeFocused();
  });

  test("following a link closes the drawer", async ({ page }) => {
    await open(page, "/");
    await tap(page.getByRole("button", { name: "Menu", exact: true }));
    await tap(menu(page).getByText("More"));
    await tap(menu(page).getByText("FAQ"));
    await expect(heading(page)).toHaveText("FAQ");
    await expect(sidebar(page)).toBeHidden();
  });
});
