import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

const EXTENSIONS =
  "markdown_extensions: [def_list, pymdownx.mark, pymdownx.keys, pymdownx.caret, pymdownx.tilde, pymdownx.inlinehilite, pymdownx.arithmatex]";
const page = (body, others) => imported({ "mkdocs.yml": EXTENSIONS, "docs/a.md": front("title: T", body), ...others });

test("nav, with its tags, indexes, links, hidden pages and redirects", async () => {
  const result = await imported({
    "base.yml": "theme:\n  features: [navigation.indexes]",
    "mkdocs.yml": md(
      "INHERIT: base.yml",
      "site_name: !ENV [NAME, Kiln]",
      "markdown_extensions:",
      "  - pymdownx.emoji: { emoji_index: !!python/name:material.extensions.emoji.twemoji }",
      "plugins: [{ redirects: { redirect_maps: { old/way.md: use/Fire.md } } }]",
      "nav:",
      "  - index.md",
      "  - Using:",
      "      - use/index.md",
      "      - Firing: use/Fire.md",
      "      - Gone: gone.md",
      "  - Out: https://example.com",
    ),
    "docs/index.md": '# Welcome\n\n[a](use/Fire.md#a-b) <img src="art/x.svg">',
    "docs/use/index.md": "# Use",
    "docs/use/Fire.md": '### A & B\n\n### A & B\n\n### Café\n\n<img src="../../art/x.svg">',
    "docs/art/x.svg": PIXEL,
    "docs/loose_end.md": "",
    "docs/extra.css": "",
  });
  expect(result.outline).toEqual(["Welcome", "Using", "  Firing", "Out"]);
  expect(result.config.siteMetadata.title).toBe("Kiln");
  expect([result.page("/use/fire/").title, result.page("/loose_end/").title]).toEqual(["Firing", "Loose end"]);
  expect(result.ids("/use/fire/")).toEqual(["a-b", "a-b_1", "cafe"]);
  expect(result.redirects).toEqual({ "/old/way": "/use/fire/", "/use/Fire": "/use/fire/" });
  expect(result.left("file")).toEqual(["docs/extra.css:1 extra.css"]);
  expect(result.left("entry")).toEqual(['mkdocs.yml:11 "gone.md" is no page.']);
  expect(result.problems).toEqual([]);
});

test("folders that listed themselves go on doing so, in their old order", async () => {
  const result = await imported({
    "mkdocs.yml": "",
    "docs/index.md": "",
    "docs/z.md": "",
    "docs/a-b/c10.md": "",
    "docs/a-b/c9.md": "",
  });
  expect(result.outline).toEqual(["Home", "Z", "A b", "  C10", "  C9"]);
  expect(JSON.parse(result.file("table-of-contents.json")).entries).toEqual(["index.md", "..."]);
});

test(".pages and .nav.yml, tabs, and the blog", async () => {
  const result = await imported({
    "mkdocs.yml": "theme: { features: [navigation.tabs] }\nplugins: [blog, awesome-nav]",
    "docs/.nav.yml": "nav:\n  - Learn: guide\n  - '*'",
    "docs/guide/.pages": "nav:\n  - z.md\n  - ...\n  - Last: a.md",
    "docs/guide/a.md": "",
    "docs/guide/m.md": "",
    "docs/guide/z.md": "",
    "docs/secret/.pages": "hide: true",
    "docs/secret/a.md": "",
    "docs/blog/posts/a.md": front("date: 2024-01-31", "# Hello, world"),
  });
  expect(result.trees).toEqual({ learn: ["Z", "M", "Last"], blog: ["Blog", "  2024", "    Hello, world"] });
  expect(result.urls).toContain("/blog/2024/01/31/hello-world/");
  expect(result.problems).toEqual([]);
});

test("tabs in an admonition in a list, with a fence inside", async () => {
  const body = md(
    "1. Step",
    "and its second line",
    "",
    '    ???+ question "Why *so*"',
    "",
    '        === "A"',
    "",
    '            \'\'\' { .py title="a.py" hl_lines="1" }',
    "            !!! note  # (1)!",
    "            '''",
    "",
    '        === ":material-fire: B"',
    "            Two",
  );
  expect((await page(body)).html("/a/").replace(/<\/.*?>|\n/g, "")).toBe(
    '<ol><li><p>Stepand its second line<Callout type="important" title="Why so" collapsible="true" open="open"><Tabs><TabItem label="A"><pre data-language="py" data-title="a.py"><code className="language-py"><mark>!!! note  # (1)<TabItem label="B"><p>Two',
  );
});

