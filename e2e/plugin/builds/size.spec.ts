import { readdirSync, readFileSync, statSync } from "node:fs";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { makePages, pagePath } from "../support/pages";
import { firstVisit } from "../support/probes";
import { config, makeSite, remove, under } from "../support/scratch";

const SHAPES = ["nested", "flat"].flatMap((layout) => [500, 5000].map((count) => ({ layout, count, extension: "md" })));
const MEASURED = 250;

// Each shape is a tree of its own, so that one build serves all four. Only the measured pages need a body.
const treeOf = ({ layout, count }) => `${layout}-${count}`;
const urlOf = (shape) => `/${treeOf(shape)}/${pagePath(MEASURED, shape).replace(".md", "/")}`;

function filesOf(shape) {
  const pages = Object.entries(makePages(shape));
  const kept = pages.map(([path, text]) => [path, path === pagePath(MEASURED, shape) ? text : text.split("\n\n")[0]]);
  return under(`content/docs/${treeOf(shape)}`, Object.fromEntries(kept));
}

/** The model, the trees and the search have all the pages. Gatsby writes a tenth, since the rest would only take time. */
const SOME_PAGES = `import * as own from "./own-node";
export const { createSchemaCustomization } = own;
export const createPages = (args) => {
  const createPage = (page) => /page-\\d*[1-9]\\/$/.test(page.path) || args.actions.createPage(page);
  return own.createPages({ ...args, actions: { ...args.actions, createPage } });
};`;

test("pages stay light at any size", async ({ page }) => {
  const categories = Object.fromEntries(SHAPES.map((shape) => [treeOf(shape), { tree: true }]));
  const files = Object.assign(
    config(),
    { "content/categories.ts": `export default ${JSON.stringify(categories)};` },
    { "gatsby-node.ts": SOME_PAGES, "own-node.ts": readFileSync("gatsby-node.ts") },
    ...SHAPES.map(filesOf),
  );
  const site = makeSite("size", files);
  build(site);

  const bytes = SHAPES.map(urlOf).map(
    (url) =>
      statSync(`${site}/public${url}index.html`).size + statSync(`${site}/public/page-data${url}page-data.json`).size,
  );
  expect.soft(bytes[1] / bytes[0], "growth when nested").toBeLessThanOrEqual(1.25);
  expect.soft(bytes[3] / bytes[2], "growth when flat").toBeLessThanOrEqual(1.25);

  const { origin, close } = await host(`${site}/public`);
  const visit = await firstVisit(page, origin + urlOf(SHAPES[3]));
  expect.soft(visit.script, "gzipped JavaScript").toBeLessThanOrEqual(115_000);
  expect.soft(visit.all, "gzipped in all").toBeLessThanOrEqual(160_000);

  const read = (name) => readFileSync(`${site}/public/${name}`, "utf8");
  const react = read(readdirSync(`${site}/public`).find((name) => /^framework-.*\.js$/.test(name)));
  expect(react).not.toContain("@license");
  expect(react, "Oxc has minified it, and not Terser").toContain("`function`");
  const app = read(JSON.parse(read("chunk-map.json")).app[0]);
  expect(app, "the code of a feature that is not in use").not.toContain("Dismiss");
  expect(read(react.match(/\S+\.LICENSE\.txt/)[0])).toContain("@license React");

  // Only the four measured pages hold this phrase.
  await page.keyboard.press("/");
  await page.getByRole("searchbox", { name: "Search" }).fill('"export async function"');
  await expect(page.locator("dialog a")).toHaveCount(4);
  await page.locator("dialog a").last().click();
  await expect(page).toHaveURL(new RegExp(`^${origin}/\\w+-\\d+/.*page-${MEASURED}/`));
  await close();
  remove(site);
});
