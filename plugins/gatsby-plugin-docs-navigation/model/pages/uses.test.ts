import { expect, test } from "vitest";
import { markdownOf } from "../../publish/markdown";
import { front, site } from "../../testing";
import { headingsOf } from "./outline";
import { searchHtmlIn } from "./uses";

async function page(text, others = {}) {
  const built = await site({ "a.mdx": text, ...others });
  const own = built.page("/a/");
  const ids = [...built.model.bodies.jsonOf(own).matchAll(/"id":"([^"]*)"/g)].map((match) => match[1]);
  const outline = headingsOf(own.source).map(({ id, text: words }) => `${words} #${id}`);
  return {
    ...built,
    ...own,
    ids,
    outline,
    markdown: markdownOf(own, built.model, "", ""),
    search: searchHtmlIn(own.source),
  };
}

test.each([
  ["the frontmatter", front("product: A<b", "X"), "frontmatter.product"],
  ["an export", 'export const meta = { name: "A" };\nexport const product = `${meta.name}<b`;\n\nX', "product"],
  ["JSON", 'import pkg from "./pkg.json";\n\nX', "pkg.name"],
])("a value from %s is in the title, description, outline, search and Markdown", async (_, start, name) => {
  const text = start.replace(
    "X",
    `# About {${name}}\n\nGet {${name}} or \`{${name}}\`.\n\n## Use {${name}} {Math.random()}`,
  );
  const made = await page(text, { "pkg.json": { name: "A<b" } });
  expect(made).toMatchObject({
    problems: [],
    title: "About A<b",
    description: `Get A<b or {${name}}.`,
    outline: ["Use A<b #use"],
    markdown: `# About A\\<b\n\nGet A\\<b or \`{${name}}\`.\n\n## Use A\\<b {Math.random()}\n`,
  });
  expect([made.source.document.titleId, made.search]).toEqual(["about", expect.stringContaining("Get A&lt;b")]);
});

test("a partial has the words of its props at each use, and no id stands twice", async () => {
  const made = await page(
    front(
      "os: BSD",
      'import P from "./_p.mdx";\n\n# A\n\n<P os="Linux" />\n\n<P os={frontmatter.os} />\n\n<P os={String(1)} />\n\n## On\n\n## On 1',
    ),
    {
      "_p.mdx": 'import Q from "./_q.mdx";\n\n## On {props.os}\n\n<Q {...props} />',
      "_q.mdx": "### In {props.os}",
      "b.md": "[x](./a.mdx#on-2) [y](./a.mdx#on)",
    },
  );
  expect(made.outline).toEqual([
    "On Linux #on",
    "In Linux #in",
    "On BSD #on-2",
    "In BSD #in-1",
    "On #on-3",
    "In #in-2",
    "On #on-4",
    "On 1 #on-1",
  ]);
  expect(made.ids).toEqual(made.outline.map((line) => line.split("#")[1]));
  expect(made.markdown).toMatch(/## On Linux\s+### In Linux\s+## On BSD\s+### In BSD\s+## On \{props.os\}/);
  expect([made.search, made.problems]).toEqual([expect.stringContaining('<h2 id="on-2">On BSD</h2>'), []]);
});

test("a page and its partial each keep their footnotes", async () => {
  const made = await page('import P from "./_p.md";\n\nOwn[^1]\n\n<P />\n\n[^1]: A', {
    "_p.md": "Part[^1]\n\n[^1]: B",
  });
  expect(made.ids).toEqual([...new Set(made.ids)]);
  expect(made.sent("/a/")).toMatch(
    /Own<sup><a[^>]*href="#user-content-fn-1".*Part<sup><a[^>]*href="#user-content-fn-1-1".*id="user-content-fn-1-1"><p>B/s,
  );
});

test("a named import of a partial does not bring its headings", async () => {
  const made = await page('import { A } from "./_p.mdx";\n\n<A />', {
    "_p.mdx": "export const A = () => 1;\n\n## Not here",
  });
  expect(made.outline).toEqual([]);
});
