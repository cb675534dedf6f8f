import { expect, test } from "vitest";
import { front, imported, md, PIXEL, workspace } from "../testing";
import { html, list, material } from "./testing";

function completed(files) {
  const space = workspace(files);
  return imported(space, { built: `${space.path}/out` });
}

const copiesOf = ({ outcome }) =>
  outcome.copies.map(({ kind, file, line }) => `${kind} ${file.replace("content/docs/", "")}:${line}`);
const mkdocs = (source, built, others = {}) =>
  completed({
    "mkdocs.yml": "site_name: Kettle",
    "docs/index.md": source,
    "out/index.html": material(built),
    ...others,
  });

test("what a plugin wrote comes in its place, marked, and the rest keeps its bytes", async () => {
  const site = await mkdocs(
    md("# API", "", "Read  _this_.", "", "::: kettle.boil", "", "The end."),
    '<h1>API</h1><p>Read <em>this</em>.</p><div class="doc"><h2 id="kettle.boil">boil</h2><p>Heats <a href="tea/">tea</a> <img src="made/a.svg"></p></div><p>The end.</p>',
    { "docs/tea.md": "# Tea", "out/tea/index.html": material("<h1>Tea</h1>"), "out/made/a.svg": PIXEL },
  );
  expect(site.body("index.md")).toBe(
    md(
      [
        "# API",
        "Read  _this_.",
        "<!-- Copied from the old build, in place of: ::: kettle.boil -->",
        "## boil {#kettle.boil}",
        "Heats [tea](./tea.md) ![](./_imported/made/a.svg)",
        "<!-- End of the copy. -->",
        "The end.",
      ].join("\n\n"),
    ),
  );
  expect([site.problems, site.left("include"), site.outcome.comparison.differences]).toEqual([[], [], []]);
  expect(site.read("import-report.md")).toMatch(
    /## Copies from the old build \(1\)[^]*To keep one live[^]*- content\/docs\/index.md:5 `::: kettle.boil`/,
  );
});

test("a fence or a line that still shows a template gets what the template gave", async () => {
  const site = await mkdocs(
    md(
      "# A",
      "",
      "- Run:",
      "",
      "    '''sh",
      "    {{ #take run.sh }}",
      "    '''",
      "",
      "It boils at [[heat]] degrees today.",
      "",
      "'''",
      "{{ an example }}",
      "'''",
    ),
    '<h1>A</h1><ul><li><p>Run:</p><pre class="language-sh">boil now</pre></li></ul><p>It boils at 100 degrees today.</p><pre>{{ an example }}</pre>',
  );
  expect(site.text("/")).toBe("Run: boil now It boils at 100 degrees today. {{ an example }}");
  expect(site.html("/")).toMatch(/<li>.*boil now.*<\/li>/s);
  expect(copiesOf(site)).toEqual(["include index.md:5", "shortcode index.md:11"]);
});

test("the sources win where there is no hole, since the build may be older", async () => {
  const site = await mkdocs(
    md("# A", "", "It costs five."),
    "<h1>A</h1><p>It is free for everyone.</p><p>A promise that was withdrawn.</p>",
  );
  expect([site.text("/"), copiesOf(site)]).toEqual(["It costs five.", []]);
  expect(site.outcome.comparison.differences).toHaveLength(1);
});

test("a component's text comes into MDX as text, but not that of a partial beside it", async () => {
  const page = (content) => html(`<div id="__docusaurus"><div class="theme-doc-markdown">${content}</div></div>`);
  const site = await completed({
    "docusaurus.config.js": 'module.exports = { presets: [["classic", { docs: { routeBasePath: "/" } }]] }',
    "docs/index.mdx": md(
      'import Demo from "a-package";',
      'import Part from "./_part.mdx";',
      "",
      "# A",
      "",
      "<Part />",
      "",
      "<Demo />",
    ),
    "docs/_part.mdx": "Shared words.",
    "out/index.html": page("<h1>A</h1><p>Shared words.</p><p>Use {braces} &lt;here&gt;</p>"),
  });
  expect(site.file("index.mdx")).toContain(
    "<Part />\n\n{/* Copied from the old build, in place of: <Demo /> */}\n\nUse \\{braces} \\<here>\n\n{/* End of the copy. */}",
  );
  expect(site.problems).toEqual([]);
});

