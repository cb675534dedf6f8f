// Where a generator reads its sources in a way of its own. Each result is the one that the generator gives.
import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "./testing";

const vitepress = (config, files) => imported({ ".vitepress/config.js": config, ...files });

test("VitePress: ids, containers, values in code and emoji", async () => {
  const result = await vitepress("export default {}", {
    "index.md": md(
      "<script setup>const rate = '<5'</script>\n",
      "# A\n\n## ポット\n\n## Cold &rarr; hot\n\n## Cups &amp; mugs\n",
      "::: tip\n- a\n  :::\n\nafter :star:s 10:30:00\n",
      ":::info\nb\n:::\n",
      "<pre><code>{{ rate }}</code></pre>\n",
      "'''js-vue\nn {{ rate }}\n'''\n",
      "'''js\n{{ rate }}\n'''",
    ),
  });
  expect(result.ids("/")).toEqual(expect.arrayContaining(["ポット", "cold-rarr-hot", "cups-amp-mugs"]));
  expect(result.html("/")).toContain(`id="${"ポット".normalize("NFD")}"`);
  expect(result.html("/")).toContain("</Callout><p>after ⭐s 10:30:00</p>");
  expect(result.html("/")).toContain('title="Info"');
  expect(result.text("/")).toMatch(/ b <5 n < ?5 \{\{ rate \}\}$/);
});

test("VitePress: a translation keeps its own sidebar", async () => {
  const result = await vitepress(
    `export default { locales: {
      root: { lang: "en", themeConfig: { sidebar: [{ text: "Read first", link: "/guide/" }, { text: "B", link: "/guide/b" }] } },
      de: { lang: "de", themeConfig: { sidebar: [{ text: "Zuerst", items: [{ text: "Neu", link: "/de/guide/c" }] },
        { text: "Zuerst lesen", link: "/de/guide/" }] } } } }`,
    Object.fromEntries(
      ["index", "b", "c"].flatMap((name) => ["", "de/"].map((top) => [`${top}guide/${name}.md`, `# ${top}${name}`])),
    ),
  );
  const rows = (items) => items.flatMap(({ label, items: inner = [] }) => [label, ...rows(inner)]);
  expect(result.outline).toEqual(["Read first", "B"]);
  expect(rows(result.editions[1].model.trees.all[0].items)).toEqual(["Zuerst", "Neu", "Zuerst lesen"]);
  expect(result.problems).toEqual([]);
});

test("VitePress: pages whose rows code made are listed by folder", async () => {
  const result = await vitepress(
    `import { readdirSync } from "node:fs"; export default { themeConfig: { sidebar: {
      "/guide/": [{ text: "A", link: "/guide/a" }], "/news/": readdirSync("docs/news").map((link) => ({ link })) } } }`,
    { "guide/a.md": "# A", "news/one.md": "# One", "news/two.md": "# Two" },
  );
  expect(result.trees).toEqual({ guide: ["A"], news: ["One", "Two"] });
  expect(result.left("configuration").join()).toContain("listed by folder");
});

test("Docusaurus: imports of the theme are answered or named, and tabs and titles keep their words", async () => {
  const result = await imported({
    "docusaurus.config.js": `export default { presets: [["classic", { docs: { sidebarPath: "./sidebars.js" } }]],
      themeConfig: { navbar: { items: [{ type: "docSidebar", sidebarId: "mySidebarId", label: "Handbook" }] } } }`,
    "sidebars.js": `export default { mySidebarId: ["a"] }`,
    "docs/a.mdx": front(
      "title: Short",
      md('import A from "@site/a";\nimport B from "@site/b";\n\n# A long heading\n\n<A />\n\n<B />'),
    ),
    "a.jsx": md(
      'import { useColorMode as useMode } from "@docusaurus/theme-common";',
      'import Heading from "@theme/Heading";',
      'import { useLocation } from "@docusaurus/router";',
      "export default () => <Heading>{useMode().colorMode}{useLocation().hash}</Heading>;",
    ),
    "b.jsx": 'import Layout from "@theme/Layout";\nexport default () => <Layout />;',
  });
  expect(result.file("_imported/a.jsx")).toContain('import { useColorMode as useMode } from "./docusaurus.jsx";');
  expect(result.file("_imported/a.jsx")).not.toContain("@");
  expect(result.left("component").join()).toContain('<B /> (b.jsx imports "@theme/Layout", which this site lacks)');
  expect(result.model.trees.all.map(({ title }) => title)).toEqual(["Handbook"]);
  expect(result.page("/docs/a/").source.document.settings.head).toEqual([{ tag: "title", text: "Short" }]);
});

