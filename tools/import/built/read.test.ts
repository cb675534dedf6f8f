import { rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../testing";
import { imagesIn, linksIn } from "./facts";
import { lineIn, select } from "./html";
import { html, list, material, outline, read, sphinx } from "./testing";

const TEXT = '<h1>Tea</h1><p>Steep it.</p><h2 id="more">More<a class="headerlink" href="#more">¶</a></h2>';
const NAV = list([["Guide", undefined, [["Tea", "/tea/"]]]]);
const TOCTREE = `<p class="caption">Guide</p>${list([["Tea", "/tea/", [["More", "/tea/#more"]]]], "toctree-l1")}`;

test.each(
  Object.entries({
    Docusaurus: `<div id="__docusaurus"><div class="theme-doc-sidebar-menu">${NAV}</div><main><article><nav class="theme-doc-breadcrumbs">Home</nav><div class="theme-doc-markdown">${TEXT}</div></article></main></div>`,
    "Material for MkDocs": `<main class="md-main"><nav class="md-nav--primary"><label class="md-nav__title">Site</label>${NAV}</nav><article class="md-content__inner">${TEXT}<aside class="md-source-file">Today</aside></article></main>`,
    VitePress: `<nav id="VPSidebarNav"><section class="VPSidebarItem"><div class="item"><h2 class="text">Guide</h2></div><div class="items"><div class="VPSidebarItem"><a href="/tea/"><p>Tea</p></a></div></div></section></nav><div id="VPContent"><div class="VPDoc"><div class="vp-doc">${TEXT}</div>Next</div></div>`,
    Starlight: `<div id="starlight__sidebar"><ul class="top-level"><li><details><summary>Guide</summary><ul><li><a href="/tea/">Tea<span class="sl-badge">New</span></a></li></ul></details></li></ul></div><main><div class="sl-markdown-content">${TEXT}</div><footer class="sl-flex">Edit</footer></main>`,
    mdBook: `<ol class="chapter"><li class="part-title">Guide</li><li><a href="/tea/"><strong aria-hidden="true">1.</strong> Tea</a></li></ol><div id="content"><main>${TEXT}</main></div>`,
    GitBook: `<div class="book-summary"><ul class="summary"><li class="header">Guide</li><li><a href="/tea/">Tea</a></li></ul></div><section class="markdown-section">${TEXT}</section>`,
    Docsy: `<div class="td-main"><nav class="td-sidebar-nav">${list([["Docs", "/", [["Guide", undefined, [["Tea", "/tea/"]]]]]])}</nav><div class="td-content">${TEXT}<div class="td-page-meta__lastmod">Today</div></div></div>`,
    Hextra: `<div class="hextra-scrollbar">${list([["For phones", "/"]])}${NAV}</div><main><div class="content">${TEXT}</div></main>`,
    "Hugo Book": `<aside class="book-menu"><nav><h2 class="book-brand">Site</h2>${NAV}</nav></aside><div class="book-page"><header>Tea</header><article>${TEXT}</article></div>`,
    "Just the Docs": `<div class="side-bar"><nav class="site-nav">${NAV}</nav></div><div id="main-content"><main>${TEXT}</main><footer>Top</footer></div>`,
    Furo: `<aside class="sidebar-drawer"><div class="sidebar-tree">${TOCTREE}</div></aside><article role="main">${TEXT}</article>`,
    "Read the Docs": `<div class="wy-menu-vertical">${TOCTREE}</div><div class="wy-nav-content"><div role="main">${TEXT}</div><footer>Next</footer></div>`,
    Sphinx: `<div role="main">${TEXT}</div><div class="sphinxsidebar"><h3>Navigation</h3>${TOCTREE}${list([["Previous", "/"]])}</div>`,
  }),
)("the content and the sidebar of %s", (theme, body) => {
  const site = read({ "index.html": html(body), "tea/index.html": html(body) });
  expect(site.theme).toBe(theme);
  expect(lineIn(site.page("/tea/").content)).toBe("Tea Steep it. More");
  expect(site.sidebars.map(outline)).toEqual([[["Guide", ["Tea /tea/"]]]]);
});

test("a React page of Docusaurus has its hero outside the landmark", () => {
  const body =
    '<div id="__docusaurus"><div class="main-wrapper"><header><h1>Hi</h1></header><main>Why</main></div></div>';
  expect(lineIn(read({ "index.html": html(body) }).page("/").content)).toBe("Hi Why");
});

test("an unknown theme is read by what its pages repeat", () => {
  const page = (name) =>
    html(
      `<div class="top"><div>Acme, since 1901</div></div><div class="wrap"><div class="left"><h3>Drinks</h3><ul><a href="tea.html"><li>Tea</li></a><a href="mate.html"><li>Mate</li></a></ul></div>
       <div class="right"><div><h1>${name}</h1><p>All about ${name}.</p><h2>Examples</h2><p>None yet.</p></div><div>Was this helpful?</div></div></div>`,
      `<title>${name} | Acme</title>`,
    );
  const site = read({ "index.html": page("Home"), "tea.html": page("Tea"), "mate.html": page("Mate") });
  expect(site).toMatchObject({ theme: undefined, title: "Acme" });
  expect(lineIn(site.page("/tea.html").content)).toBe("Tea All about Tea. Examples None yet.");
  expect(site.sidebars.map(outline)).toEqual([[["Drinks", ["Tea /tea.html", "Mate /mate.html"]]]]);
});

test("its home page may have a style sheet of its own", () => {
  const page = (sheet) => html("<main>Text</main>", `<link rel="stylesheet" href="/${sheet}">`);
  const site = read({
    "index.html": page("home.css"),
    "docs/a.html": page("docs.css"),
    "docs/b.html": page("docs.css"),
  });
  expect([site.pages.length, site.foreign]).toEqual([3, []]);
});

test("or by its landmarks, and its header is the menu", () => {
  const site = read({
    "index.html": html(
      `<header><nav><a href="https://example.org/">Source</a></nav></header><aside>${list([["Home", "/"]])}</aside><main><nav class="breadcrumb">Up</nav><h1>Home</h1><p>Hello.</p></main><footer>© Acme | Powered by ink</footer>`,
    ),
  });
  expect(lineIn(site.page("/").content)).toBe("Home Hello.");
  expect([outline(site.menu), site.sidebars.map(outline)]).toEqual([["Source https://example.org/"], [["Home /"]]]);
  expect(site.copyright).toBe("© Acme");
});

test("branches that only some pages show make one sidebar, and another sidebar stays apart", () => {
  const a = (items) => ["A", items ? "#" : "/a1/", items];
  const b = (items) => ["B", "/b/", items];
  const site = read({
    "index.html": material("", [a(), b()]),
    "a1/index.html": material("", [a([["One", "/a1/"]]), b()]),
    "b/index.html": material("", [a(), b([["Two", "../b2/"]])]),
    "b2/index.html": material("", [["Other", "./"]]),
  });
  expect(site.sidebars.map(outline)).toEqual([
    [
      ["A", ["One /a1/"]],
      ["B /b/", ["Two /b2/"]],
    ],
    ["Other /b2/"],
  ]);
});

test("without a sidebar, Sphinx's lists and its order of reading give one", () => {
  const tree = (rows) => `<div class="toctree-wrapper">${list(rows, "toctree-l1")}</div>`;
  const next = (url) => `<link rel="next" href="${url}">`;
  const site = read({
    "index.html": sphinx(tree([["A", "a.html", [["Part", "a.html#part"]]]]), "", next("a.html")),
    "a.html": sphinx(tree([["B", "b.html"]]), "", next("b.html")),
    "b.html": sphinx("<h1>B</h1>", "", next("c.html")),
    "c.html": sphinx("<h1>Hidden</h1>"),
  });
  expect(site.sidebars.map(outline)).toEqual([[["A /a.html", ["B /b.html"]], "Hidden /c.html"]]);
});

test("several such lists are named by their headings", () => {
  const part = (name) =>
    `<h2>${name}<a class="headerlink" href="#a">¶</a></h2><div class="toctree-wrapper">${list([["Page", `${name}.html`]])}</div>`;
  const site = read({
    "index.html": sphinx(part("Use") + part("Help")),
    "Use.html": sphinx(""),
    "Help.html": sphinx(""),
  });
  expect(outline(site.sidebars[0])).toEqual([
    ["Use", ["Page /Use.html"]],
    ["Help", ["Page /Help.html"]],
  ]);
});

test("the folder that Next.js writes for its server is read as that served it", () => {
  const page = (words) =>
    html(
      `<div class="nextra-nav-container"></div><main><h1>${words}<span class="nx-sr-only">, a link</span></h1><img src="/_next/image?url=%2Fpot.png&w=64"></main>`,
    );
  const space = workspace({
    ".next/BUILD_ID": "",
    ".next/routes-manifest.json": { i18n: { locales: ["en", "pt-BR"], defaultLocale: "en" } },
    ".next/server/pages/en/index.en.html": page("Home"),
    ".next/server/pages/en/index.pt-BR.html": page("Never shown"),
    ".next/server/pages/en/v1.2.html": page("Release"),
    ".next/server/pages/pt-BR/index.pt-BR.html": page("Casa"),
    ".next/server/pages/en/index.js": "",
    "public/pot.png": "",
    "public/.env": "",
  });
  const site = read({ ...space, path: `${space.path}/.next` });
  // A worker of the tests is ended without the event that removes it.
  rmSync(site.folder.top, { recursive: true });
  expect([...site.folder.paths].sort()).toEqual(["/index.html", "/pot.png", "/pt-BR/index.html", "/v1.2.html"]);
  expect([site.pages.map(({ title }) => title), imagesIn(site.pages[0].content)]).toEqual([
    ["Home", "Casa", "Release"],
    ["/pot.png"],
  ]);
});

test("PyData's sidebars go below the items of its header", () => {
  const page = (rows) =>
    html(
      `<nav id="navbar-main"><div id="navbar-main-elements">${list([["Guide", "/guide.html"]])}</div></nav><nav id="bd-docs-nav">${list(rows)}</nav><main role="main"></main>`,
    );
  const site = read({ "index.html": page([]), "guide.html": page([["Tea", "tea.html"]]), "tea.html": page([]) });
  expect([site.menu, site.sidebars.map(outline)]).toEqual([[], [[["Guide /guide.html", ["Tea /tea.html"]]]]]);
});

test.each([
  ['<link rel="stylesheet" href="/kb/v1/a.css">', { origin: undefined, prefix: "/kb/v1" }],
  ['<link rel="canonical" href="https://example.org/kb/">', { origin: "https://example.org", prefix: "/kb" }],
  ['<link rel="canonical" href="http://localhost:1313/">', { origin: undefined, prefix: "" }],
  ['<link rel="stylesheet" href="a.css">', { origin: undefined, prefix: undefined }],
])("the address: %s", (head, address) => {
  expect(read({ "index.html": material("", [], head), "a.css": "" })).toMatchObject(address);
});

test("links are made whole, and one that would run a script goes", () => {
  const links = [
    "b",
    "/kb/b#x",
    "https://example.org/kb/b.html",
    "https://example.org/shop/",
    "../up/",
    "javascript:a()",
  ];
  const site = read({
    "index.html": material(
      `${links.map((url) => `<a href="${url}">x</a>`).join("")}<img src="a b.png">`,
      [],
      '<link rel="canonical" href="https://example.org/kb/">',
    ),
    "b.html": material(""),
  });
  const { content } = site.page("/");
  expect(linksIn(content)).toEqual([
    "/b.html",
    "/b.html#x",
    "/b.html",
    "https://example.org/shop/",
    "https://example.org/up/",
  ]);
  expect(imagesIn(content)).toEqual(["/a%20b.png"]);
});

test("redirects, indexes and other tools' pages are no pages", () => {
  const site = read({
    "index.html": sphinx(
      '<h1>Home</h1><p>See the <a href="genindex.html">index</a>.</p><section><h2>Indices</h2><ul><li><a href="search.html">Search</a></li></ul></section>',
    ),
    "old.html": html("", '<meta http-equiv="Refresh" content="0; url=index.html">'),
    "genindex.html": sphinx("A to Z"),
    "overrides/main.html": '{% extends "base.html" %}',
    "search.html": sphinx('<div id="search-results"></div>'),
    "guide/search.html": sphinx(`<h1>Search</h1><p>${"It finds things. ".repeat(20)}</p>`),
    "guide/api/all/Kettle.html": html("Class Kettle", '<meta name="generator" content="javadoc/ClassWriter">'),
  });
  expect(site.pages.map(({ url }) => url)).toEqual(["/", "/guide/search.html"]);
  expect(site).toMatchObject({
    redirects: [["/old.html", "/"]],
    indexes: ["/genindex.html", "/search.html"],
    foreign: ["/guide/api"],
  });
  expect(lineIn(site.page("/").content)).toBe("Home See the index.");
});

test.each([
  '<div class="highlight-js"><table class="highlighttable"><tr><td class="linenos"><pre>1\n2\n3</pre></td><td><pre><span>a</span>\n\n<span class="hll">  b\n</span></pre></td></tr></table></div>',
  '<div class="language-js theme-code-block"><pre><code><span class="token-line">a<br></span><span class="token-line"><br></span><span class="theme-code-block-highlighted-line">  b<br></span></code></pre><button>Copy</button></div>',
  '<div class="expressive-code"><figure><pre data-language="js"><code><div class="ec-line"><div>a</div></div><div class="ec-line"><div>\n</div></div><div class="ec-line highlight"><div>  b</div></div></code></pre></figure></div>',
  '<div class="language-js"><span class="lang">js</span><pre><code><span class="line">a</span>\n\n<span class="line highlighted">  b</span></code></pre></div>',
])("a highlighter's block is plain code: %#", (block) => {
  expect(select("pre", read({ "index.html": material(block) }).page("/").content)).toMatchObject({
    properties: { dataLanguage: "js", dataMarked: "3" },
    children: [{ value: "a\n\n  b" }],
  });
});

test("a page from outside the repository, or without an end to its nesting, is reported", () => {
  const space = workspace({
    "index.html": material("Home"),
    "deep.html": material("<b>".repeat(20_000)),
    ".private/a.html": material("Secret"),
    "/elsewhere/a.html": material("Secret"),
  });
  symlinkSync(`${space.top}/elsewhere/a.html`, `${space.path}/a.html`);
  const { pages, findings } = read(space);
  expect(pages.map(({ url }) => url)).toEqual(["/"]);
  expect(["outside", "unreadable"].map((kind) => findings.of(kind).map(({ file }) => file))).toEqual([
    ["../old/a.html"],
    ["../old/deep.html"],
  ]);
});
