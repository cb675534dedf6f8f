import { readFileSync } from "node:fs";
import { build } from "../support/build";
import { expect, test } from "../support/test";
import { front } from "./support/fixture";
import { queried, queryPage } from "./support/query-page";
import { config, makeSite, remove, under, write } from "./support/scratch";

test("an empty site builds, every declared field can be queried, and then a component that throws stops the build", () => {
  const query = `{
    menus { main { identifier title url weight items { title } page { frontmatter { title } } } footer { title } }
    docsMenu(name: "none")
    allDocsPage(sort: { fields: { priority: ASC } }) {
      group(field: { fields: { category: SELECT } }) { fieldValue }
      nodes {
        path title label description navigation cards body outline head display titleId file hidden markdownUrl editUrl lastUpdated
        fields { slug priority category }
        frontmatter { title navTitle navigationLabel order weight path slug hidden draft menus sidebar }
      }
    }
    allSiteNavigation { edges { node { title path order fields { isRoot } childrenSiteNavigation { title } } } }
    allDocsTree { nodes { name title url items } }
  }`;
  const site = makeSite("empty", { ...config(), ...queryPage(query) });
  expect(build(site)).not.toMatch(/^warning/m);
  expect(queried(site)).toMatchObject({ menus: { main: [], footer: [] }, docsMenu: [], allDocsPage: { nodes: [] } });
  expect(readFileSync(`${site}/public/index.html`, "utf8")).toContain("<h1>Home</h1>");

  write(`${site}/content/docs`, {
    "a.mdx": 'import { fail } from "./helper";\n\nexport const Broken = () => fail();\n\n<Broken />',
    "helper.js": '\n\nexport function fail() { throw new Error("On purpose"); }',
  });
  expect(() => build(site)).toThrow(/On purpose[^]*content\/docs\/helper.js:3[^]*content\/docs\/a.mdx/);
  remove(site);
});

for (const [fault, files, message] of [
  ["a wrong option", config("serach: false"), /gatsby-config.ts:\d+ .*Did you mean "search"/],
  [
    "a clash, bad frontmatter or a warning when strict",
    {
      ...config("strict: true"),
      ...under("content/docs", { "1-a.md": "", "2-a.md": "", "b.md": front('title: "x'), "c.md": "[x](./nope.md)" }),
    },
    // A warning that stopped nothing would come first, after the word "warning".
    /^error .*2-a.md:1 .*1-a.md[^]*b.md:2 [^]*^content\/docs\/c.md:1 .*matches no page/m,
  ],
  [
    "a page or a file that needs a server",
    {
      "src/pages/a.tsx": "export default () => null;\nexport const getServerData = async () => ({});",
      "src/settings.ts": "\n\nexport const config = { wide: true };",
      "src/late.tsx": "export default () => null;",
      ...config("", "", '"late",'),
      "plugins/late/package.json": "{}",
      "plugins/late/gatsby-node.js":
        'exports.createPages = ({ actions }) => actions.createPage({ path: "/late/", component: `${process.cwd()}/src/late.tsx`, defer: true });',
    },
    // Before webpack has started.
    /^(?![^]*JavaScript and CSS)[^]*src\/late.tsx:1 .*deferred.*\nsrc\/pages\/a.tsx:2 .*getServerData.*\nsrc\/settings.ts:3 .*"config"/,
  ],
  ["a loader that throws", config('menuLoader: () => { throw new Error("offline"); }'), /menuLoader threw: offline/],
]) {
  test(`${fault} stops the build`, () => {
    const site = makeSite(`broken-${test.info().parallelIndex}`, { ...config(), ...files });
    expect(() => build(site)).toThrow(message);
    remove(site);
  });
}
