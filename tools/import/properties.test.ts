import fc from "fast-check";
import { expect, test } from "vitest";
import { imported } from "./testing";

/** For each generator: the least that makes a site of it, and the folder of its pages. */
const SITES = {
  docusaurus: [
    { "docusaurus.config.js": 'module.exports = { presets: [["classic", { docs: { routeBasePath: "/" } }]] }' },
    "docs/",
  ],
  mkdocs: [
    {
      "mkdocs.yml":
        "markdown_extensions: [def_list, pymdownx.mark, pymdownx.keys, pymdownx.caret, pymdownx.tilde, pymdownx.critic, pymdownx.arithmatex]",
    },
    "docs/",
  ],
  vitepress: [{ ".vitepress/config.js": "export default {}" }, ""],
  starlight: [
    {
      "astro.config.mjs":
        'import starlight from "@astrojs/starlight"; export default { integrations: [starlight({})] }',
    },
    "src/content/docs/",
  ],
  gitbook: [{ ".gitbook.yaml": "root: ./" }, ""],
  mdbook: [{ "book.toml": "" }, "src/"],
  hugo: [{ "hugo.toml": "" }, "content/"],
  jekyll: [{ "_config.yml": "" }, ""],
  mintlify: [{ "mint.json": "{}" }, ""],
  nextra: [{ "next.config.js": 'module.exports = require("nextra")({})({})' }, "pages/"],
  docsify: [{ "index.html": "<script>window.$docsify = {}</script>" }, ""],
  markdown: [{}, ""],
};

/** Many bodies share one import, which keeps this quick. */
async function importAll(generator, bodies, ending = "md") {
  const [files, folder] = SITES[generator];
  const pages = bodies.map((body, index) => [
    `${folder}p${index}.${ending}`,
    typeof body === "string" ? `---\ntitle: T\n---\n${body}` : body,
  ]);
  return imported({ ...files, ...Object.fromEntries(pages) }, { from: generator });
}
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 12, numRuns });
const indent = (text, first, rest) => first + text.replace(/\n/g, `\n${rest}`).replace(/ +$/gm, "");

const FOREIGN =
  '!!! note\n=== "A"\n:::odd\n<Thing />\n## x { #y }\n{: .z }\n++a++ :material-x: $$b$$\nimport a from "b"';
const inline = fc.constantFrom(
  "plain words",
  "*a* and __b__",
  "`:material-x: {: .y } <Z/> ++k++`",
  "[out](https://example.com/a_b?c=d#e)",
  "a < b & c",
  "2 + 2 == 4",
  "C++ or C#",
  "naïve 日本語 😀",
  "<kbd>K</kbd>",
  "a\\*b",
  "~~gone~~",
  "List&lt;T&gt;",
);
const { plain } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 3 },
    fc.array(inline, { minLength: 1, maxLength: 4 }).map((parts) => `Say ${parts.join("\n")}`),
    fc.constantFrom(
      `\`\`\`text\n${FOREIGN}\n\`\`\``,
      "~~~ js\nlet a = { b: 1 };\n~~~",
      "| a | b |\n|---|--:|\n| 1 | `2` |",
      "***",
      "<!-- A comment -->",
    ),
    tie("plain").map((text) => indent(text, "- ", "  ")),
    tie("plain").map((text) => indent(text, "1.  ", "    ")),
    tie("plain").map((text) => indent(text, "> ", "> ")),
  ),
  plain: fc.array(tie("block"), { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join("\n\n")),
}));

test.each(Object.keys(SITES))("%s: a body with no foreign syntax comes through byte for byte", async (generator) => {
  const bodies = sample(fc.tuple(plain, fc.constantFrom("\n", "\r\n")), 60).map(([text, end]) =>
    `\n## Same anchor\n\n${text}\n`.replaceAll("\n", end),
  );
  const { file } = await importAll(generator, bodies);
  for (const [index, body] of bodies.entries())
    expect(file(`p${index}.md`).replace(/^---[^]*?\n---\r?\n/, "")).toBe(body);
});

