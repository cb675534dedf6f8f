// The suite for the owner's content is of use only if it can fail.
import { test } from "@playwright/test";
import { watch } from "../../support/browser";
import { host } from "../../support/host";
import {
  breadcrumbFaults,
  editionFaults,
  entryFaults,
  movingFaults,
  neighbourFaults,
  readPages,
} from "../../support/navigation-checks";
import { expect } from "../../support/test";
import { FIXTURE, fixturePages } from "../support/fixture";

/** Runs all the checks, with the HTML of one page changed. */
async function faultsWith(page, url, change) {
  const { origin, close } = await host(`${FIXTURE}/public`);
  const errors = await watch(page);
  const unchanged = await fixturePages(page, origin);
  const { overrides } = unchanged.find((each) => each.url === url);
  await page.route(origin + url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: change(await response.text()) });
  });
  const [changed] = await readPages(page, origin, new Map([[url, overrides]]));
  const pages = unchanged.map((each) => (each.url === url ? changed : each));
  const moving = await movingFaults(page, origin, [changed], pages);
  const faults = [
    ...(await entryFaults(pages, origin)),
    ...(await editionFaults(pages, origin)),
    ...neighbourFaults(pages),
    ...breadcrumbFaults(pages),
    ...moving,
    ...errors,
  ];
  await close();
  return faults.join("\n");
}

test("an author's missing image, frame and link pass", async ({ page }) => {
  expect(await faultsWith(page, "/bodies/html/", (html) => html)).toBe("");
});

for (const [fault, from, to, message] of [
  ["an entry that does not load", 'href="/web/"', 'href="/gone/"', "/gone/ does not load"],
  ["no current entry", ' aria-current="page"', "", "marks [] as current"],
  ["a second h1", "<h1", "<h1>More</h1><h1", "has 2 h1"],
  ["a wrong next link", /<a href="[^"]*" rel="next"/, '<a href="/faq/" rel="next"', "does not lead back"],
  ["wrong breadcrumbs", "<ol>", "<ol><li>Extra</li>", "but stands under"],
  [
    "a switcher to no page",
    "</body>",
    '<nav data-part="languages"><a href="/fr/gone/"></a></nav></body>',
    "/fr/gone/ in another edition",
  ],
  ["a script error", "</body>", "<script>missing()</script></body>", "missing is not defined"],
  ["a hydration error", ">Keys</h1>", ">Other</h1>", "React error #418"],
  [
    "a page load",
    "</body>",
    '<script>addEventListener("click", (e) => e.stopPropagation(), true)</script></body>',
    "loads the page again",
  ],
]) {
  test(`${fault} fails`, async ({ page }) => {
    expect(await faultsWith(page, "/api/keys/", (html) => html.replace(from, to))).toContain(message);
  });
}
