// What the builds of real Docusaurus sites hold, beside their sources.
import { expect, test } from "vitest";
import { html } from "../../built/testing";
import { summaryOf } from "../../report";
import { front, imported, workspace } from "../../testing";

const page = (content, { menu = "", head = "" } = {}) =>
  html(
    `<div id="__docusaurus"><div class="navbar__items">${menu}</div><div class="main-wrapper">${content}</div></div>`,
    head,
  );

function completed(files, options = "{}") {
  const space = workspace({
    "docusaurus.config.js": `export default { presets: [["classic", ${options}]] }`,
    ...files,
  });
  return imported(space, { built: `${space.path}/out` });
}

test("a further page of the blog's list is not copied", async () => {
  const days = Array.from({ length: 11 }, (_, index) => 10 + index);
  const excerpt = "word ".repeat(30);
  const site = await completed(
    {
      "docs/a.md": "# A",
      "out/docs/a.html": page("<h1>A</h1>"),
      ...Object.fromEntries(
        days.flatMap((day) => [
          [`blog/2020-01-${day}-p.md`, front(`slug: p${day}`, `# Post ${day}`)],
          [`out/blog/p${day}.html`, page(`<h1>Post ${day}</h1>`)],
        ]),
      ),
      "out/blog/page/2/index.html": page(`<h2><a href="/blog/p10">Post 10</a></h2><p>${excerpt}</p>`),
    },
    "{ blog: {} }",
  );
  expect([site.outcome.copies, site.page("/blog/page/2/").source.isMade]).toEqual([[], true]);
});

test("the menu of versions stays behind, and another that code drew comes", async () => {
  const menu = `<div class="dropdown"><a href="/docs/a">2.0</a><ul><li><a href="/docs/1.0/a">1.0</a></li></ul></div>
    <a href="/docs/next/a">Next</a><a href="https://example.com/shop">Shop</a>`;
  const site = await completed({
    "versions.json": ["2.0", "1.0"],
    ...Object.fromEntries(
      ["docs", "versioned_docs/version-2.0", "versioned_docs/version-1.0"].map((top) => [`${top}/a.md`, "# A"]),
    ),
    ...Object.fromEntries(["", "next/", "1.0/"].map((top) => [`out/docs/${top}a.html`, page("<h1>A</h1>", { menu })])),
  });
  expect(site.menu("main")).toEqual(["Shop https://example.com/shop"]);
});

test("a page that only its canonical URL names keeps that one, and zero bytes do not hide a page", async () => {
  const head = '<link rel="canonical" href="https://example.org/docs/a">';
  const site = await completed({
    "docs/a.md": "# A\n\n茶碗",
    "out/docs/a.html": page("<h1>A</h1><p>茶\0碗</p>", { head }),
  });
  expect([site.redirects, site.left("unreadable"), site.outcome.comparison.differences]).toEqual([{}, [], []]);
  expect(site.outcome.comparison.figures.words).toEqual({ all: 3, kept: 3 });
});

test("what only React can show is said apart, and without a build its pages are named", async () => {
  const files = {
    "docs/a.mdx": 'import Hot from "@site/src/hot";\n\n# A\n\n<Hot />',
    "src/hot.js": "export default () => <p>Far too hot</p>;",
    "out/docs/a.html": page("<h1>A</h1><p>Far too hot</p>"),
  };
  expect(summaryOf((await completed(files)).outcome)).toContain(
    "Of the missing words, 3 are on pages whose components",
  );
  const alone = await imported({ ...files, "docusaurus.config.js": 'export default { presets: ["classic"] }' });
  expect(alone.left("doubt").map((line) => line.split(":")[0])).toEqual(["a.mdx", "home.md"]);
});
