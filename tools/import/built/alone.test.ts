import { expect, test } from "vitest";
import { cloned, imported, md, PIXEL } from "../testing";
import { html, list, sphinx } from "./testing";

const SIDEBAR = `<p class="caption">Guide</p>${list(
  [
    ["Tea", "/kb/guide/tea.html"],
    ["Java", "/kb/java/index.html"],
  ],
  "toctree-l1",
)}`;
const HEAD =
  '<link rel="stylesheet" href="/kb/_static/a.css"><link rel="icon" href="/kb/_static/icon.svg"><title>Page — Kettle 2.1 documentation</title>';
const SITE = {
  "index.html": sphinx(
    '<section id="kettle"><h1>Kettle</h1><p>Make <a href="guide/tea.html#id1">tea</a>.</p></section>',
    SIDEBAR,
    HEAD,
  ),
  "guide/tea.html": sphinx(
    '<section id="tea"><span id="brew"></span><h1>Tea</h1><section id="id1"><h2>2. Steep</h2><p><img src="../_images/pot.svg" alt="A pot"> <a href="../_downloads/1/tea.py">Code</a></p></section></section>',
    SIDEBAR,
    HEAD,
  ),
  "old.html": html("", '<meta http-equiv="refresh" content="0; url=guide/tea.html">'),
  "genindex.html": sphinx("A to Z"),
  "java/index.html": html("Classes", '<meta name="generator" content="javadoc">'),
  "java/style.css": "",
  "_images/pot.svg": PIXEL,
  "_downloads/1/tea.py": "",
  "_sources/index.rst.txt": "",
  "_static/a.css": "body { --color-brand-primary: #116a37 }",
  "_static/icon.svg": PIXEL,
  "objects.inv": "",
  "manual.pdf": "",
};

test("a folder of built HTML imports whole", async () => {
  const site = await imported(SITE);
  expect(site.problems).toEqual([]);
  expect(site.body("index.md")).toBe("# Kettle\n\nMake [tea](./guide/tea.md#id1).\n");
  expect(site.body("guide/tea.md")).toBe(
    md(
      '<a id="brew"></a>',
      "",
      "# Tea",
      "",
      "## 2. Steep {#id1}",
      "",
      "![A pot](../_imported/_images/pot.svg) [Code](pathname:///_downloads/1/tea.py)",
    ),
  );
  expect(site.outline).toEqual(["Guide", "  Tea", "  Java"]);
  expect(site.redirects).toEqual({ "/guide/tea.html": "/guide/tea/", "/old.html": "/guide/tea/" });
  expect(site.config).toMatchObject({
    pathPrefix: "/kb",
    siteMetadata: { title: "Kettle", favicon: "/site-icon.svg" },
  });
  const statics = [
    "java/index.html",
    "java/style.css",
    "_downloads/1/tea.py",
    "objects.inv",
    "_static/a.css",
    "genindex.html",
  ];
  expect(statics.filter((path) => !site.has(`static/${path}`))).toEqual(["_static/a.css", "genindex.html"]);
  expect(site.read("src/styles/theme.css")).toContain("--accent: light-dark(#116a37");
  expect(site.left("file")).toEqual(["manual.pdf:1 /manual.pdf"]);
  expect(site.outcome.comparison.differences).toEqual([]);
});

test("the build may be ignored by git, and what is private in it stays behind", async () => {
  const page =
    '<h1>A</h1><a href=".env">a</a> <a href=".notes/a.pdf">b</a> <img src="../../secret.svg" alt="c"> <img src="%2e%2e/secret.svg" alt="d">';
  const site = await imported(
    cloned({
      ".gitignore": "out\n",
      "secret.svg": PIXEL,
      "out/index.html": sphinx(page),
      "out/.env": "KEY=1",
      "out/.notes/a.pdf": "",
    }),
    { at: "out" },
  );
  expect(site.urls).toEqual(["/"]);
  expect(["static", "content/docs/_imported"].filter(site.has)).toEqual([]);
  expect(site.left("private")).toEqual([
    "out/.env:1 It is not copied: it may hold secrets.",
    "out/.notes/a.pdf:1 It is not copied: its name starts with a dot.",
  ]);
});

test("HTML among sources does not make a build of them, unless the owner says so", async () => {
  const files = { "index.html": html("<h1>Demo</h1>"), "a.md": "# A", "b.md": "# B" };
  expect((await imported(files)).outcome.generator).toBe("Markdown");
  expect((await imported(files, { from: "html" })).outcome.generator).toBe("built HTML");
});

