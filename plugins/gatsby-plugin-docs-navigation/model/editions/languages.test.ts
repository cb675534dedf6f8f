import { expect, test } from "vitest";
import { History } from "../../content/history";
import { front, site } from "../../testing";
import { PHRASES, SHIPPED } from "../../words";
import { editions, labels, menu, redirects } from "./testing";

const SVG = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

test("a link stays in the reader's language, whether or not either page is translated", async () => {
  const built = await editions({
    "a.md": "[b](./b.md)",
    "b.md": "[a](./a.md)",
    "fr/a.md": "[b](./b.md) [b](/b/) [b](/fr/b/) [b](../b.md) [b](b)",
  });
  expect(built.urls).toEqual(["/a/", "/b/", "/fr/a/", "/fr/b/"]);
  expect(built.links("/fr/a/")).toEqual(Array(5).fill("/fr/b/"));
  expect([built.links("/fr/b/"), built.links("/a/"), built.problems]).toEqual([["/fr/a/"], ["/b/"], []]);
  expect([built.view("/fr/a/").original, built.view("/fr/b/").original]).toEqual([
    undefined,
    { language: "en", dir: "ltr" },
  ]);
});

test("a link that names a language keeps it", async () => {
  const built = await editions({
    "a.md": "[1](/fr/a/) [2](./fr/only.md) [3](./only.md)",
    "fr/a.md": "[1](/en/a/)",
    "fr/only.md": "",
  });
  expect([built.links("/a/"), built.links("/fr/a/")]).toEqual([["/fr/a/", "/fr/only/", "./only.md"], ["/a/"]]);
  expect(built.problems).toEqual([expect.stringMatching(/^a\.md:1 .*"\.\/only\.md" matches no page/)]);
  expect(built.view("/fr/only/").languages.map(({ url }) => url)).toEqual(["/", "/fr/only/"]);
});

test.each([
  ["folders", ["01-x/a.md", "fr/x/2-a.mdx"]],
  ["suffixes", ["x/a.md", "x/a.fr.md"]],
  ["a folder for the original", ["en/x/a.md", "FR/x/a.md"]],
  ["a suffix for the original", ["x/a.en.md", "x/a.fr.md"]],
  ["index and README", ["x/a/README.md", "x/a/_index.fr.md"]],
])("files pair by %s", async (_, [original, translation]) => {
  const built = await editions({ [original]: "# One", [translation]: "# Un" });
  expect([built.urls, built.page("/fr/x/a/").title, built.problems]).toEqual([["/fr/x/a/", "/x/a/"], "Un", []]);
});

test("languages are never guessed, and one without files has no edition", async () => {
  const files = { "it/a.md": "", "node.js.md": "", "b.fr.md": "" };
  expect((await site(files)).urls).toEqual(["/b.fr/", "/it/a/", "/node.js/"]);
  const built = await editions(files, { languages: ["en", "de", { tag: "zh-CN", folder: "FR" }] });
  expect(built.urls).toEqual(["/fr/b/", "/fr/it/a/", "/fr/node.js/", "/it/a/", "/node.js/"]);
  expect(built.view("/it/a/").languages.map(({ label }) => label)).toEqual(["English", "简体中文"]);
});

test("a translation inherits order, slug, menus, hidden and draft, unless it has its own", async () => {
  const built = await editions({
    "1-z.md": front("menus: main\nslug: /zed"),
    "a.md": front("order: 2\nslug: /first", "[z](/zed/) [a](/first/)"),
    "off.md": front("hidden: true"),
    "on.md": front("hidden: true"),
    "draft.md": front("draft: true"),
    "fr/z.md": "# Zède\n[a](/first/)",
    "fr/a.md": front("slug: /fr/premier"),
    "fr/off.md": "",
    "fr/on.md": front("hidden: false"),
    "fr/draft.md": "",
  });
  expect(built.urls.filter((url) => url.startsWith("/fr"))).toEqual([
    "/fr/off/",
    "/fr/on/",
    "/fr/premier/",
    "/fr/zed/",
  ]);
  expect(labels(built, "/fr/")).toEqual(["Accueil", "Zède", "A", "On"]);
  expect([menu(built, "/fr/"), built.links("/fr/zed/"), built.problems]).toEqual([
    ["Zède /fr/zed/"],
    ["/fr/premier/"],
    [],
  ]);
  expect(built.view("/first/").languages[1].url).toBe("/fr/premier/");
});