test.each([
  ["## Fire { #hot .a }", "## Fire {#hot}"],
  ["[Go](a.md){ .md-button }", '<LinkButton href="a.md">Go</LinkButton>'],
  ['![A](https://example.com/a.png){ width="30" }', '<img src="https://example.com/a.png" alt="A" width="30" />'],
  ["Text\n{ .annotate }", "Text"],
  [
    "++ctrl+alt+del++ ==hot== H~2~O x^2^ `#!py a`",
    "<kbd>Ctrl</kbd>+<kbd>Alt</kbd>+<kbd>Del</kbd> <mark>hot</mark> H<sub>2</sub>O x<sup>2</sup> `a`",
  ],
  ["An API, an API\n\n*[API]: A door", 'An <abbr title="A door">API</abbr>, an API'],
  ["Term\n:   Its *sense*", "<dl>\n<dt>Term</dt>\n<dd>\n\nIts *sense*\n\n</dd>\n</dl>"],
  ["- a\n\n      b", "- a\n\n    b"],
  ["<div>\n\n    <p>a</p>\n\n</div>\n\n    <p>code</p>", "<div>\n\n<p>a</p>\n\n</div>\n\n    <p>code</p>"],
  ["<div markdown>\n    !!! tip\n        Text\n</div>", "<div>\n\n:::tip\nText\n:::\n\n</div>"],
  ["``` { .sh #own }\nls\n```", '<a id="own"></a>\n\n```sh\nls\n```'],
  ["/// tip | Hot\nText\n///", ":::tip[Hot]\nText\n:::"],
  ['!!! quote ""\n    Text', ":::note{no-title}\nText\n:::"],
  ["\\(a_b\\)\n\n[TOC]", "$`a_b`$\n\n[[toc]]"],
  ["<div markdown>\n*a*\n</div>\n## Next", "<div>\n\n*a*\n\n</div>\n\n## Next"],
  [
    '<div class="grid cards" markdown>\n\n-   __A__\n\n    ---\n\n    B\n\n</div>',
    "<CardGrid>\n\n<Card>\n\n__A__\n\nB\n\n</Card>\n\n</CardGrid>",
  ],
])("%j", async (before, after) => {
  expect((await page(`${before}\n`)).body("a.md").trim()).toBe(after);
});

test("an icon becomes an image, and one that does not exist a comment", async () => {
  const result = await page(":material-fire:{ .lg } :material-no-such: hot");
  expect(result.file("_imported/icons/mdi-fire.svg")).toMatch(/^<svg.*Apache-2.0.*<path/);
  expect([result.text("/a/"), result.left("icon"), result.problems]).toEqual([
    "hot",
    ["a.md:4 :material-no-such:"],
    [],
  ]);
});

test("snippets: a file, lines, a section, Markdown, and the escape", async () => {
  const body = md(
    "'''py",
    '--8<-- "lib/a.py"',
    "'''",
    "",
    "'''py",
    '--8<-- "lib/b.py:hot"',
    '--8<-- "lib/b.py:1:1"',
    ';--8<-- "shown"',
    "'''",
    "",
    '--8<-- "part.md"',
    '--8<-- "gone.md"',
  );
  const result = await page(body, {
    "lib/a.py": "whole()",
    "lib/b.py": "first()\n# --8<-- [start:hot]\nhot()\n# --8<-- [end:hot]",
    "part.md": "!!! tip\n    Shared",
  });
  expect(result.file("a.md")).toContain("<<< ./_imported/lib/a.py");
  expect(result.text("/a/")).toBe("whole() hot() first() --8<-- &quot;shown&quot; Shared");
  expect(result.left("include")).toHaveLength(1);
});

test("references reach appended definitions and a hook's headings, and the report names the others", async () => {
  const result = await imported({
    "mkdocs.yml": "hooks: [hook.py]\nmarkdown_extensions: [{ pymdownx.snippets: { auto_append: [links.md] } }]",
    "hook.py": 'CALL = "<!-- kiln:"',
    "links.md": "  [clay.types]: https://example.com/clay",
    "docs/a.md": md(
      "# A",
      "",
      "See [clay][clay.types], [heat][oven.heat] and [`glaze`][nowhere].",
      "",
      "## <!-- kiln:setting oven.heat -->",
      "",
      "<!-- kiln:needs [clay][clay.types] -->",
    ),
  });
  expect(result.html("/a/")).toMatch(/href="https:\/\/example.com\/clay"[^>]*>clay<.*href="#oven.heat">heat</);
  expect(result.file("a.md")).toContain('<Badge text="needs clay" />');
  expect(result.left("source")).toEqual(["a.md:3 ][nowhere]"]);
});

test("an element of a sentence holds Markdown, even right below a block of HTML", async () => {
  const result = await page("<div>\n  Box\n</div>\n<small>\n  A\n  **tip**\n</small>");
  expect(result.html("/a/")).toMatch(/<small> A\s+<strong>tip<\/strong>/);
});

test("the lines below an icon stay Markdown", async () => {
  const result = await page("- :material-fire:\n  **Hot** [kiln](https://example.com)");
  expect(result.html("/a/")).toMatch(/<img[^]*<strong>Hot<\/strong> <a /);
});

test("no title is put above an h1 of HTML", async () => {
  const site = await imported({
    "mkdocs.yml": "site_name: K",
    "docs/index.md": '<p>Logo</p>\n\n<h1 align="center">Kettle</h1>\n\nText.',
    "docs/tags.md": "Write `<h1>` once.",
  });
  expect(["index.md", "tags.md"].map((name) => site.file(name).includes("hide_title: true"))).toEqual([true, false]);
});
