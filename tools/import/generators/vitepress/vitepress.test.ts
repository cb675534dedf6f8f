import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

test("sidebars with base, the header, rewrites, exclusions and languages", async () => {
  const result = await imported({
    ".vitepress/config.ts": `import { defineConfig } from "vitepress";
      const guide = [{ text: "<b>Start</b>", collapsed: false, items: [{ text: "Fire", link: "fire" }, { text: "Gone", link: "gone" }] }];
      export default defineConfig({ base: "/kiln/", srcExclude: ["**/TODO.md"], rewrites: { "en/:rest*": ":rest*" },
        locales: { root: { lang: "en-GB", themeConfig: {
          nav: [{ text: "Learn", link: "/guide/fire" }, { text: "More", items: [{ text: "Out", link: "https://example.com" }] }],
          sidebar: { "/guide/": { base: "/guide/", items: guide }, "/also/": { base: "/guide/", items: guide }, "/api/": [{ text: "All", link: "/api/" }] } } }, fr: {} } });`,
    "en/index.md": front(
      "layout: home\nhero: { name: Kiln, image: /a.svg, actions: [{ text: Go, link: /guide/fire }] }",
    ),
    "en/guide/fire.md": front(
      "title: In the tab\ndraft: true",
      "# Firing\n\n## 1. What's `a.b`?\n\n[api](../api/index.html)",
    ),
    "en/api/index.md": "# API",
    "en/TODO.md": "",
    "fr/index.md": "",
    "public/a.svg": PIXEL,
  });
  expect(result.trees).toEqual({ guide: ["Start", "  Fire"], api: ["All"] });
  expect([result.model.trees.all[0].title, result.menu("main")]).toEqual([
    "Learn",
    [["More", ["Out https://example.com"]]],
  ]);
  expect([result.urls, result.redirects]).toEqual([
    ["/", "/api/", "/fr/", "/fr/api/", "/fr/guide/fire/", "/guide/fire/"],
    { "/guide/fire.html": "/guide/fire/", "/fr/guide/fire.html": "/fr/guide/fire/" },
  ]);
  expect(result.page("/guide/fire/").title).toBe("Firing");
  expect(result.ids("/guide/fire/")).toContain("_1-what-s-a-b");
  expect([result.left("entry").length, result.problems]).toEqual([1, []]);
});

test("Vue, includes, twoslash and tabs", async () => {
  const body = md(
    "<script setup>",
    'import { version } from "../package.json";',
    "</script>",
    "",
    "{{ $frontmatter.title }} {{ version }} {{ count }} <span v-pre>{{ kept }}</span> <Since>2</Since>",
    "",
    '<Chart :data="d">',
    "    Inner **words**",
    "</Chart>",
    "",
    "<<< ../lib/a.py#hot",
    "",
    "<!--@include: ../parts/b.md-->",
    "",
    "'''ts twoslash",
    "// @errors: 1",
    "hidden()",
    "// ---cut---",
    "shown() // {{ code }}",
    "// ^?",
    "'''",
    "",
    ":::tabs",
    "== A",
    "One",
    "== B",
    "Two",
    ":::",
  );
  const result = await imported({
    "docs/.vitepress/config.js": "export default {}",
    "docs/.vitepress/theme/Since.vue": '<template>\n  <Badge class="a">\n    since <slot />\n  </Badge>\n</template>',
    "docs/a.md": front("title: T", body),
    "package.json": { version: "3.1" },
    "lib/a.py": "# region hot\nhot()\n# endregion\ncold()",
    "parts/b.md": "<ClientOnly>Shared</ClientOnly> ![](./x.svg)",
    "parts/x.svg": PIXEL,
  });
  expect(result.text("/a/")).toBe("T 3.1 {{ kept }} since 2 Inner words hot() Shared shown() // {{ code }} One Two");
  expect(result.html("/a/")).toMatch(/<Badge>since 2<\/Badge>.*<strong>words.*<TabItem label="B">/s);
  expect([result.left("component").length, result.left("script").length, result.problems]).toEqual([1, 1, []]);
});

