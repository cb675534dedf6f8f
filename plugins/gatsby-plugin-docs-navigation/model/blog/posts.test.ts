import { expect, onTestFinished, test, vi } from "vitest";
import { llmsText } from "../../publish/indexes";
import { markdownOf } from "../../publish/markdown";
import { searchedPages } from "../../publish/search/pages";
import { front, site } from "../../testing";
import { blog, posts, text, titles } from "./testing";

const dayOf = (built, url) => /dateTime="(.*?)"/.exec(built.sent(url))?.[1];
const pager = (built, url) =>
  ["previous", "next"].map((side) => Object.values(built.navigation(url)[side] ?? {}).join(" "));

test("a post's date is in its frontmatter, however that is written, or in its path, which stays its URL", async () => {
  const built = await blog({
    "short.md": front("date: 2020-3-1"),
    "quoted.md": front('Date: "2020-03-01"'),
    "late.md": front("date: 2020-03-01T23:30:00-08:00"),
    "toml.md": "+++\ndate = 2020-03-01\n+++",
    "toml-early.md": "+++\ndate = 2020-03-01T00:30:00+09:00\n+++",
    "toml-local.md": "+++\ndate = 2020-03-01T23:30:00\n+++",
    "mkdocs.md": front("date:\n  created: 2020-03-01\n  updated: 2020-05-05"),
    "2019-01-01-both.md": front("date: 2020-03-01"),
    "2020-03-01-named.md": "",
    "2020-03-01-bundle/index.md": "",
    "2020/03/01/deep.md": "",
  });
  const urls = built.model.feeds[0].entries.map(({ key }) => `/${key}/`);
  expect([urls.map((url) => dayOf(built, url)), built.problems]).toEqual([Array(11).fill("2020-03-01"), []]);
  expect(text(built, "/blog/2020-03-01-named/")).toBe("March 1, 2020");
  expect(built.page("/blog/2020-03-01-named/").title).toBe("Named");
  expect(built.page("/blog/short/").source.document.frontmatter).toEqual({ date: "2020-3-1" });
});

test("a doubtful, a wrong and a missing date each get a message, and never fail a build", async () => {
  const built = await blog({
    "a.md": front("title: A\ndate: 01/03/2020"),
    "2020-01-01-b.md": front("date: 2020-02-30"),
    "c.md": "",
    "d.md": front("hidden: true"),
    "tags/index.md": "",
    "old/index.md": "",
    "old/2019-01-01-e.md": "",
  });
  expect([built.problems, built.failsWhenStrict]).toEqual([
    [
      `blog/2020-01-01-b.md:2  "2020-02-30" is no date, so the one in the post's name counts. Write a day such as 2026-03-01.`,
      'blog/a.md:3  The date "01/03/2020" may be 1 March 2020 or 3 January 2020, so the post has none. Write 2020-03-01 or 2020-01-03.',
      'blog/c.md:1  This post has no date. It is listed last, and is in no feed. Give it a "date" such as 2026-03-01, or start its name with one.',
    ],
    false,
  ]);
  expect(titles(built, "/blog/")).toEqual(["B", "E", "C", "A"]);
});

test("a future post is a draft, and the build says so", async () => {
  vi.setSystemTime("2026-03-01T12:00:00Z");
  onTestFinished(() => void vi.useRealTimers());
  const files = {
    "2026-03-02-tomorrow.md": front("tags: secret"),
    "tonight.md": front("date: 2026-03-01 20:00 +01:00"),
    "today.md": front("date: 2026-03-01 20:00"),
    "east.md": front("date: 2026-03-02T00:30:00+13:00"),
  };
  const built = await blog(files);
  expect(built.urls).toEqual(["/blog/", "/blog/archive/", "/blog/east/", "/blog/today/"]);
  expect([built.problems, built.failsWhenStrict]).toEqual([
    [
      expect.stringContaining("tomorrow.md:1  This post is a draft until 2026-03-02 begins in UTC."),
      expect.stringContaining("tonight.md:2  This post is a draft until 2026-03-01T20:00:00+01:00."),
    ],
    false,
  ]);
  expect(titles(await blog(files, { run: { drafts: true } }), "/blog/")).toEqual([
    "Tomorrow",
    "East",
    "Today",
    "Tonight",
  ]);
});

