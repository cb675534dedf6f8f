import { readFileSync } from "node:fs";
import { markDocument, open } from "../../support/browser";
import { expect } from "../../support/test";
import { current, FIXTURE, fixtureTest as test, heading, sidebar } from "../support/fixture";
import { barriers, holdBack } from "../support/probes";
import { LONG_PATH } from "./content";

const outline = (page) => page.getByRole("navigation", { name: "On this page" });

test("Markdown, MDX as data, and MDX partly or wholly through gatsby-plugin-mdx give the same HTML", async ({
  page,
}) => {
  const bodies = [];
  for (const name of ["plain", "static", "computed", "scripted"]) {
    await open(page, `/bodies/${name}/`);
    await page.locator(".page-facts").evaluate((facts) => facts.remove());
    // React makes ids from a component's place in its tree.
    bodies.push((await page.locator("article").innerHTML()).replace(/_R_\w+?_|<!-- -->/g, ""));
  }
  expect(bodies[0]).toContain('<span class="t-keyword">const</span>');
  expect(bodies.slice(1)).toEqual(Array(3).fill(bodies[0]));
  const isOwnComponent = (name) =>
    /docs-navigation-mdx/.test(
      JSON.parse(readFileSync(`${FIXTURE}/public/page-data/bodies/${name}/page-data.json`, "utf8")).componentChunkName,
    );
  expect(["scripted", "static", "plain", "computed", "live", "imports"].filter(isOwnComponent)).toEqual(["scripted"]);
});

test("an MDX page has a live component and a partial", async ({ page }) => {
  await open(page, "/bodies/live/");
  await page.getByRole("button", { name: "Count 0" }).click();
  await expect(page.getByRole("button", { name: "Count 1" })).toBeVisible();
  await expect(outline(page).getByRole("link")).toHaveText(["Limits"]);
  await expect(page.locator("main").getByRole("link", { name: "FAQ" })).toHaveAttribute("href", "/faq/");
});

test("imports and code are in the built HTML, and are fetched by only their pages", async ({ page, request }) => {
  const html = await (await request.get("/bodies/imports/")).text();
  expect(html.replace(/<[^>]*>/g, "")).toMatch(/a14\s*Hello you there you\s*In code/);
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const fetched = async () => (await Promise.all(scripts)).join();
  await open(page, "/bodies/live/");
  expect([(await fetched()).includes("Count "), (await fetched()).includes("from-parts")]).toEqual([true, false]);

  // The page comes whole, however slow its modules are.
  const release = await holdBack(page, "**/*.js");
  await page.locator('[data-part="sidebar"] a[href="/bodies/imports/"]').click();
  await page.waitForTimeout(300);
  await expect(page.locator("main h1")).toHaveText("Live");
  release();
  await expect(page.locator("output b")).toHaveText(["a", "1", "4"]);
  await expect(page.locator("output b").first()).toHaveCSS("color", "rgb(1, 2, 3)");
});

test("awkward names and files make pages that a static host serves", async ({ page }) => {
  const titles = {
    "names/c-plus-plus": "C++",
    "names/c-sharp": "C#",
    "names/c": "C",
    "names/100-percent": "100%",
    "names/id": "[id]",
    "names/$app": "$app",
    "names/node.js": "Node.js",
    "names/c-plus-plus-mdx": "@scope/x: {y",
    "static/a": "A",
    "from-pages": "From pages",
    404: "Not found errors",
    [`${LONG_PATH}/deep`]: "Deep",
  };
  for (const [path, title] of Object.entries(titles)) {
    await open(page, `/${path}/`);
    await expect(heading(page)).toHaveText(title);
    await expect(current(page)).toHaveText(title);
  }
});

test("raw HTML shows as on GitHub, without a hydration error", async ({ page }) => {
  await open(page, "/bodies/html/");
  await expect(page.getByText("Call /users/{id} if a < b")).toBeVisible();
  await expect(page.getByText("Red", { exact: true })).toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(page.getByRole("cell")).toHaveText("Cell");
});

