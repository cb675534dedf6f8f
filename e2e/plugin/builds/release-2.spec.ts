import { hydrated, markDocument, open } from "../../support/browser";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { current, heading, link, sidebar, toggle } from "../support/fixture";
import { upgraded } from "../support/release";
import { remove } from "../support/scratch";

let site;
let server;
const visit = (page, path) => open(page, server.origin + path);
const button = (page, name) => page.getByRole("button", { name, exact: true });

test.beforeAll(async () => {
  test.setTimeout(600_000);
  site = upgraded(2, "14 pages in 3 editions");
  server = await host(`${site}/public`);
});
test.afterAll(async () => {
  await server?.close();
  if (site) remove(site);
});

/** The text of each block of each MDX page, as the second release showed it. */
const blocksOf = (prefix) => ({
  Imports: ["Count 3", "Named import", "Member", "", "Made in 1999. See the setup.", "A tip.", /^It costs x2/],
  Partials: ["Hello, Ada. 3", "From a partial", "Go home.", "OneTwoFirstHello, Bo. 2"],
  Values: ["Kiln has 3 sizes, 42 in all.", "123", "abab", "Count 10", "Last"],
  Whole: [`At ${prefix}/guides/whole/.From a partialGo home.`],
});
const blocks = (page) => page.locator("article > :not(link)");

test("the second release's MDX pages are whole in the built HTML, and after a click", async ({ page, browser }) => {
  const still = await browser.newPage({ javaScriptEnabled: false });
  for (const prefix of ["", "/de"]) {
    await visit(page, `${prefix}/guides/setup/`);
    const wasReloaded = await markDocument(page);
    for (const [title, texts] of Object.entries(blocksOf(prefix))) {
      await link(page, title).click();
      await expect(blocks(page)).toHaveText(texts);
      await still.goto(page.url());
      await expect(blocks(still)).toHaveText(texts);
    }
    expect(await wasReloaded()).toBe(false);
    await expect(page.getByRole("link", { name: "home" })).toHaveAttribute("href", `${prefix}/`);
  }
  await still.close();
});

test("its imports, values and partials come alive", async ({ page }) => {
  await visit(page, "/de/guides/imports/");
  await button(page, "Count 3").click();
  await expect(button(page, "Count 4")).toBeVisible();
  await expect(page.locator(".loud[data-sizes='1,2'] em")).toHaveCSS("color", "rgb(200, 0, 0)");
  await expect(page.getByAltText("Dot")).toHaveJSProperty("naturalWidth", 6);
  await expect(page.locator("aside.tip")).toBeVisible();
  await expect(page.locator(".katex")).toHaveCSS("font-family", /KaTeX_Main/);
  await expect(page.getByRole("link", { name: "the setup" })).toHaveAttribute("href", "/de/guides/setup/#install");
  await visit(page, "/guides/values/");
  await button(page, "Count 10").click();
  await expect(button(page, "Count 11")).toBeVisible();
  await visit(page, "/guides/partials/#from-a-partial");
  await expect(page.locator("h2#from-a-partial")).toBeVisible();
  await page.getByRole("tab", { name: "Two" }).click();
  await expect(page.getByRole("tabpanel")).toHaveText("Hello, Bo. 2");
  await visit(page, "/guides/whole/");
  await expect(page.locator("blockquote h2#from-a-partial")).toBeVisible();
});

test("its own markup works with every hook", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await page.goto(`${server.origin}/install/`);
  await page.waitForURL("**/guides/setup/");
  await hydrated(page);
  await expect(current(page)).toHaveText("Setup");
  await expect(page.locator("#outline a")).toHaveText(["Install", "Include"]);
  await page.getByRole("tab", { name: "pnpm" }).click();
  await page.getByRole("tabpanel").getByRole("button", { name: "Take" }).click();
  await expect.poll(clipboard).toMatch(/^pnpm add\s*$/);
  await page.locator("#copy-page").click();
  await expect.poll(clipboard).toContain('print("included")');
  await toggle(page, "Guides").click();
  await expect(sidebar(page).getByRole("link")).toHaveText(["Start", "Guides"]);
  await page.getByLabel("Filter").fill("valu");
  await expect(sidebar(page).getByRole("link")).toHaveText(["Guides", "Values"]);
  await expect(page.locator("#matches")).toHaveText("1");
  await page.locator("#theme").click();

  await visit(page, "/1/guides/setup/#install");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator("#notice")).toHaveText("old");
  await button(page, "Editions").click();
  await page.locator("#editions").getByRole("link", { name: "2" }).click();
  await expect(page).toHaveURL(`${server.origin}/guides/setup/#install`);

  await visit(page, "/de/");
  await expect(page.locator("#notice")).toHaveText("en");
  await button(page, "Finden").click();
  await page.getByRole("searchbox").fill("okapi");
  await page.locator("dialog a").click();
  await expect(heading(page)).toHaveText("Einrichtung");

  await page.setViewportSize({ width: 375, height: 700 });
  await visit(page, "/de/guides/valuse/");
  await expect(page.locator("main a")).toHaveAttribute("href", "/de/guides/values/");
  await page.locator("#drawer").click();
  await expect(page.locator("#drawer")).toHaveText("Open");
});
