import { open } from "../../support/browser";
import { expect } from "../../support/test";
import { current, fixtureTest as test, heading, link } from "../support/fixture";
import { HOSTILE } from "./content";

const head = (page) =>
  page.evaluate(() => ({
    titles: [...document.querySelectorAll("title")].map((title) => title.textContent),
    canonical: [...document.querySelectorAll("link[rel=canonical]")].map((each) => each.href),
    meta: Object.fromEntries(
      [...document.querySelectorAll("meta")].map((meta) => [meta.name || meta.getAttribute("property"), meta.content]),
    ),
    steps: JSON.parse(
      document.querySelector('script[type="application/ld+json"]')?.textContent ?? "{}",
    ).itemListElement?.map((step) => step.name),
    language: document.documentElement.lang,
  }));

test("the built head describes the page, with authors' text as text", async ({ page }) => {
  await page.route("**/*.js", (route) => route.abort());
  await page.goto("/web/guides/hostile/");
  const url = "https://docs.example.com/web/guides/hostile/";
  expect(await head(page)).toMatchObject({
    titles: [`${HOSTILE} | Fixture`],
    canonical: [url],
    meta: { "og:title": HOSTILE, "og:url": url, description: "An aardvark, <img src=x onerror=alert(1)> and &lt;." },
    steps: ["Web", "Guides", HOSTILE],
    language: "en",
  });
  await expect(heading(page)).toHaveText(HOSTILE);
  await expect(current(page)).toHaveText(HOSTILE);
  await expect(page.locator("img")).toHaveCount(0);
});

test("the head follows navigation", async ({ page }) => {
  await open(page, "/");
  await link(page, "FAQ").click();
  const wanted = {
    titles: ["FAQ | Fixture"],
    canonical: ["https://docs.example.com/faq/"],
    meta: { description: "Questions." },
    steps: ["FAQ"],
    language: "en",
  };
  await expect.poll(() => head(page)).toMatchObject(wanted);
});

test("the sitemap and llms.txt list the published pages", async ({ request }) => {
  const [sitemap, llms] = await Promise.all(
    ["/sitemap.xml", "/llms.txt"].map(async (url) => (await request.get(url)).text()),
  );
  expect(sitemap).toContain("<loc>https://docs.example.com/faq/</loc><lastmod>2020-02-03</lastmod>");
  expect(llms).toMatch(
    /^# Fixture\n\n## Documentation\n\n- \[Welcome\][^]*## Tutorials\n\n- \[First\].*\n- \[Second\].*\n- \[Intro\].*\n$/,
  );
  expect(llms).toContain("(https://docs.example.com/faq.md)");
  const full = await (await request.get("/llms-full.txt")).text();
  expect(full).toContain(await (await request.get("/faq.md")).text());
  expect(full.match(/^Source: /gm)).toHaveLength(llms.match(/^- /gm).length);
  expect((await request.get("/api/draft.md")).status()).toBe(404);
  for (const path of ["/query/", "/api/secret/", "/web/"]) expect(sitemap).toContain(`${path}</loc>`);
  expect(sitemap + llms).not.toMatch(/draft|questions\/|404.html/);
});

test("old URLs redirect, with their query and anchor", async ({ page }) => {
  for (const old of ["/questions/", "/old/faq.html"]) {
    await page.goto(`${old}?a=1#last`);
    await expect(page).toHaveURL("/faq/?a=1#last");
  }
});

test("the 404 page marks nothing as current, and suggests near pages", async ({ page }) => {
  await open(page, "/guides/nope/");
  await expect(heading(page)).toHaveText("Page not found");
  await expect(current(page)).toHaveCount(0);
  await open(page, "/api/key/");
  await page.locator(".card a").first().click();
  await expect(page).toHaveURL("/api/keys/");
});
