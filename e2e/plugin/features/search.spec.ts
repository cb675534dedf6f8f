import { hydrated, markDocument, open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, heading } from "../support/fixture";
import { expectNoBarriers, fill } from "../support/any-browser";
import { firstVisit, holdBack } from "../support/probes";
import { HOSTILE } from "./content";

const dialog = (page) => page.getByRole("dialog", { name: "Search" });

async function search(page, query) {
  if (!(await dialog(page).isVisible())) await page.keyboard.press("/");
  await fill(dialog(page).getByRole("searchbox"), query);
}

test("a first visit fetches nothing of search, and nothing from another host", async ({ page, baseURL }) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await firstVisit(page, "/faq/");
  expect(requested.filter((url) => url.includes("pagefind") || !url.startsWith(baseURL))).toEqual([]);
});

test("search works by keyboard, and leads to the section", async ({ page }) => {
  await open(page, "/");
  const wasReloaded = await markDocument(page);
  await page.keyboard.press("ControlOrMeta+k");
  await expect(dialog(page).getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("zebrafish");
  await expect(dialog(page).locator("mark")).toHaveText(["zebrafish"]);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(heading(page)).toHaveText("FAQ");
  await expect(page.getByRole("heading", { name: "Café menu" })).toBeInViewport();
  await expect(dialog(page)).toBeHidden();
  expect(await wasReloaded()).toBe(false);
});

test("Escape gives the focus back, and a slash in a field is only a slash", async ({ page }) => {
  await open(page, "/");
  const button = page.getByRole("button", { name: "Search" });
  await button.click();
  await fill(dialog(page).getByRole("searchbox"), "x");
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
  await page.getByLabel("Filter pages").press("/");
  await expect(page.getByLabel("Filter pages")).toHaveValue("/");
});

test("a slash in the same frame as Escape opens search again", async ({ page }) => {
  await open(page, "/");
  await page.keyboard.press("/");
  await fill(dialog(page).getByRole("searchbox"), "x");
  await page.evaluate(async () => {
    for (const key of ["Escape", "/"]) {
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      await Promise.resolve();
    }
  });
  await expect(dialog(page).getByRole("searchbox")).toHaveValue("");
});

for (const width of [375, 1400]) {
  test(`a result shows its place, with authors' text as text, at ${width}px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await open(page, "/");
    await search(page, "aardvark");
    const result = dialog(page).getByRole("link");
    await expect(result.locator("small")).toHaveText("Documentation › Web › Guides");
    await expect(result.locator("strong")).toHaveText(HOSTILE);
    await expect(result.locator("span")).toContainText("An aardvark, <img src=x onerror=alert(1)> and");
    await expect(dialog(page).locator("img")).toHaveCount(0);
    await expectNoBarriers(page);
  });
}

test("the index holds partials, and no drafts or chrome", async ({ page }) => {
  await open(page, "/");
  await search(page, "narwhal");
  await expect(dialog(page).locator("strong")).toHaveText(["Live › Limits"]);
  for (const query of ["quokka", "Previous", '"Skip to content"']) {
    await search(page, query);
    await expect(dialog(page).getByRole("status")).toHaveText(`No results for “${query}”.`);
  }
});

for (const missing of ["worker.js*", "pagefind-entry.json*", "terms/*"]) {
  test(`without ${missing} the dialog says so, and tries again`, async ({ page }) => {
    await page
      .context()
      .route(`**/pagefind/${missing}`, (route) => route.fulfill({ status: 404, contentType: "text/javascript" }));
    await open(page, "/");
    await search(page, "zebra");
    await expect(dialog(page).getByRole("status")).toContainText("did not load");
    await page.context().unrouteAll();
    await search(page, "zebrafish");
    await expect(dialog(page).getByRole("link")).toHaveCount(1);
  });
}

for (const [moment, pattern] of [
  ["before the scripts have loaded", "**/*.js"],
  ["before the index has loaded", "**/pagefind/**"],
]) {
  test(`every key counts ${moment}, and Enter opens the best result`, async ({ page }) => {
    const release = await holdBack(page, pattern);
    await page.goto("/", { waitUntil: "domcontentloaded" });
    if (pattern.includes("pagefind")) await hydrated(page);
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type("zebrax");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("fish\n");
    release();
    await expect(page).toHaveURL(/\/faq\/#caf/);
  });
}

test("Enter never opens the result of an earlier query", async ({ page }) => {
  await open(page, "/");
  await search(page, "zebrafish");
  await expect(dialog(page).getByRole("link")).toHaveCount(1);
  await search(page, "narwhal");
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Live");
});

test("a word on one page lists that page, and similar ones on request", async ({ page }) => {
  await open(page, "/");
  await search(page, "zebra");
  await expect(dialog(page).locator("strong")).toHaveText(["A"]);
  await dialog(page).getByText("Show similar results").click();
  await expect(dialog(page).locator("strong")).toHaveText(["A", /^FAQ/]);
});

test("the dialog says which word it took for a slip, and which words a result lacks", async ({ page }) => {
  await open(page, "/");
  await search(page, "zebrafsih");
  await expect(dialog(page).getByRole("status")).toHaveText("Showing results for “zebrafish”. 1 result");
  await expect(dialog(page).locator("mark")).toHaveText(["zebrafish"]);
  await search(page, "zebrafish narwhal");
  await expect(dialog(page).getByRole("status")).toHaveText("No page has all the words. 2 results");
  await expect(dialog(page).getByRole("link", { name: "Café menu" })).toContainText("Without: narwhal");
  await expectNoBarriers(page);
});

test("?q= opens search with its words, on arrival, after Back and by a link, but not for an anchor", async ({
  page,
}) => {
  await open(page, "/faq/?q=%3Cb%3E+narwhal");
  const field = dialog(page).getByRole("searchbox");
  await expect(field).toHaveValue("<b> narwhal");
  await dialog(page).getByRole("link", { name: "Live" }).click();
  await expect(heading(page)).toHaveText("Live");
  await expect(dialog(page)).toBeHidden();
  await page.goBack();
  await expect(field).toHaveValue("<b> narwhal");
  await page.keyboard.press("Escape");
  await page.evaluate(() => window.___navigate("/faq/?q=%3Cb%3E+narwhal#caf%C3%A9-menu"));
  await expect(page).toHaveURL(/#caf/);
  await page.keyboard.press("/");
  await expect(field).toHaveValue("");
  await page.keyboard.press("Escape");
  await page.evaluate(() => window.___navigate("/?q=zebrafish"));
  await expect(field).toHaveValue("zebrafish");
  await expect(field).toBeFocused();
});
