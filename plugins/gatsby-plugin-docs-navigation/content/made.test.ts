import { expect, test } from "vitest";
import { outlineOf } from "../model/pages/outline";
import { llmsText } from "../publish/indexes";
import { markdownOf } from "../publish/markdown";
import { searchHtmlIn } from "../model/pages/uses";
import { front, site } from "../testing";
import { editions } from "../model/editions/testing";

const INDEX = { "api/index.md": front("title: Api\npets: ./pets.json") };
const withPages = (files, made) => site({ ...INDEX, ...files }, { pageMakers: { pets: () => made } });

const GET = {
  path: "pets/get",
  id: "getPet",
  frontmatter: { title: "Get a pet", badge: "GET", redirect_from: "/old/" },
  body: [
    ["OwnText", null],
    ["h2", { id: "reply" }, "Reply"],
    ["p", null, "See the ", ["a", { href: "/guide" }, "guide"], " and ", ["a", { href: "/gone" }, "more"], "."],
  ],
};

test("a made page has a sidebar row, an outline, links, redirects, search and Markdown, as a written one has", async () => {
  const built = await withPages({ "guide.md": "[Reply](/api/pets/get#reply)" }, { pages: [GET] });
  const page = built.page("/api/pets/get/");
  expect(built.outline).toEqual(["Api", "  Pets", "    Get a pet", "Guide"]);
  expect(outlineOf(page.source)).toEqual([{ id: "reply", text: "Reply", depth: 2 }]);
  expect([built.links("/guide/"), built.redirects.get("old").to]).toEqual([["/api/pets/get/#reply"], page]);
  expect(searchHtmlIn(page.source)).toContain('<h2 id="reply">Reply</h2><div>See the guide');
  expect(markdownOf(page, built.model, "", "")).toBe(
    "# Get a pet\n\n## Reply\n\nSee the [guide](/guide/) and [more](/gone).\n",
  );
  expect(llmsText(built.model, { title: "T", base: "" })).toContain("[Get a pet](/api/pets/get/)");
  expect(built.problems).toEqual([expect.stringMatching(/^api\/index.md:1 .*"\/gone"/)]);
});

test("the manual's maker gives pages of Markdown from a file, with links between them by id", async () => {
  const maker = ({ value, read }) => ({
    pages: JSON.parse(read(value).text).map(({ name, text }) => ({
      path: name,
      id: name,
      frontmatter: { title: name },
      body: text,
    })),
  });
  const pets = [
    { name: "Cat", text: "Not a [dog](#Dog).\n\n# Food\n\nFish <b onclick=alert(1)>now</b>" },
    { name: "Dog", text: "" },
  ];
  const built = await site(
    { ...INDEX, "api/pets.json": pets, "a.md": "[x](api/index.md#Cat)" },
    { pageMakers: { pets: maker } },
  );
  expect([built.outline, built.links("/a/"), built.problems]).toEqual([
    ["A", "Api", "  Cat", "  Dog"],
    ["/api/cat/"],
    [],
  ]);
  expect(built.sent("/api/cat/")).toBe(
    '<p>Not a <a href="/api/dog/">dog</a>.</p><h2 id="food">Food</h2><p>Fish <b>now</b></p>',
  );
  expect(built.page("/api/cat/").description).toBe("Not a dog.");
  expect(built.model.content.inputs).toContain(`${built.setup.site}/content/docs/api/pets.json`);
});

test.each(["get.md", "get/README.md", "02-Get.mdx", "g_et.md"])(
  "an author's %s adds to the made page",
  async (name) => {
    const text = "Mine, with a [link](/guide).\n\n## Reply\n\nMore";
    const built = await withPages({ [`api/pets/${name}`]: text, "guide.md": "", "gone.md": "" }, { pages: [GET] });
    const page = built.page("/api/pets/get/");
    expect([page.title, page.settings.badge, page.source.file, built.problems]).toEqual([
      "Get a pet",
      "GET",
      `content/docs/api/pets/${name}`,
      [],
    ]);
    expect(built.sent(page.url).replaceAll("\n", "")).toBe(
      '<p>Mine, with a <a href="/guide/">link</a>.</p><h2 id="reply">Reply</h2><p>More</p>' +
        '<h2 id="reply-made">Reply</h2><p>See the <a href="/guide/">guide</a> and <a href="/gone/">more</a>.</p>',
    );
    expect(markdownOf(page, built.model, "", "")).toBe(
      "# Get a pet\n\nMine, with a [link](/guide/).\n\n## Reply\n\nMore\n\n## Reply\n\nSee the [guide](/guide/) and [more](/gone/).\n",
    );
  },
);