test("drafts, hidden and unlisted posts leave no trace in any other page or feed", async () => {
  const secret = (key) =>
    front(`title: Secret\n${key}: true\ntags: [open, secret]\nauthors: Secret`, "Secret\n<!-- more -->");
  const built = await blog({
    ...posts(2, "tags: Open"),
    "2019-01-01-secret.md": secret("draft"),
    "2020-01-01-secret.md": secret("unlisted"),
    "2021-01-01-secret.md": secret("hidden"),
  });
  const others = built.urls.filter((url) => !url.endsWith("-secret/"));
  const shown = [others, built.model.feeds, ...others.map((url) => [built.sent(url), built.navigation(url)])];
  expect(JSON.stringify(shown)).not.toMatch(/secret|2019|2021/i);
  expect(text(built, "/blog/tags/")).toContain("Open · 2 items");
  // Its own page links only to lists that there are.
  expect(built.links("/blog/2020-01-01-secret/")).toEqual(["/blog/tags/open/"]);
});

test("the folder's page lists ten posts a page after its own text, the newest first", async () => {
  const built = await blog({ ...posts(21), "index.md": front("title: News\nblog: true", "Welcome.") });
  expect(text(built, "/blog/")).toMatch(/^Welcome\.Archive · RSS · AtomPost 21January 21, 2020Post 20/);
  const urls = ["/blog/", "/blog/page/2/", "/blog/page/3/"];
  expect(urls.map((url) => titles(built, url).length)).toEqual([10, 10, 1]);
  expect(urls.map((url) => pager(built, url))).toEqual([
    ["", "/blog/page/2/ News, page 2 Older"],
    ["/blog/ News Newer", "/blog/page/3/ News, page 3 Older"],
    ["/blog/page/2/ News, page 2 Newer", ""],
  ]);
  expect([built.page("/blog/page/"), built.problems]).toEqual([undefined, []]);
  expect(built.navigation("/blog/page/2/").breadcrumbs.map(({ label }) => label)).toEqual(["News", "News, page 2"]);
});

test("the sidebar has a group for each year, and the pager stays among the posts", async () => {
  const built = await blog({
    "2019-05-01-old.md": "",
    "2020-01-01-moved.md": front("slug: /elsewhere\norder: 1"),
    "sub/new.md": front("date: 2020-02-01"),
    "/content/docs/z.md": "",
  });
  expect([built.outline, built.problems]).toEqual([
    ["News", "  2020", "    New", "    Moved", "  2019", "    Old", "Z"],
    [],
  ]);
  expect(["/blog/sub/new/", "/elsewhere/", "/blog/2019-05-01-old/"].map((url) => pager(built, url))).toEqual([
    ["", "/elsewhere/ Moved Older"],
    ["/blog/sub/new/ New Newer", "/blog/2019-05-01-old/ Old Older"],
    ["/elsewhere/ Moved Newer", ""],
  ]);
});

test("a table of contents and a post's own pager win", async () => {
  const built = await blog({ ...posts(2, "next: false"), "table-of-contents.json": ["..."] });
  expect(built.outline).toEqual(["News", "  Post 1", "  Post 2"]);
  expect(pager(built, "/blog/2020-01-02-p/")).toEqual(["", ""]);
});

test("categories.ts makes a blog of a folder without a page, and so does a page beside the folder or at the top", async () => {
  const categories = { "/content/categories.ts": 'export default { "FAQ-news": { blog: true } };' };
  const bare = await site({ "2__FAQ-news/2020-01-01-a.md": "", ...categories });
  expect([bare.page("/faq-news/").title, titles(bare, "/faq-news/"), bare.problems]).toEqual(["FAQ news", ["A"], []]);
  const beside = await site({ "log.md": front("blog: yes"), "log/2020-01-01-a.md": "" });
  expect([titles(beside, "/log/"), beside.problems]).toEqual([["A"], []]);
  const moved = await site({ "log/README.md": front("blog: true\npath: /news"), "log/2020-01-01-a.md": "" });
  expect([titles(moved, "/news/"), moved.outline, moved.problems]).toEqual([["A"], ["Log", "  2020", "    A"], []]);
  const top = await site(
    { "index.md": front("blog: true"), "2020-01-01-a.md": front("tags: x") },
    { run: { trailingSlash: "never" } },
  );
  expect([top.urls, top.model.feeds[0].urls.rss, top.problems]).toEqual([
    ["/", "/2020-01-01-a", "/archive", "/tags", "/tags/x"],
    "/rss.xml",
    [],
  ]);
});

