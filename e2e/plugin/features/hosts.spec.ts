import { hydrated, open } from "../../support/browser";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { current, FIXTURE, heading } from "../support/fixture";
import { githubPages, netlify } from "../support/hosts";

const PUBLIC = `${FIXTURE}/public`;
const HOSTS = {
  "a plain host": () => [],
  Netlify: () => [netlify(PUBLIC, false)],
  "Netlify, with the other spelling": () => [netlify(PUBLIC, true)],
};

for (const [name, rules] of Object.entries(HOSTS)) {
  test(`on ${name}, no redirect hides a page`, async ({ page }) => {
    const { origin, close } = await host(PUBLIC, "/", rules());
    const titles = {
      "setup/": "Setup",
      "setup.html": "Setup",
      "Setup/": "Setup",
      "tabs/": "Tabs",
      "tabs.html": "Setup",
    };
    for (const [path, title] of Object.entries(titles)) {
      await page.goto("about:blank");
      await page.goto(`${origin}/reading/${path}?a=1#steps`);
      await expect(page).toHaveURL(`${origin}/reading/${title.toLowerCase()}/?a=1#steps`);
      await hydrated(page);
      await expect(heading(page)).toHaveText(title);
      await expect(current(page)).toHaveText(title);
    }
    await close();
  });
}

test("on GitHub Pages, names that start with _ are served", async ({ page }) => {
  const { origin, close } = await host(PUBLIC, "/", [githubPages(PUBLIC)]);
  await open(page, `${origin}/reading/_under/`);
  await open(page, `${origin}/reading/styles/`);
  await expect(page.getByAltText("Styled")).toHaveAttribute("src", /\/wide-/);
  await expect(page.getByAltText("Styled")).toHaveJSProperty("naturalWidth", 1200);
  await close();
});
