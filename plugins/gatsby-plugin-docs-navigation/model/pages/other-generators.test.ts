import { expect, test } from "vitest";
import { front, site } from "../../testing";

const notices = async (files) => (await site(files)).warnings.filter((warning) => warning.includes("npm run import"));

test.each([
  ["MkDocs", "a.md", 'Text\n\n!!! note "Title"\n    Body'],
  ["MkDocs", "a.md", 'Text\n\n=== "One"\n\n    1\n\n=== "Two"\n\n    2'],
  ["GitBook", "a.md", 'Text\n\n{% hint style="info" %}\nBody\n{% endhint %}'],
  ["mdBook", "a.md", "Text\n\n{{#include part.md}}"],
  ["Hugo", "a.md", "Text\n\n{{< callout >}}\nBody\n{{< /callout >}}"],
  ["Jekyll", "a.md", "Text\n\nSee [it]({% link b.md %})"],
  ["Docusaurus", "a.md", "Text\n\nimport Tabs from '@theme/Tabs';"],
  ["VitePress", "a.md", "Text\n\n<script setup>\nconst a = 1\n</script>"],
  ["Starlight", "a.mdx", "Text\n\nimport Card from '../card.astro';"],
])("the syntax of %s is named once, with the command", async (generator, name, text) => {
  expect(await notices({ [name]: text, [`b${name}`]: text })).toEqual([
    expect.stringContaining(`${name}:3  This and 1 more are written for ${generator},`),
  ]);
});

test.each([
  ["MkDocs", "/content/mkdocs.yml"],
  ["Docusaurus", "sidebars.js"],
  ["VitePress", ".vitepress/config.ts"],
  ["GitBook or mdBook", "SUMMARY.md"],
])("a navigation file of %s is named, until a table of contents takes its place", async (generator, name) => {
  const files = { "a.md": "", "b.md": "", [name]: "- [A](a.md)\n- [B](b.md)" };
  expect(await notices(files)).toEqual([expect.stringContaining(`This is navigation for ${generator},`)]);
  expect(await notices({ ...files, "table-of-contents.json": ["..."] })).toEqual([]);
});

test("a file and syntax of one generator make one notice, which passes a strict build", async () => {
  const built = await site({ "a.md": '{% tab title="A" %}', "SUMMARY.md": "- [A](a.md)\n- [B](a.md)" });
  expect(built.warnings).toEqual([expect.stringMatching(/written for GitBook.*SUMMARY\.md is navigation/)]);
  expect(built.failsWhenStrict).toBe(false);
});

test("one doubtful mark, examples in code, and comments raise nothing", async () => {
  const example = '{% hint style="info" %} {{#include a.rs}} {{< ref "a" >}}';
  const files = {
    "a.md": "!!! wow\n\nA {: .b } c",
    "b.md": `\`${example}\`\n\n\`\`\`md\n${example}\n\`\`\`\n\n    ${example}\n\n<!-- ${example} -->\n\n<!--\n${example}\n-->`,
    "c.md": front("linkTitle: C"),
    "SUMMARY.md": "What we found, in short.",
  };
  expect(await notices(files)).toEqual([]);
});