test("anchors, URLs, redirects and the prefix are the build's", async () => {
  const head = '<link rel="canonical" href="https://example.org/kb/">';
  const site = await completed({
    "mkdocs.yml": "site_name: Kettle",
    "docs/index.md": md("# A", "", "## Cups", "", "## Lid", "", "Text."),
    "docs/tea.md": "# Green tea\n\nSteep it briefly.\n",
    "out/index.html": material(
      '<h1>A</h1><h2 id="_cups">Cups</h2><h2 id="lid">Lid</h2><p><a id="here"></a>Text.</p>',
      [],
      head,
    ),
    "out/drinks/green/index.html": material("<h1>Green tea</h1><p>Steep it briefly.</p>"),
    "out/old/index.html": html("", '<meta http-equiv="refresh" content="0; url=../drinks/green/">'),
  });
  expect(site.body("index.md")).toBe(md("# A", "", "## Cups {#_cups}", "", "## Lid", "", '<a id="here"></a>Text.'));
  expect([site.urls, site.redirects]).toEqual([["/", "/drinks/green/"], { "/old": "/drinks/green/" }]);
  expect(site.config).toMatchObject({ pathPrefix: "/kb", siteMetadata: { siteUrl: "https://example.org" } });
  expect(copiesOf(site)).toEqual([]);
});

test("a page that code made, another tool's folder and a sidebar that a layout drew", async () => {
  const rows = [
    [
      "Start",
      undefined,
      [
        ["Tea first", "/tea/"],
        ["Home", "/"],
      ],
    ],
    ["API", "/api/kettle/"],
    ["Java", "/java/"],
  ];
  const site = await mkdocs("# Home", "<h1>Home</h1>", {
    "docs/tea.md": "# Tea",
    "out/index.html": material("<h1>Home</h1>", rows),
    "out/tea/index.html": material("<h1>Tea</h1>", rows),
    "out/api/kettle/index.html": material("<h1>Kettle</h1><p>Made by code.</p>", rows),
    "out/tags/hot/index.html": material('<h1>Hot</h1><ul><li><a href="/tea/">Tea</a></li></ul>', rows),
    "out/java/index.html": html("Classes", '<link rel="stylesheet" href="../java.css">'),
    "out/java.css": "",
  });
  expect(site.outline).toEqual(["Start", "  Tea first", "  Home", "API", "Java"]);
  expect([site.urls, site.text("/api/kettle/")]).toEqual([["/", "/api/kettle/", "/tea/"], "Made by code."]);
  expect(["static/java/index.html", "static/java.css"].map(site.has)).toEqual([true, true]);
  expect(copiesOf(site)).toEqual(["page api/kettle.md:1", "sidebar table-of-contents.json:1", "folder static/java:1"]);
  expect([site.problems, site.outcome.comparison.differences]).toEqual([[], []]);
});

test("a template's home page and header", async () => {
  const page = (content) =>
    html(`<header><nav><a href="https://example.org/shop">Shop</a></nav></header><main>${content}</main>`);
  const site = await completed({
    "hugo.toml": 'baseURL = "https://example.org/"',
    "content/_index.md": front("title: Home"),
    "content/tea.md": front("title: Tea", "Steep it."),
    "layouts/index.html": "<p>{{ .Site.Params.slogan }}</p>",
    "out/index.html": page("<h1>Home</h1><p>The kettle that whistles a different tune on each day of the week.</p>"),
    "out/tea/index.html": page("<h1>Tea</h1><p>Steep it.</p>"),
  });
  expect(site.text("/")).toBe("The kettle that whistles a different tune on each day of the week.");
  expect(site.menu("main")).toEqual(["Shop https://example.org/shop"]);
});

