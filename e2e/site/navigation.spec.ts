import { host } from "../support/host";
import {
  breadcrumbFaults,
  contentPages,
  editionFaults,
  entryFaults,
  movingFaults,
  neighbourFaults,
  readPages,
} from "../support/navigation-checks";
import { expect, test } from "../support/test";

/** How many pages are opened in the browser. The HTML of all is read. */
const MOST_OPENED = Number(process.env.SITE_TEST_PAGES) || 150;

let server;
let pages;

test.describe.configure({ timeout: 600_000 + MOST_OPENED * 5000 });
test.beforeAll(async ({ browser }) => {
  test.setTimeout(0);
  server = await host("public");
  const page = await browser.newPage();
  pages = await readPages(page, server.origin, contentPages("public"));
  await page.close();
});
test.afterAll(() => server.close());

test("every sidebar entry loads, has one h1 and is marked current", async () => {
  expect(pages.length).toBeGreaterThan(0);
  expect(await entryFaults(pages, server.origin)).toEqual([]);
});

test("previous mirrors next", () => {
  expect(neighbourFaults(pages)).toEqual([]);
});

test("breadcrumbs agree with the sidebar", () => {
  expect(breadcrumbFaults(pages)).toEqual([]);
});

test("switchers, notices and hreflang lead to pages", async () => {
  expect(await editionFaults(pages, server.origin)).toEqual([]);
});

test("pages run without errors, and moving between them needs no page load", async ({ page }) => {
  page.setDefaultTimeout(20_000);
  // The first page of each edition, and then any but those that only repeat their original.
  const firsts = new Map(pages.toReversed().map((each) => [each.edition, each]));
  const own = pages.filter(({ overrides }) => !overrides.includes("untranslated"));
  const count = Math.min(own.length, MOST_OPENED);
  const spread = Array.from({ length: count }, (_, index) => own[Math.floor((index * own.length) / count)]);
  expect(await movingFaults(page, server.origin, [...new Set([...firsts.values(), ...spread])], pages)).toEqual([]);
});
