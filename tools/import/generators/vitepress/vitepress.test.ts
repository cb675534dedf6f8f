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
  expect([result.left("component").length, result.left("script").length, result.problems]).toEqual([1, 2, []]);
});
