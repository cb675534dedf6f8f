// Random ways of reading, from fixed seeds. After each step the page must be the one that the URL names.
import fc from "fast-check";
import { hydrated, open, SIDEBAR } from "../../support/browser";
import { expect } from "../../support/test";
import { goInHistory } from "../support/any-browser";
import { fixturePages, fixtureTest as test } from "../support/fixture";

/** Pages whose faults are on purpose, and feeds, which are no pages. */
const BROKEN = /nowhere|gone|throws|diagrams|\.xml$/;
const WORDS = ["zebrafish", "narwhal", "pangolin", "Entry 77", "keys"];

async function clickOne(page, selector, choice) {
  const all = page.locator(selector).filter({ visible: true });
  const hrefs = await all.evaluateAll((elements) => elements.map((element) => element.getAttribute("href") ?? ""));
  const usable = [...hrefs.keys()].filter((index) => !BROKEN.test(hrefs[index]));
  if (usable.length === 0) return;
  const index = usable[choice % usable.length];
  await all.nth(index).click();
  if (hrefs[index].startsWith("/"))
    await page.waitForURL((url) => decodeURI(url.pathname) === hrefs[index].split("#")[0]);
}

const STEPS = {
  entry: (page, choice) => clickOne(page, `${SIDEBAR} a`, choice),
  link: (page, choice) => clickOne(page, 'main a[href^="/"], .pager a, .breadcrumbs a, .tabs a', choice),
  outline: (page, choice) => clickOne(page, ".outline a", choice),
  group: (page, choice) => clickOne(page, `${SIDEBAR} button`, choice),
  async search(page, choice) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type(WORDS[choice % WORDS.length]);
    await page.locator('dialog[aria-busy="false"] mark').first().waitFor();
    await clickOne(page, "dialog a", 0);
  },
  back: async (page) => (await page.evaluate(() => window.navigation?.canGoBack)) && goInHistory(page, -1),
  forward: async (page) => (await page.evaluate(() => window.navigation?.canGoForward)) && goInHistory(page, 1),
  reload: (page) => page.reload(),
};

function onShow(selector) {
  const hrefs = (css) => [...document.querySelectorAll(css)].map((link) => link.getAttribute("href") ?? "");
  return {
    url: decodeURI(location.pathname),
    title: document.title,
    heading: document.querySelector("main h1")?.textContent,
    current: hrefs(`${selector} [aria-current="page"]`),
    previous: hrefs('a[rel="prev"]')[0],
    next: hrefs('a[rel="next"]')[0],
  };
}

for (const seed of [1, 2, 3]) {
  test(`title, current entry, previous and next match the URL after every step (seed ${seed})`, async ({
    page,
    baseURL,
  }) => {
    test.setTimeout(300_000);
    const built = new Map((await fixturePages(page, baseURL)).map((each) => [each.url, each]));
    const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(999));
    await page.goto("about:blank");
    await open(page, "/reading/start/");
    const taken = [];
    let toggledOn;
    for (const [name, choice] of fc.sample(step, { seed, numRuns: 40, unbiased: true })) {
      taken.push(`${name} ${choice}`);
      await STEPS[name](page, choice);
      await hydrated(page);
      await expect(async () => {
        const shown = await page.evaluate(onShow, SIDEBAR);
        const { title, current, previous, next } = built.get(shown.url);
        // The reader may have shut the group that holds the entry, and it stays so while they stay on the page.
        if (name === "group") toggledOn = shown.url;
        else if (shown.url !== toggledOn) toggledOn = undefined;
        const entry = toggledOn && shown.current.length === 0 ? [] : current;
        expect(shown).toEqual({
          url: shown.url,
          title: `${title} | Fixture`,
          heading: title,
          current: entry,
          previous,
          next,
        });
      }, taken.join(", ")).toPass({ timeout: 10_000, intervals: [20, 100] });
    }
  });
}