const docBook = (title, text, links) => {
  const pager = `<table><tr><th>${title}</th></tr><tr><td><a accesskey="n" href="tea.html"><img src="next.png" alt="On"/></a></td></tr></table>`;
  const head = Object.entries(links).map(([rel, href]) => `<link rel="${rel}" href="${href}"/>`);
  return `<?xml version="1.0"?><html><head><title>${title}</title><link rel="stylesheet" href="a.css"/>${head.join("")}</head>
    <body><div>${pager}<hr/></div><div>${text}</div><div><hr/>${pager}</div></body></html>`;
};

test("a manual of DocBook or Texinfo has its home page, its order and its footnotes, and no pagers", async () => {
  const site = await imported({
    "a.css": "p { color: red } a:link, a:visited { margin: 0; color: #116a37 }",
    "index.en.html": docBook(
      "Kettle",
      '<h1>Kettle</h1><dl class="toc"><dt><a href="tea.html">Tea</a></dt><dd><dl><dt><a href="green.html">Green</a></dt></dl></dd><dt><a href="care.html">Care</a></dt></dl>',
      { next: "tea.html" },
    ),
    "tea.html": docBook(
      "Tea",
      `<h1><a id="brew"/>1.&nbsp;Tea</h1><div class="toc"><dl><dt><a href="tea.html#hot">Heat</a></dt></dl></div>
      <h2><a id="hot"/>Heat</h2><p>Use <code><a href="index.en.html">boil</a></code>.<a href="#ftn.n1" class="footnote" id="n1"><sup>[7]</sup></a></p>
      <div class="tip"><table><tr><td rowspan="2"><img alt="[Tip]" src="tip.png"/></td><th>Tip</th></tr><tr><td><p>Wait.</p></td></tr></table></div>
      <div class="footnotes"><hr/><div id="ftn.n1" class="footnote"><p><a href="#n1"><sup>[7]</sup></a>Once.</p></div></div>`,
      { next: "care.html", up: "index.en.html" },
    ),
    "green.html": docBook("Green", "<h3>Green</h3><p>Mild.</p><h4>Sencha</h4>", { up: "tea.html" }),
    "care.html": docBook("Care", "<h1>Care</h1><p>Rinse it.</p>", { up: "index.en.html" }),
  });
  expect([site.config.siteMetadata.title, site.outline, site.redirects["/index.en.html"]]).toEqual([
    "Kettle",
    ["1. Tea", "  Green", "Care"],
    "/",
  ]);
  expect(site.body("index.md")).toBe(
    md("# Kettle", "", "- [Tea](./tea.md)", "  - [Green](./green.md)", "- [Care](./care.md)"),
  );
  expect(site.body("tea.md").split("\n\n")).toEqual([
    "# 1. Tea {#brew}",
    "[[toc]]",
    "## Heat {#hot}",
    "Use [`boil`](./index.md).[^1]",
    ":::tip\nWait.\n:::",
    "[^1]: Once.\n",
  ]);
  expect(site.body("green.md")).toBe("# Green\n\nMild.\n\n## Sencha\n");
  expect([site.read("src/styles/theme.css").includes("--accent: blue"), site.problems]).toEqual([false, []]);
});

test("a note that its author named keeps its anchor", async () => {
  const mark = (id) => `<a class="footnote-reference" href="#${id}">1</a>`;
  const note = (id) => `<dt class="label" id="${id}">1</dt><dd><p>Hot.</p></dd>`;
  const site = await imported({
    "index.html": sphinx(
      `<h1>Tea</h1><p>A${mark("heat")} B${mark("id2")}</p><dl class="footnote">${note("heat")}${note("id2")}</dl>`,
    ),
  });
  expect(site.body("index.md")).toContain('[^1]: <a id="heat"></a>Hot.\n\n[^2]: Hot.');
});

test("Sphinx's page of a module's source redirects to the page that describes it", async () => {
  const site = await imported({
    "index.html": sphinx("<h1>Kettle</h1>"),
    "api.html": sphinx("<h1>API</h1>"),
    "_modules/kettle.html": sphinx('<pre><a class="viewcode-back" href="../api.html#boil">[docs]</a>def boil()</pre>'),
  });
  expect(site.redirects["/_modules/kettle.html"]).toBe("/api/");
});

test("a built site without a logo does not get the starter's", async () => {
  const { config } = await imported(SITE);
  expect([config.siteMetadata.logo, config.siteMetadata.favicon]).toEqual([undefined, expect.stringContaining("icon")]);
});
