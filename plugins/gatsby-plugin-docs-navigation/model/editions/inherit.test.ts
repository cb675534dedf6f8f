import { expect, test } from "vitest";
import { llmsText } from "../../publish/indexes";
import { searchedPages } from "../../publish/search/pages";
import { front, site } from "../../testing";
import { declare } from "./testing";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const NOINDEX = "head: [[meta, { name: robots, content: noindex }]]";

const translated = (original, own = "", others = {}) =>
  site({
    ...declare({ languages: ["en", "de"] }),
    "g/a.md": front(`title: A\n${original}`),
    "de/g/a.md": front(`title: Eins\n${own}`),
    "b.md": "",
    ...others,
  });

/** Where a page can be found. */
function reach(built, url) {
  const [page, { model }] = [built.page(url), built.editionOf(url)];
  const places = {
    sidebar: !page.hidden,
    search: searchedPages(model).some(({ url }) => url === page.url),
    sitemap: page.source.document.settings.isIndexed,
    robots: !model.heads.get(page).some(({ attributes }) => attributes?.name === "robots"),
    llms: llmsText(model, { title: "", base: "" }).includes(`(${url})`),
  };
  return Object.keys(places).filter((name) => places[name]);
}

test.each([
  ["unlisted: true", "", []],
  ["unlisted: true", "unlisted: maybe\nsearch: true\nhead: [[meta, { name: author, content: B }]]", []],
  ["unlisted: true", "hidden: false", ["sidebar", "llms"]],
  ["unlisted: true", "unlisted: false", ["sidebar", "search", "sitemap", "robots", "llms"]],
  ["sidebar: { hidden: true }", "sidebar: { label: B }", ["search", "sitemap", "robots"]],
  ["search: false", "", ["sidebar", "sitemap", "robots", "llms"]],
  ["pagefind: false", "", ["sidebar", "sitemap", "robots", "llms"]],
  [NOINDEX, "keywords: [b]\nhead: [[meta, { name: author, content: B }]]", ["sidebar", "search", "llms"]],
  [`${NOINDEX}\nunlisted: true`, "unlisted: false", ["sidebar", "search", "llms"]],
])("with %j in the original and %j in the translation, that is found by %j", async (original, own, places) => {
  expect(reach(await translated(original, own), "/de/g/a/")).toEqual(places);
});

test("a translation of a draft is one, and an unlisted page is no alternate", async () => {
  expect((await translated("draft: true")).urls).toEqual(["/b/", "/de/b/"]);
  const { languages } = (await translated("unlisted: true", "unlisted: false")).view("/de/g/a/");
  expect(languages.filter(({ isAlternate }) => isAlternate)).toEqual([]);
});

test.each([
  ["image: ./card.svg", "", {}, /^\/docs-assets\/card-/],
  ["image: ./card.svg", "", { "g/card.de.svg": SVG }, /^\/docs-assets\/card\.de-/],
  ["image: ./card.svg", "image: ./own.svg", { "de/g/own.svg": SVG }, /^\/docs-assets\/own-/],
  ["head: [[meta, { property: 'og:image', content: 'https://example.com/a.png' }]]", "", {}, /example/],
])("a translation has one picture: %j, %j, %j", async (original, own, files, url) => {
  const built = await translated(original, own, { "g/card.svg": SVG, ...files });
  const tags = built.editionOf("/de/g/a/").model.heads.get(built.page("/de/g/a/"));
  expect(tags.map(({ attributes }) => attributes)).toEqual([
    { property: "og:image", content: expect.stringMatching(url) },
  ]);
});

test("the layout passes on, and words do not", async () => {
  const built = await translated(
    "outline: [2, 4]\nsidebar: false\npageClass: wide\nnext: false\nprev: Back\neditUrl: false\nlastUpdated: false\nkeywords: [a]\ntitleTemplate: Docs\ndescription: Words",
    "pageClass: narrow",
  );
  const { settings } = built.page("/de/g/a/").source.document;
  expect(settings).toMatchObject({
    outline: [2, 4],
    display: { hide: ["sidebar"], className: "narrow" },
    next: false,
    editUrl: false,
    lastUpdated: false,
    head: [],
  });
  expect([settings.previous, settings.titleTemplate, settings.description]).toEqual([undefined, undefined, undefined]);
});
