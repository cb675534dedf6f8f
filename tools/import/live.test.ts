// Variables, conditions and includes stay so.
import { afterEach, expect, test, vi } from "vitest";
import { front, imported, md } from "./testing";

afterEach(() => vi.unstubAllEnvs());

const MKDOCS = md(
  "site_name: K",
  "plugins: [macros]",
  "markdown_extensions: [markdown_include.include, pymdownx.snippets]",
  "extra: { metric: true, rel: !ENV [KILN_REL, dev], api: { url: 'https://example.com' }, bold: '**b**', secret: s,",
  "  sizes: { s: 1, l: 2 }, folder: sub }",
);
const mkdocs = (body, files) => imported({ "mkdocs.yml": MKDOCS, "docs/index.md": `# A\n\n${body}`, ...files });

test("MkDocs: values are variables that follow the environment, and only those that pages use", async () => {
  vi.stubEnv("KILN_REL", "2.0");
  const result = await mkdocs(
    md(
      "## In {{ rel }}",
      "",
      "[API]({{ api.url }}/a) [B]({{ folder }}/b.md) {{ bold }} {% raw %}{{ rel }}{% endraw %}",
    ),
    { "docs/sub/b.md": "# B" },
  );
  expect(result.body("index.md")).toContain(
    md("## In {{ rel }} {#in-dev}", "", "[API]({{ api.url }}/a) [B](sub/b.md) **b** \\{{ rel }}"),
  );
  expect(result.read("content/variables.ts")).toContain('rel: process.env.KILN_REL ?? "dev"');
  expect(result.read("content/variables.ts")).not.toContain("secret");
  expect(result.text("/")).toBe("In 2.0 API B b {{ rel }}");
  expect(result.problems).toEqual([]);
});

const CHOICE = "{% if metric %}100{% else %}212{% endif %}";
const LIVE = "<!--@if: metric-->100<!--@else-->212<!--@end-->";

test.each([
  [`At ${CHOICE}.`, "At 100.", `At ${LIVE}.`],
  [md("'''py", `t = ${CHOICE}`, "'''"), "t = 100", `t = ${LIVE}`],
  [md("'''", CHOICE, "'''"), "100", "\n100\n"],
  [`\`${CHOICE}\``, "100", "`100`"],
  [md("{% if not metric %}", "!!! note", "    F", "{% endif %}", "C"), "C", "<!--@if: !metric-->\n\n:::note\nF\n:::"],
  [md("!!! note", "    a", "{% if not metric %}", "    F", "{% endif %}"), "a", ":::note\na\n:::"],
  ["{% if rel == 'x' %}a{% elif metric and sizes.l > 1 %}b{% else %}c{% endif %}", "b", "\nb"],
  ["{% set n = 2 %}{% for k, v in sizes.items() -%} {{ k ~ v * n }} {% endfor %}", "s2 l4", "s2 l4"],
  ["{% if later() %}a{% endif %}", "a", "Not imported: {% if later() %}"],
])("MkDocs: %j", async (source, text, written) => {
  const result = await mkdocs(source);
  expect(result.text("/").replace(/ +/g, " ")).toBe(text);
  expect(result.body("index.md")).toContain(written);
  expect(result.problems).toEqual([]);
});

test("MkDocs: pages share a file, each with its own values, unless its links differ", async () => {
  const result = await mkdocs(md('{% include "common/part.md" %}', "", '{% include "common/links.md" %}'), {
    "docs/b.md": front("dialect: my", '{% include "common/titled.md" %}'),
    "docs/common/titled.md": md("# Shared", "", '{% include "common/part.md" %}'),
    "docs/common/part.md": "Use{% if dialect %} {{ dialect }}{% endif %} SQL.",
    "docs/common/links.md": "[B](b.md)",
  });
  expect(result.body("index.md")).toContain(md("<!--@include: ./common/part.md-->", "", "[B](b.md)"));
  expect(result.file("b.md").match(/dialect/g)).toHaveLength(1);
  expect(result.body("b.md").trim()).toBe("<!--@include: ./common/titled.md-->");
  expect([result.text("/"), result.text("/b/"), result.page("/b/").title]).toEqual([
    "Use SQL. B",
    "Use my SQL.",
    "Shared",
  ]);
});