const nested = (open, close) => (text) => `${open}\n${text}\n${close}`;
const spaced = (open, close) => nested(`${open}\n`, `\n${close}`);
const python = (open) => (text) => `${open}\n\n${indent(text, "    ", "    ")}`;
/** What each generator can put around blocks, known or not. */
const AROUND = {
  docusaurus: [
    spaced("<Lost a={b}>", "</Lost>"),
    spaced('<Tabs>\n<TabItem value="A">', "</TabItem>\n</Tabs>"),
    spaced(":::odd", ":::"),
  ],
  starlight: [
    spaced('<Lost title="T">', "</Lost>"),
    spaced('<Fragment slot="a">', "</Fragment>"),
    spaced("<Aside>", "</Aside>"),
  ],
  mintlify: [
    spaced("<Note>", "</Note>"),
    (text) => `<Steps>\n  <Step title="T">\n${indent(text, "    ", "    ")}\n  </Step>\n</Steps>`,
    spaced('<Tabs>\n<Tab title="A">', "</Tab>\n</Tabs>"),
    spaced('<ParamField body="a">', "</ParamField>"),
    spaced('<Accordion title="A">', "</Accordion>"),
    spaced('<Card title="A">', "</Card>"),
    spaced("<Lost>", "</Lost>"),
  ],
  nextra: [
    spaced("<Callout>", "</Callout>"),
    spaced("<Steps>\n### Step", "</Steps>"),
    spaced('<Tabs items={["A"]}>\n<Tabs.Tab>', "</Tabs.Tab>\n</Tabs>"),
  ],
  docsify: [spaced("<!-- tabs:start -->\n\n#### **A**", "<!-- tabs:end -->")],
  mkdocs: [python('!!! tip "T"'), python("???+ bug"), python('=== "A"'), nested('<div class="a" markdown>', "</div>")],
  vitepress: [spaced('<Lost :a="b">', "</Lost>"), spaced("<ClientOnly>", "</ClientOnly>"), nested("::: odd", ":::")],
  gitbook: [
    nested('{% hint style="info" %}', "{% endhint %}"),
    nested('{% tabs %}\n{% tab title="A" %}', "{% endtab %}\n{% endtabs %}"),
    nested("{% stepper %}\n{% step %}", "{% endstep %}\n{% endstepper %}"),
    nested("{% lost %}", "{% endlost %}"),
  ],
  mdbook: [spaced('<Lost caption="C">', "</Lost>"), spaced('<div class="warning">', "</div>")],
  hugo: [
    nested("{{% alert %}}", "{{% /alert %}}"),
    nested('{{< tabs >}}\n{{< tab "A" >}}', "{{< /tab >}}\n{{< /tabs >}}"),
    nested("{{< lost a=1 >}}", "{{< /lost >}}"),
    nested('{{< details "D" >}}', "{{< /details >}}"),
  ],
  jekyll: [
    (text) => `{: .note }\n${indent(text, "> ", "> ")}`,
    nested('<div markdown="1">', "</div>"),
    spaced("{% lost %}", "{% endlost %}"),
  ],
};

test.each(Object.keys(AROUND))(
  "%s: at any nesting no word of prose is lost, code stays code, and no syntax shows",
  async (generator) => {
    const wrappers = [
      ...AROUND[generator],
      (text) => indent(`WORD\n\n${text}`, "-   ", "    "),
      (text) => indent(text, "> ", "> "),
    ];
    const { body } = fc.letrec((tie) => ({
      block: fc.oneof(
        { maxDepth: 4, depthSize: "large" },
        fc.constantFrom("WORD and **WORD**", "```text\nCODE\n\n  CODE\n```"),
        { weight: 2, arbitrary: fc.tuple(fc.constantFrom(...wrappers), tie("body")).map(([wrap, text]) => wrap(text)) },
      ),
      body: fc.array(tie("block"), { minLength: 1, maxLength: 2 }).map((blocks) => blocks.join("\n\nWORD\n\n")),
    }));
    let count = 0;
    const bodies = sample(body, 60).map(
      (text) => `${text.replace(/WORD|CODE/g, (kind) => `${kind.toLowerCase()}${count++}x`)}\n`,
    );
    const result = await importAll(
      generator,
      bodies,
      /docusaurus|starlight|mintlify|nextra/.test(generator) ? "mdx" : "md",
    );
    for (const [index, text] of bodies.entries()) {
      const html = result.html(`/p${index}/`);
      const [code, prose] = [html.match(/<pre[^]*?<\/pre>/g)?.join() ?? "", html.replace(/<pre[^]*?<\/pre>/g, "")];
      const seen = {
        words: prose.match(/(word|code)\d+x/g),
        code: code.match(/(word|code)\d+x/g),
        syntax: /\*\*|:::|```|[{}]|&lt;|!!!|===/.exec(html)?.[0],
      };
      expect(seen, text).toEqual({ words: text.match(/word\d+x/g), code: text.match(/code\d+x/g), syntax: undefined });
    }
  },
);

const PIECES = [
  "\n",
  "\n\n",
  "    ",
  "> ",
  "- ",
  "---\n",
  "# ",
  "```",
  "`",
  "{",
  "}",
  "{{",
  "}}",
  "{%",
  "%}",
  "{{< ",
  " >}}",
  "{: ",
  "<",
  ">",
  "</",
  "<A",
  "<div markdown>",
  "<!--",
  "-->",
  "[",
  "](",
  ")",
  '"',
  ":::",
  "!!! a",
  '=== "',
  "--8<-- ",
  "{{#include ",
  "<<< ",
  "import ",
  "export ",
  "a",
  "tabs",
  "tab",
  "end",
  "/",
  "p0.md",
  ": ",
  "$$",
  "\\",
  "|",
  "\ufdd80\ufdd9",
  "\r",
];

test.each(Object.keys(SITES))(
  "%s: any bytes give a site that builds, and each file is a page or is reported",
  async (generator) => {
    const soup = fc
      .array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" })
      .map((parts) => Buffer.from(parts.join("")));
    const bodies = sample(
      fc.oneof({ weight: 9, arbitrary: soup }, fc.uint8Array({ maxLength: 60 }).map(Buffer.from)),
      100,
    );
    const result = await importAll(generator, bodies);
    expect(result.errors).toEqual([]);
    const reported = result.left("unreadable").join();
    expect(
      bodies
        .map((_, index) => `p${index}`)
        .filter((name) => !result.page(`/${name}/`) && !reported.includes(`${name}.md`)),
    ).toEqual([]);
  },
);
