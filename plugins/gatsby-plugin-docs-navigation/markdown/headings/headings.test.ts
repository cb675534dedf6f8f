import { expect, test } from "vitest";
import { render, site } from "../../testing";

test.each([
  ["a.md", "## input <NewBadge />", "input-newbadge-"],
  ["a.md", '## input <Since version="2" />', "input-since-version2-"],
  ["a.md", "## <ProIcon /> input", "proicon--input"],
  ["a.md", "## input <VersionTag>v2</VersionTag>", "input-versiontagv2versiontag"],
  ["a.md", '## input <span class="badge">new</span>', "input-new"],
  ["a.md", "## input <sup>beta</sup>", "input-beta"],
  ["a.md", "## input[^1]\n\n[^1]: Note", "input1"],
  ["a.md", "## input <Badge>New</Badge>", "input-new"],
  ["a.mdx", "## input <Badge>New</Badge>", "input-new"],
])("in %s, only the words of %j count, and its whole text is still an anchor", async (name, text, former) => {
  const { document, body, problems } = await render(text, name);
  expect([document.headings, problems]).toEqual([[{ id: "input", text: "input", depth: 2 }], []]);
  expect(body).toContain(`<h2 id="input"><span id="${former}"></span>`);
});

test.each([
  ["## List<String>", "List<String>"],
  ["## The <Outlet /> component", "The <Outlet /> component"],
  ["## Using `<Outlet />`", "Using <Outlet />"],
  ["## <Outlet />", "<Outlet />"],
  ["## x<sup>2</sup> and <kbd>K</kbd>", "x2 and K"],
])("all of %j is words", async (text, words) => {
  expect((await render(text)).document.headings[0].text).toBe(words);
});

test("no anchor moves to another heading", async () => {
  const { document } = await render("## input <NewBadge />\n\n## input\n\n## own <NewBadge /> {#mine}");
  expect(document.headings.map(({ id, text }) => `${id} ${text}`)).toEqual([
    "input-1 input",
    "input input",
    "mine own",
  ]);
});

test("a title's badge stays on the page, and out of its label", async () => {
  const { page, html, links, problems } = await site({
    "a.md": "# Input <Badge>New</Badge>",
    "b.md": "[x](a#input) [y](a#input-new)",
  });
  expect([page("/a/").title, html("/a/")]).toEqual([
    "Input",
    '<div><span id="input-new"></span><Badge>New</Badge></div>',
  ]);
  expect([links("/b/"), problems]).toEqual([["/a/#input", "/a/#input-new"], []]);
});

test.each(["a.md", "a.mdx"])("a heading that starts a list item keeps its own id in %s", async (name) => {
  const { document, problems } = await render("1. ### Step {#first}\n\n- ### Other {#second}", name);
  expect([document.headings.map(({ id }) => id), problems]).toEqual([["first", "second"], []]);
});
