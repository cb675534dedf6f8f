import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { markdownOf } from "../../publish/markdown";
import { front, site } from "../../testing";
import { readDocument } from "../document";

const VALUES = { version: "1.2.3", api: { url: "https://api.example.com/v2", page: "b" }, port: 80, list: ["x"] };

async function page(text, name = "a.md", values = VALUES, options = {}) {
  const files = {
    "/content/variables.ts": `export default ${JSON.stringify(values)};`,
    "b.md": "## Use 1.2.3",
    [name]: text.startsWith("---") ? text : front("title: T", text),
  };
  const built = await site(files, options);
  const copy = markdownOf(built.page("/a/"), built.model, "", "").replace(/^# T\n\n|\n$/g, "");
  return { ...built, body: built.sent("/a/"), copy, document: built.page("/a/").source.document };
}

describe.each(["a.md", "a.mdx"])("in %s", (name) => {
  test.each([
    "Get {{ version }}, {{version}} and **{{ port }}** or _{{ list.0 }}_.",
    "One\n{{ version }}\nthree",
    "V={{ version }} and ${{ port }}",
    "## Use {{ version }}\n\n[x](#use-{{ version }})",
    "## Own {#v-{{ port }}}",
    '[{{ port }}]({{ api.url }}/x "v{{ version }}") [b](./{{ api.page }}.md#use-{{ version }})',
    "![v{{ version }}](https://x.org/{{ version }}.png) https://x.org/{{ version }}/y",
    "[v{{ version }}] and [it][v{{ version }}]\n\n[v{{ version }}]: https://x.org/{{version}}",
    '`a@{{ version }}`\n\n```js title="a-{{ version }}.js"\nx = {"a":{{ port }}}; y={{ port }}\n```',
    ":::note[New in {{ version }}]\nText {{ port }}\n:::",
    "| a |\n| - |\n| {{ version }} `{{ port }}` |",
    "<Badge>{{ version }}</Badge>",
  ])("%j is the same as with the values typed in", async (text) => {
    const typed = text.replace(/\{\{ ?([\w.]+) ?\}\}/g, (_, path) =>
      path.split(".").reduce((at, key) => at[key], VALUES),
    );
    const [ours, theirs] = [await page(text, name), await page(typed, name)];
    const texts = ({ body, copy, problems, document: { searchHtml, headings, summary } }) => ({
      body,
      copy,
      problems,
      searchHtml,
      headings,
      summary,
    });
    expect(texts(ours)).toEqual({ ...texts(theirs), problems: [] });
  });

  test("other names stay, and a backslash keeps the braces", async () => {
    const text = String.raw`@{{ secrets.TOKEN }} \{{ version }} \\{{ port }} '@{{ secrets.TOKEN }} \{{ version }} C:\\{{ port }} \{{ other }}'`;
    const { body, problems } = await page(text.replaceAll("'", "`").replaceAll("@", "$"), name);
    expect(body.replaceAll("$", "@")).toBe(
      String.raw`<p>@{{ secrets.TOKEN }} {{ version }} \80 <code>@{{ secrets.TOKEN }} {{ version }} C:\80 \{{ other }}</code></p>`,
    );
    expect(problems).toEqual([]);
  });

  test("a near miss outside code is a warning at its line, which passes when strict", async () => {
    const text =
      "`{{ verison }}`\n\n```\n{{ verison }}\n```\n\nOne\n{{ verison }} {{ api }}\n[x](https://x.org/{{ api.uri }}) \\{{ Port }}";
    const { problems, failsWhenStrict, body } = await page(front("title: '{{ Version }}'", text), name);
    expect(problems.map((each) => each.slice(name.length)).sort()).toEqual([
      ':11  The variable "api" has no text, so the braces are shown. Did you mean "api.url"?',
      ':11  There is no variable "verison", so the braces are shown. Did you mean "version"?',
      ':12  There is no variable "api.uri", so the braces are shown. Did you mean "api.url"?',
      ':2  There is no variable "Version", so the braces are shown. Did you mean "version"?',
    ]);
    expect([failsWhenStrict, body]).toEqual([false, expect.stringContaining("{{ verison }} {{ api }}")]);
  });

  test.each(["javascript:alert(1)", " Java\tScript:alert(1)"])("%j is no link target", async (url) => {
    const { body, copy, warnings } = await page("[x]({{ url }})", name, { url });
    expect(body + copy).not.toMatch(/script:/i);
    expect(warnings).toHaveLength(1);
  });

  test("a formula and a diagram keep their own braces", async () => {
    const { document } = await page("$$\\frac{{port}}{2}$$", name);
    expect([document.body.includes("80<"), document.markdown]).toEqual([false, "$$\\frac{{port}}{2}$$"]);
  });
});

test("JSX attributes, ESM and larger expressions stay as they are", async () => {
  const text = [
    'export const version = "own", note = "{{ version }}", Box = () => <i style={{ version }}>{{ port }}</i>;',
    "export const size = 1;",
    "",
    '<Card title="{{ version }}" data={{ version }} more={[{ a: "={{ port }}" }]}>{{ size }}</Card>',
    "",
    '{"{{ version }}"} {`${{ version }}`}',
  ].join("\n");
  const [ours, without] = [await page(text, "a.mdx"), await page(text, "a.mdx", {})];
  expect(ours.problems).toEqual([]);
  expect(ours.document).toEqual(without.document);
});

test("in the HTML of a .md file a value is the text of an attribute, and never code", async () => {
  const { body } = await page(
    '<a href="https://x.org/{{ v }}" title={{ v }}>{{ v }}</a><form action="{{ js }}"></form><iframe srcdoc="{{ v }}"></iframe>',
    "a.md",
    { v: '"><b>', js: "javascript:x" },
  );
  expect(body).toContain('<a href="https://x.org/\\"><b>" title="\\"><b>">">&lt;b></a>');
  expect(body).toContain('<form action="{{ js }}"></form><iframe srcDoc="{{ v }}">');
});

test("the title and the description take values", async () => {
  const built = await page(
    front("title: {{ version }} is out\ndescription: On {{ port }}", "# {{ version }} is out\nx"),
  );
  expect([built.page("/a/").title, built.page("/a/").description, built.body]).toEqual([
    "1.2.3 is out",
    "On 80",
    "<p>x</p>",
  ]);
});

test("a site's own plugins keep the values", async () => {
  const urls = [];
  const plugin = () => (tree) => void urls.push(tree.children[0].children[0].url);
  const { body } = await page("[{{ port }}]({{ api.url }})", "a.md", VALUES, { remarkPlugins: [plugin] });
  expect([body, urls.includes(VALUES.api.url)]).toEqual([`<p><a href="${VALUES.api.url}">80</a></p>`, true]);
});

const PIECES = [
  "a",
  " ",
  "\n",
  "*",
  "_",
  "`",
  "```",
  "|",
  "<b>",
  "</code>",
  "&amp;",
  "[x](y)",
  "\\",
  "{1}",
  "{#id}",
  "# ",
  "- ",
  "1. ",
  "> ",
  ":tada:",
  "[[toc]]",
  "[!NOTE]",
  "^[n]",
  "$$x$$",
  "~~",
  '"',
  "<!--",
  "-->",
  ":::",
  "{{ v }}",
  "// [!code ++]",
  "$&",
];
const PLACES = [
  "{{ v }}",
  "x {{ v }} y",
  "## x {{ v }}",
  "> {{ v }}",
  "- **x{{ v }}x**",
  "| h |\n| - |\n| x{{ v }}x |",
  "`x{{ v }}x`",
  "[x{{ v }}x](https://x.org)",
  "```js\n{{ v }}\n```",
  "- a\n\n  ```\n  x{{ v }}\n  ```",
];

const RENDERING = { remarkPlugins: [], rehypePlugins: [], highlight: false };
const read = (text, file, v) =>
  readDocument(
    Buffer.from(front("title: T", text)),
    {
      path: file,
      file,
      partial: false,
      components: [],
      variables: v === undefined ? undefined : new Map([["v", { text: v }]]),
    },
    RENDERING,
  );
const tagsOf = (nodes) =>
  nodes.flatMap((node) => (typeof node === "string" ? [] : [node[0], ...tagsOf(node.slice(2))]));
const words = ({ searchHtml }) => searchHtml.replace(/ id="[^"]*"/, "").replace(/\s+/g, "");

test("any value is the same text anywhere, on the page and in its Markdown", async () => {
  const value = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
    .map((all) => all.join(""))
    .filter((text) => text.trim());
  await fc.assert(
    fc.asyncProperty(value, fc.constantFrom(...PLACES), fc.constantFrom("a.md", "a.mdx"), async (v, place, file) => {
      const [ours, plain] = [await read(place, file, v), await read(place, file, "WORD")];
      const escaped = v
        .replaceAll("&", "&amp;")
        .replaceAll("<", "&lt;")
        .replaceAll(">", "&gt;")
        .replaceAll('"', "&quot;");
      expect(tagsOf(JSON.parse(ours.body))).toEqual(tagsOf(JSON.parse(plain.body)));
      expect(words(ours)).toBe(words(plain).replace("WORD", () => escaped.replace(/\s+/g, "")));
      // The copy is for parsers of plain Markdown, which lack these marks of ours.
      if (!/:tada:|toc|#id|\^|!code|NOTE|:::|\$\$/.test(v))
        expect(words(await read(ours.markdown, "a.md"))).toBe(words(ours));
    }),
    { seed: 23, numRuns: Number(process.env.VALUE_RUNS ?? 400) },
  );
});
