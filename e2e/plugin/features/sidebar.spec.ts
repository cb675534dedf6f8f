import { hydrated, markDocument, open, SIDEBAR } from "../../support/browser";
import { expect } from "../../support/test";
import { fill } from "../support/any-browser";
import { current, fixturePages, fixtureTest as test, heading, link, sidebar, toggle } from "../support/fixture";
import { holdBack } from "../support/probes";

const filter = (page) => page.getByLabel("Filter pages");
const scrollTop = (page) => sidebar(page).evaluate((nav) => nav.scrollTop);
const rows = (page) => sidebar(page).locator("li > :first-child");
const layout = (page) =>
  rows(page).evaluateAll((all) => all.map((row) => `${row.textContent} ${row.getBoundingClientRect().top}`));

for (const url of ["/faq", "/faq/", "/faq/?a=1#b"]) {
  test(`${url} marks the same entry`, async ({ page }) => {
    await open(page, url);
    await expect(current(page)).toHaveText(["FAQ"]);
  });
}

test("similar URLs mark exactly one entry each", async ({ page }) => {
  for (const url of ["/api/", "/api/keys/", "/api-v2/"]) {
    await open(page, url);
    await expect(current(page)).toHaveAttribute("href", url);
  }
});

test("a name in another script loads directly and by click", async ({ page }) => {
  await open(page, "/größe/入門/");
  await expect(current(page)).toHaveText("入門");
  await link(page, "FAQ").click();
  await expect(heading(page)).toHaveText("FAQ");
  const wasReloaded = await markDocument(page);
  await link(page, "入門").click();
  await expect(current(page)).toHaveText("入門");
  expect(await wasReloaded()).toBe(false);
});

test("a hidden page highlights its ancestor, and has no previous or next", async ({ page }) => {
  await open(page, "/api/secret/");
  await expect(current(page)).toHaveText("API");
  await expect(page.locator("a[rel=prev], a[rel=next]")).toHaveCount(0);
  await expect(link(page, "Secret")).toHaveCount(0);
});

test("a group with a page is a link and a toggle, and the tree is fetched only when needed", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => /\/tree-/.test(request.url()) && fetched.push(request.url()));
  await open(page, "/");
  await expect(toggle(page, "Examples")).toHaveAttribute("aria-expanded", "true");
  await expect(sidebar(page).locator(".badge")).toHaveText(["New"]);
  expect(fetched).toEqual([]);

  await toggle(page, "API").press("Enter");
  await expect(sidebar(page).locator(".badge")).toHaveText(["Beta", "New"]);
  await expect(heading(page)).toHaveText("Welcome");
  await toggle(page, "Web").click();
  await link(page, "API").click();
  await expect(heading(page)).toHaveText("API");
  expect(fetched).toHaveLength(1);
});

test("groups of one name each keep their own state", async ({ page }) => {
  await open(page, "/web/guides/a/");
  await toggle(page, "Mobile").click();
  await expect(toggle(page, "Guides")).toHaveCount(2);
  expect(await toggle(page, "Guides").evaluateAll((all) => all.map((each) => each.ariaExpanded))).toEqual([
    "false",
    "true",
  ]);
});

test("open groups and the scroll survive navigation, and are back before scripts load", async ({ page }) => {
  await open(page, "/faq/");
  for (const name of ["Examples", "Medium", "Mobile", "Guides"]) await toggle(page, name).click();
  await sidebar(page)
    .getByText(/^Résumé/)
    .waitFor();
  await link(page, "Web").click();
  await expect(heading(page)).toHaveText("Web");
  const before = await layout(page);
  expect(before.length).toBeGreaterThan(150);

  const release = await holdBack(page, "**/*.js");
  await page.reload({ waitUntil: "domcontentloaded" });
  expect(await layout(page)).toEqual(before);
  release();
  await hydrated(page);
  expect(await layout(page)).toEqual(before);
});

test("the last of 150 entries stays in view after a reload, and the window does not move", async ({ page }) => {
  await open(page, "/medium/entry-1/");
  await link(page, "Entry 150").click();
  await expect(current(page)).toHaveText("Entry 150");
  const before = await scrollTop(page);
  await page.reload();
  await hydrated(page);
  await expect(current(page)).toBeInViewport();
  expect([await scrollTop(page), await page.evaluate(() => scrollY)]).toEqual([before, 0]);
});

