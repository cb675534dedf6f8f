import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { host } from "../support/host";
import { build, makeSite, remove } from "../support/scratch";
import { expect, front, test } from "../support/test";

const PLUGIN = "plugins/gatsby-plugin-docs-navigation";
const readme = readFileSync(`${PLUGIN}/README.md`, "utf8").replaceAll("\r", "");

test("the plugin's README installs every package that the plugin imports", () => {
  const sources = globSync(`${PLUGIN}/**/*.{ts,tsx}`, { ignore: ["**/*.test.ts", "**/testing.ts"] }).map((file) =>
    readFileSync(file, "utf8"),
  );
  const imports = sources
    .join("\n")
    .matchAll(/^import (?!type)[^;]*?"((?:@[\w-]+\/)?\w[\w-]*)[^":]*";|import\("(\w[\w-]*)/gm);
  const installed = [
    "gatsby",
    "react",
    "docs-navigation-data",
    ...readme.match(/npm install .*/)[0].split(/(?:@[\d.]+)?(?: |$)/),
  ];
  const names = [...imports].map((match) => match[1] ?? match[2]);
  expect(names).toContain("pagefind");
  expect(names.filter((name) => !installed.includes(name))).toEqual([]);
});

test("by its README alone, the plugin works in a site that has nothing else of the starter", async ({ page }) => {
  const files = Object.fromEntries(
    [...readme.matchAll(/^```\w+ title="(.*)"\n([^]*?)^```/gm)].map((match) => match.slice(1)),
  );
  files["gatsby-config.js"] = files["gatsby-config.js"].replace("// sourceNodeType", "sourceNodeType");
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
  const site = makeSite("bare", { ...files, ...pages }, [PLUGIN]);
  expect(build(site)).not.toMatch(/^warning/m);
  const { origin, close } = await host(`${site}/public`);

  await page.goto(origin);
  await expect(page.locator("header a")).toHaveText(["Axe", "Saw"]);
  await page.locator("main").getByRole("link", { name: "two" }).click();
  await expect(page.getByText("Sum: 2")).toBeVisible();
  await expect(page.locator("[data-navigation] a")).toHaveText(["Start", "Guides", "One", "Two"]);
  expect(globSync("**/index.html", { cwd: `${site}/public` })).toHaveLength(4);
  await close();
  remove(site);
});
