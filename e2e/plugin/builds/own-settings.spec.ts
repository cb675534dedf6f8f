// Settings that need a site of their own. They share one, and its two builds.
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { front, sidebar } from "../support/fixture";
import { DOCS, expectPrefixedOnce, MENU } from "../support/prefixed";
import { barriers } from "../support/probes";
import { queried, queryPage } from "../support/query-page";
import { config, makeSite, remove, write } from "../support/scratch";

const LOADER = `menuLoader: async ({ getNodesByType }) => ({
  "side-bar": getNodesByType("MarkdownRemark")
    .filter((node) => node.fields.slug.startsWith("/a/"))
    .map((node) => ({ title: node.frontmatter.title, url: node.fields.slug, data: { stars: 3 } })),
})`;

let site;
const read = (name) => readFileSync(`${site}/public/${name}`, "utf8");
const appFile = () => JSON.parse(read("chunk-map.json")).app[0];
const loaded = (title) => [{ title, url: "/a/b/", stars: 3 }];

test.describe.configure({ mode: "serial" });
test.beforeAll(() => {
  test.setTimeout(600_000);
  site = makeSite("own-settings", {
    ...config(`language: "ar", ${MENU}, ${LOADER}`, 'pathPrefix: "/kb",', '"maps",'),
    ...DOCS,
    ...queryPage("{ menus { side_bar { title url stars } } }"),
    "plugins/maps/package.json": "{}",
    "plugins/maps/gatsby-node.js":
      'exports.onCreateWebpackConfig = ({ actions }) => actions.setWebpackConfig({ devtool: "source-map" });',
    "content/docs/hello.md": "# مرحبا\n\nاستخدم `<slot />` هنا.\n\n## مثال\n\n```js\nlet a;\n```",
    "content/docs/a/b.md": front("title: First"),
  });
  build(site, "--prefix-paths");
});
test.afterAll(() => remove(site));

test("with a path prefix, every URL is prefixed once", ({ page, request }) =>
  expectPrefixedOnce({ page, request }, site, "/kb/kb/page/", "/kb"));

test("a right-to-left site is mirrored, and its code is not", async ({ page }) => {
  const { origin, close } = await host(`${site}/public`, "/kb");
  await open(page, `${origin}/kb/hello/`);
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  for (const code of await page.locator("main :is(pre, code)").all()) await expect(code).toHaveCSS("direction", "ltr");
  await expect(page.locator("p > code")).toHaveCSS("unicode-bidi", "isolate");
  expect((await sidebar(page).boundingBox()).x).toBeGreaterThan(1000);

  await page.setViewportSize({ width: 375, height: 700 });
  expect(await barriers(page)).toEqual([]);
  await page.getByRole("button", { name: "Menu", exact: true }).click();
  await expect.poll(async () => (await page.getByRole("dialog").boundingBox()).x).toBe(45);
  await close();
});

test("a loader sees the pages, and its data can be queried", () => {
  expect(queried(site).menus.side_bar).toEqual(loaded("First"));
});

test("with a devtool, minified code leads back to its source", () => {
  const lines = read(appFile()).split("\n");
  expect(lines.length).toBeLessThan(50);
  expect(lines.at(-1)).toBe(`//# sourceMappingURL=${appFile().slice(1)}.map`);
  const phrase = "Skip to content";
  const line = lines.findIndex((text) => text.includes(phrase));
  const map = JSON.parse(read(`${appFile()}.map`));
  const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(phrase));
  expect(readFileSync(`${site}/${originalSource.match(/src\/.*/)[0]}`, "utf8").split("\n")[originalLine]).toContain(
    phrase,
  );
});

test("in a later build the loader sees an edit, and --no-uglify holds", () => {
  write(site, { "content/docs/a/b.md": front("title: Edited") });
  build(site, "--prefix-paths", "--no-uglify");
  expect(queried(site).menus.side_bar).toEqual(loaded("Edited"));
  expect(read(appFile())).toContain("function useSidebar(");
});
