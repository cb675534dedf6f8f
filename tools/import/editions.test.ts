import { expect, test } from "vitest";
import { labels, menu } from "../../plugins/gatsby-plugin-docs-navigation/model/editions/testing";
import { front, imported, PIXEL } from "./testing";

const json = (messages) => Object.fromEntries(Object.entries(messages).map(([key, message]) => [key, { message }]));

test("Docusaurus: versioned docs and sidebars, i18n/ and its labels", async () => {
  const docs = "i18n/zh-Hans/docusaurus-plugin-content-docs";
  const result = await imported({
    "docusaurus.config.js": `module.exports = { title: "Kiln", i18n: { defaultLocale: "en", locales: ["en", "zh-Hans", "de"] },
      presets: [["classic", { docs: { sidebarPath: "./sidebars.js" }, blog: false }]],
      themeConfig: { navbar: { items: [{ to: "/docs/1.0/a", label: "Older" }] } } }`,
    "versions.json": ["2.0", "1.0"],
    "sidebars.js": 'module.exports = { main: ["a", "new"] }',
    "docs/a.md": "# A",
    "docs/new.md": "# New",
    "versioned_docs/version-2.0/a.md": "# A\n\n[next](/docs/next/new) [b](./b.md#use)",
    "versioned_docs/version-2.0/b.md": "# B\n\n## Use",
    "versioned_sidebars/version-2.0-sidebars.json": { main: ["b", { type: "category", label: "More", items: ["a"] }] },
    "versioned_docs/version-1.0/a.md": "# Old A\n\n![](./p.svg) [gone](gone.md)",
    "versioned_docs/version-1.0/gone.md": front("slug: /went", "# Gone"),
    "versioned_docs/version-1.0/p.svg": PIXEL,
    "versioned_sidebars/version-1.0-sidebars.json": { main: ["gone", "a"] },
    [`${docs}/version-2.0/b.md`]: "# 乙\n\n## 使用\n\n[a](./a.md)",
    [`${docs}/version-2.0.json`]: json({ "sidebar.main.category.More": "更多" }),
    [`${docs}/version-1.0/gone.md`]: front("slug: /went", "# 走\n\n![](./p.svg)"),
    "i18n/zh-Hans/docusaurus-theme-classic/navbar.json": json({ title: "窑", "item.label.Older": "旧版" }),
  });
  expect(result.editions.map(({ prefix }) => prefix)).toEqual([
    "",
    "zh-hans",
    "docs/next",
    "zh-hans/docs/next",
    "docs/1.0",
    "zh-hans/docs/1.0",
  ]);
  expect(result.plan.versions.map(({ label, status }) => `${label} ${status}`)).toEqual([
    "Next unreleased",
    "2.0 current",
    "1.0 old",
  ]);
  expect([labels(result, "/zh-hans/"), labels(result, "/docs/1.0/"), labels(result, "/zh-hans/docs/1.0/")]).toEqual([
    ["乙", "更多", "  A"],
    ["Gone", "Old A"],
    ["走", "Old A"],
  ]);
  expect([result.links("/docs/a/"), result.links("/zh-hans/docs/a/")[1]]).toEqual([
    ["/docs/next/new/", "/docs/b/#use"],
    "/zh-hans/docs/b/#使用",
  ]);
  expect([result.links("/docs/1.0/a/")[1], result.links("/zh-hans/docs/1.0/went/")]).toEqual([
    "/docs/1.0/went/",
    [result.links("/docs/1.0/a/")[0]],
  ]);
  expect([result.redirects["/zh-Hans/docs/a"], menu(result, "/zh-hans/"), result.editions[1].words.Kiln]).toEqual([
    "/zh-hans/docs/a/",
    ["旧版 /zh-hans/docs/1.0/a/"],
    "窑",
  ]);
  expect([result.left("edition"), result.problems]).toEqual([
    [expect.stringContaining('"de" has no translated page')],
    [],
  ]);
});

test("Docusaurus: a language that only an old version has keeps its URLs in the others", async () => {
  const result = await imported({
    "docusaurus.config.js": `module.exports = { i18n: { defaultLocale: "en", locales: ["en", "fr"] }, presets: [["classic", {}]] }`,
    "versions.json": ["2.0", "1.0"],
    "docs/a.md": "# Next",
    "versioned_docs/version-2.0/a.md": "# Two",
    "versioned_docs/version-1.0/a.md": "# One",
    "i18n/fr/docusaurus-plugin-content-docs/version-1.0/a.md": "# Un",
  });
  const titles = ["/fr/docs/1.0/a/", "/fr/docs/a/", "/fr/docs/next/a/"].map((url) => result.page(url).title);
  expect([titles, result.urls.includes("/fr/"), result.problems]).toEqual([["Un", "Two", "Next"], true, []]);
});