test.each([
  ["# Mine", "Mine"],
  [front("title: Mine", "## Notes"), "Mine"],
  [front("title: Mine\ndraft: true"), "Get a pet"],
])("with %j the page's title is %s", async (text, title) => {
  const built = await withPages({ "api/pets/get.md": text }, { pages: [GET] });
  expect(built.page("/api/pets/get/").title).toBe(title);
});

test("made pages are as private as the page that asks for them", async () => {
  const under = (yaml) =>
    withPages({ "api/index.md": front(`pets: 1\n${yaml}`) }, { pages: [GET], sidebar: [{ path: GET.path }] });
  expect((await under("draft: true")).urls).toEqual([]);
  const unlisted = await under("unlisted: true");
  expect(unlisted.outline).toEqual([]);
  expect(unlisted.page("/api/pets/get/").source.document.settings).toMatchObject({
    isSearched: false,
    isIndexed: false,
  });
  expect(llmsText(unlisted.model, { title: "T", base: "" })).not.toContain("pet");
});

test("a maker's sidebar follows the written pages, also where a table of contents lists the rest", async () => {
  const made = { pages: [{ ...GET, body: "" }], sidebar: [{ title: "Group", rows: [{ path: "pets/get" }] }] };
  const listing = (entries) =>
    withPages({ "api/zebra.md": "", ...(entries && { "api/table-of-contents.json": entries }) }, made);
  expect((await listing()).outline).toEqual(["Api", "  Zebra", "  Group", "    Get a pet"]);
  expect((await listing(["...", "zebra"])).outline).toEqual(["Api", "  Group", "    Get a pet", "  Zebra"]);
  expect((await listing(["index.md#getPet", "zebra"])).outline).toEqual(["Api", "  Get a pet", "  Zebra"]);
  const { problems, failsWhenStrict } = await listing(["zebra"]);
  expect([problems, failsWhenStrict]).toEqual([[expect.stringContaining("in no sidebar: /api/pets/get/.")], false]);
});

test("a maker runs for a language that translates its page, with that language's words and files", async () => {
  const pets = ({ value, read, language, words }) => ({
    pages: [{ path: "a", body: `${language} ${words.Search} ${read(value).text}` }],
  });
  const files = { ...INDEX, "api/pets.json": "one", "api/pets.fr.json": "un", "api/index.fr.md": "", "x.de.md": "" };
  const built = await editions(files, { languages: ["en", "fr", "de"] }, { pageMakers: { pets } });
  expect(["", "/fr", "/de"].map((prefix) => built.sent(`${prefix}/api/a/`))).toEqual([
    "<p>en undefined one</p>",
    "<p>fr Rechercher un</p>",
    "<p>en undefined one</p>",
  ]);
  expect(["/fr", "/de"].map((prefix) => built.page(`${prefix}/api/a/`).source.isTranslation)).toEqual([
    true,
    undefined,
  ]);
});

test.each([
  [() => JSON.parse("{"), "No pages could be made"],
  [({ read }) => read("./pet.json"), 'there is no such file. Did you mean "./pets.json"?'],
  [({ read }) => read("@site/.env"), "it may hold secrets"],
  [({ read }) => read("https://example.com/a.json"), "a build fetches nothing"],
  [() => ({ page: [] }), 'Did you mean "pages"?'],
  [() => ({ pages: [{ path: "a", body: [["p", "text"]] }] }), '"pages.0.body" is wrong'],
  [
    () => ({ pages: ["a", "A"].map((path) => ({ path, body: "" })) }),
    'The path "A" gives a made page no URL of its own',
  ],
  [() => ({ pages: [{ path: "../", body: "" }] }), "no URL of its own"],
])("a maker's fault is an error at its key: %#", async (pets, words) => {
  const built = await site({ ...INDEX, "api/pets.json": "[]", "/.env": "A=1" }, { pageMakers: { pets } });
  expect(built.errors.filter((each) => each.startsWith("api/index.md:3 ")).join()).toContain(words);
});
