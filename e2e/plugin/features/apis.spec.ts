import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { fixtureTest as test, link } from "../support/fixture";
import { holdBack } from "../support/probes";

async function builtOutput(page, url) {
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(url);
  const built = await page.locator("output").textContent();
  await page.unroute("**/*.js");
  await open(page, url);
  await expect(page.locator("output")).toHaveText(built);
  return JSON.parse(built);
}

test("MdxRoutes renders on the server, in the order asked for", async ({ page }) => {
  const { routes, menus } = await builtOutput(page, "/apis/routes/");
  expect(routes.slice(0, 2)).toEqual([
    { slug: "/faq/", navigationLabel: "FAQ" },
    { slug: "/", navigationLabel: "Welcome" },
  ]);
  expect(menus.slice(0, 3).map((item) => [item.navigationLabel, item.slug])).toEqual([
    ["Web", null],
    ["FAQ", "/faq/"],
    ["Welcome", "/"],
  ]);
});

const BRANCH = ["Mobile", "Guides", "A", /^Résumé/];

test("Navigation is in the built HTML, and stays if its data cannot be fetched", async ({ page }) => {
  await page.route("**/navigation-*.json", (route) => route.abort());
  await open(page, "/apis/navigation/");
  await expect(page.locator("[data-navigation] a")).toHaveText(BRANCH);
  await expect(page.locator("[data-navigation] [aria-current]")).toHaveText("A");
});

test("Navigation shows its loader only while the data is on its way", async ({ page }) => {
  const release = await holdBack(page, "**/navigation-*.json");
  await open(page, "/");
  await link(page, "Navigation").click();
  await expect(page.getByText("On its way")).toBeVisible();
  release();
  await expect(page.locator("[data-navigation] a")).toHaveText(BRANCH);
  await expect(page.getByText("On its way")).toBeHidden();
});

test("loadNavigation recovers from a failure, and makes one request for many calls", async ({ page }) => {
  let requests = 0;
  await page.route("**/navigation-*.json", (route) =>
    ++requests === 1 ? route.fulfill({ status: 500 }) : route.continue(),
  );
  await open(page, "/apis/load/");
  await page.getByText("Expose").click();
  await expect(page.evaluate(() => loadNavigation())).rejects.toThrow("500");
  const roots = await page.evaluate(async () => {
    const results = await Promise.all([
      loadNavigation(),
      loadNavigation(),
      new Promise((done) => loadNavigation(done)),
    ]);
    return [...results, await loadNavigation()].map((items) => items[0].path);
  });
  expect([roots, requests]).toEqual([["/", "/", "/", "/"], 2]);
});

test("a React page can use GraphQL, the hook and the menus in its context", async ({ page }) => {
  const { data, pageContext, first } = await builtOutput(page, "/query/");
  expect(first.slug).toBe("/");
  expect(pageContext.menus.main[1].items[0].items[0]).toMatchObject({ title: "Keys", url: "/api/keys/" });
  expect(data.menus).toEqual({
    main: [
      { identifier: "/", title: "Welcome", url: "/", weight: 1 },
      { identifier: "more", title: "More", url: null, weight: 2 },
    ],
    more: [
      { title: "Deeper", icon: "arrow", items: [{ title: "Keys" }], page: null },
      { title: "FAQ", icon: null, items: [], page: { frontmatter: { colour: "red", mixed: 1 } } },
    ],
  });
  expect(data.siteNavigation).toEqual({
    title: "API",
    order: null,
    fields: { isRoot: true },
    childrenSiteNavigation: [{ title: "Keys", path: "/api/keys/", order: 2, fields: null }],
  });
  expect(data.allDocsPage.nodes.map(({ fields }) => Object.values(fields))).toEqual([
    ["/api/keys/", 2, "api"],
    ["/api/", null, "api"],
    ["/api/secret/", null, "api"],
  ]);
});

test("an MDX page can query a whole tree", async ({ page }) => {
  const { docsTree } = await builtOutput(page, "/apis/query/");
  expect(docsTree.items).toMatchObject([
    { type: "page" },
    { type: "group", items: [{ label: "Second" }, { label: "Intro" }] },
    { type: "link" },
  ]);
});

test("a page downloads only the data of the APIs that it uses", async ({ page }) => {
  const hasData = {};
  for (const url of ["/faq/", "/bodies/live/", "/apis/load/", "/apis/routes/"]) {
    const bodies = [];
    const collect = (response) => bodies.push(response.text());
    page.on("response", collect);
    await open(page, url);
    await page.waitForLoadState("networkidle");
    page.off("response", collect);
    hasData[url] = (await Promise.all(bodies)).some((body) => body.includes("/medium/entry-77/"));
  }
  expect(hasData).toEqual({ "/faq/": false, "/bodies/live/": false, "/apis/load/": false, "/apis/routes/": true });
});