test("Starlight: locales with a prefix for the original too, and translated labels", async () => {
  const result = await imported({
    "astro.config.mjs": `import starlight from "@astrojs/starlight"; export default { integrations: [starlight({ title: "Kiln", defaultLocale: "en",
      locales: { en: { label: "English" }, "pt-br": { label: "Português", lang: "pt-BR" } },
      sidebar: [{ label: "Guides", translations: { "pt-BR": "Guias" }, autogenerate: { directory: "guides" } }] })] }`,
    "src/content/docs/en/guides/a.md": front("title: A", "[b](/en/guides/b/)"),
    "src/content/docs/en/guides/b.md": front("title: B\nsidebar: { order: 1 }"),
    "src/content/docs/pt-br/guides/a.mdx": front("title: Á", "[b](/pt-br/guides/b/) ![](../../../../assets/p.svg)"),
    "src/assets/p.svg": PIXEL,
  });
  expect([labels(result, "/pt-br/"), result.redirects["/en/guides/a"], result.problems]).toEqual([
    ["Guias", "  B", "  Á"],
    "/guides/a/",
    [],
  ]);
  expect([result.links("/guides/a/"), result.links("/pt-br/guides/a/")]).toEqual([
    ["/guides/b/"],
    ["/pt-br/guides/b/", expect.stringMatching(/p-\w+\.svg$/)],
  ]);
});

test("VitePress: a locale's own sidebar and menu give its labels", async () => {
  const theme = (prefix, [group, one, two, link]) =>
    JSON.stringify({
      nav: [{ text: link, link: `${prefix}/g/two` }],
      sidebar: [
        {
          text: group,
          items: [
            { text: one, link: `${prefix}/g/one` },
            { text: two, link: `${prefix}/g/two` },
          ],
        },
      ],
    });
  const result = await imported({
    ".vitepress/config.ts": `export default { locales: { root: { lang: "en-US", themeConfig: ${theme("", ["Start", "First", "Second", "Guide"])} },
      fa: { lang: "fa-IR", dir: "rtl", themeConfig: ${theme("/fa", ["شروع", "اول", "دوم", "راهنما"])} }, de: { link: "https://example.com" } } }`,
    "g/one.md": "# One",
    "g/two.md": "# Two",
    "fa/g/one.md": "# یک\n\n[two](./two.html)",
  });
  expect([labels(result, "/fa/"), menu(result, "/fa/")]).toEqual([["شروع", "  اول", "  دوم"], ["راهنما /fa/g/two/"]]);
  expect([result.redirects["/fa/g/one.html"], result.links("/fa/g/one/"), result.problems]).toEqual([
    "/fa/g/one/",
    ["/fa/g/two/"],
    [],
  ]);
});

test.each([
  ["suffixes", "", (path, language) => `content/${path}${language === "en" ? "" : `.${language}`}.md`],
  ["folders", "contentDir: content/LANGUAGE,", (path, language) => `content/${language}/${path}.md`],
])("Hugo: languages by %s", async (_, setting, fileOf) => {
  const language = (name, title) =>
    `  ${name}: { ${setting.replace("LANGUAGE", name)} menu: { main: [{ name: ${title}, pageRef: /docs/b }] } }`;
  const result = await imported({
    "hugo.yaml": `title: Kiln\nlanguages:\n${language("en", "Read")}\n${language("ja", "読む")}`,
    [fileOf("docs/a", "en")]: front("title: A\nweight: 2"),
    [fileOf("docs/b", "en")]: front("title: B\nweight: 1"),
    [fileOf("docs/a", "ja")]: front("title: あ\nlinkTitle: 短い\naliases: [/ja/old]", '[b]({{< ref "b" >}})'),
  });
  expect([labels(result, "/ja/"), menu(result, "/ja/"), result.links("/ja/docs/a/")]).toEqual([
    ["B", "短い"],
    ["読む /ja/docs/b/"],
    ["/ja/docs/b/"],
  ]);
  expect([result.redirects, result.problems]).toEqual([{ "/ja/old": "/ja/docs/a/" }, []]);
});

test("Hugo: a shared menu takes its labels from i18n/", async () => {
  const result = await imported({
    "hugo.yaml": `languages: { en: {}, ja: {} }\nmenu: { main: [{ identifier: readMore, name: Read, pageRef: /docs/b }, { identifier: code, name: Source, url: "https://example.com/" }] }`,
    "i18n/ja.toml": 'readMore = "読む"\n[code]\nother = "ソース"',
    "content/docs/a.md": front("title: A"),
    "content/docs/b.md": front("title: B"),
    "content/docs/a.ja.md": front("title: あ"),
  });
  expect(menu(result, "/ja/")).toEqual(["読む /ja/docs/b/", "ソース https://example.com/"]);
});

test.each([
  ["suffix", (path, locale) => `docs/${path}.${locale}.md`],
  ["folder", (path, locale) => `docs/${locale}/${path}.md`],
])("MkDocs: languages by %s", async (structure, fileOf) => {
  const result = await imported({
    "mkdocs.yml": `site_name: Kiln\nnav: [{ Topics: [index.md, b.md] }]\nplugins:\n- i18n:\n    docs_structure: ${structure}\n    languages:\n    - { locale: en, default: true }\n    - { locale: fr, name: Français, nav_translations: { Topics: Sujets } }`,
    [fileOf("index", "en")]: "# Start",
    [fileOf("b", "en")]: "# B",
    [fileOf("index", "fr")]: '# Début\n\n!!! note "Titre"\n    [b](b.md)',
  });
  expect([labels(result, "/fr/"), result.links("/fr/"), result.problems]).toEqual([
    ["Sujets", "  Début", "  B"],
    ["/fr/b/"],
    [],
  ]);
  expect(result.html("/fr/")).toContain("<Callout");
});
