import { expect, test } from "vitest";
import { translationsOf } from "../../check/translations";
import { front } from "../../testing";
import { editions, old } from "../editions/testing";
import { INDEX, text, titles } from "./testing";

const FILES = {
  ...INDEX,
  "blog/authors.yml": "docs: The team",
  "blog/authors.fr.yml": "docs: L’équipe",
  "blog/a.md": front("date: 2020-03-01\ntags: news\nauthors: docs"),
  "blog/2020-04-01-b.md": front("tags: news", "[A](a.md)\n<!-- more -->"),
  "blog/c.md": front("date: 2999-01-01"),
  "fr/blog/index.md": "# Nouvelles",
  "fr/blog/a.md": "# Un",
  "fr/blog/c.md": "# Trois",
};

test("a translation has its original's date, authors and tags, in its own language", async () => {
  const built = await editions(FILES);
  expect(text(built, "/fr/blog/a/")).toBe("1 mars 2020 · L’équipe · news");
  expect(built.links("/fr/blog/a/")).toEqual(["/fr/blog/authors/docs/", "/fr/blog/tags/news/"]);
  expect(built.navigation("/fr/blog/a/").previous).toEqual({
    url: "/fr/blog/2020-04-01-b/",
    label: "B",
    hint: "Plus récent",
  });
  expect([titles(built, "/fr/blog/"), built.page("/fr/blog/c/")]).toEqual([["B", "Un"], undefined]);
  expect(built.editions[1].model.feeds).toMatchObject([{ language: "fr", urls: { rss: "/fr/blog/rss.xml" } }]);
});

test("a list is its language's own, and marks the posts that are not translated", async () => {
  const built = await editions(FILES);
  expect(built.page("/fr/blog/archive/").title).toBe("Archives");
  expect(built.view("/fr/blog/tags/news/")).toMatchObject({
    original: undefined,
    canonical: undefined,
    languages: [{ url: "/blog/tags/news/" }, { url: "/fr/blog/tags/news/" }],
  });
  expect(built.sent("/fr/blog/")).toMatch(
    /<h2 lang="en".*<div lang="en" dir="ltr"><p><a href="\/fr\/blog\/a\/".*<h2><a/s,
  );
  expect(built.sent("/fr/blog/2020-04-01-b/")).toMatch(/^<p className="post-facts" lang="fr".*1 avril 2020/);
  expect(translationsOf(built)).toMatchObject([
    { translated: 2, missing: ["content/docs/blog/2020-04-01-b.md"], orphaned: [] },
  ]);
});

test("each version has its own posts and feeds", async () => {
  const built = await editions(
    { ...FILES, "1.0:blog/index.md": front("blog: true"), "1.0:blog/2019-01-01-old.md": "[feed](/blog/atom.xml)" },
    { versions: ["2.0", old()] },
  );
  expect([titles(built, "/1.0/blog/"), built.links("/1.0/blog/2019-01-01-old/")]).toEqual([
    ["Old"],
    ["/1.0/blog/atom.xml"],
  ]);
  expect(built.view("/blog/tags/news/").versions.map(({ url }) => url)).toEqual(["/blog/tags/news/", "/1.0/blog/"]);
  expect(built.errors).toEqual([]);
});

test("no page carries the words of a blog, unless the owner gave them", async () => {
  const built = await editions(FILES, { languages: ["en", { tag: "fr", words: { Tags: "Sujets" } }] });
  const { words } = built.editions[1];
  expect([words.Next, words.Newer, words.Tags, built.page("/fr/blog/tags/").title]).toEqual([
    expect.any(String),
    undefined,
    "Sujets",
    "Sujets",
  ]);
});
