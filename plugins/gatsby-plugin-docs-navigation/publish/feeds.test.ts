import Parser from "rss-parser";
import { expect, test } from "vitest";
import { blog, posts } from "../model/blog/testing";
import { front } from "../testing";
import { feedFiles } from "./feeds";

const SITE = { title: "Docs", origin: "https://example.com", base: "https://example.com/kb" };

/** Both feeds of a blog under a path prefix, as a parser from npm reads them. */
async function read(files) {
  const built = await blog(files, { run: { assetPrefix: "/kb" } });
  expect(built.errors).toEqual([]);
  const texts = ["rss", "atom"].map((name) => feedFiles([built.model], SITE).get(`/blog/${name}.xml`)());
  const [rss, atom] = await Promise.all(texts.map((text) => new Parser().parseString(text)));
  return { rss, atom, texts };
}

async function contentOf(name, body, others = {}) {
  const { rss, atom } = await read({ [`2020-01-01-${name}`]: front("title: T", body), ...others });
  expect(rss.items[0]["content:encoded"]).toBe(atom.items[0].content);
  return atom.items[0].content.replaceAll("\n", "");
}

test("both feeds give titles with &, < and emoji as they were written, and full addresses", async () => {
  const title = 'Q&A: <b> &amp; ]]> "🎉"';
  const { rss, atom, texts } = await read({
    "中 & 文.md": front(
      `title: ${JSON.stringify(title)}\ndate: 2020-03-01T23:30:00-08:00\nauthors: A & B\ntags: [C++, <i>]`,
      "a < b",
    ),
  });
  const item = {
    title,
    link: "https://example.com/kb/blog/%E4%B8%AD-and-%E6%96%87/",
    isoDate: "2020-03-02T07:30:00.000Z",
  };
  const channel = { title: "News | Docs", link: "https://example.com/kb/blog/" };
  expect(rss).toMatchObject({
    ...channel,
    feedUrl: "https://example.com/kb/blog/rss.xml",
    items: [
      {
        ...item,
        pubDate: "Sun, 01 Mar 2020 23:30:00 -0800",
        creator: "A & B",
        categories: ["C++", "<i>"],
        contentSnippet: "a < b",
      },
    ],
  });
  expect(atom).toMatchObject({
    ...channel,
    feedUrl: "https://example.com/kb/blog/atom.xml",
    items: [{ ...item, author: "A & B", content: "<p>a &lt; b</p>" }],
  });
  expect(texts[1]).toContain("<updated>2020-03-01T23:30:00-08:00</updated>");
});

test("a feed has the newest 20 posts, and none without a date", async () => {
  const { rss, atom } = await read({ ...posts(21), "undated.md": "" });
  const titles = Array.from({ length: 20 }, (_, at) => `Post ${21 - at}`);
  expect([rss, atom].map(({ items }) => items.map(({ title }) => title))).toEqual([titles, titles]);
  expect(await read({ "undated.md": "" })).toMatchObject({ rss: { items: [] }, atom: { items: [] } });
});

test("a post's written day of change is Atom's", async () => {
  const { texts } = await read(posts(1, "lastUpdated: 2021-02-03"));
  expect(texts[1].match(/(?<=<(updated|published)>)[\d-]+/g)).toEqual(["2021-02-03", "2020-01-01", "2021-02-03"]);
});

test("characters that XML cannot hold are left out", async () => {
  const { rss } = await read({ "2020-01-01-a.md": front('title: "a\\u0008b\\ud800"', "c\u001bd") });
  expect(rss.items).toMatchObject([{ title: "ab", "content:encoded": "<p>cd</p>" }]);
});

test("a post is whole, and its links, images and footnotes have full addresses", async () => {
  const content = await contentOf(
    "a.md",
    "[b](../b.md#x) [out](https://other.example/?a&b) ![P](p.svg) ![D](p.svg#only-dark)\n\n<!-- more -->\n\nRest[^1]\n\n[^1]: Note",
    { "/content/docs/b.md": "# B\n## X", "p.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' },
  );
  expect(content.match(/(?<=(href|src)=")[^"]*/g)).toEqual([
    "https://example.com/kb/b/#x",
    "https://other.example/?a&amp;b",
    expect.stringMatching(/^https:\/\/example.com\/kb\/docs-assets\/p-\w+\.svg$/),
    "https://example.com/kb/blog/2020-01-01-a/#user-content-fn-1",
    "https://example.com/kb/blog/2020-01-01-a/#user-content-fnref-1",
  ]);
  expect(content).toMatch(/^<p>.*Rest.*Note/);
  expect(content).not.toMatch(/<style|<time|className/);
});

test("components, code and formulas become HTML that needs nothing of the site", async () => {
  const body = [
    'import Part from "./_part.mdx";\nexport const Own = ({ children }) => children;',
    ":::tip[Hint]\nOne\n:::",
    '<Tabs><TabItem label="Linux">Two</TabItem></Tabs>',
    '<Card title="Home" href="/" />',
    "<Part />",
    "<Own>Three{Date.now()}</Own>",
    '<p style={{ textAlign: "center" }} title={Date.now()}>{frontMatter.title} {4}</p>',
    "```js\na < b\n```",
    "$`x`$",
  ].join("\n\n");
  const content = await contentOf("a.mdx", body, { "_part.mdx": "Shared" });
  expect(content).toContain("<blockquote><p><strong>Hint</strong></p><p>One</p></blockquote>");
  expect(content).toContain("<div><p><strong>Linux</strong></p>Two</div>");
  expect(content).toContain('<strong><a href="https://example.com/kb/">Home</a></strong>');
  expect(content).toContain('<p>Shared</p>Three<p style="text-align:center">T 4</p>');
  expect(content).toContain('<pre><code class="language-js">a &lt; b</code></pre>');
  expect(content).toMatch(/<span class="math"><math .*<\/math><\/span><\/p>$/);
});

test("a feed is also at the URLs that the blog's page lists, and links to those are checked", async () => {
  const feeds = "feeds: { rss: [/blog/index.xml, /../a.xml, /sitemap.xml, /index.html], atom: /feed.xml }";
  const built = await blog({ ...posts(1), "index.md": front(`blog: true\n${feeds}`, "[Atom](/feed.xml)") });
  const files = feedFiles([built.model], SITE);
  expect([...files.keys()]).toEqual(["/blog/rss.xml", "/blog/index.xml", "/blog/atom.xml", "/feed.xml"]);
  expect(files.get("/feed.xml")()).toBe(files.get("/blog/atom.xml")());
  expect(built.warnings).toEqual([]);
});