test("a draft stays one though a preview built it, and a page that the build lacks is named", async () => {
  const site = await mkdocs("# Home", "<h1>Home</h1>", {
    "mkdocs.yml": "site_name: Kettle\ndraft_docs: plan.md",
    "docs/plan.md": "# Plan\n\nSecret.",
    "docs/new.md": "# New\n\nWritten since.",
    "out/plan/index.html": material("<h1>Plan</h1><p>Secret.</p>"),
  });
  expect(site.urls).toEqual(["/", "/new/"]);
  expect(site.outcome.comparison.differences.map(({ url, faults }) => `${url} ${faults[0][0]}`)).toEqual([
    "/plan/ Nothing answers this URL",
    expect.stringMatching(/^\/new\/ The old build has no such page/),
  ]);
});

test("the build of another site is refused", async () => {
  const pages = Object.fromEntries([..."abcd"].map((name) => [`docs/${name}.md`, `# ${name}`]));
  await expect(mkdocs("# Home", "<h1>Other</h1>", pages)).rejects.toThrow("../old/out has 1 of the 5 pages");
});

test("a file of secrets does not come by way of the build", async () => {
  const site = await mkdocs(md("# A", "", '--8<-- ".env"'), "<h1>A</h1><p>KEY=hunter2</p>", {
    "mkdocs.yml": "site_name: Kettle\nmarkdown_extensions: [pymdownx.snippets]",
    ".env": "KEY=hunter2",
  });
  expect(site.file("index.md")).not.toContain("hunter2");
  expect(site.left("include")).toEqual([expect.stringContaining("secrets")]);
});

test("each of several holes in a row gets its own copy", async () => {
  const site = await mkdocs(
    md("# API", "", "::: boil", "", "::: pour"),
    "<h1>API</h1><div><p>Heats it.</p><p>Fast.</p></div><div><p>Empties it.</p></div>",
  );
  expect(site.body("index.md")).toMatch(
    /::: boil -->\n\nHeats it.\n\nFast.\n\n<!-- End[^]*::: pour -->\n\nEmpties it./,
  );
});

test.each([
  ["Made for all.", "Part. Made for all. Between. Own.", ["shortcode _imported/part.md:3", "shortcode index.md:7"]],
  ["Made for tea alone.", "Part. Between. Own.", ["shortcode index.md:7"]],
])("a partial's hole is filled only if all its pages showed the same: %s", async (other, text, copies) => {
  const site = await mkdocs(
    md("# A", "", '--8<-- "part.md"', "", "Between.", "", "::: a.b"),
    "<h1>A</h1><p>Part.</p><p>Made for all.</p><p>Between.</p><p>Own.</p>",
    {
      "mkdocs.yml": "site_name: Kettle\nmarkdown_extensions: [pymdownx.snippets]",
      "part.md": md("Part.", "", "::: c.d"),
      "docs/tea.md": md("# Tea", "", '--8<-- "part.md"'),
      "out/tea/index.html": material(`<h1>Tea</h1><p>Part.</p><p>${other}</p>`),
    },
  );
  expect([site.text("/").replace(" c.d", ""), copiesOf(site)]).toEqual([text, copies]);
});

