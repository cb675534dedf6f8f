import { expect, test } from "vitest";
import { html } from "../../built/testing";
import { imported, md, PIXEL, workspace } from "../../testing";

test("the labels of a code group count once, and are not copied beside a hole", async () => {
  const space = workspace({
    ".vitepress/config.js": "export default {}",
    "index.md": md("# A", "", "<Chart />", "", "::: code-group", "", "'''sh [With npm]", "npm i", "'''", "", ":::"),
    "out/index.html": html(`<div id="VPContent"><div class="VPDoc"><div class="vp-doc"><h1>A</h1><p>Sales rose</p>
      <div class="vp-code-group"><div class="tabs"><input type="radio"><label data-title="With npm">With npm</label></div>
      <div class="blocks"><div class="language-sh"><pre><code>npm i</code></pre></div></div></div></div></div></div>`),
  });
  const site = await imported(space, { built: `${space.path}/out` });
  expect([site.body("index.md").match(/Sales rose|With npm/g), site.outcome.comparison.differences]).toEqual([
    ["Sales rose", "With npm"],
    [],
  ]);
});

test("of two logos that a theme drew, each stays with its theme", async () => {
  const space = workspace({
    ".vitepress/config.js": "export default {}",
    "index.md": "# A",
    "out/index.html":
      html(`<div class="VPNavBarTitle"><img class="dark" src="/a.svg"><img class="light" src="/b.svg"></div>
      <div id="VPContent"><h1>A</h1></div>`),
    "out/a.svg": PIXEL,
    "out/b.svg": PIXEL,
  });
  const { config } = await imported(space, { built: `${space.path}/out` });
  expect(config.siteMetadata).toMatchObject({ logo: "/b.svg", logoDark: "/a.svg" });
});

test("a sidebar that code completed takes the place of the one that named files", async () => {
  const row = (name) => `<div class="VPSidebarItem"><a href="/${name}.html">${name}</a></div>`;
  const page = (name) =>
    html(`<nav id="VPSidebarNav">${row("a")}${row("b")}</nav><div id="VPContent"><h1>${name}</h1></div>`);
  const space = workspace({
    ".vitepress/config.js": `import made from "made"; export default { themeConfig: { sidebar: [{ text: "a", link: "/a.md" }, made] } }`,
    "a.md": "# a",
    "out/a.html": page("a"),
    "out/b.html": page("b"),
  });
  expect(Object.values((await imported(space, { built: `${space.path}/out` })).trees)).toEqual([["a", "b"]]);
});

test("a linked file that a hook wrote is served, and a copied picture keeps its theme", async () => {
  const space = workspace({
    ".vitepress/config.js": "export default {}",
    "index.md": "# A\n\n[All](/all.json) <https://example.org/b.json>\n\n<Art />",
    "out/index.html": html(
      `<div id="VPContent"><h1>A</h1><p><a href="/all.json">All</a> <a href="https://example.org/b.json">https://example.org/b.json</a></p><p><img class="VPImage dark" src="/a.svg"></p></div>`,
      '<link rel="canonical" href="https://example.org/">',
    ),
    "out/all.json": "[]",
    "out/b.json": "[]",
    "out/a.svg": PIXEL,
  });
  const site = await imported(space, { built: `${space.path}/out` });
  expect([site.read("static/all.json"), site.has("static/b.json"), site.problems]).toEqual(["[]", true, []]);
  expect(site.body("index.md")).toContain("a.svg#only-dark");
});
