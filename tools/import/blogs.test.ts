import { expect, test } from "vitest";
import { feedFiles } from "../../plugins/gatsby-plugin-docs-navigation/publish/feeds";
import { front, imported, md, PIXEL } from "./testing";

const BY_YEAR = ["  2021", "    Two", "  2020", "    One"];

const feedsOf = ({ model }) => [...feedFiles([model], {}).keys()];
const titlesAt = (result, url) =>
  [...result.sent(url).matchAll(/<article[^>]*><h2[^>]*><a [^>]*>(.*?)<\/a>/g)].map(([, title]) => title);
/** The titles of the list that an old URL forwards to. */
function titlesFrom(result, url) {
  const [, to] = /url=([^"]*)/.exec(result.read(`static${url}index.html`));
  return titlesAt(result, new URL(to, `https://example.com${url}`).pathname);
}

test("Docusaurus: dates, authors, tags and feeds, with the old URLs of its lists", async () => {
  const result = await imported({
    "docusaurus.config.js": `export default { presets: [["classic", { blog: { postsPerPage: 1, feedOptions: { type: "all" } } }]] }`,
    "docs/a.md": "# A",
    "blog/authors.yml": "annLee: { name: Ann, page: true, image_url: /ann.svg }",
    "blog/tags.yml": "rel: { label: Releases, permalink: /out }",
    "blog/2020-01-02-one.md": front(
      "title: One\nauthors: annLee\ntags: [rel, TypeScript]",
      "a\n\n<!-- truncate -->\n\nb",
    ),
    "blog/2021-01-02-two/index.md": front("title: Two\nslug: second", "[Tag](/blog/tags/out)"),
    "static/ann.svg": PIXEL,
  });
  expect(result.left("check")).toEqual([]);
  expect(titlesAt(result, "/blog/")).toEqual(["Two", "One"]);
  expect(result.sent("/blog/2020/01/02/one/")).toMatch(/2020-01-02[^]*ann\.svg[^]*Ann[^]*Releases/);
  for (const url of ["tags/out", "tags/type-script", "authors/ann-lee"])
    expect(titlesFrom(result, `/blog/${url}/`)).toEqual(["One"]);
  expect(titlesFrom(result, "/blog/page/2/")).toContain("One");
  expect(feedsOf(result)).toEqual(["/blog/rss.xml", "/blog/atom.xml"]);
  // There is no JSON feed here.
  expect(result.left("unread")).toEqual(["docusaurus.config.js:1 blog.feedOptions.type.all"]);
  expect(result.trees).toEqual({ docs: ["A"], blog: ["Blog", ...BY_YEAR] });
});

test.each([
  ["its own folder", {}],
  ["a folder with other pages", { "docs/blog/about.md": "# About" }],
])("Material, in %s: categories are tags, and authors keep their pictures", async (_, others) => {
  const result = await imported({
    "mkdocs.yml": "site_name: K\nplugins: [rss, { blog: { authors_profiles: true } }]",
    "docs/index.md": "# Home",
    "docs/blog/index.md": "# News",
    "docs/blog/.authors.yml": "authors:\n  ann: { name: Ann, avatar: img/ann.svg }",
    "docs/img/ann.svg": PIXEL,
    "docs/blog/posts/a.md": front("date: { created: 2020-01-02 }\nauthors: [ann]\ncategories: [Big News]", "# One"),
    ...others,
  });
  expect([...result.left("check"), ...result.left("file"), ...result.left("plugin")]).toEqual([]);
  expect(titlesAt(result, "/blog/")).toEqual(["One"]);
  expect(result.sent("/blog/2020/01/02/one/")).toMatch(/ann[^"]*\.svg/);
  for (const url of ["category/big-news", "author/ann"]) expect(titlesFrom(result, `/blog/${url}/`)).toEqual(["One"]);
  expect(result.read("static/blog/archive/2020/index.html")).toContain("url=../../../blog/archive/");
  expect(feedsOf(result)).toContain("/feed_rss_created.xml");
});

test.each([
  {
    name: "Hugo",
    files: {
      "hugo.toml": 'baseURL = "/"',
      "content/docs/a.md": "# A",
      "content/blog/a.md": front("title: One\ndate: 2020-01-02\ncategories: [Big News]"),
      "content/blog/b/index.md": front("title: Two\npublishDate: 2021-01-02"),
    },
    feed: "/blog/index.xml",
    list: "/categories/big-news/",
  },
  {
    name: "Jekyll",
    files: {
      "_config.yml": "title: K",
      "index.md": "# A",
      "blog/index.html": md("---", "---", "{% for post in site.posts %}{% endfor %}"),
      "_posts/2020-01-02-a.md": front("title: One\ntags: a b"),
      "_posts/2021-01-02-b.md": front("title: Two"),
    },
    feed: "/feed.xml",
    tag: "b",
  },
  {
    name: "Starlight",
    files: {
      "astro.config.mjs": `import starlight from "@astrojs/starlight"; import blog from "starlight-blog";
        export default { integrations: [starlight({ plugins: [blog({ postCount: 1, authors: { a: { name: "Ann Lee" } } })] })] }`,
      "src/content/docs/index.md": front("title: A"),
      "src/content/docs/blog/a.md": front("title: One\ndate: 2020-01-02\ntags: [C++]"),
      "src/content/docs/blog/b.md": front("title: Two\ndate: 2021-01-02"),
    },
    feed: "/blog/rss.xml",
    list: "/blog/tags/c/",
  },
  {
    name: "VitePress",
    files: {
      ".vitepress/config.js": `export default { buildEnd() { write("feed.rss") }, themeConfig: { sidebar: [{ link: "/a" }] } }`,
      "a.md": "# A",
      "blog.md": "# News",
      "blog/a.md": front("title: One\ndate: 2020-01-02"),
      "blog/b.md": front("title: Two\ndate: 2021-01-02"),
    },
    feed: "/feed.rss",
  },
])("$name: a blog with its old feed", async ({ files, feed, list, tag }) => {
  const result = await imported(files);
  expect(result.left("check")).toEqual([]);
  expect(titlesAt(result, "/blog/")).toEqual(["Two", "One"]);
  expect(feedsOf(result)).toContain(feed);
  if (list) expect(titlesFrom(result, list)).toEqual(["One"]);
  if (tag) expect(titlesAt(result, `/blog/tags/${tag}/`)).toEqual(["One"]);
  expect(Object.values(result.trees).flat().slice(-4)).toEqual(BY_YEAR);
});