test("an encoded anchor scrolls, without a page load", async ({ page }) => {
  await open(page, "/");
  const wasReloaded = await markDocument(page);
  await page.getByRole("link", { name: "café" }).click();
  await expect(page.getByRole("heading", { name: "Café menu" })).toBeInViewport();
  expect(await wasReloaded()).toBe(false);
});

test("the outline follows the scroll, and headings have anchors", async ({ page }) => {
  await open(page, "/faq/");
  const marked = outline(page).locator("[aria-current]");
  await expect(marked).toHaveText("Why");
  await page.locator("#café-menu + a").click();
  await expect(marked).toHaveText("Café menu");
  await page.mouse.wheel(0, 10_000);
  await expect(marked).toHaveText("Last");
  await outline(page).getByText("Why").click();
  await expect(marked).toHaveText("Why");
  await expect(page.locator("#why")).toBeInViewport();
});

test("on a phone the outline stays in reach, and closes behind a link", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, "/faq/#last");
  await expect(outline(page)).toBeInViewport();
  await outline(page).getByRole("button").click();
  await outline(page).getByText("Café menu").click();
  await expect(page.locator("#café-menu")).toBeInViewport();
  await expect(outline(page).getByRole("link")).toHaveCount(0);
});

test("code has a title, a marked line and a copy button", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "/bodies/plain/");
  const block = page.getByRole("figure", { name: "one.ts" });
  await expect(block.locator("mark")).toHaveText("// A marked comment");
  await block.getByRole("button", { name: "Copy code" }).click();
  await expect(block.getByRole("button")).toHaveText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^const first = ".*";\r?\n\/\/ A marked comment$/,
  );
});

test("callouts show their titles, and tabs work by keyboard and by anchor", async ({ page }) => {
  await open(page, "/bodies/plain/");
  await expect(page.locator(".callout-title")).toHaveText(["Warning", "Fenced"]);
  await page.getByRole("tab", { name: "npm" }).first().press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Yarn" })).toBeFocused();
  await expect(page.getByText("First panel")).toBeHidden();
  await open(page, "/bodies/static/#inside-a-tab");
  await expect(page.getByRole("heading", { name: "Inside a tab" })).toBeInViewport();
});

test("an image has its room before it loads", async ({ page }) => {
  const release = await holdBack(page, "**/picture-*.svg");
  await page.goto("/bodies/plain/", { waitUntil: "domcontentloaded" });
  await expect(sidebar(page)).toHaveCSS("overflow-y", "auto");
  const image = page.getByAltText("A picture");
  const before = await image.boundingBox();
  release();
  await expect(image).toHaveJSProperty("naturalWidth", 1200);
  expect(await image.boundingBox()).toEqual(before);
});

for (const width of [375, 1400]) {
  test(`wide tables and code scroll inside themselves, accessibly, at ${width}px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await open(page, "/bodies/plain/");
    for (const selector of [".table", "pre"]) {
      expect(
        await page
          .locator(selector)
          .first()
          .evaluate((box) => box.scrollWidth > box.clientWidth),
      ).toBe(true);
    }
    expect(await barriers(page)).toEqual([]);
  });
}

test("a generated page has a card for each visible child", async ({ page }) => {
  await open(page, "/web/");
  await expect(page.locator(".card")).toHaveText(["Guides2 items"]);
  await page.locator(".card").click();
  await expect(heading(page)).toHaveText("Guides");
});

test("a page has an edit link and the date of its last commit", async ({ page }) => {
  await open(page, "/faq/");
  await expect(page.getByRole("link", { name: "Edit this page" })).toHaveAttribute(
    "href",
    "https://example.com/edit/main/content/docs/faq.md",
  );
  await expect(page.locator("time")).toHaveText("2020-02-03");
});

test("print shows the content alone, with every tab", async ({ page }) => {
  await open(page, "/bodies/plain/");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("navigation")).toHaveText(["BodiesBody"]);
  await expect(page.getByRole("heading", { name: "Inside a tab" })).toBeVisible();
});