test("MkDocs: code stays in its file", async () => {
  const result = await mkdocs(
    md(
      "'''py",
      "{!boil.py!}",
      "'''",
      "",
      "'''py hl_lines=\"1\"",
      "x",
      '--8<-- "boil.py:2:2"',
      "'''",
      "",
      '--8<-- "NOTE.md"',
    ),
    { "docs/boil.py": "one\ntwo\n", "NOTE.md": "!!! tip\n    Hot" },
  );
  expect(result.body("index.md")).toContain(
    md(
      "<<< ./boil.py",
      "",
      "'''py {1}",
      "x",
      "<!--@include: ./boil.py{2,2}-->",
      "'''",
      "",
      "<!--@include: ./_imported/NOTE.md-->",
    ),
  );
  expect(result.text("/")).toBe("one two x two Hot");
});

test.each([
  {
    name: "Hugo",
    files: {
      "hugo.toml": '[params]\nVersion = "1.2"',
      "content/_index.md": md('{{< param "Version" >}}', "", '{{% readfile "/part.md" %}}'),
      "part.md": "Shared",
    },
    page: "_index.md",
  },
  {
    name: "Jekyll",
    files: {
      "_config.yml": 'version: "1.2"',
      "index.md": md("{{ site.version }}", "", "{% include part.md %}"),
      "_includes/part.md": "Shared",
    },
  },
  {
    name: "mdBook",
    files: {
      "book.toml": '[preprocessor.variables.variables]\nversion = "1.2"',
      "src/SUMMARY.md": "- [A](index.md)",
      "src/index.md": md("{{version}}", "", "{{#include ../part.md}}"),
      "part.md": "Shared",
    },
  },
  {
    name: "GitBook",
    files: {
      "SUMMARY.md": "* [A](README.md)",
      ".gitbook/vars.yaml": 'version: "1.2"',
      "README.md": md(
        '<code class="expression">space.vars.version</code>',
        "",
        '{% include ".gitbook/includes/part.md" %}',
      ),
      ".gitbook/includes/part.md": "Shared",
    },
    page: "README.md",
  },
])("$name: a variable and an include", async ({ files, page = "index.md" }) => {
  const result = await imported(files);
  expect(result.body(page)).toMatch(/^\{\{ version \}\}\n\n<!--@include: \S+part\.md-->/);
  expect(result.text("/")).toBe("1.2 Shared");
  expect([...result.problems, ...result.left("unread")]).toEqual([]);
});

test("Hugo: a shortcode of the site chooses, and what it hid stays hidden", async () => {
  const result = await imported({
    "hugo.toml": "[params]\nbeta = false",
    "layouts/shortcodes/beta.html": "{{ if .Site.Params.beta }}{{ .Inner }}{{ end }}",
    "layouts/shortcodes/size.html":
      '{{ if eq (.Get 0) "s" }}small{{ else if .Get 1 }}{{ with .Get 1 }}{{ . }}{{ end }}{{ else }}large{{ end }}',
    "content/_index.md": md(
      "a {{< beta >}}Hidden{{< /beta >}} {{< size s >}} {{< size m mid >}} {{< size l >}}",
      "",
      "{{< beta >}}",
      "## New",
      "{{< /beta >}}",
    ),
  });
  expect(result.text("/")).toBe("a small mid large");
  expect(result.body("_index.md")).toContain("<!--@if: beta-->Hidden<!--@end-->");
  expect(result.problems).toEqual([]);
});

test.each([
  ["At {% if site.metric %}100{% else %}212{% endif %}.", "At 100.", `At ${LIVE}.`],
  [md("{% unless site.metric %}", "F", "{% endunless %}", "C"), "C", "<!--@if: !metric-->\n\nF\n<!--@end-->\n\nC"],
  ["{% if page.os == 'mac' %}Command{% else %}Control{% endif %} K", "Command K", '<!--@if: os == "mac"-->'],
  ["{% if site.empty %}Yes{% endif %}", "Yes", "\nYes"],
  ["{% if site.metric %}{% assign t = 100 %}{% else %}{% assign t = 212 %}{% endif %}{{ t }}", "100", "\n100"],
  ["{% capture t %}{% if site.metric %}c{% endif %}{% endcapture %}{{ t | upcase }}", "C", "\nC"],
  ["{% raw %}`{% if site.metric %}a{% endif %}`{% endraw %}", "{% if site.metric %}a{% endif %}", "`{% if"],
])("Jekyll: %j", async (source, text, written) => {
  const result = await imported({
    "_config.yml": 'metric: true\nempty: ""',
    "index.md": front("os: mac", `# A\n\n${source}`),
  });
  expect([result.text("/"), result.problems]).toEqual([text, []]);
  expect(result.body("index.md")).toContain(written);
});
