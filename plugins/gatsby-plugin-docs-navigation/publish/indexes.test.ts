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

test("the sitemap encodes and escapes its URLs", () => {
  expect(sitemap([{ url: "/größe/", date: "2020-01-02" }], { ...FACTS, base: "https://example.com/a&b" })).toContain(
    "<url><loc>https://example.com/a&amp;b/gr%C3%B6%C3%9Fe/</loc><lastmod>2020-01-02</lastmod></url>",
  );
});
