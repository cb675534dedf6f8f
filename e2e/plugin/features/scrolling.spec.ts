import { hydrated, open } from "../../support/browser";
import { expect } from "../../support/test";
import { clickInPlace, goInHistory } from "../support/any-browser";
import { fixtureTest as test, heading, link } from "../support/fixture";
import { holdBack } from "../support/probes";

const outline = (page) => page.getByRole("navigation", { name: "On this page" });
const scrollY = (page) => page.evaluate(() => Math.round(window.scrollY));
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
async function expectAt(page, y) {
  await expect.poll(() => scrollY(page)).toBe(y);
  // And nothing moves it a moment later.
  await page.waitForTimeout(200);
  expect(await scrollY(page)).toBe(y);
}
async function readOn(page, distance) {
  await page.evaluate((top) => scrollBy(0, top), distance);
  await frames(page);
  return scrollY(page);
}

test("Back and Forward return from a click in the outline", async ({ page }) => {
  await open(page, "/reading/setup/");
  await link(page, "Start").click();
  await expect(heading(page)).toHaveText("Start");
  const before = await readOn(page, 500);
  await clickInPlace(outline(page).getByText("Two"));
  await expect(page.locator("#two")).toBeInViewport();
  const after = await readOn(page, 200);
  await goInHistory(page, -1);
  await expectAt(page, before);
  await goInHistory(page, 1);
  await expectAt(page, after);
});

for (const url of ["/reading/start/", "/reading/start"]) {
  test(`from ${url}, Back and reload return to where the reader was, and not to the heading`, async ({ page }) => {
    await open(page, url);
    await outline(page).getByText("Two").click();
    const y = await readOn(page, 900);
    await clickInPlace(page.getByText("onwards"));
    await expect(heading(page)).toHaveText("Hidden");
    await expectAt(page, 0);
    await page.goBack();
    await expect(heading(page)).toHaveText("Start");
    await expectAt(page, y);
    await page.reload();
    await hydrated(page);
    await expectAt(page, y);
  });
}

test("a reader who scrolls before the scripts have loaded is left there", async ({ page }) => {
  const release = await holdBack(page, "**/*.js");
  await page.goto("/reading/start/#two", { waitUntil: "domcontentloaded" });
  await expect(page.locator("#two")).toBeInViewport();
  await page.mouse.move(700, 400);
  const target = (await scrollY(page)) + 600;
  await page.mouse.wheel(0, 600);
  await expect.poll(() => scrollY(page)).toBe(target);
  release();
  await hydrated(page);
  await expectAt(page, target);
});

test("a link to the page that is open goes to its top", async ({ page }) => {
  await open(page, "/reading/start/");
  await readOn(page, 700);
  await link(page, "Start").click();
  await expectAt(page, 0);
});

for (const [name, selector] of [
  ["inner", "#inner"],
  ["in-a-tab", "#in-a-tab"],
  ["größe", "#größe"],
  ["old", "p:has([name=old])"],
]) {
  test(`#${name} is shown, by a link from another page and by its address`, async ({ page }) => {
    await open(page, "/reading/start/");
    await page.getByText(`to ${name}`, { exact: true }).click();
    await expect(page.locator(selector)).toBeInViewport();
    await page.goto("about:blank");
    await page.goto(`/reading/hidden/#${name}`);
    await expect(page.locator(selector)).toBeInViewport();
  });
}

test("a link within the page opens what hides its target, also for a second time", async ({ page }) => {
  await open(page, "/reading/hidden/");
  for (let time = 0; time < 2; time++) {
    await page.getByText("own tab").click();
    await expect(page.locator("#in-a-tab")).toBeInViewport();
    await page.getByRole("tab", { name: "Linux" }).click();
  }
  await outline(page).getByText("Inner").click();
  await expect(page.locator("#inner")).toBeInViewport();
});

test("a search result stays at its section when the router moves the focus", async ({ page }) => {
  await open(page, "/");
  // WebKit scrolls to the top for that focus, on some pages only. Here every browser does.
  await page.evaluate(() => {
    const { focus } = HTMLElement.prototype;
    HTMLElement.prototype.focus = function (options) {
      focus.call(this, options);
      if (this.id === "gatsby-focus-wrapper" && !options?.preventScroll) this.scrollIntoView();
    };
  });
  await page.keyboard.press("/");
  await page.keyboard.type("zebrafish\n");
  await expect(page.locator("#gatsby-focus-wrapper")).toBeFocused();
  await frames(page);
  await expect(page.getByRole("heading", { name: "Café menu" })).toBeInViewport();
});

test("a search result opens what hides its words", async ({ page }) => {
  for (const word of ["pangolin", "axolotl"]) {
    await open(page, "/");
    await page.keyboard.press("/");
    await page.keyboard.type(`${word}\n`);
    await expect(page.locator("main").getByText(word)).toBeInViewport();
  }
});

test("Back and reload open the sections that the reader had opened", async ({ page }) => {
  await open(page, "/reading/hidden/");
  for (const name of ["Outer", "Middle"]) await page.getByText(name).click();
  await page.getByText("leave").scrollIntoViewIfNeeded();
  const y = await readOn(page, 50);
  await clickInPlace(page.getByText("leave"));
  await expect(heading(page)).toHaveText("Start");
  for (const step of ["goBack", "reload"]) {
    await page[step]();
    await expect(page.getByText("leave")).toBeInViewport();
    await expectAt(page, y);
  }
});

test("a synced tab stays under the pointer, and the choice holds on later pages from their first paint", async ({
  page,
}) => {
  await open(page, "/reading/tabs/");
  const lower = page.getByRole("tab", { name: "Mac" }).last();
  await lower.scrollIntoViewIfNeeded();
  const before = await lower.boundingBox();
  await clickInPlace(lower);
  await expect(page.getByRole("tab", { selected: true })).toHaveText(["Mac", "Mac"]);
  expect((await lower.boundingBox()).y).toBeCloseTo(before.y, -0.4);

  await link(page, "Hidden").click();
  await expect(page.locator("#in-a-tab")).toBeVisible();
  const release = await holdBack(page, "**/*.js");
  await page.goto("/reading/tabs/", { waitUntil: "domcontentloaded" });
  await expect(page.getByText("Lower")).toBeVisible();
  await expect(page.getByRole("tab", { selected: true })).toHaveText(["Mac", "Mac"]);
  release();
  await hydrated(page);
  await page.getByRole("tab", { name: "Linux" }).first().click();
  await expect(page.getByRole("tabpanel")).toHaveText(["Short", "Short"]);
});
