import { readFileSync, renameSync } from "node:fs";
import { globSync } from "tinyglobby";
import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { front, sidebar } from "../support/fixture";
import { config, makeSite, remove, under, write } from "../support/scratch";

/** All that a reader can fetch, apart from Gatsby's bundles, of which it keeps old ones. */
function output(site) {
  const patterns = [
    "**/*.html",
    "page-data/**/page-data.json",
    "docs-assets/*",
    "pagefind/**/*.json",
    "sitemap.xml",
    "llms.txt",
    "**/*.md",
  ];
  const files = globSync(patterns, { cwd: `${site}/public`, ignore: ["_gatsby/**"] }).sort();
  const read = (file) =>
    readFileSync(`${site}/public/${file}`, "latin1").replace(/<!-- slice-start[^]*slice-end[^>]*>/, "");
  return Object.fromEntries(files.map((file) => [file, read(file)]));
}

test("a build with the cache gives what a clean build gives, and a tab that was open meanwhile recovers", async ({
  page,
}) => {
  const docs = {
    "index.md": "[to b](./g/b.md)",
    "scripted.mdx": "[to b](./g/b.md) {1 + 1}",
    "g/a.md": front("redirect_from: /old-a\nmenus: main"),
    "g/b.md": "",
    "includes.md": "<<< ./code.js",
    "code.js": "first();",
    "gone/c.md": "![](./c.svg) Vanishing.",
    "gone/c.svg": "<svg/>",
    "gone/d.mdx": "{2 + 2}",
    "before/e.md": "",
    "t/table-of-contents.json": '["x", "y"]',
    "t/x.md": "",
    "t/y.md": "",
  };
  const site = makeSite("warm", { ...config(), ...under("content/docs", docs) });
  build(site);
  expect(Object.keys(output(site))).toEqual(expect.arrayContaining(["gone/c/index.html", "old-a/index.html"]));

  const { origin, close } = await host(`${site}/public`);
  await open(page, origin);
  const search = page.getByRole("searchbox", { name: "Search" });
  await page.keyboard.press("/");
  await search.fill("vanishing");
  await expect(page.locator("dialog strong")).toHaveText(["C"]);
  await page.keyboard.press("Escape");

  remove(`${site}/content/docs/gone`);
  renameSync(`${site}/content/docs/before`, `${site}/content/docs/after`);
  write(site, {
    "content/categories.ts": 'export default { g: { name: "Group" } };',
    ...under("content/docs", {
      "g/a.md": front("title: Retitled\norder: 9"),
      "g/b.md": front("path: /moved\nredirect_from: /g/b"),
      "g/new.md": front("menus: footer"),
      "t/table-of-contents.json": '["y", "x"]',
    }),
  });
  // A build that fails half way must not leave the cache believing that these changes are published.
  write(site, { "content/docs/broken.mdx": 'import X from "no-such-package";\n\n<X />' });
  expect(() => build(site), "webpack's error names the author's file").toThrow(
    /Generating JavaScript bundles failed\s+content\/docs\/broken.mdx +Can't resolve 'no-such-package'/,
  );
  remove(`${site}/content/docs/broken.mdx`);
  build(site);
  expect(output(site)["g/a/index.html"]).toContain("<h1>Retitled</h1>");

  await page.getByLabel("Filter pages").fill("retitled");
  await expect(sidebar(page).getByRole("link")).toHaveText(["Group", "Retitled"]);
  await page.getByRole("button", { name: "Search" }).click();
  await search.fill("retitled");
  await expect(page.locator("dialog strong")).toHaveText(["Retitled"]);
  await close();

  write(`${site}/content/docs`, { "g/a.md": front("title: Last"), "g/late.md": "", "code.js": "second();" });
  remove(`${site}/content/docs/g/new.md`);
  build(site);
  const warm = output(site);
  expect(JSON.stringify(warm)).not.toMatch(/gone\/|before\/|old-a|c-\w+\.svg/);
  expect(warm["includes/index.html"]).toContain("second");
  expect(warm["scripted/index.html"]).toContain('<a href="/moved/">to b</a>');

  for (const folder of [".cache", "public"]) remove(`${site}/${folder}`);
  build(site);
  expect(warm).toEqual(output(site));
  remove(site);
});
