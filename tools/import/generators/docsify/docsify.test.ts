import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { imported, md, PIXEL } from "../../testing";
import { FORWARDER } from "./routes";

const html = (
  options,
) => `<html lang="en"><title>Kiln</title><link rel="stylesheet" href="//cdn.example.com/docsify@4/lib/themes/vue.css">
  <script>window.$docsify = { ${options} }</script><script src="//cdn.example.com/docsify@4"></script>`;
const site = (options, files, request) =>
  imported(
    Object.fromEntries(
      Object.entries({ "index.html": html(options), ...files }).map(([name, text]) => [`docs/${name}`, text]),
    ),
    request,
  );

test("sidebars, the navbar, the cover, languages and settings", async () => {
  const result = await site(
    `loadSidebar: true, loadNavbar: true, coverpage: true, repo: "a/b", alias: { "/was": "/guide/Set_Up" }, vueMounts: { a: 1 }`,
    {
      "README.md": "# Home",
      "_coverpage.md": md(
        "![logo](_media/a.svg)",
        "",
        "# Kiln <small>2</small>",
        "",
        "> Warm builds",
        "",
        "- Fast",
        "",
        "[Start](guide/Set_Up?id=one)",
      ),
      "_media/a.svg": PIXEL,
      "_sidebar.md": md(
        "- [Start](/)",
        "- **Guide**",
        "",
        "  - [Setup](guide/Set_Up.md)",
        "    - [One](guide/Set_Up#one)",
        "",
        "## Links",
        "",
        "- [Out](https://example.com)",
      ),
      "_navbar.md": md(
        "- [API](api/)",
        "- Languages",
        "  - [English](/)",
        "  - [中文](/zh-cn/)",
        "- [Chat](https://example.com/chat)",
      ),
      "guide/Set_Up.md": "# Setting up\n\n## One",
      "api/README.md": "# API",
      "api/_sidebar.md": md("- [Back](/)", "- [Calls](api/)"),
      "zh-cn/README.md": "# 首页",
      "zh-cn/_sidebar.md": md("- [开始](/zh-cn/)", "- 指南", "  - [安装](zh-cn/guide/Set_Up.md)"),
      "zh-cn/guide/Set_Up.md": "# 安装\n\n## One",
    },
    { keepsScripts: false },
  );
  const setup = result.urls.find((url) => url.startsWith("/guide/"));
  expect(result.trees.docs).toEqual(["Start", "Guide", "  Setup", "    One", "Links", "  Out"]);
  expect(result.trees.api).toEqual(["Back", "Calls"]);
  expect(result.menu("main")).toEqual(["Chat https://example.com/chat"]);
  expect([result.redirects["/guide/Set_Up"], result.redirects["/was"], result.page(`/zh-cn${setup}`).title]).toEqual([
    setup,
    setup,
    "安装",
  ]);
  expect(result.file("README.md")).toMatch(
    /name: Kiln 2\n {2}tagline: Warm builds\n[^]*link: \/guide\/set.up\/?#one\n[^]*title: Fast/i,
  );
  expect(result.read("content/editions.ts")).toContain('Guide: "指南"');
  expect(result.config.siteMetadata).toMatchObject({
    title: "Kiln",
    links: [{ url: "https://github.com/a/b" }],
    head: [FORWARDER],
  });
  expect([result.left("unread"), result.problems]).toEqual([["docs/index.html:2 vueMounts"], []]);
});

test("where every language has a folder, each keeps its sidebar as a tab", async () => {
  const of = (name) => ({
    [`${name}/README.md`]: `# In ${name}`,
    [`${name}/a.md`]: "# A",
    [`${name}/_sidebar.md`]: `- [Ay](${name}/a)`,
  });
  const result = await site("loadSidebar: true", { "README.md": "# Home", ...of("de"), ...of("en") });
  expect([result.trees.de, result.trees.en, result.problems]).toEqual([["Ay"], ["Ay"], []]);
});