test("a link to an original's anchor reaches the translated heading", async () => {
  const built = await editions({
    "a.md": "[1](b.md#install) [2](b.md#bee) [3](c.md#one) [4](d.md#two)",
    "b.md": "# Bee\n## Install\n### Same",
    "fr/b.md": "# Abeille\n## Installer\n### Same",
    "c.md": "# C\n## One\n## Two",
    "fr/c.md": "# C\n## Un",
    "d.md": "# D\n## Same\n## Two",
    "fr/d.md": "# D\n## Deux\n## Same",
  });
  expect(built.links("/fr/a/").slice(0, 2)).toEqual(["/fr/b/#installer", "/fr/b/#abeille"]);
  expect(built.html("/fr/b/")).toContain(
    '<h2 id="installer"><span id="install" data-original=""></span>Installer</h2>',
  );
  expect(built.problems).toEqual([
    expect.stringMatching(/"c.md#one" matches no heading in fr\/c.md. .* write \{#one\}/),
    expect.stringContaining("d.md#two"),
  ]);
});

test("images, partials and includes lie over the original's", async () => {
  const page = "import P from './_p.mdx'\n\n![](./1-p.svg) ![](../../out.svg)\n\n<P />";
  const files = {
    "01-x/a.mdx": page.replace("../../", "../../../"),
    "fr/x/a.mdx": page.replace("../../", "../../../"),
    "01-x/b.md": "<!--@include: ./_i.md-->",
    "01-x/_i.md": "English",
    "01-x/_p.mdx": "## Part",
    "01-x/1-p.svg": SVG(1),
    "fr/x/2-p.svg": SVG(3),
    "/out.svg": SVG(4),
  };
  const before = await editions(files);
  expect([before.links("/fr/x/a/"), before.problems]).toEqual([before.links("/x/a/"), []]);
  const after = await editions({
    ...files,
    "fr/x/1-p.svg": SVG(2),
    "01-x/_i.fr.md": "Français",
    "fr/x/_p.mdx": "## Partie",
  });
  expect(after.links("/x/a/")).toEqual(before.links("/x/a/"));
  expect(after.links("/fr/x/a/")[0]).not.toBe(before.links("/x/a/")[0]);
  expect([after.html("/x/b/"), after.html("/fr/x/b/")]).toEqual(["<p>English</p>", "<p>Français</p>"]);
  expect(after.sent("/fr/x/a/")).toContain('<span id="part" data-original=""></span>Partie');
});

test("each folder has its own translated label, and labels translate the rest", async () => {
  const french = {
    tag: "fr",
    labels: { Guides: "Les guides", "y/": "Igrec", More: "Plus", Blog: "Carnet", API: "Autre" },
  };
  const built = await editions(
    {
      "/content/menus.ts": 'export default { main: [{ title: "Blog", url: "/guides/" }] }',
      "/content/categories.ts": 'export default { "x/api": { name: "API" }, only: { priority: 9 } }',
      "x/api/a.md": "",
      "y/api/a.md": "",
      "y/api/_category_.yml": "label: API\ncollapsed: false",
      "fr/x/api/_category_.yml": "label: API de X",
      "y/api/_category_.fr.yml": "label: API de Y",
      "guides/a.md": "",
      "guides/b.md": "",
      "guides/b.fr.md": "# Bé",
      "guides/table-of-contents.json": [{ title: "More", entries: ["a", { title: "Bee", entry: "b" }] }],
      "fr/only/a.md": "",
    },
    { languages: ["en", french] },
  );
  expect(labels(built, "/fr/").join("|")).toBe(
    "Accueil|Only|  A|Les guides|  Plus|    A|    Bé|X|  API de X|    A|Igrec|  API de Y|    A",
  );
  expect([built.page("/fr/y/api/").settings.collapsed, built.page("/y/api/").label.value]).toEqual([false, "API"]);
  expect([menu(built, "/fr/"), menu(built, "/"), built.problems]).toEqual([
    ["Carnet /fr/guides/"],
    ["Blog /guides/"],
    [],
  ]);
});

test("a translated table of contents replaces the original's", async () => {
  const built = await editions({
    "a.md": "",
    "b.md": "",
    "table-of-contents.json": ["a", "b"],
    "table-of-contents.fr.json": [{ title: "Bé", entry: "b" }, "a"],
  });
  expect([labels(built, "/fr/"), built.outline, built.problems]).toEqual([["Bé", "A"], ["A", "B"], []]);
});

test("an untranslated page has the original's edit link and date", async () => {
  const options = { editUrl: "https://example.com/edit/" };
  const built = await editions({ "a.md": front("lastUpdated: 2020-01-02"), "b.md": "", "fr/b.md": "" }, {}, options);
  const history = new History([], built.setup.site, built.setup.options);
  const facts = (url) => [
    history.editUrlOf(built.page(url).source).split("docs/")[1],
    history.dateOf(built.page(url).source),
  ];
  expect([facts("/fr/a/"), facts("/fr/b/")]).toEqual([
    ["a.md", "2020-01-02"],
    ["fr/b.md", undefined],
  ]);
});

test("a translation follows its original's move, and redirects stay inside their language", async () => {
  const built = await editions({
    "new.md": front("redirect_from: /old/"),
    "fr/old.md": "# Ancienne",
    "a.md": front("aliases: [/was]"),
    "fr/a.md": front("aliases: [/was, /fr/etait]"),
    "b.md": front("aliases: [/Bee]"),
  });
  expect([built.page("/fr/new/").title, built.problems]).toEqual(["Ancienne", []]);
  expect(redirects(built)).toEqual({
    "/old": "/new/",
    "/fr/old": "/fr/new/",
    "/was": "/a/",
    "/fr/was": "/fr/a/",
    "/fr/etait": "/fr/a/",
    "/Bee": "/b/",
    "/fr/Bee": "/fr/b/",
  });
});

test("the prefixes that a language once had redirect", async () => {
  const languages = [
    { tag: "en", redirectFrom: ["en"] },
    { tag: "zh-Hans", redirectFrom: ["/zh-Hans/", "cn"] },
  ];
  const built = await editions({ "a.md": front("aliases: [/b]"), "zh-Hans/a.md": "" }, { languages });
  expect(redirects(built)).toMatchObject({
    "/en": "/",
    "/en/a": "/a/",
    "/zh-Hans/a": "/zh-hans/a/",
    "/cn/b": "/zh-hans/a/",
  });
  expect([redirects(built)["/zh-hans/en/a"], built.problems]).toEqual([undefined, []]);
});

test("an untranslated page is canonical to its original, and hreflang lists only translations", async () => {
  const built = await editions(
    { "a.md": "", "b.md": "", "fr/a.md": "", "de/b.md": "" },
    { languages: ["en", "fr", "de"] },
  );
  const alternates = (url) => built.view(url).languages.flatMap((link) => (link.isAlternate ? link.url : []));
  expect([alternates("/a/"), alternates("/fr/a/"), alternates("/de/a/")]).toEqual([
    ["/a/", "/fr/a/"],
    ["/a/", "/fr/a/"],
    [],
  ]);
  expect([built.view("/de/a/").canonical, built.view("/fr/a/").canonical]).toEqual(["/a/", undefined]);
});

test("a problem is reported once, however many editions show its file", async () => {
  const built = await editions(
    { "a.md": front("order: x", "[x](./none.md) [y](b.md#none)"), "b.md": "", "fr/b.md": "", "de/b.md": "" },
    { languages: ["en", "fr", "de"] },
  );
  expect(built.problems.map((problem) => problem.split(" ")[0])).toEqual(["a.md:2", "a.md:4", "a.md:4"]);
});

test.each([
  ["zh-TW", "搜尋", "繁體中文"],
  ["zh-cn", "搜索", "简体中文"],
  ["pt-BR", "Pesquisar", "Português (Brasil)"],
  ["de-CH", "Suchen", "Schweizer Hochdeutsch"],
])("%s has its words, even alone", async (tag, search, name) => {
  const { edition, problems } = await editions({ "a.md": "" }, { languages: [tag] });
  expect([edition.words.Search, edition.language.name, problems]).toEqual([search, name, []]);
  if (tag === "pt-BR") expect(edition.words.Sections).toBe("Seções");
});

test("words override ours, also those that the build puts into a body", async () => {
  const built = await editions(
    { "a.md": "- [x] Footnotes[^1]\n\n[^1]: Done" },
    { languages: [{ tag: "fr", words: { Footnotes: 'Les "notes"', "Copy pag": "" } }, "eo"] },
  );
  expect(built.html("/a/")).toMatch(
    /aria-label="Terminé".* Footnotes.*>Les "notes"<.*Done.*aria-label="Retour à l’appel de note 1"/s,
  );
  expect(built.problems).toEqual([
    expect.stringContaining('Did you mean "Copy page"?'),
    expect.stringMatching(/words, such as .* stay English in "eo"/),
  ]);
  expect(built.failsWhenStrict).toBe(false);
});

test("at least 20 languages have every word, with its braces and brackets", () => {
  const marks = (text) => (text.match(/\{\w+\}|[[\]]/g) ?? []).sort();
  expect(SHIPPED.size).toBeGreaterThanOrEqual(20);
  for (const words of SHIPPED.values())
    expect(Object.entries(words).map(([phrase, text]) => [phrase, marks(text)])).toEqual(
      PHRASES.map((phrase) => [phrase, marks(phrase)]),
    );
});

test("a React page under a language's prefix is that language's", async () => {
  const built = await editions({
    "fr/a.md": "[h](/) [t](/team/)",
    "/src/pages/fr/index.tsx": "",
    "/src/pages/team.tsx": "",
  });
  expect([built.page("/fr/").kind, built.links("/fr/a/"), built.problems]).toEqual(["code", ["/fr/", "/team/"], []]);
});
