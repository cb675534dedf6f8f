import { expect, test } from "vitest";
import { front, site } from "../../testing";
import { navigationItems, routesOf } from "./apis";

const currentRow = ({ sidebar: { lists, current } }) =>
  lists[current.list].rows[current.index - (lists[current.list].before?.count ?? 0)];

test("a page eleven folders down has full breadcrumbs", async () => {
  const navigation = (await site(["a/b/c/d/e/f/g/h/i/j/k.md"])).navigation("/a/b/c/d/e/f/g/h/i/j/k/");
  expect(navigation.breadcrumbs.map((step) => step.label).join("")).toBe("ABCDEFGHIJK");
  expect(currentRow(navigation).label).toBe("K");
});

test("next passes through a folder's page once, and skips generated pages", async () => {
  const { navigation } = await site(["cli/index.md", "cli/cli.md", "more/x.md"]);
  expect(["/cli/", "/cli/cli/", "/more/x/", "/more/"].map((url) => navigation(url).next?.url)).toEqual([
    "/cli/cli/",
    "/more/x/",
    undefined,
    undefined,
  ]);
});

test("a hidden page has no neighbours, and its nearest visible ancestor is highlighted", async () => {
  const { navigation, outline } = await site({ "g/a.md": "", "g/deep/b.md": front("hidden: true"), "g/c.md": "" });
  const hidden = navigation("/g/deep/b/");
  expect([outline, hidden.previous, hidden.next]).toEqual([["G", "  A", "  C"], undefined, undefined]);
  expect([currentRow(hidden).url, hidden.breadcrumbs.at(-1).label]).toEqual(["/g/", "B"]);
});

test("a page carries its own branch and a window of a long list", async () => {
  const many = Array.from({ length: 260 }, (_, index) => `long/p${index}.md`);
  const { sidebar } = (await site([...many, "other/secret.md"])).navigation("/long/p120/");
  expect(JSON.stringify(sidebar)).not.toContain("secret");
  const { rows, before, after } = sidebar.lists[sidebar.current.list];
  expect([rows.length, before, after]).toEqual([
    50,
    { count: 100, url: "/long/p99/" },
    { count: 110, url: "/long/p150/" },
  ]);
});

const FILES = {
  "index.md": front("navigationLabel: Start"),
  "b/api/x.md": "",
  "2__a/index.md": "",
  "2__a/api/y.md": "",
  "h.md": front("hidden: true"),
};

test("routes are flat and by slug, and menus mirror the folders", async () => {
  const { routes, menus } = routesOf((await site(FILES)).model.pages);
  expect(routes.map((route) => `${route.slug} ${route.navigationLabel}`)).toEqual([
    "/ Start",
    "/a/ A",
    "/a/api/y/ Y",
    "/b/api/x/ X",
  ]);
  expect(menus.map(({ slug, parent }) => [slug, parent])).toEqual([
    ["/", null],
    ["/a/", null],
    [null, null],
  ]);
  expect(menus[2].menu).toEqual([
    {
      id: "/b/api/",
      slug: null,
      navigationLabel: "Api",
      parent: "/b/",
      paths: ["b", "api"],
      menu: [{ id: "/b/api/x/", slug: "/b/api/x/", navigationLabel: "X", parent: "/b/api/", paths: ["b", "api", "x"] }],
    },
  ]);
});

test("the navigation lists items with children, shallowest first", async () => {
  const items = navigationItems((await site(FILES)).model.pages);
  expect(items.map((item) => item.path)).toEqual(["/", "/a/", "/b/", "/a/api/", "/b/api/"]);
  expect(items[0].childrenSiteNavigation[0]).toEqual({ title: "A", path: "/a/", order: 2, fields: { isRoot: true } });
  expect(items[3].childrenSiteNavigation).toEqual([{ title: "Y", path: "/a/api/y/", order: null, fields: null }]);
});

test("the page of a group in a table of contents lists that group, wherever its pages lie", async () => {
  const { model, page } = await site({
    "asks.md": "<DocCardList />",
    "blank.md": "",
    "written.md": "Text",
    "x/a.md": "",
    "y/b.md": "",
    "table-of-contents.json": ["asks", "blank", "written"].map((entry) => ({ entry, entries: ["y/b", "x/a"] })),
  });
  const labels = (url) => model.navigation.cards(page(url)).map((card) => card.label);
  expect(["/asks/", "/blank/", "/written/"].map(labels)).toEqual([["B", "A"], ["B", "A"], []]);
});
