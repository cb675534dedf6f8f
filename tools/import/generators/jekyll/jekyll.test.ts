import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

test("parents, orders, permalinks, collections and posts", async () => {
  const result = await imported({
    "_config.yml": md(
      "theme: just-the-docs",
      "baseurl: /kiln",
      "exclude: [lib]",
      "collections: { api: { output: true, permalink: '/ref/:path/' } }",
      "just_the_docs: { collections: { api: { name: Reference } } }",
      "nav_external_links: [{ title: Out, url: 'https://example.com' }]",
    ),
    "index.md": front(
      "title: Home\nnav_order: 1",
      "# Welcome\n\n[a]({% link use/fire.md %}) [b]({{ site.baseurl }}/own/) ![]({{ '/art/x.svg' | relative_url }})",
    ),
    "art/x.svg": PIXEL,
    "use.md": front("title: Use\nnav_order: 2"),
    "use/fire.md": front("title: Fire\nparent: Use\nredirect_from: /old/"),
    "use/cool.md": front("title: Cool\nparent: Use\nnav_order: 5\npermalink: /own/"),
    "deep.md": front("title: Deep\nparent: Fire\ngrand_parent: Use"),
    "stray.md": front("title: Stray\nparent: Nobody"),
    "off.md": front("title: Off\nnav_exclude: true"),
    "_api/all.md": front("title: All"),
    "_posts/2024-01-31-hello.md": front("title: Hello"),
    "lib/a.md": front("title: Lib"),
    "LICENSE.md": "Text",
  });
  expect(result.trees).toEqual({
    docs: ["Home", "Use", "  Cool", "  Fire", "    Deep", "Out", "Reference", "  All"],
    posts: ["Posts", "  2024", "    Hello"],
  });
  expect(result.urls).toEqual([
    "/",
    "/2024/01/31/hello/",
    "/deep/",
    "/off/",
    "/own/",
    "/posts/",
    "/posts/archive/",
    "/ref/all/",
    "/stray/",
    "/use/",
    "/use/fire/",
  ]);
  expect(result.redirects).toMatchObject({
    "/use/fire.html": "/use/fire/",
    "/old": "/use/fire/",
    "/2024/01/31/hello.html": "/2024/01/31/hello/",
  });
  expect([result.page("/").title, ...result.links("/").slice(0, 2)]).toEqual(["Welcome", "/use/fire/", "/own/"]);
  expect(result.file("use/fire.md")).not.toMatch(/parent/);
  expect([result.left("entry"), result.problems]).toEqual([[expect.stringMatching(/^stray.md:3 .*"Nobody"/)], []]);
});

test.each([
  ["{: .new }\nText", ":::tip[Fresh]\nText\n:::"],
  ["> Text\n{: .warning }", ":::warning\nText\n:::"],
  ["{: .note-title }\n> Hot\n>\n> Text", ":::note[Hot]\nText\n:::"],
  ["## Contents\n{: .no_toc #own }\n\n1. TOC\n{:toc}", "## Contents {#own}\n\n[[toc]]"],
  [
    '[Go](https://example.com){: .btn .btn-blue } [a](https://example.com){:target="_blank"}',
    '<LinkButton href="https://example.com">Go</LinkButton> [a](https://example.com)',
  ],
  ['<span class="a">\n[Go](https://example.com)\n</span>', '<span class="a"> [Go](https://example.com)\n</span>'],
  ['<div markdown="1">\n- a\n</div>\n```\n{: .b }\n```', "<div>\n\n- a\n\n</div>\n\n```\n{: .b }\n```"],
  ["New\n{: .label .label-green }", '<Badge text="New" />'],
  [
    "{% highlight ruby linenos %}\n{% raw %}{{ a }}{% endraw %} {{ site.data.app.version }}\n{% endhighlight %}",
    "```ruby showLineNumbers\n{{ a }} {{ data.app.version }}\n```",
  ],
  ['{% include tip.md text="Hot" %}', ":::note\nHot\n:::"],
  ["{% for n in site.data.app.list %}- {{ n | upcase }}\n{% endfor %}", "- A\n- B"],
  [
    "A {% gist 1 %} b {{ site.github.owner }}",
    "A <!-- Not imported: {% gist 1 %} --> b <!-- Not imported: {{ site.github.owner }} -->",
  ],
  ["A {% if %} b", "A <!-- Not imported: {% if %} --> b"],
  ["<script>\nrun()\n</script>", "<!-- Not imported: <script>\nrun()\n</script> -->"],
])("%j", async (before, after) => {
  const result = await imported({
    "_config.yml": "callouts: { new: { title: Fresh } }",
    "_data/app.yml": "version: '3.1'\nlist: [a, b]",
    "_includes/tip.md": "{: .note }\n{{ include.text }}\n",
    "a.md": front("title: T", md(before)),
  });
  expect(result.body("a.md").trim()).toBe(after);
  expect(result.problems).toEqual([]);
});

test("a parent lists its children, and a link to a page that led away still does", async () => {
  const site = await imported({
    "_config.yml": "theme: just-the-docs",
    "index.md": front("title: Home\nhas_toc: false", "[Chat](chat)"),
    "chat.md": front("redirect_to: https://example.org/chat"),
    "tea.md": front("title: Tea\nparent: Home", "Steep it."),
    "green.md": front("title: Green\nparent: Tea", "Briefly."),
  });
  expect(site.body("tea.md")).toContain("Steep it.\n\n## Table of contents\n\n<DocCardList />");
  expect([site.body("index.md").trim(), site.has("static/chat.html")]).toEqual(["[Chat](pathname:///chat.html)", true]);
  expect(site.problems).toEqual([]);
});
