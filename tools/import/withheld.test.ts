import { expect, test } from "vitest";
import { front, imported } from "./testing";

/** A page whose name has "out" in it was published by the old generator, and one with "held" was not. */
const pagesOf = (folder, pages) =>
  Object.fromEntries(
    Object.entries(pages).map(([name, yaml]) => [`${folder}/${name}`, front(`title: ${name}\n${yaml}`, "Text")]),
  );

const HUGO = {
  "out.md": "date: 2001-01-01\nexpiryDate: 2099-01-01",
  "held-1.md": "publishDate: 2099-01-01",
  "held-2.md": "date: 2099-01-01T10:00:00+02:00",
  "held-3.md": "expiryDate: 2001-01-01",
  "held-4.md": 'draft: "true"',
  "held-5.md": "Draft: 1",
  "held-6.md": "draft: yes",
  "held-7.md": "published: false",
  "held-8.md": "pubdate: 2099-01-01",
  "held-9.md": "unpublishdate: 2001-01-01",
  "held-10.md": "_build: { render: never }",
  "held-11.md": 'date: "02 Jan 2099"',
  "held-12/index.md": "headless: true",
  "#held-13.md": "",
  "out-2.md": "date: 2099-01-01\npublishDate: 2001-01-01",
  "out-3.md": 'draft: "false"',
  "out-4.md": "lastmod: 2099-01-01",
  "a-out/_index.md":
    "cascade:\n- { _target: { path: /a-out/inner/** }, draft: true }\n- { _target: { path: '**/held*' }, draft: true }",
  "a-out/out.md": "",
  "a-out/held.md": "",
  "a-out/inner/held-too.md": "",
  "a-out/inner/x/held.md": "",
  "a-out/inner/out.md": "draft: false",
  "b-out/_index.md": "cascade:\n- { _target: { kind: page, environment: production }, draft: true }",
  "b-out/held.md": "",
  "c-out/_index.md": "cascade: [{ _target: { lang: fr }, draft: true }]",
  "c-out/out.md": "",
  "d-held/_index.md": "draft: true",
  "d-held/held.md": "",
};

const JEKYLL = {
  "out.md": "date: 2099-01-01",
  "out-2.md": "draft: true",
  "held-1.md": "published: false",
  "held-2.md": "published: no",
  "inner/held.secret.md": "",
  "held-private-notes.md": "",
  "later/out.md": "",
  "_guides/later/held.md": "",
  "#held-3.md": "",
  "_drafts/held.md": "",
  "_posts/2001-01-01-out.md": "",
  "_posts/2099-01-01-held-4.md": "",
  "_posts/2001-01-01-held-5.md": "date: 2099-01-01 10:00:00 +0200",
  "_posts/2099-01-01-out-3.md": "date: 2001-01-01",
  "_posts/held-6.md": "",
  "_guides/out.md": "",
  "_guides/held-7.md": "date: 2099-01-01",
  "_guides/_held-8.md": "",
  "_notes/held.md": "",
};

const SUMMARY = "- [A](out.md)\n<!-- - [B](held-1.md) -->\n";

