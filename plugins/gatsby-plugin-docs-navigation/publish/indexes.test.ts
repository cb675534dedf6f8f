import { expect, test } from "vitest";
import { front, site } from "../testing";
import { llmsText, sitemap } from "./indexes";

const FACTS = { title: "Site", base: "https://example.com/kb" };
const FILES = {
  "2-größe.md": "About size.",
  "1-b.md": front('title: "[x](y) <b>"'),
  "h.md": front("hidden: true"),
  "d.md": front("draft: true"),
};

test("llms.txt is in sidebar order, and keeps titles as text", async () => {
  expect(
    llmsText((await site(FILES)).model, FACTS)
      .split("\n")
      .filter(Boolean),
  ).toEqual([
    "# Site",
    "## Documentation",
    "- [\\[x\\](y) \\<b\\>](https://example.com/kb/b/)",
    "- [Größe](https://example.com/kb/gr%C3%B6%C3%9Fe/): About size.",
  ]);
});

test("the sitemap has every published page", async () => {
  const xml = sitemap((await site(FILES)).model, { ...FACTS, base: "https://example.com/a&b" }, () => undefined);
  expect([...xml.matchAll(/<loc>https:\/\/example.com\/a&amp;b(.*?)<\/loc>/g)].map((match) => match[1])).toEqual([
    "/",
    "/b/",
    "/gr%C3%B6%C3%9Fe/",
    "/h/",
  ]);
});