test("a page opened directly is scrolled into view", async ({ page }) => {
  await open(page, "/medium/entry-90/");
  await expect(current(page)).toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("a very long list shows a window, and the rest when asked, also after a reload", async ({ page }) => {
  await open(page, "/huge/entry-120/");
  const entries = sidebar(page).getByText(/^Entry/);
  await expect(entries).toHaveCount(50);
  // As if the reader reloaded the moment that the rows show, nothing later is stored.
  await sidebar(page).evaluate((nav) =>
    new MutationObserver(() => (Storage.prototype.setItem = () => {})).observe(nav, { childList: true, subtree: true }),
  );
  await toggle(page, "Show 110 more").click();
  await expect(entries).toHaveCount(260);
  await page.route("**/*.js", (route) => route.abort());
  await page.reload();
  await expect(entries).toHaveCount(260);
  await expect(current(page)).toHaveText("Entry 120");
});

test("the filter looks into closed groups, ignores case and accents, and restores the groups", async ({ page }) => {
  await open(page, "/api/keys/");
  const before = await layout(page);
  await fill(filter(page), "RESUME");
  await expect(rows(page)).toHaveText(["Mobile", "Guides", /^Résumé/]);
  expect(await sidebar(page).evaluate((nav) => nav.scrollWidth <= nav.clientWidth)).toBe(true);
  await fill(filter(page), "no such label");
  await expect(page.getByText("No page matches.")).toBeVisible();
  await fill(filter(page), "");
  expect(await layout(page)).toEqual(before);
});

test("tabs switch trees, and a link into another tree opens its branch", async ({ page }) => {
  await open(page, "/");
  const tabs = page.getByRole("navigation", { name: "Sections" });
  await page.getByRole("link", { name: "a tutorial" }).click();
  await expect(rows(page)).toHaveText(["First", "Deep", "Second", "Intro", "Broken"]);
  await expect(current(page)).toHaveText("Second");
  await expect(tabs.locator("[aria-current]")).toHaveText("Tutorials");
  await page.locator("a[rel=next]").click();
  await expect(heading(page)).toHaveText("Intro");
  await expect(page.locator("a[rel=next]")).toHaveCount(0);
  await tabs.getByText("Documentation").click();
  await expect(current(page)).toHaveText("Welcome");
});

test("without JavaScript, the sidebar's links reach every listed page", async ({ page, baseURL }) => {
  const pages = await fixturePages(page, baseURL);
  const reached = new Set(["/", "/tutorials/first/"]);
  for (const url of reached) for (const entry of pages.find((each) => each.url === url).entries) reached.add(entry);
  const unlisted = [
    "/api/secret/",
    "/packages/",
    "/packages/core/",
    "/reading/http/tags/",
    // A blog's page links to its lists.
    ...["archive", "authors", "authors/the-team", "page/2", "tags", "tags/c-plus-plus", "tags/中文"].map(
      (list) => `/reading/news/${list}/`,
    ),
    "/reading/unlisted/",
    "/tutorials/",
    "/tutorials/deep/",
  ];
  expect(pages.map(({ url }) => url).filter((url) => !reached.has(url))).toEqual(unlisted);
});

test("without JavaScript, the sidebar shows on a phone", async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false, viewport: { width: 375, height: 700 } });
  await page.goto("/");
  await page.locator(SIDEBAR).getByText("FAQ").click();
  await expect(heading(page)).toHaveText("FAQ");
  await page.close();
});

const STORAGE_FAULTS = {
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  },
  "not JSON": () => (Storage.prototype.getItem = (key) => (key.startsWith("docs-") ? "{oops" : null)),
  "of another shape": () =>
    (Storage.prototype.getItem = (key) =>
      key.startsWith("docs-") ? '{"open":null,"lists":{"a":{"rows":[7]}},"scroll":[]}' : null),
};
for (const [fault, script] of Object.entries(STORAGE_FAULTS)) {
  test(`the site works with storage that is ${fault}`, async ({ page }) => {
    await page.addInitScript(script);
    await open(page, "/");
    await page.getByLabel("Theme").selectOption("dark");
    await toggle(page, "API").click();
    await sidebar(page).getByText("Keys").click();
    await expect(heading(page)).toHaveText("Keys");
  });
}

test("when the tree cannot be fetched, a toggle goes to the group and the filter says so", async ({ page }) => {
  await page.route("**/tree-*.json", (route) => route.abort());
  await open(page, "/");
  await toggle(page, "Web").click();
  await expect(link(page, "Guides")).toBeVisible();
  await fill(filter(page), "faq");
  await expect(rows(page)).toHaveText(["FAQ"]);
  await expect(page.getByText("did not load")).toBeVisible();
});
