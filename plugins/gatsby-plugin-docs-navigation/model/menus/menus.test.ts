import { expect, test } from "vitest";
import { formatProblem, Problems } from "../../base/problems";
import { front, site } from "../../testing";
import { buildMenus } from "./build";
import { nodeEntries } from "./sources";

const lines = (items, indent = "") =>
  items.flatMap((item) => [`${indent}${item.title} ${item.url}`, ...lines(item.items, `${indent}  `)]);
const menu = (menus, name = "main") => lines(new Map(menus).get(name));
const pages = (menus) =>
  Object.fromEntries(Object.entries(menus).map(([name, value]) => [`${name}.md`, front(`menus: ${value}`)]));

test("every frontmatter form is read", async () => {
  const { model, problems } = await site(
    pages({ a: "main", b: "[main, footer]", c: "{ main: }", d: "[{ main: { title: Dee, url: ./a.md } }, footer]" }),
  );
  expect([menu(model.menus), menu(model.menus, "footer"), problems]).toEqual([
    ["A /a/", "B /b/", "C /c/", "Dee /a/"],
    ["B /b/", "D /d/"],
    [],
  ]);
});

test("weights ascend, and ties go to static items as written and then to pages by path", async () => {
  const menus = {
    main: [
      { title: "None", url: "/" },
      { title: "Z", url: "/", weight: 2 },
    ],
  };
  const files = {
    ...pages({ b: "{ main: { weight: 2 } }", a: "{ main: { weight: '2' } }", c: "{ main: { weight: 0 } }" }),
  };
  const { model } = await site(
    { ...files, "/content/menus.ts": `export default { main: [{ title: "Y", url: "b", weight: 2 }] }` },
    { menus },
  );
  expect(menu(model.menus)).toEqual(["C /c/", "Z /", "Y /b/", "A /a/", "B /b/", "None /"]);
});

test("ties can go by birth time", async () => {
  const arrange = (content) => ({
    ...content,
    pages: content.pages.map((page, index) => ({ ...page, birthTime: page.birthTime && 9 - index })),
  });
  expect(menu((await site(pages({ a: "main", b: "main" }), { menuTies: "birthTime", arrange })).model.menus)).toEqual([
    "B /b/",
    "A /a/",
  ]);
});

test("menus nest by name, by parent and by items", async () => {
  const menus = { main: [{ identifier: "top", title: "Top", items: [{ identifier: "__proto__", title: "Inner" }] }] };
  const { model, problems } = await site(
    pages({ a: "{ __proto__: { identifier: constructor } }", b: "constructor", c: "{ main: { parent: top } }" }),
    { menus },
  );
  expect([menu(model.menus), problems]).toEqual([
    ["Top null", "  Inner null", "    A /a/", "      B /b/", "  C /c/"],
    [],
  ]);
});

test.each([
  [{ a: "{ one: { identifier: two } }", b: "{ two: { identifier: one } }" }, /cycle.*a.md:2.*b.md:2/],
  [
    { a: "{ main: { identifier: x, parent: y } }", b: "{ main: { identifier: y, parent: x } }" },
    /cycle.*a.md:2.*b.md:2/,
  ],
  [{ a: "{ main: { identifier: x } }", b: "{ footer: { identifier: x } }" }, /^b.md:2 .*also used at a.md:2/],
  [{ a: "{ main: { url: 'JavaScript:x' } }" }, /^a.md:2 .*refused/],
  [{ a: "{ main: 3 }" }, /^a.md:2 .*cannot be read/],
])("%j is an error", async (menus, message) => {
  expect((await site(pages(menus))).errors).toEqual([expect.stringMatching(message)]);
});

test("a misspelt menu, parent or key is a warning", async () => {
  const { warnings } = await site(
    pages({ a: "mian", b: "{ main: { parent: nobody } }", c: "{ main: { wieght: 1 } }" }),
  );
  expect(warnings).toEqual(['"main"', '"nobody"', '"weight"'].map((word) => expect.stringContaining(word)));
});

async function fromNodes(options, nodes = []) {
  const { setup, model } = await site(pages({ a: "main" }), options);
  const problems = new Problems();
  const entries = await nodeEntries(
    { getNodesByType: () => nodes, getNode: () => undefined },
    setup,
    model.linker,
    problems,
  );
  return {
    menus: buildMenus([...model.menuEntries, ...entries], (text) => text, problems),
    problems: problems.all.map(formatProblem),
  };
}

test("another node type takes the place of the pages", async () => {
  const options = { sourceNodeType: "Product", sourceDataPath: "nav", sourceUrlPath: "fields.slug" };
  const { menus, problems } = await fromNodes(options, [
    { id: "1", nav: { title: "Saw", menus: "main" }, fields: { slug: "/saw/" } },
    { id: "2" },
  ]);
  expect([menu(menus), problems]).toEqual([["Saw /saw/"], []]);
});

test("a loader takes the place of the frontmatter, and static items stay", async () => {
  const menusLoader = async () => ({ main: [{ title: "Loaded", url: "a.md", data: { icon: "x" } }] });
  const { menus } = await fromNodes({ menusLoader, menus: { main: [{ title: "Static", url: "/" }] } });
  expect([menu(menus), menus[0][1][1].data]).toEqual([["Static /", "Loaded /a/"], { icon: "x" }]);
});

test.each([
  [() => Promise.reject(new Error("offline")), /menuLoader threw: offline/],
  [() => [], /menuLoader gives no menus/],
  [() => ({ main: [{ url: "/" }] }), /menuLoader gives a menu "main" that is not/],
])("a bad loader is named (%#)", async (menuLoader, message) => {
  expect((await fromNodes({ menuLoader })).problems).toEqual([expect.stringMatching(message)]);
});
