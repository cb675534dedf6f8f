import { expect, test } from "vitest";
import { front, site } from "../testing";
import { llmsFiles, llmsText, sitemaps } from "./indexes";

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

test("llms-full.txt has the same pages whole, in each edition, unless Markdown is not published", async () => {
  const { editions } = await site({
    ...FILES,
    "3-c.md": "# C\n\n[Size](./2-größe.md) <!-- a note -->",
    "fr/c.md": "# Cé",
    "/content/editions.ts": 'export default { languages: ["en", "fr"] };',
  });
  const files = llmsFiles(editions, FACTS, "https://example.com", true);
  expect(files.get("/llms-full.txt")().split("\n\n---\n\n")).toEqual([
    "# Site",
    "Source: https://example.com/kb/b/\n\n# \\[x\\](y) \\<b\\>",
    "Source: https://example.com/kb/gr%C3%B6%C3%9Fe/\n\n# Größe\n\nAbout size.",
    "Source: https://example.com/kb/c/\n\n# C\n\n[Size](https://example.com/kb/gr%C3%B6%C3%9Fe/)\n",
  ]);
  expect(files.get("/fr/llms-full.txt")()).toContain("Source: https://example.com/kb/fr/c/\n\n# Cé");
  expect([...llmsFiles(editions, FACTS, "", false).keys()]).toEqual(["/llms.txt", "/fr/llms.txt"]);
});

test("the sitemap encodes and escapes its URLs", () => {
  expect(
    sitemaps([{ url: "/größe/", date: "2020-01-02" }], { ...FACTS, base: "https://example.com/a&b" }).get(
      "sitemap.xml",
    ),
  ).toContain("<url><loc>https://example.com/a&amp;b/gr%C3%B6%C3%9Fe/</loc><lastmod>2020-01-02</lastmod></url>");
});

test("a URL that is encoded already is not encoded again", () => {
  const urls = ["/caf%C3%A9/", "/100%/", "/a b/"].map((url) => ({ url }));
  expect(
    sitemaps(urls, FACTS)
      .get("sitemap.xml")
      .match(/(?<=kb)\/[^<]*/g),
  ).toEqual(["/100%25/", "/a%20b/", "/caf%C3%A9/"]);
});

test("past 50,000 URLs the sitemap is an index of parts", () => {
  const files = (count) =>
    sitemaps(
      Array.from({ length: count }, (_, page) => ({ url: `/${page}/` })),
      FACTS,
    );
  expect([...files(50_000).keys()]).toEqual(["sitemap.xml"]);
  const split = files(50_001);
  expect([...split].map(([name, text]) => [name, text.split("<url>").length - 1])).toEqual([
    ["sitemap-part-1.xml", 50_000],
    ["sitemap-part-2.xml", 1],
    ["sitemap.xml", 0],
  ]);
  expect(split.get("sitemap.xml")).toMatch(
    /<sitemapindex[^]*<loc>https:\/\/example.com\/kb\/sitemap-part-2.xml<\/loc>/,
  );
});