const site = (files, config = "{}") => imported({ ".vitepress/config.js": `export default ${config}`, ...files });
const setup = (code) => `<script setup>\n${code}\n</script>\n\n`;

test("a named value stays one variable, the site's or the page's", async () => {
  const version = setup('import { version } from "./package.json";');
  const result = await site({
    "package.json": { version: "3.1" },
    "a.md": `${version}# A\n\n## In {{ version }}\n\n<a :href="version" :title="version">x</a> {{ version + 1 }} \`{{ version }}\``,
    "b.md": version + md("# B", "", "'''sh-vue", "npm i kiln@{{ version }}", "'''"),
    "c.md": front(
      "since: May",
      `${setup('const version = "2", bold = "*a*";')}# C\n\n{{ version }} {{ $frontmatter.since }} {{ bold }}`,
    ),
  });
  expect(result.read("content/variables.ts")).toMatch(/version: "3.1"/);
  expect(result.body("a.md")).toMatch(/## In \{\{ version \}\}[^]*title="\{\{ version \}\}"/);
  expect([result.body("b.md"), result.body("c.md")]).toEqual([
    expect.stringContaining("kiln@{{ version }}"),
    expect.stringContaining("{{ version }} {{ since }}"),
  ]);
  expect(["/a/", "/b/", "/c/"].map(result.text)).toEqual([
    "In 3.1 x 3.11 {{ version }}",
    "npm i kiln@3.1",
    "2 May *a*",
  ]);
  expect(result.left("script")).toEqual([]);
});

test("a component in Markdown stays one file, and what Vue drew leaves no rest", async () => {
  const body = md(
    '<SharedNote />\n\n<own-part/>\n\n<SharedNote kind="b" />\n',
    '[<Icon name="Vue" />Vue](https://vuejs.org)\n',
    '<div class="language-sh"><pre><code>{{ data.help }}</code></pre></div>\n',
    '<img class="hidden dark:block" src="/a.svg">',
  );
  const result = await site(
    {
      ".vitepress/theme/components/SharedNote.md": "::: tip\nShared\n:::",
      "_parts/one.md": "Own",
      "a.md": front("title: The <code>a</code> of Array<T>", setup('import OwnPart from "./_parts/one.md";') + body),
      "public/a.svg": PIXEL,
    },
    '{ srcExclude: ["_parts/**"] }',
  );
  expect([result.page("/a/").title, result.text("/a/")]).toEqual(["The a of Array<T>", "Shared Own Vue"]);
  expect(result.body("a.md").match(/@include/g)).toHaveLength(2);
  expect(result.html("/a/")).toContain("only-dark");
  expect(result.html("/a/")).not.toContain("<pre");
  expect([result.left("component").length, result.left("layout"), result.problems]).toEqual([2, [], []]);
});

test("sidebars that differ only in what is open are one, and a language on another site is a link", async () => {
  const result = await site(
    { "a/x.md": "# X", "b/y.md": "# Y" },
    `{ locales: { root: {}, zh: { label: "中文", link: "https://example.com/" } }, themeConfig: { sidebar: Object.fromEntries(["a", "b"].map((open) => [\`/\${open}/\`, [
      { text: "A", collapsed: open !== "a", items: [{ text: "X", link: "/a/x" }] },
      { text: "B", collapsed: open !== "b", items: [{ text: "Y", link: "/b/y" }] }]])) } }`,
  );
  expect([Object.values(result.trees), result.menu("main")]).toEqual([
    [["A", "  X", "B", "  Y"]],
    ["中文 https://example.com/"],
  ]);
});

test("tabs are not named by words that a dropdown repeats", async () => {
  const group = (name) => `{ text: "${name}", items: [{ text: "Start", link: "/${name}/" }] }`;
  const result = await site(
    { "guide/index.md": "# G", "tools/index.md": "# T" },
    `{ themeConfig: { nav: [${group("guide")}, ${group("tools")}], sidebar: { "/guide/": [${group("guide")}], "/tools/": [${group("tools")}] } } }`,
  );
  expect(result.model.trees.all.map(({ title }) => title)).toEqual(["Guide", "Tools"]);
});