test("a blog inside a blog has its own posts, and an empty one says so", async () => {
  const built = await blog({ "inner/index.md": front("blog: true"), "inner/2020-01-01-a.md": "" });
  expect([text(built, "/blog/"), titles(built, "/blog/inner/"), built.problems]).toEqual([
    "No pages are listed here yet.",
    ["A"],
    [],
  ]);
});

test.each(["blog: https://example.com", "blog: 1", "blog: { a: 1 }", "blog: false", "title: Plain"])(
  "with %s a folder is no blog, and its pages' dates, tags and authors do nothing",
  async (yaml) => {
    const built = await blog({
      "index.md": front(yaml),
      "a.md": front("date: 2999-01-01\ntags: [1.10, {}]\nauthors: 3\nblog: true", "Text"),
    });
    expect([built.urls, built.sent("/blog/a/"), built.problems]).toEqual([["/blog/", "/blog/a/"], "<p>Text</p>", []]);
    expect(built.page("/blog/a/").source.document.frontmatter).toEqual({
      date: "2999-01-01",
      tags: [1.1, {}],
      authors: 3,
      blog: true,
    });
  },
);

test("links reach lists and feeds, and are checked", async () => {
  const built = await blog({
    ...posts(11, "tags: [2-step, setup]"),
    "2020-02-01-a.md":
      "[1](./archive/#2020) [2](/blog/tags/2-step) [2](page/2) [3](rss.xml) [4](setup) [5](/blog/tags/none/)",
    "/content/docs/guides/setup.md": "",
  });
  expect(built.links("/blog/2020-02-01-a/").slice(0, 5)).toEqual([
    "/blog/archive/#2020",
    "/blog/tags/2-step/",
    "/blog/page/2/",
    "/blog/rss.xml",
    "/guides/setup/",
  ]);
  expect(built.problems).toEqual([expect.stringContaining('"/blog/tags/none/"')]);
});

test("search and llms.txt have the posts and no lists, and a Markdown copy has the facts", async () => {
  const built = await blog({ "2020-01-01-a.md": front("tags: x", "# First\n\nText.") });
  expect(
    searchedPages(built.model)
      .map(({ url }) => url)
      .sort(),
  ).toEqual(["/blog/", "/blog/2020-01-01-a/"]);
  expect(llmsText(built.model, { title: "T", base: "" }).match(/\(.*?\)/g)).toEqual([
    "(/blog/)",
    "(/blog/2020-01-01-a/)",
  ]);
  const copy = (url) => markdownOf(built.page(url), built.model, "https://a.b", "https://a.b/c");
  expect(copy("/blog/2020-01-01-a/")).toBe("# First\n\nJanuary 1, 2020 · [x](https://a.b/c/blog/tags/x/)\n\nText.\n");
  expect(copy("/blog/")).toContain("## [First](https://a.b/c/blog/2020-01-01-a/)\n");
});

test("a post's head has article metadata, and every page of the blog names the feeds", async () => {
  const built = await blog({ "a.md": front("date: 2020-01-01 10:00 +01:00\nauthors: [A, B]\ntags: x") });
  const head = (url) =>
    built.model.heads.get(built.page(url)).map(({ attributes }) => Object.values(attributes).join(" "));
  const feeds = [
    "alternate application/rss+xml News /blog/rss.xml",
    "alternate application/atom+xml News /blog/atom.xml",
  ];
  expect(head("/blog/a/")).toEqual([
    "article:published_time 2020-01-01T10:00:00+01:00",
    "article:author A",
    "article:author B",
    "article:tag x",
    ...feeds,
  ]);
  expect([head("/blog/"), head("/blog/tags/x/")]).toEqual([feeds, ["og:type website", ...feeds]]);
});

test("the lists of an unlisted blog are unlisted", async () => {
  const built = await blog({ ...posts(1), "index.md": front("blog: true\nunlisted: true") });
  expect(built.page("/blog/archive/").source.document.settings.isIndexed).toBe(false);
});
