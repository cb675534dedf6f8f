import { expect, test } from "vitest";
import { front, site } from "../../testing";

const withList = (list, files, name = "table-of-contents.json") =>
  site({ ...(Array.isArray(files) ? Object.fromEntries(files.map((file) => [file, ""])) : files), [name]: list });

test("entries nest to any depth, in every spelling", async () => {
  const list = {
    chapters: [
      {
        title: "One",
        chapters: [{ label: "Two", items: [{ title: "Three", entries: ["c"] }] }],
        entries: [{ entry: "b", title: "Bee" }],
      },
      {
        type: "category",
        label: "Four",
        link: { type: "doc", id: "d" },
        items: [
          { type: "doc", id: "a" },
          { type: "link", label: "Out", href: "https://example.com" },
        ],
      },
    ],
  };
  expect(await withList(list, ["a.md", "b.md", "c.md", "d.md"])).toMatchObject({
    outline: ["One", "  Two", "    Three", "      C", "  Bee", "Four", "  A", "  Out"],
    problems: [],
  });
});

test.each(["docs", "/docs/", "docs/README", "docs/README.md"])(
  "the entry %s is the folder's page, which stops being the group's link",
  async (entry) => {
    const { model, problems } = await withList([entry], { "docs/README.md": "# Intro" }, "docs/table-of-contents.json");
    expect(model.trees.all[0].items[1]).toMatchObject({ url: undefined, items: [{ label: "Intro", url: "/docs/" }] });
    expect(problems).toEqual([]);
  },
);

test("folder and the dots list automatically what no entry names", async () => {
  const { outline, problems } = await withList(
    ["z", { folder: "api", title: "Calls" }, "...", "g/one"],
    ["index.md", "a.md", "z.md", "api/x.md", "g/one.md", "g/two.md"],
  );
  expect([outline, problems]).toEqual([["Z", "Calls", "  X", "Home", "A", "G", "  Two", "One"], []]);
});

test("a group that entries have emptied leaves the sidebar, across roots", async () => {
  const { outline } = await withList(
    ["packages/core/intro", "own"],
    ["g/own.md", "/content/packages/core/docs/intro.md"],
    "g/table-of-contents.json",
  );
  expect(outline).toEqual(["G", "  Intro", "  Own"]);
});

test("a folder that holds only a table of contents is a group", async () => {
  expect((await withList(["/a"], ["a.md"], "picks/table-of-contents.json")).outline).toEqual(["Picks", "  A"]);
});

test("a page named twice shows twice, and the first place owns it", async () => {
  const { outline, navigation } = await withList(
    [{ title: "G", entries: ["a"] }, "b", "a", "c"],
    ["a.md", "b.md", "c.md"],
  );
  expect(outline).toEqual(["G", "  A", "B", "A", "C"]);
  expect(navigation("/a/").breadcrumbs.map((step) => step.label)).toEqual(["G", "A"]);
  expect(navigation("/b/").next.url).toBe("/c/");
});

test("next skips anchors and plain links", async () => {
  const { outline, navigation } = await withList(
    ["a", { entry: "a#opts", title: "Options" }, { title: "Out", url: "https://example.com" }, "b"],
    { "a.md": "# A\n## Opts", "b.md": "" },
  );
  expect([outline, navigation("/a/").next.url]).toEqual([["A", "Options", "Out", "B"], "/b/"]);
});

test("an entry without a page is a warning with the nearest match, and no row", async () => {
  const { outline, warnings } = await withList(["install", "instal", "wip"], {
    "install.md": "",
    "wip.md": front("draft: true"),
  });
  expect([outline, warnings]).toEqual([
    ["Install"],
    [expect.stringMatching(/^table-of-contents.json:3 .*"instal".*Did you mean ".\/install"/)],
  ]);
});

test("unlisted pages are published, and one warning lists them", async () => {
  const { urls, warnings } = await withList(["a"], {
    "a.md": "",
    "b.md": "",
    "g/c.md": "",
    "h.md": front("hidden: true"),
  });
  expect([urls.length, warnings]).toEqual([4, [expect.stringContaining("in no sidebar: b.md, g/c.md.")]]);
});

test("comments and trailing commas are read", async () => {
  expect(await withList('// Order\n[ "b", /* then */ "a", ]', ["a.md", "b.md"])).toMatchObject({
    outline: ["B", "A"],
    problems: [],
  });
});

test.each([
  ['[\n  { "entry": "a" },\n  "entry": "b" }\n]', /^table-of-contents.json:3:10 .*cannot be read/],
  ['{ "entries": "a" }', /is not a list/],
  ['["a", { "title": "x", "url": " javascript:x" }]', /is a script/],
  ["", /cannot be read/],
])("%j is an error", async (list, message) => {
  expect((await withList(list, ["a.md"])).errors).toContainEqual(expect.stringMatching(message));
});

test("a misspelt key is a warning", async () => {
  expect((await withList([{ titel: "X", entry: "a" }], ["a.md"])).warnings).toEqual([
    expect.stringContaining('Did you mean "title"'),
  ]);
});

test("a folder that lists itself is an error", async () => {
  const { errors } = await withList(
    [{ folder: "/" }, "..."],
    { "g/a.md": "", "table-of-contents.json": ["..."] },
    "g/table-of-contents.json",
  );
  expect(errors).toEqual([expect.stringContaining("lists itself")]);
});

test("trees come from entries at any depth and from categories, and next stays inside one", async () => {
  const { trees, navigation, model } = await withList(
    ["a", { title: "G", entries: ["b", { tree: "tutorials", entries: ["t"] }] }],
    {
      "/content/categories.ts": `export default { api: { name: "API", tree: true } };`,
      ...Object.fromEntries(["a.md", "b.md", "t.md", "api/x.md", "api/y.md"].map((file) => [file, ""])),
    },
  );
  expect(trees).toEqual({ documentation: ["A", "G", "  B"], tutorials: ["T"], api: ["X", "Y"] });
  expect(model.trees.all.map(({ title, url }) => `${title} ${url}`)).toEqual([
    "Documentation /a/",
    "Tutorials /t/",
    "API /api/x/",
  ]);
  expect([navigation("/b/").next, navigation("/api/x/").previous, navigation("/api/").sidebar.tree]).toEqual([
    undefined,
    undefined,
    "api",
  ]);
});

test("a default tree with nothing in it has no tab", async () => {
  expect(Object.keys((await withList([{ tree: "only", entries: ["a"] }], ["a.md"])).trees)).toEqual(["only"]);
});

test("a separator marks the next entry that shows, at any depth", async () => {
  const line = { separator: true };
  const built = await site({
    "a.md": "",
    "b.md": "",
    "c.md": "",
    "d.md": "",
    "draft.md": front("draft: true"),
    "table-of-contents.json": ["a", line, "draft", "b", { title: "G", entries: ["c", line, "d"] }, line],
  });
  const rows = Object.values(built.model.navigation.sidebars.lists).flatMap((list) => list.rows);
  expect(rows.flatMap((row) => (row.separated ? row.label : [])).sort()).toEqual(["B", "D"]);
  expect(built.problems).toEqual([]);
});
