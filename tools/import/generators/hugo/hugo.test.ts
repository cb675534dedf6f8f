import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

test("sections, weights, menus, URLs, bundles and languages", async () => {
  const result = await imported({
    "config/_default/hugo.toml":
      'baseURL = "https://example.com/kiln/"\ntheme = "docsy"\n[permalinks]\nblog = "/:year/:slug/"\n[languages.en]\n[languages.fr]',
    "config/_default/menus.toml": '[[main]]\nname = "Out"\nurl = "https://example.org"',
    "content/docs/_index.md": front("title: Docs\nmenu: { main: { name: Manual } }"),
    "content/docs/a.md":
      '+++\ntitle = "Zebra"\naliases = ["/old/", "near"]\n+++\n[b]({{< relref "bundle#hot" >}}) [c]({{% ref "/docs/sub/c.md" %}}) [d](../bundle/)',
    "content/docs/a.fr.md": "",
    "content/docs/z.md": '{\n  "title": "Long title",\n  "linkTitle": "Ant",\n  "url": "/own/"\n}\n',
    "content/docs/bundle/index.md": front("title: Bundle\nweight: 2\nslug: pack", "## Hot\n\n![](x.svg)"),
    "content/docs/bundle/x.svg": PIXEL,
    "content/docs/bundle/resource.md": "",
    "content/docs/sub/_index.md": front("title: Sub\nweight: 1"),
    "content/docs/sub/c.md": front("title: C"),
    "content/docs/sub/off.md": front("title: Off\ntoc_hide: true"),
    "content/blog/post.md": front("title: A post\ndate: 2024-05-06"),
  });
  expect(result.trees).toEqual({
    docs: ["Docs", "Sub", "  C", "Bundle", "Ant", "Zebra"],
    blog: ["Blog", "  2024", "    A post"],
  });
  expect([result.model.trees.all[0].title, result.menu("main")]).toEqual(["Manual", ["Out https://example.org"]]);
  expect(result.urls.filter((url) => !url.startsWith("/fr/"))).toEqual([
    "/",
    "/2024/a-post/",
    "/blog/",
    "/blog/archive/",
    "/docs/",
    "/docs/a/",
    "/docs/pack/",
    "/docs/sub/",
    "/docs/sub/c/",
    "/docs/sub/off/",
    "/own/",
  ]);
  expect(result.redirects).toEqual({
    "/old": "/docs/a/",
    "/docs/near": "/docs/a/",
    "/fr/old": "/fr/docs/a/",
    "/fr/docs/near": "/fr/docs/a/",
  });
  expect(result.links("/docs/a/")).toEqual(["/docs/pack/#hot", "/docs/sub/c/", "/docs/pack/"]);
  expect(result.problems).toEqual([]);
});

test.each([
  ['{{% alert title="Hot" color="warning" %}}Text{{% /alert %}}', ":::warning[Hot]\nText\n:::"],
  ["{{% hint danger %}}\nText\n{{% /hint %}}", ":::danger{no-title}\nText\n:::"],
  ["> [!TIP] Hot\n> Text", ":::tip[Hot]\nText\n:::"],
  [
    '{{< tabs items="A,B" >}}\n  {{< tab >}}One{{< /tab >}}\n  {{< tab >}}\n  Two\n  {{< /tab >}}\n{{< /tabs >}}',
    ":::: tabs\n::: tab A\nOne\n:::\n::: tab B\nTwo\n:::\n::::",
  ],
  [
    '{{< tabpane lang="sh" persist=disabled >}}\n{{< tab header="A" >}}\nls\n{{< /tab >}}\n{{< /tabpane >}}',
    ":::: tabs\n::: tab A\n```sh\nls\n```\n:::\n::::",
  ],
  ["{{% steps %}}\n### One\nText\n{{% /steps %}}", "<Steps>\n\n1. ### One\n   Text\n\n</Steps>"],
  [
    '{{< filetree/container >}}\n{{< filetree/folder name="a" >}}\n{{< filetree/file name="_b" >}}\n{{< /filetree/folder >}}\n{{< /filetree/container >}}',
    "<FileTree>\n\n- a/\n  - \\_b\n\n</FileTree>",
  ],
  ['{{< card link="/a" title="A & B" >}}', '<Card title="A &amp; B" href="/a" />'],
  [
    '{{< highlight go "linenos=table,hl_lines=1 3-4" >}}\nrun()\n{{< /highlight >}}',
    "```go {1,3-4} showLineNumbers\nrun()\n```",
  ],
  [
    "'''go {filename=\"a.go\",hl_lines=[2,\"4-5\"]}\nget {{< param version >}} {{</* param x */>}}\n'''",
    '```go title="a.go" {2,4-5}\nget {{ version }} {{< param x >}}\n```',
  ],
  ['{{< own who="you" >}}', "<b>Hi you, {{ version }}</b>"],
  ["{{< lost a=1 >}} Text `{{< lost >}}`", "Text `{{< lost >}}`<!-- Not imported: {{< lost a=1 >}} -->"],
  [
    '{{< lost src="https://example.com/a.png" alt="A" >}}',
    '<!-- Not imported: {{< lost src="https://example.com/a.png" alt="A" >}} -->\n\n![A](https://example.com/a.png)',
  ],
  ["{{% columns %}}\nOne\n<--->\nTwo\n{{% /columns %}}", "One\n\nTwo"],
  ['[Here]({{% lost "/a" Url %}}#top)', "[Here](/a/#top)"],
  [`<a href='{{% lost "/a" Url %}}'>Here</a>`, "<a href='/a/'>Here</a>"],
  [
    "[Kiln](https://example.com) and [Kiln][k], [Oven][o]",
    "[Kiln](https://example.com) and [Kiln][k], [Oven][o]\n\n[k]: https://example.com",
  ],
  ["{{< katex >}}a_b{{< /katex >}}", "$`a_b`$"],
])("%j", async (before, after) => {
  const result = await imported({
    "hugo.yaml": "params: { Version: '3.1' }",
    "layouts/shortcodes/own.html": '{{/* Greets. */}}<b>Hi {{ .Get "who" }}, {{ site.Params.version }}</b>\n',
    "content/a.md": front("title: T", md(before)),
  });
  expect(result.body("a.md").trim()).toBe(after);
  expect(result.problems).toEqual([]);
});