const SITES = [
  ["Hugo", { "hugo.toml": "" }, "content", HUGO],
  [
    "Hugo, told to build all",
    { "hugo.toml": "buildDrafts = true\nbuildFuture = true\nbuildExpired = true" },
    "content",
    { "out-1.md": "draft: true", "out-2.md": "date: 2099-01-01", "out-3.md": "expiryDate: 2001-01-01" },
  ],
  [
    "Hugo, with dates and mounts of its own",
    {
      "hugo.toml":
        "[frontmatter]\npublishDate = ['due', ':filename']\n[[cascade]]\ndraft = true\n_target.path = '/soon/**'\n[[module.mounts]]\nsource = 'content'\ntarget = 'content'\nexcludeFiles = ['inner/*']",
    },
    "content",
    {
      "held.md": "due: 2099-01-01",
      "2099-01-01-held.md": "",
      "out.md": "date: 2099-01-01",
      "inner/held.md": "",
      "soon/held.md": "",
    },
  ],
  [
    "Jekyll",
    {
      "_config.yml":
        "exclude: ['*.secret.md', held-private]\ncollections: { guides: { output: true }, notes: {} }\ndefaults: [{ scope: { path: later }, values: &off { published: false } }, { scope: { path: _guides/later }, values: *off }]",
    },
    ".",
    JEKYLL,
  ],
  [
    "Jekyll, told to build all",
    { "_config.yml": "future: true\nunpublished: true\ncollections: { docs: { output: true } }" },
    ".",
    { "_docs/out.md": "date: 2099-01-01", "out-2.md": "published: false" },
  ],
  [
    "MkDocs",
    {
      "mkdocs.yml":
        "exclude_docs: held-1.md\ndraft_docs: soon/\nplugins: [meta, encryptcontent, blog: { draft_if_future_date: true }, exclude: { glob: ['*held-2*'] }]",
      "docs/blog/posts/later/.meta.yml": "draft: true",
    },
    "docs",
    {
      "out.md": "draft: true",
      "held-1.md": "",
      "inner/held-2.md": "",
      "held-3.md": "password: open sesame",
      "soon/held.md": "",
      "blog/posts/out.md": "date: 2001-01-01",
      "blog/posts/held-4.md": "date: 2099-01-01",
      "blog/posts/held-5.md": "date: 2001-01-01\ndraft: yes",
      "blog/posts/later/held.md": "date: 2001-01-01",
    },
  ],
  [
    "Docusaurus",
    {
      "docusaurus.config.js":
        'module.exports = { presets: [["classic", { docs: { exclude: [...require("@docusaurus/utils").GlobExcludeDefault, "inner"] } }]] }',
    },
    ".",
    {
      "docs/out.md": "",
      "docs/held-1.md": 'draft: "true"',
      "docs/held-2.markdown": "",
      "docs/inner/held.md": "",
      "docs/_held-3.md": "",
      "blog/2001-01-01-out.md": "",
      "blog/held.md": 'draft: "true"',
      "src/pages/held.md": "draft: true",
    },
  ],
  [
    "VitePress",
    { ".vitepress/config.js": 'export default { srcExclude: ["./inner", "**/held-*.md"] }' },
    ".",
    { "out.md": "draft: true", "inner/held.md": "", "a/held-1.md": "", "dist/held.md": "" },
  ],
  [
    "Starlight",
    { "astro.config.mjs": "export default { integrations: ['starlight'] }" },
    "src/content/docs",
    { "out.md": "", "held-1.md": "draft: true", ".held-2.md": "", "_held-3.md": "" },
  ],
  [
    "Mintlify",
    { "mint.json": "{}", ".mintignore": "inner/\n*-2.md" },
    ".",
    {
      "out.md": "draft: true",
      "held-1.md": "groups: [staff]",
      "held-2.md": "",
      "inner/held.md": "",
      "snippets/held.md": "",
    },
  ],
  [
    "Nextra",
    { "next.config.js": 'require("nextra")' },
    "app",
    { "out/page.md": "", "_held/page.md": "", "out/held.md": "" },
  ],
  ["Docsify", { "index.html": "<script>$docsify = {}</script>" }, ".", { "out.md": "", "_held.md": "" }],
  ["mdBook", { "book.toml": "", "src/SUMMARY.md": SUMMARY }, "src", { "out.md": "", "held-1.md": "", "held-2.md": "" }],
  [
    "GitBook",
    { "SUMMARY.md": `${SUMMARY}\n- [C](held-3.md)\n  - [D](held-4.md)` },
    ".",
    { "out.md": "", "held-1.md": "", "held-2.md": "", "held-3.md": "if: visitor.claims.isStaff", "held-4.md": "" },
  ],
];

test.each(SITES)("%s: just the pages that it built are published", async (_, config, folder, pages) => {
  const files = pagesOf(folder, pages);
  // A link must not bring a page back.
  const [first] = Object.keys(files).filter((name) => name.endsWith("/out.md"));
  if (first) files[first] += "\n\n[x](./held-2.md)";
  const result = await imported({ ...config, ...files });
  const names = Object.keys(pages);
  const titles = result.urls.map((url) => result.page(url).title).filter((title) => names.includes(title));
  expect(titles.sort()).toEqual(names.filter((name) => !name.includes("held")).sort());

  const report = result.read("import-report.md");
  for (const name of names.filter((each) => each.includes("held") && pages[each] !== "draft: true"))
    expect(report).toContain(name);
});

test("a withheld post is in no list, no redirect and no card of the home page", async () => {
  const result = await imported({
    "_config.yml": "theme: just-the-docs",
    "a.md": front("title: A", "{% for post in site.posts %}{{ post.title }}{% endfor %}"),
    "b.md": front("title: Merger\nparent: A\npublished: false"),
    "c.md": front("published: false\nredirect_to: https://example.com/merger"),
    "_posts/2001-01-01-a.md": front("title: Known"),
    "_posts/2099-01-01-b.md": front("title: Merger"),
  });
  expect(result.text("/a/")).toBe("Known");
  expect([result.text("/"), JSON.stringify(result.trees)].join()).not.toContain("Merger");
  expect(result.has("static/c.html")).toBe(false);
});

test("a translation that was published stays so, though its original was a draft", async () => {
  const result = await imported({
    "hugo.toml": "[languages.en]\n[languages.fr]",
    "content/a.md": front("title: A\ndraft: true"),
    "content/a.fr.md": front("title: Un"),
    "content/b.md": front("title: B"),
  });
  expect(result.urls.filter((url) => url.endsWith("/a/"))).toEqual(["/fr/a/"]);
});
