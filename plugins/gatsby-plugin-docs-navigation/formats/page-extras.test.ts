import { expect, test } from "vitest";
import { outlineOf } from "../model/pages/outline";
import { front, site } from "../testing";

const BODY = "## Two\n### Three\n#### Four";
const withKeys = (yaml, files = {}) =>
  site({ "a.md": "", "b.md": front(`title: B\n${yaml}`, BODY), "c.md": "", ...files });

test.each([
  ["hide_table_of_contents: true", ""],
  ["tableOfContents: false", ""],
  ["outline: false", ""],
  ["aside: false", ""],
  ["outline: 2", "Two"],
  ["outline: deep", "Two Three Four"],
  ["outline: { level: [3, 4] }", "Three Four"],
  ["toc_min_heading_level: 3", "Three"],
  ["tableOfContents: { maxHeadingLevel: 2 }", "Two"],
  ["outline: My own words", "Two Three Four"],
])("with %s the outline is %j", async (yaml, texts) => {
  const { page, problems } = await withKeys(yaml);
  expect([
    outlineOf(page("/b/").source)
      .map(({ text }) => text)
      .join(" "),
    problems,
  ]).toEqual([texts, []]);
});

test.each([
  ["prev: false\npagination_next: null", undefined, undefined, ["previous", "next"]],
  ["prev: Go back\nnext: { text: On }", "Go back /a/", "On /c/", undefined],
  [
    "pagination_prev: c\nnext: { label: Out, link: 'https://example.com/' }",
    "C /c/",
    "Out https://example.com/",
    ["previous", "next"],
  ],
  ["next: /a", "A /a/", "A /a/", ["next"]],
  ["prev: 7\nnext: { link: 'javascript:x' }", "A /a/", "C /c/", undefined],
])("%j sets previous and next", async (yaml, ...wanted) => {
  const { previous, next, overridden } = (await withKeys(yaml)).navigation("/b/");
  expect([...[previous, next].map((link) => link && `${link.label} ${link.url}`), overridden]).toEqual(wanted);
});

test("pagination_label names a page in its neighbours' links", async () => {
  expect((await withKeys("pagination_label: Bee")).navigation("/a/").next.label).toBe("Bee");
});

test("keys for the head become tags, and scripts do not", async () => {
  const yaml = `unlisted: true\nkeywords: [x, y]\nimage: ./p.png\ntitleTemplate: ":title, a guide"
head: [{ tag: meta, attrs: { name: author, content: Us, onload: x } }, [link, { rel: canonical, href: "https://example.com/" }], [script, {}, "x()"]]`;
  const { model, page, warnings } = await withKeys(yaml, { "p.png": "x" });
  expect(
    model.heads.get(page("/b/")).map(({ attributes, text }) => text ?? Object.values(attributes).join(" ")),
  ).toEqual([
    "B, a guide",
    expect.stringMatching(/^og:image \/docs-assets\/p-/),
    "robots noindex, nofollow",
    "keywords x, y",
    "author Us",
    "canonical https://example.com/",
  ]);
  expect(warnings).toEqual([expect.stringMatching(/^b.md:7 .*<script>/)]);
});

test("keys for the layout are read, and stay as they were written", async () => {
  const { page, html } = await withKeys(
    "sidebar: false\nnavbar: false\nfooter: false\nhide_title: true\npageClass: wide\nbanner: { content: '<b>New</b>' }",
  );
  const { settings, frontmatter } = page("/b/").source.document;
  expect(settings.display).toEqual({ hide: ["sidebar", "header", "footer", "title"], className: "wide" });
  expect(frontmatter).toMatchObject({ sidebar: false, pageClass: "wide", banner: { content: "<b>New</b>" } });
  expect(html("/b/")).toMatch(/^<Callout type="important"><b>New<\/b><\/Callout>/);
});
