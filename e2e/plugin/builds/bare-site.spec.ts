import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { front } from "../support/fixture";
import { withPackedPlugin } from "../support/package";
import { makeSite, PLUGIN, remove } from "../support/scratch";

const readme = readFileSync(`${PLUGIN}/README.md`, "utf8").replaceAll("\r", "");

test("by its README alone, the packed plugin works in a site that has nothing else of the starter", async ({
  page,
}) => {
  const files = Object.fromEntries(
    [...readme.matchAll(/^```\w+ title="(.*)"\n([^]*?)^```/gm)].map((match) => match.slice(1)),
  );
  files["gatsby-config.js"] = files["gatsby-config.js"].replace("// sourceNodeType", "sourceNodeType");
  // As if Gatsby were newer than the plugin. The site is then built as it is without `tuneBuild`.
  files["gatsby-config.js"] += `
    require("gatsby/package.json").version = "5.99.0";
    module.exports.plugins[0].options.tuneBuild = true;`;
  files["gatsby-node.js"] += `
    exports.sourceNodes = ({ actions }) => [["Saw", 2], ["Axe", 1]].forEach(([title, weight]) => actions.createNode({
      id: title, url: "/shop/" + title, navigation: { title, menus: { main: { weight } } }, internal: { type: "Product", contentDigest: title },
    }));`;
  const pages = {
    "package.json": '{ "name": "bare", "dependencies": { "gatsby": "5" } }',
    "src/pages/index.md": front("title: Start\nmenus: main", ":::note\nSee [two](./guides/2__two.mdx).\n:::"),
    "src/pages/guides/1__one.mdx": "# One",
    "src/pages/guides/2__two.mdx": "# Two\n\nSum: {1 + 1}",
  };
  const top = makeSite("bare", { ...files, ...pages }, [PLUGIN]);
  const site = withPackedPlugin(top);
  const log = build(site);
  expect(log).not.toMatch(/^warning/m);
  expect(log.match(/is tested with Gatsby .* this is 5\.99\.0/g)).toHaveLength(1);
  expect(globSync("public/app-*.js.map", { cwd: site }), "Gatsby's own source maps").toHaveLength(1);
  const { origin, close } = await host(`${site}/public`);

  await page.goto(origin);
  await expect(page.locator("header a")).toHaveText(["Axe", "Saw"]);
  await page.locator("main").getByRole("link", { name: "two" }).click();
  await expect(page.getByText("Sum: 2")).toBeVisible();
  await expect(page.locator("[data-navigation] a")).toHaveText(["Start", "Guides", "One", "Two"]);
  // React must also find the computed text in the built HTML, which it does not if the package's code is in develop mode.
  await open(page, page.url());
  await expect(page.getByText("Sum: 2")).toBeVisible();
  expect(globSync("**/index.html", { cwd: `${site}/public` })).toHaveLength(4);
  await close();
  remove(top);
});
