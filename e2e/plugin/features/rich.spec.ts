import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, heading, sidebar } from "../support/fixture";
import { barriers } from "../support/probes";

const diagram = (page) => page.locator(".diagram svg[id^=docs-diagram]");
const nodeColour = (page) =>
  diagram(page)
    .locator(".node rect")
    .first()
    .evaluate((node) => getComputedStyle(node).fill);
const clipboard = (page) => page.evaluate(async () => (await navigator.clipboard.readText()).replaceAll("\r", ""));

for (const [name, width] of [
  ["plain", 375],
  ["scripted", 1400],
]) {
  test(`the ${name} page shows everything and no source, accessibly, at ${width}px`, async ({ page, baseURL }) => {
    const failed = [];
    page.on("requestfailed", (request) => failed.push(request.url()));
    page.on(
      "response",
      (response) => (response.status() >= 400 || !response.url().startsWith(baseURL)) && failed.push(response.url()),
    );
    await page.setViewportSize({ width, height: 800 });
    await open(page, `/rich/${name}/`);
    await expect(diagram(page)).toContainText("Finish");
    await expect(page.locator(".contents a")).toHaveText(["Party 🎉", "Included"]);
    await expect(page.locator("main math")).toHaveCount(2);
    await expect(page.locator(".katex").first()).toHaveCSS("font-family", /KaTeX_Main/);
    await expect(page.locator("pre mark").first()).toHaveText("def included(): pass");
    await expect(page.locator("pre", { hasText: "literal" }).locator(".t-keyword").first()).toHaveText("const");
    await page.getByText("Folds").click();
    await expect(page.getByText("Inside", { exact: true })).toBeVisible();
    expect(await page.locator("article").innerText()).not.toMatch(/:::|\$|\[!code|<<<|@include|\[\[|flowchart|:tada:/);
    // axe counts a button that has scrolled under the header as too small.
    await page.evaluate(() => scrollTo(0, 0));
    expect([await barriers(page), failed]).toEqual([[], []]);
  });
}

test("diagrams and pictures follow the site's switch, and are light on paper", async ({ page }) => {
  await open(page, "/rich/plain/");
  const light = await nodeColour(page);
  const shown = () =>
    page
      .locator("main img")
      .evaluateAll((all) => all.filter((image) => image.checkVisibility()).map((image) => image.alt));
  expect(await shown()).toEqual(["Large", "By day", "Picture"]);
  await page.getByLabel("Theme").selectOption("dark");
  await expect.poll(() => nodeColour(page)).not.toBe(light);
  expect(await shown()).toEqual(["Large", "By night", "Picture"]);
  await page.getByRole("img", { name: "Picture" }).scrollIntoViewIfNeeded();
  await expect(page.getByRole("img", { name: "Picture" })).toHaveJSProperty("naturalWidth", 20);
  await page.emulateMedia({ media: "print" });
  await expect.poll(() => nodeColour(page)).toBe(light);
  expect(await shown()).toEqual(["Large", "By day", "Picture"]);
});

test("diagrams of many types are drawn, and a broken one shows its source", async ({ page }) => {
  await open(page, "/rich/diagrams/");
  await expect(diagram(page)).toHaveCount(9, { timeout: 30_000 });
  await expect(page.locator(".diagram pre")).toHaveText([/--> -->/]);
  await expect(page.getByText("The end.")).toBeVisible();
  await expect(page.locator("body > :not(#___gatsby) svg, body > svg")).toHaveCount(0);
});

test("without JavaScript a diagram shows its source, and math is there", async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false });
  await page.goto("/rich/plain/");
  await expect(page.locator(".diagram pre")).toBeVisible();
  await expect(page.locator(".katex-html").first()).toBeVisible();
  await page.close();
});

test("a page without them downloads nothing of Mermaid or KaTeX", async ({ page }) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await open(page, "/bodies/plain/");
  await page.waitForLoadState("networkidle");
  expect(requested.filter((url) => /mermaid|katex/i.test(url))).toEqual([]);
});

test("copying leaves out removed lines, signs and numbers, and a page is copied as Markdown", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "/rich/plain/");
  for (const [text, copied] of [
    ["change.js", 'const a = "new";\nuse(a);\nlast();'],
    ["gone", "kept();\ncome();"],
  ]) {
    await page.locator("figure", { hasText: text }).getByRole("button").click();
    await expect.poll(() => clipboard(page)).toBe(copied);
  }
  await page.getByRole("button", { name: "Copy page" }).click();
  await expect
    .poll(() => clipboard(page))
    .toMatch(/^# Everything\n[^]*def included[^]*A capybara[^]*\(https:\/\/docs.example.com\/docs-assets\/large-/);
});

test("a phone gets a small WebP of a large image, and a click shows the original", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, "/rich/plain/");
  const image = page.locator("main").getByAltText("Large");
  await image.scrollIntoViewIfNeeded();
  await expect
    .poll(() => image.evaluate((each) => each.complete && each.naturalWidth > 0 && each.currentSrc))
    .toMatch(/-400w\.webp$/);
  await image.click();
  await expect(page.getByRole("dialog").getByRole("img")).toHaveJSProperty("naturalWidth", 3000);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await image.press("Enter");
  await page.getByRole("dialog").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a landing page has one h1 and nothing around it", async ({ page }) => {
  await open(page, "/rich/landing/");
  await expect(heading(page)).toHaveText(["Kiln"]);
  await expect(page.locator(".sidebar, .outline, .pager, .breadcrumbs")).toHaveCount(0);
  expect(await barriers(page)).toEqual([]);
  await page.getByRole("link", { name: "Begin" }).click();
  await expect(sidebar(page)).toBeVisible();
});
