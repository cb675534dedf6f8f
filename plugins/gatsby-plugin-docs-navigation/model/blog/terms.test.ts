import { expect, test } from "vitest";
import { front } from "../../testing";
import { slugOf } from "./terms";
import { blog, posts, text, titles } from "./testing";

test("a tag's URL keeps it apart from plainer names", () => {
  const slugs = {
    "Release Notes": "release-notes",
    C: "c",
    "C++": "c-plus-plus",
    "C#": "c-sharp",
    "#news": "news",
    "CI/CD": "ci-cd",
    ".NET": "dot-net",
    "Node.js": "node.js",
    "../..": "-",
    "index.html": "index-html",
    中文: "中文",
    "🎉": "1f389",
    ["x".repeat(300)]: "x".repeat(58),
  };
  expect(Object.keys(slugs).map(slugOf)).toEqual(Object.values(slugs));
});

test("tags that differ in case are one, spelt as in the oldest post, and numbers keep their zeros", async () => {
  const built = await blog({
    "2020-01-01-a.md": front("tags: [React, 1.10, { label: <b> & c }, index]"),
    "2020-01-02-b.md": front("tags: react, REACT, 中文"),
    "2020-01-03-c.md": front("tags: 3.0"),
  });
  expect(titles(built, "/blog/tags/react/")).toEqual(["B", "A"]);
  expect(built.page("/blog/tags/react/").title).toBe("Posts tagged “React”");
  expect(text(built, "/blog/2020-01-02-b/")).toBe("January 2, 2020 · React, 中文");
  expect(built.links("/blog/2020-01-01-a/")).toEqual(
    ["react", "1.10", "b-and-c", "index"].map((slug) => `/blog/tags/${slug}/`),
  );
  expect(built.sent("/blog/2020-01-01-a/")).toContain(">&lt;b> & c</a>");
  expect([titles(built, "/blog/tags/3.0/"), titles(built, "/blog/tags/index/"), built.problems]).toEqual([
    ["C"],
    ["A"],
    [],
  ]);
});

test("a written page keeps the URL of a list", async () => {
  const built = await blog({
    ...posts(11, "tags: [a, b]"),
    "tags/a.md": "Mine",
    "archive/README.md": "Mine",
    "/src/pages/blog/tags.tsx": "",
  });
  expect([text(built, "/blog/tags/a/"), text(built, "/blog/archive/"), built.page("/blog/tags/").kind]).toEqual([
    "Mine",
    "Mine",
    "code",
  ]);
  expect([titles(built, "/blog/tags/b/").length, built.problems]).toEqual([10, []]);
  const { problems } = await blog({ ...posts(11), "page/2.md": front("hidden: true") });
  expect(problems).toEqual([expect.stringContaining("A written page has the URL /blog/page/2/")]);
});

test("a tag's page has all its posts, the older ones by title", async () => {
  const built = await blog(posts(12, "tags: a"));
  expect(text(built, "/blog/tags/a/")).toMatch(
    /Post 12.*Post 3January 3, 2020 · aOlderPost 2 · January 2, 2020Post 1 · January 1, 2020$/,
  );
});

test("the archive has every post under its year", async () => {
  const built = await blog({ "2019-12-31-a.md": "", "2020-01-01-b.md": "", "2020-01-02-c.md": "" });
  expect(text(built, "/blog/archive/")).toMatch(/2020C · January 2, 2020B · January 1, 20202019A · December 31, 2019$/);
});

const DOCUSAURUS = `
docs:
  name: The docs team
  title: Writers
  url: https://example.com/docs/
  image_url: ./team.svg
  email: team@example.com
  page: { permalink: /writers }
  socials: { github: example }
build: The build team
`;
const MKDOCS = `
authors:
  docs:
    name: The docs team
    description: Writers
    avatar: team.svg
    slug: writers
    url: https://example.com/docs/
  build:
    name: The build team
`;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';

test.each([
  ["authors.yml", DOCUSAURUS],
  [".authors.yml", MKDOCS],
  ["authors.yaml", Buffer.from(`\ufeff${DOCUSAURUS.replaceAll("\n", "\r\n")}`, "utf16le")],
])("authors are names, or keys of %s", async (name, authors) => {
  const built = await blog({
    [name]: authors,
    "team.svg": SVG,
    "deep/2020-01-01-a.md": front("authors: [Docs, build, A guest]"),
    "2020-01-02-b.md": front("author: the docs team"),
    "2020-01-03-c.md": front("authors:\n  - key: build\n    name: Builders\n  - name: A guest"),
    "2020-01-04-d.md": front("authors: docs, build"),
  });
  expect(built.problems).toEqual([]);
  expect(text(built, "/blog/deep/2020-01-01-a/")).toBe("January 1, 2020 · The docs team, The build team, and A guest");
  expect(built.sent("/blog/deep/2020-01-01-a/")).toMatch(/src="\/docs-assets\/team-\w+\.svg"/);
  expect(text(built, "/blog/2020-01-03-c/")).toContain("Builders and A guest");
  expect(["writers", "build", "a-guest"].map((slug) => titles(built, `/blog/authors/${slug}/`).join(""))).toEqual([
    "DBA",
    "DCA",
    "CA",
  ]);
  expect(built.sent("/blog/authors/writers/")).toMatch(/Writers.*href="https:\/\/example.com\/docs\/"/);
  expect(JSON.stringify(built.urls.map(built.sent))).not.toContain("team@");
});

test("a blog may span roots, with its authors in that of its page", async () => {
  const built = await blog(
    {
      "authors.yml": "docs: The team",
      "/more/2020-01-01-a.md": front("base: &b { label: x }\ntags: [1.0, { <<: *b }]\nauthors: docs"),
    },
    { roots: ["content/docs", { path: "more", mount: "/blog/" }] },
  );
  expect([text(built, "/blog/2020-01-01-a/"), built.problems]).toEqual(["January 1, 2020 · The team · 1.0, x", []]);
});

test("what is wrong with authors is a warning with its place", async () => {
  const built = await blog({
    "authors.yml": "first:\n  url: javascript:alert(1)\nwriters:\n  image_url: gone.png\nempty:",
    "2020-01-01-a.md": front("title: A\nauthors: [first, writers, writer]"),
  });
  expect([built.problems, built.failsWhenStrict]).toEqual([
    [
      'blog/2020-01-01-a.md:3  blog/authors.yml has no author "writer", so that is shown as a name. Did you mean "writers"?',
      expect.stringMatching(/^blog\/authors.yml:3 .*gone.png/),
      expect.stringMatching(/^blog\/authors.yml:5  The author "empty" has no name/),
    ],
    false,
  ]);
  expect(built.sent("/blog/authors/first/")).not.toContain("javascript");
  const broken = await blog({ "authors.yml": "a: [\n", ...posts(1) });
  expect([broken.warnings, broken.failsWhenStrict]).toEqual([
    [expect.stringMatching(/^blog\/authors.yml:1  The YAML/)],
    false,
  ]);
});