test("a tag that a shortcode spreads over lines stays a tag, and the line below it Markdown", async () => {
  const site = await imported({
    "hugo.toml": "",
    "layouts/shortcodes/pic.html": '<img\n  src="{{ .Get "src" }}"\n  width="{{ .Get "width" }}"\n>',
    "content/_index.md": md("# A", "", '{{< pic src="https://example.org/a.svg" >}}', "*Hot*"),
  });
  expect(site.body("_index.md")).toBe(md("# A", "", '<img src="https://example.org/a.svg">', "", "*Hot*"));
});

test("Docsy's pages keep the description below their title, and a section its list", async () => {
  const site = await imported({
    "hugo.toml": 'theme = "docsy"',
    "content/docs/_index.md": front("title: Docs", "All of it."),
    "content/docs/tea/_index.md": front("title: Tea\ndescription: Leaves in _water_\nno_list: true", "Steep it."),
    "content/docs/tea/green.md": front("title: Green", "Briefly."),
  });
  expect([site.body("docs/_index.md").trim(), site.text("/docs/tea/")]).toEqual([
    "All of it.\n\n<DocCardList />",
    "Leaves in water Steep it.",
  ]);
});

test("a translation with pages of its own keeps its order", async () => {
  const site = await imported({
    "hugo.toml": "[languages.en]\nweight = 1\n[languages.de]\nweight = 2",
    "content/_index.md": front("title: Home", "Text."),
    "content/tea.md": front("title: Tea\nweight: 1", "Text."),
    "content/tea.de.md": front("title: Tee\nweight: 2", "Text."),
    "content/wein.de.md": front("title: Wein und Saft\nlinkTitle: Wein\nweight: 1", "Text."),
  });
  expect(site.read("content/docs/de/table-of-contents.json")).toMatch(/"Wein"[^]*tea\.md/);
  expect(site.problems).toEqual([]);
});

test("a list of children that said more than cards do is reported", async () => {
  const site = await imported({
    "hugo.toml": "",
    "content/_index.md": md("# A", "", "{{% children %}}", "", '{{% children depth="3" %}}'),
  });
  expect(site.left("shortcode")).toEqual([expect.stringContaining("depth")]);
});

test("Docsy's cover is the hero, with its picture and buttons, and a description is text", async () => {
  const site = await imported({
    "hugo.toml": 'theme = "docsy"',
    "content/featured-background.svg": PIXEL,
    "content/_index.md": front(
      "title: Home\ndescription: It is **hot**",
      md(
        '{{< blocks/cover title="Kettle" >}}',
        '<a class="btn btn-lg" href="/">',
        "  Go",
        "</a>",
        "{{< /blocks/cover >}}",
      ),
    ),
  });
  expect(site.file("_index.md")).toMatch(
    /description: It is hot\n[^]*name: Kettle\n +image: \.\/featured-background\.svg/,
  );
  expect([site.body("_index.md").trim(), site.problems]).toEqual(['<LinkButton href="/">Go</LinkButton>', []]);
});
