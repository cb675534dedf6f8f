import { expect, test } from "vitest";
import { modulesIn } from "../../api/imports/load";
import { front } from "../../testing";
import { blog } from "./testing";

/** What the list shows of its one post. */
const excerptIn = (built) => /<\/time><\/p>(.*)<\/article>/s.exec(built.sent("/blog/"))[1].replaceAll("\n", "");
const MORE = '<p><a aria-label="Read more: A" href="/blog/2020-01-01-a/">Read more</a></p>';
const nodesOf = (built) => JSON.parse(built.model.bodies.jsonOf(built.page("/blog/")));

test.each([
  ["md", "# A\n\nOne\n\n<!-- more -->\n\nTwo", "<p>One</p>"],
  ["md", "One\n<!--TRUNCATE-->\nTwo\n<!-- more -->", "<p>One</p>"],
  ["md", "One <!-- more --> two\n\nThree", "<p>One </p>"],
  ["md", "- One\n\n  <!-- more -->\n- Two", "<ul><li><p>One</p></li></ul>"],
  ["md", "`<!-- more -->`\n\nOne\n\n<!-- more -->\n\nTwo", "<p><code>&lt;!-- more --></code></p><p>One</p>"],
  ["mdx", "One\n\n<!-- truncate -->\n\nTwo", "<p>One</p>"],
  ["mdx", "One\n\n{/* truncate */}\n\nTwo", "<p>One</p>"],
])("in .%s, %j has an excerpt", async (extension, body, excerpt) => {
  const built = await blog({ [`2020-01-01-a.${extension}`]: body });
  expect([excerptIn(built), built.problems]).toEqual([`<div>${excerpt}</div>${MORE}`, []]);
});

test("without a mark outside code, or with nothing before it, the description serves", async () => {
  const shown = async (body) => excerptIn(await blog({ "2020-01-01-a.md": front("description: In <short>.", body) }));
  expect(await shown("One\n\n```\n<!-- more -->\n```")).toBe("<p>In &lt;short>.</p>");
  expect(await shown("\n<!-- more -->\n\nOne")).toBe(`<div><p>In &lt;short>.</p></div>${MORE}`);
});

test("an excerpt's links, images and footnotes lead where they do in the post, and it takes no id along", async () => {
  const built = await blog({
    "2020-01-01-a/index.md":
      "# A\n\n[[toc]]\n\n## Start\n\n[b](../../b.md) [end](#end) [gone](gone.md) ![](pic.svg) note[^1]\n\n<!-- more -->\n\n## End\n\n[^1]: Aside",
    "2020-01-01-a/pic.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "/content/docs/b.md": "",
  });
  const excerpt = excerptIn(built);
  expect(excerpt).toMatch(/^<div><h3>Start<\/h3>/);
  expect(excerpt.match(/(?<=(href|src)=")[^"]*/g)).toEqual([
    "/b/",
    "/blog/2020-01-01-a/#end",
    "gone.md",
    expect.stringMatching(/^\/docs-assets\/pic-/),
    "/blog/2020-01-01-a/#user-content-fn-1",
    "/blog/2020-01-01-a/",
  ]);
  expect(excerpt).not.toMatch(/ id=|describedby|Aside/);
  expect(built.problems).toEqual([expect.stringMatching(/^blog\/2020-01-01-a\/index.md:7 .*gone.md/)]);
});

const WITH_CODE = {
  "_part.mdx": "Shared *words*",
  "box.jsx": "export const Box = ({ children }) => children;",
  "2020-01-01-a.mdx": front(
    "title: A",
    'import Part from "./_part.mdx";\nimport { Box } from "./box.jsx";\n\n<Callout>{frontMatter.title}</Callout>\n\n<Part />\n\n<Box>Inside {Date.now()}</Box>\n\n{/* more */}\n\nRest',
  ),
};

test("an excerpt's own components run in the list, which loads their module with the page", async () => {
  const built = await blog(WITH_CODE);
  const post = JSON.parse(built.model.bodies.jsonOf(built.page("/blog/2020-01-01-a/")));
  expect(modulesIn({ page: { body: nodesOf(built) } })).toEqual(post[0][1].docs.modules);
  expect(JSON.stringify(nodesOf(built))).toMatch(/"Callout",null,"A".*"Shared ".*\["@/);
  expect(built.problems).toEqual([]);
});

test("a list that has code of its own shows what is left of an excerpt without the post's", async () => {
  const index = front("blog: true", "export const n = Math.random();\n\n{n}");
  const built = await blog({ ...WITH_CODE, "index.md": front("draft: true"), "index.mdx": index });
  const [[, { docs }]] = nodesOf(built);
  expect(JSON.stringify(docs.body.at(-1))).toMatch(/"Shared ".*"Inside "\]/);
  expect(JSON.stringify(docs.body.at(-1))).not.toMatch(/"@|"\{\}"|DocsScope/);
});