test("links are from the top, and titles hold orders", async () => {
  const body = md(
    "# A",
    "",
    "!> Mind **this**",
    "",
    "- ?> A tip",
    "",
    "## 1. Cups & mugs <!-- {docsify-ignore} -->",
    "",
    "## Other :id=Own",
    "",
    "[b](b.md) [c](#/guide/b?id=Two) [d](?id=own) [e](/ ':target=_blank') [![f](a.svg)](b) <a href=\"#/b\">g</a> `[h](b.md)`",
    "",
    "![Art](a.svg ':size=50x20')",
    "",
    "[part](_part.md ':include')",
    "",
    "[code](a.js ':include :type=code :fragment=demo')",
    "",
    "<!-- tabs:start -->",
    "",
    "#### **One**",
    "",
    "First",
    "",
    "<!-- tab:Two -->",
    "",
    "> [!ATTENTION|style:flat|label:Hot]",
    "> Second",
    "",
    "<!-- tabs:end -->",
  );
  const result = await site("", {
    "README.md": "# Home",
    "b.md": "# Top",
    "guide/a.md": body,
    "guide/b.md": "# Inner\n\n## Two",
    "guide/a.svg": PIXEL,
    "guide/_part.md": "?> Taken",
    "guide/a.js": md("no();", "/// [demo]", "  yes();", "/// [demo]"),
  });
  const text = result.body("guide/a.md");
  expect(result.links("/guide/a/").filter((url) => !String(url).includes(".svg"))).toEqual([
    "/b/",
    "/guide/b/#two",
    "#own",
    "/",
    "/b/",
    "/b/",
  ]);
  expect(result.ids("/guide/a/")).toEqual(expect.arrayContaining(["_1-cups-amp-mugs", "own"]));
  expect(text).toContain(":::warning{no-title}\nMind **this**\n:::");
  expect(text).toContain("[d](#own)");
  expect(text).toContain("`[h](b.md)`");
  expect(text).toContain('<img src="a.svg" alt="Art" width="50" height="20" />');
  expect(text).toContain("<!--@include: ./_part.md-->\n\n```js\nyes();\n```");
  expect(text).toMatch(/tab One\nFirst\n[^]*tab Two\n> \[!CAUTION\] Hot\n> Second/);
  expect([result.text("/guide/a/").includes("?>"), result.problems]).toEqual([false, []]);
});

test.each([
  ["#/guide/setup?id=first-steps", "/kiln/guide/setup/#first-steps"],
  ["#/guide/README.md", "/kiln/guide/"],
  ["#/?id=a", "/kiln/#a"],
  ["#/", "/kiln/"],
  ["#//example.org/a", "/kiln/example.org/a/"],
  ["#/https://example.org", "/kiln/https://example.org/"],
  ["#usage", undefined],
])("the old URL %s leads to %s", (hash, expected) => {
  let target;
  const replace = (url) =>
    (target = new URL(url, "https://example.com/kiln/index.html").href.replace("https://example.com", ""));
  runInNewContext(FORWARDER.content, { location: { hash, replace }, URLSearchParams });
  expect(target).toBe(expected);
});

test("a cover that stood alone, a footer, and the repository's own files by way of GitHub", async () => {
  const raw = (repo, path) => `https://raw.githubusercontent.com/${repo}/main/${path}`;
  const footer = `function (hook) { const end = ['<footer>', '<span>© Kiln</span>', '</footer>'].join(''); }`;
  const result = await imported({
    "docs/index.html": html(`name: "Kiln", repo: "a/b", coverpage: true, onlyCover: true, plugins: [${footer}],
      homepage: "${raw("a/b", "README.md")}", alias: { ".*?/changes": "${raw("a/b", "CHANGELOG")}" }`),
    "docs/_coverpage.md": md("> Warm", "", '<div><a href="#/README"><span>Start</span></a></div>'),
    "docs/a.md": md(
      "# A",
      "",
      `[x](${raw("a/b", "fire.js")} ':include')`,
      "",
      `[y](${raw("c/d", "README.md")} ':include')`,
    ),
    "README.md": "# About",
    "CHANGELOG.md": "# Changes",
    "fire.js": "fire();",
  });
  expect(result.file("index.md")).toMatch(/name: Kiln\n {2}tagline: Warm\n {2}actions:\n +- text: Start\n/);
  expect(["/readme/", "/changes/", "/a/"].map((url) => result.page(url).title)).toEqual(["About", "Changes", "A"]);
  expect([result.links("/"), result.text("/a/"), result.left("include").length]).toEqual([
    ["/readme/"],
    "fire(); y",
    1,
  ]);
  expect([result.config.siteMetadata.copyright, result.problems]).toEqual(["© Kiln", []]);
});

test("a home page that is headed by a logo has the site's name", async () => {
  const files = { "README.md": "# ![Logo](a.svg)", "a.svg": PIXEL, "_sidebar.md": "- [Start](/)" };
  const result = await site("loadSidebar: true", files);
  expect([result.page("/").title, result.outline]).toEqual(["Kiln", ["Start"]]);
});
