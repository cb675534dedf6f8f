import { expect, test } from "vitest";
import { front, outline, site } from "../../testing";

const categories = (text) => ({ "/content/categories.ts": `export default {\n${text}\n} as const;` });

test("step 10 follows step 2", async () => {
  expect(await outline(["setup/step-10.md", "setup/step-2.md"])).toEqual(["Setup", "  Step 2", "  Step 10"]);
});

test("pages and folders sort together, the home page first and the unordered last", async () => {
  const files = {
    "a.md": "",
    "2__b/x.md": "",
    "10__c.md": "",
    "9__d.md": front("order: -1"),
    "index.md": front("order: 99"),
  };
  expect(await outline(files)).toEqual(["Home", "D", "B", "  X", "C", "A"]);
});

test("a child's order never moves its folder", async () => {
  const files = { "alpha/x.md": front("order: 9"), "beta/y.md": front("order: 1"), "beta/1__index.md": "" };
  expect(await outline(files)).toEqual(["Alpha", "  X", "Beta", "  Y"]);
});

test("each key for a label or an order gives way to the one before it", async () => {
  const labels = [
    "navTitle: L0",
    "navigationLabel: L1",
    "sidebar_label: L2",
    "sidebar: { label: L3, order: 2 }",
    "title: L4",
  ];
  const orders = ["order: 0", "sidebar_position: 1", "", "", "weight: 4"];
  for (const from of [0, 1, 2, 3, 4]) {
    const { page } = await site({ "7__a.md": front([...labels.slice(from), ...orders.slice(from)].join("\n")) });
    expect([page("/a/").label.value, page("/a/").order.value]).toEqual([`L${from}`, [0, 1, 2, 2, 4][from]]);
  }
});

test("a folder takes its label and order from categories, then _category_, then its page, then its name", async () => {
  const files = {
    ...categories(`a: { name: "From categories", priority: 4 },`),
    "1-a/_category_.json": { label: "No", position: 0 },
    "1-a/x.md": "",
    "2-b/_category_.yml": "Label: From file\nposition: 3",
    "2-b/index.md": front("title: No\norder: 0"),
    "3-c/index.md": front("navTitle: From page\norder: 2"),
    "1-getting-started/x.md": "",
    "iOS SDK/start.md": "",
  };
  expect(await outline(files)).toEqual([
    "Getting started",
    "  X",
    "From page",
    "From file",
    "From categories",
    "  X",
    "iOS SDK",
    "  Start",
  ]);
});

test("a category reaches any depth, and passes its id through", async () => {
  const { model } = await site({
    ...categories(`"a/b": { id: 9456, collapsed: false, badge: "New" }`),
    "1__a/2__b/x.md": "",
  });
  expect(model.trees.all[0].items[1].items[0]).toMatchObject({ id: 9456, collapsed: false, badge: "New" });
});

test("faults in categories are reported at their lines", async () => {
  const files = {
    ...categories(`guids: {},\nguides: { nmae: "x" },\napi: { priority: "high" },`),
    "guides/a.md": "",
    "api/a.md": "",
  };
  expect((await site(files)).problems).toEqual([
    expect.stringMatching(/categories.ts:4 .*"priority" is wrong/),
    expect.stringMatching(/categories.ts:2 .*Did you mean "guides"/),
    expect.stringMatching(/categories.ts:3 .*Did you mean "name"/),
  ]);
  expect((await site(categories("a: {,"))).errors).toEqual([expect.stringMatching(/^content\/categories.ts:2 /)]);
});

test("categories may be CommonJS", async () => {
  expect(
    await outline({ "/content/categories.js": `module.exports = { a: { name: "Named" } };`, "a/x.md": "" }),
  ).toEqual(["Named", "  X"]);
});

test("a page beside a folder of its name is that group's link", async () => {
  const { model } = await site(["billing.md", "billing/refunds.md"]);
  expect(model.trees.all[0].items.slice(1)).toMatchObject([
    { type: "group", url: "/billing/", items: [{ url: "/billing/refunds/" }] },
  ]);
});

test("a folder of only images or drafts has no page, and drafts exist in develop", async () => {
  const files = { "img/a.png": "", "wip/a.md": front("draft: true") };
  expect([...(await site(files)).model.pages.byKey.keys()]).toEqual([""]);
  expect(await outline(files, { run: { drafts: true } })).toEqual(["Wip", "  A"]);
});

test("a generated page lists its visible children", async () => {
  const { model, page } = await site({ "g/a.md": "First words.", "g/b.md": front("hidden: true"), "g/c/d.md": "" });
  expect(model.navigation.cards(page("/g/"))).toEqual([
    { label: "A", url: "/g/a/", description: "First words." },
    { label: "C", url: "/g/c/", count: 1 },
  ]);
});

test("no files at all give a home page", async () => {
  const { page, problems } = await site([]);
  expect([page("/").kind, problems]).toEqual(["generated", []]);
});

test("a centred heading that starts several pages is no label", async () => {
  const page = (text) => `<h1 align="center">${text}</h1>`;
  const files = { "a.md": page("Kiln"), "b.md": page("Kiln"), "sub/index.md": page("Kiln"), "own.md": page("Its own") };
  expect(await outline(files)).toEqual(["A", "B", "Its own", "Sub"]);
});