test("Starlight: a folder's order, a redirect from a folder, and includes that a plugin filled", async () => {
  const result = await imported({
    "astro.config.mjs": `import starlight from "@astrojs/starlight"; import fill from "remark-fill";
      export default { markdown: { remarkPlugins: [fill] }, redirects: { "/news": "/news/v2" },
        integrations: [starlight({ sidebar: [{ label: "News", autogenerate: { directory: "news" } }] })] }`,
    "src/content/docs/news/_meta.yml": "sort: reverse-slug",
    "src/content/docs/news/v1.md": front(
      "title: One",
      md("'''rust\n{{ #include main.rs }}\n'''\n\n'''rust\n{{ #include gone.rs }}\n'''"),
    ),
    "src/content/docs/news/v2.md": front("title: Two"),
    "src/content/docs/news/main.rs": "boil",
  });
  expect(result.outline).toEqual(["News", "  Two", "  One"]);
  expect(result.file("news/index.md")).toMatch(/content: 0; url=v2\/[^]*sort: descending/);
  expect(result.text("/news/v1/")).toBe("boil");
  expect(result.left("include").join()).toContain("gone.rs");
  expect(result.left("plugin").join()).toContain("remark-fill");
  expect([...result.left("check"), ...result.left("url")]).toEqual([]);
});

test("MkDocs: the HTML of another tool keeps its row and its files", async () => {
  const result = await imported({
    "mkdocs.yml": md("nav:", "  - index.md", "  - Javadoc: javadoc/index.html"),
    "docs/index.md": "# A\n\n[API](javadoc/index.html)\n\n::: kettle.boil",
    "docs/javadoc/index.html": "<p>A",
    "docs/javadoc/css/a.css": "p {}",
  });
  expect(result.outline).toEqual(["A", expect.stringContaining("Javadoc")]);
  expect(result.links("/")).toEqual(["/javadoc/index.html"]);
  expect(result.has("static/javadoc/css/a.css")).toBe(true);
  expect(result.left("generated")).toEqual(["index.md:5 ::: kettle.boil"]);
  expect([...result.left("check"), ...result.left("file")]).toEqual([]);
});

test("Jekyll: the navigation that a layout drew from data", async () => {
  const result = await imported({
    "_config.yml": "title: K",
    "_layouts/default.html": "{% for part in site.data.menu.nav %}{% endfor %}",
    "_data/menu.yml":
      "nav: [{ section: Start, items: [{ title: Second, url: /b.html }, { title: First, url: /a.html }] }]",
    "a.md": "# A",
    "b.md": "# B",
  });
  expect(result.outline).toEqual(["Start", "  Second", "  First"]);
});

test("Hugo: a menu at the side, a drawn home page, an address without a scheme, and a shortcode in a comment", async () => {
  const result = await imported({
    "config.yaml": md(
      "baseURL: //docs.example.org/kettle",
      "menu: { main: [{ name: Z, url: /b/, weight: 1 }, { name: Y, url: /a/, weight: 2 }] }",
    ),
    "layouts/_default/baseof.html": "<aside>{{ range .Site.Menus.main }}{{ end }}</aside>",
    "layouts/index.html": "<h1>Boils fast</h1>",
    "layouts/shortcodes/pic.html": '<!-- a picture --><img src="{{ .Get "src" }}">',
    "content/a.md": front("title: A", 'a\n\n<!-- {{< pic src="/a.svg" >}} -->'),
    "content/b.md": front("title: B"),
    "static/a.svg": PIXEL,
  });
  expect([result.outline, result.menu("main")]).toEqual([["Z", "Y"], []]);
  expect(result.left("code")).toEqual(["layouts/index.html:1 It drew the home page."]);
  expect([result.config.pathPrefix, result.config.siteMetadata.siteUrl]).toEqual([
    "/kettle",
    "https://docs.example.org",
  ]);
  expect(result.html("/a/")).toBe("<p>a</p>");
});

test("Hugo: a config.toml needs no baseURL", async () => {
  const { outcome } = await imported({ "config.toml": 'title = "K"', "content/_index.md": "# A" });
  expect(outcome.generator).toBe("Hugo");
});

test("GitBook: an emoji in a group's name is no part of a URL", async () => {
  const result = await imported({
    "SUMMARY.md": "## ⚙️ Fast Lane\n\n* [Go](go.md)",
    "README.md": "# A",
    "go.md": "# Go",
  });
  expect(result.redirects).toEqual({ "/fast-lane/go": "/go/" });
});