test("a theme's logo and notice come, and its rows for languages and its lists of tags do not", async () => {
  const page = (content) =>
    html(
      `<aside class="book-menu"><nav><a id="logo" href="/"><img src="/mark.svg"></a>${list([
        ["Drinks <span>▾</span>", undefined, [["Tea", "/docs/tea/"]]],
        ["Deutsch", "/de/"],
        [
          "Versions",
          undefined,
          [
            ["Two", "/"],
            ["One", "https://example.org/1"],
          ],
        ],
      ])}</nav></aside><div class="book-page"><header class="book-header">Menu</header>
      <article>Not yet *out*. See <a href="https://example.org/1">the last</a>.</article><article>${content}</article></div>`,
    );
  const site = await completed({
    "hugo.toml": 'theme = "book"\n[languages.en]\nweight = 1\n[languages.de]\nweight = 2\nlanguageName = "Deutsch"',
    "content/_index.md": "# Home",
    "content/_index.de.md": "# Start",
    "content/docs/tea.md": "# Tea",
    "out/index.html": page("<h1>Home</h1>"),
    "out/de/index.html": page("<h1>Start</h1>"),
    "out/docs/tea/index.html": page("<h1>Tea</h1>"),
    "out/tags/index.html": page(""),
    "out/tags/page/1/index.html": html("", '<meta http-equiv="refresh" content="0; url=/tags/">'),
    "out/mark.svg": PIXEL,
  });
  expect(site.config.siteMetadata).toMatchObject({
    logo: "/mark.svg",
    announcement: "Not yet \\*out\\*. See [the last](https://example.org/1).",
  });
  expect([site.has("static/mark.svg"), site.outline]).toEqual([
    true,
    ["Drinks", "  Tea", "Versions", "  Two", "  One"],
  ]);
  expect(site.read("content/docs/table-of-contents.json")).toContain('"pathname:///"');
  expect(site.read("src/styles/theme.css")).toContain("#0055bb");
  expect(site.outcome.comparison.differences).toEqual([]);
});

test("a row for another tool's page leads to its old address, or to the build's copy", async () => {
  const files = {
    "mkdocs.yml": "site_name: K\nsite_url: https://example.org/k/\nnav: [index.md, Java: java/index.html]",
    "docs/index.md": "# Home\n\n[Cup](java/cup/)",
  };
  const alone = await imported(files);
  expect(alone.read("content/docs/table-of-contents.json")).toContain("https://example.org/k/java/index.html");
  expect(alone.left("elsewhere")).toEqual(["mkdocs.yml:3 java/index.html"]);
  const site = await completed({
    ...files,
    "out/index.html": material('<h1>Home</h1><p><a href="java/cup/">Cup</a></p>'),
    "out/java/index.html": html("Classes"),
    "out/java/cup/index.html": html("Cup"),
  });
  expect(site.read("content/docs/table-of-contents.json")).toContain("pathname:///java/index.html");
  expect([site.problems, site.outcome.comparison.differences]).toEqual([[], []]);
  expect(site.read("import-report.md")).not.toContain("another tool writes");
});

test("the name of an icon that the old build did not draw is no lost word", async () => {
  const source = ":octicons-arrow-right-24:{ .lg } Go";
  const site = await mkdocs(`# A\n\n${source}`, `<h1>A</h1><p>${source}</p>`, {
    "mkdocs.yml": "site_name: K\nmarkdown_extensions: [pymdownx.emoji]",
  });
  expect([site.text("/"), site.outcome.comparison.figures.words]).toEqual(["Go", { all: 2, kept: 2 }]);
});

test("a blog stays in its sidebar, though the theme had no row for it", async () => {
  const posts = [
    ["Out", "/blog/out/"],
    ["Soon", "/blog/soon/"],
  ];
  const page = (content) =>
    html(
      `<div class="td-main"><nav class="td-sidebar-nav">${list([["News", "/blog/", [["Autumn", undefined, posts]]]])}</nav><div class="td-content">${content}</div></div>`,
    );
  const site = await completed({
    "hugo.toml": 'theme = "docsy"',
    "content/docs/_index.md": front("title: Docs", "Read."),
    "content/blog/_index.md": front("title: News"),
    "content/blog/out.md": front("title: Out\ndate: 2020-10-01", "It is out."),
    "content/blog/soon.md": front("title: Soon\ndate: 2020-09-01", "It is near."),
    "out/index.html": page("<h1>Home</h1>"),
    "out/blog/soon/index.html": page("<h1>Soon</h1><p>It is near.</p>"),
    "out/blog/out/index.html": page("<h1>Out</h1><p>It is out.</p>"),
  });
  expect(site.read("content/docs/table-of-contents.json")).toMatch(/blog\/_index\.md[^]*"Autumn"/);
});
