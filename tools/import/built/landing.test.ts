import { expect, test } from "vitest";
import { front, imported, PIXEL, workspace } from "../testing";
import { html } from "./testing";

function completed(files) {
  const space = workspace(files);
  return imported(space, { built: `${space.path}/out` });
}

const docusaurus = (content, menu = "") =>
  html(
    `<div id="__docusaurus"><div class="navbar__items">${menu}</div><div class="main-wrapper">${content}</div></div>`,
  );
const withHome = (home) =>
  completed({
    "docusaurus.config.js": 'export default { title: "Kiln", presets: [["classic", {}]] }',
    "docs/start.md": "# Start",
    "src/pages/index.js": "",
    "out/index.html": docusaurus(home),
    "out/docs/start.html": docusaurus("<h1>Start</h1>"),
    "out/a.svg": PIXEL,
  });
const feature = (name) => `<div class="col col--4"><h3 id="${name}">${name}</h3><p>Is <b>good</b></p></div>`;

test("a home page that code drew gets a hero and cards, and loses nothing", async () => {
  const site = await withHome(
    `<header class="hero_aEcG"><h1>Kiln<span>Stays warm</span></h1><p onclick="x()">One <a href="/docs/start.html">cache</a> &lt;for&gt; all</p>
      <div><a class="button" href="/docs/start.html">Start</a><a class="button" href="https://example.com/">Source</a></div>
      <p>Free of charge</p><img src="/a.svg" alt="A kiln" width="90"></header>
    <div class="row">${["fast", "small", "safe"].map(feature).join("")}</div>
    <p><a href="https://example.com/a">One</a><a href="https://example.com/b" aria-label="Two"><svg></svg></a></p>`,
  );
  expect(site.page("/").source.document.frontmatter.hero).toEqual({
    name: "Kiln",
    text: "Stays warm",
    tagline: 'One <a href="./start.md">cache</a> &lt;for&gt; all',
    image: { src: "./_imported/a.svg", alt: "A kiln" },
    actions: [
      { text: "Start", link: "./start.md" },
      { text: "Source", link: "https://example.com/", theme: "alt" },
    ],
  });
  expect(site.html("/")).toMatch(
    /Free of charge.*<CardGrid><Card title="fast"><p>Is <strong>.*title="safe".*One<\/a> · <a/s,
  );
  expect([site.page("/").title, site.problems, site.outcome.comparison.differences]).toEqual(["Kiln", [], []]);
});

test("a hero without that name is told by its button, and a page of text has none", async () => {
  const named = await withHome(
    '<div class="py-8"><h1>Bake <em>well</em></h1><p>At any heat</p><a class="btn" href="/docs/start.html">Go</a></div>',
  );
  expect(named.page("/").source.document.frontmatter.hero).toMatchObject({ name: "Bake well", tagline: "At any heat" });
  const plain = await withHome(
    `<div><h1>Kiln</h1><p>Read on</p></div><div>${["a", "b", "c"].map(feature).join("")}</div>`,
  );
  expect(plain.file("index.md")).not.toMatch(/hero|Card/);
});

test("what VitePress's theme adds to the home page follows its hero", async () => {
  const site = await completed({
    ".vitepress/config.js": "export default {}",
    ".vitepress/theme/Layout.vue":
      "<template><Layout><template #home-features-after><Team /></template></Layout></template>",
    "index.md": front(
      "layout: home\nhero: { name: Kiln, tagline: One cache, actions: [{ text: Go, link: / }, { text: Stay, link: / }] }",
    ),
    "out/index.html": html(
      '<div id="VPContent"><div class="VPHome"><div class="VPHero"><h1>Kiln</h1><p>One cache</p><div><a href="/">Go</a></div><div><a href="/">Stay</a></div></div><h2 id="team">The team</h2><p>Made by six people in a shed</p></div></div>',
    ),
  });
  expect([site.text("/"), site.outcome.comparison.differences]).toEqual([
    "One cache Go Stay The team Made by six people in a shed",
    [],
  ]);
});
