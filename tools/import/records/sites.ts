// A small site for each generator that npm or Debian has. Each holds what an import most easily gets wrong.
export interface SmallSite {
  files: Record<string, string>;
  /** From npm. Without any, the command is one of Debian's. */
  packages?: Record<string, string>;
  /** Unset for Docsify, which a browser builds. */
  command?: string;
  output: string;
  /** Set where the importer reads no sources, so that the record holds the HTML too. */
  isAlone?: boolean;
}

const lines = (...all: string[]) => `${all.join("\n").replaceAll("'''", "```")}\n`;
const page = (head: string, ...body: string[]) => lines("---", head, "---", "", ...body);

/** Headings of which each generator makes other ids. */
const HEADINGS = [
  "Cups & mugs",
  "What's new in 2.0?",
  "3 ways to `boil()`",
  "Café — thé",
  "snake_case / kebab-case",
  "Again",
  "Again",
  "お茶",
].flatMap((text) => [`## ${text}`, "", "Some *plain* words.", ""]);
const BLOCKS = [
  "- One",
  "- Two",
  "",
  "| Size | Litres |",
  "| --- | --- |",
  "| Small | 1 |",
  "",
  "'''js",
  "boil(100);",
  "'''",
];
const REACT = { react: "19.1.0", "react-dom": "19.1.0" };

const NEXTRA_PAGE = lines(
  'import { Callout, Steps, Tabs } from "nextra/components"',
  "",
  "# Boiling",
  "",
  ...HEADINGS,
  "## Chosen [#own-id]",
  "",
  '<Callout type="warning">Mind the steam.</Callout>',
  "",
  "<Steps>",
  "### Fill it",
  "",
  "With water.",
  "</Steps>",
  "",
  ...BLOCKS,
);
const nextraPages = (top: string, ending: string) => ({
  [`${top}/index.mdx`]: "# Kettle\n\nIt boils water.\n",
  [`${top}/guide/boil.mdx`]: NEXTRA_PAGE,
  [`${top}/guide/zeal-of-the-api.md`]: "# Unnamed\n\nIn no list.\n",
  [`${top}/guide/descale.md`]: page("title: Descaling", "# Remove scale", "", "Use vinegar."),
  [`${top}/guide/secret.md`]: "# Secret\n\nIn no sidebar.\n",
  [`${top}/_meta.${ending}`]: `${ending === "json" ? "" : "export default "}{ "index": "Home", "guide": "The guide" }`,
  [`${top}/guide/_meta.${ending}`]: `${ending === "json" ? "" : "export default "}{ "boil": "Boil", "secret": { "display": "hidden" } }`,
});

export const SITES: Record<string, SmallSite> = {
  docusaurus: {
    packages: {
      "@docusaurus/core": "3.10.2",
      "@docusaurus/preset-classic": "3.10.2",
      react: "19.2.8",
      "react-dom": "19.2.8",
    },
    command: "npx docusaurus build",
    output: "build",
    files: {
      "docusaurus.config.js": `module.exports = { title: "Kettle", url: "https://example.com", baseUrl: "/",
        presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]] };`,
      "docs/index.md": page("sidebar_position: 1", "# Kettle", "", "It boils water."),
      "docs/02-guide/_category_.json": '{ "label": "The guide", "collapsed": false }',
      "docs/02-guide/01-boil.md": lines(
        "# Boiling",
        "",
        ...HEADINGS,
        ":::tip[Steam]",
        "",
        "Mind it.",
        "",
        ":::",
        "",
        ...BLOCKS,
      ),
      "docs/02-guide/02-descale.md": page(
        "id: scale\nsidebar_label: Descaling",
        "# Remove scale",
        "",
        "## Chosen {#own-id}",
      ),
      "docs/03-moved.md": page("slug: /Else/Where", "# Moved", "", "To another URL."),
    },
  },
  vitepress: {
    packages: { vitepress: "1.6.4" },
    command: "npx vitepress build",
    output: ".vitepress/dist",
    files: {
      ".vitepress/config.mjs": `export default { title: "Kettle", rewrites: { "old/moved.md": "else/where.md" },
        themeConfig: { sidebar: [{ text: "The guide", base: "/guide/", items: [{ text: "Boil", link: "boil" },
        { text: "Descaling", link: "descale" }] }, { text: "Moved", link: "/else/where" }] } };`,
      "index.md": "# Kettle\n\nIt boils water.\n",
      "guide/boil.md": lines("# Boiling", "", ...HEADINGS, "::: tip Steam", "Mind it.", ":::", "", ...BLOCKS),
      "guide/descale.md": "# Remove scale\n\n## Chosen {#own-id}\n\n<!--@include: ../part.txt-->\n",
      "part.txt": "Use vinegar.\n",
      "old/moved.md": "# Moved\n\nTo another URL.\n",
    },
  },
  starlight: {
    packages: { astro: "5.13.5", "@astrojs/starlight": "0.35.2" },
    command: "npx astro build",
    output: "dist",
    files: {
      "astro.config.mjs": `import starlight from "@astrojs/starlight";
        export default { integrations: [starlight({ title: "Kettle", pagefind: false,
          sidebar: [{ label: "The guide", autogenerate: { directory: "guide" } }, "else/where"] })] };`,
      "src/content.config.ts": `import { defineCollection } from "astro:content";
        import { docsLoader } from "@astrojs/starlight/loaders"; import { docsSchema } from "@astrojs/starlight/schema";
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      "src/content/docs/index.md": page("title: Kettle", "It boils water."),
      "src/content/docs/guide/boil.md": page(
        "title: Boiling",
        ...HEADINGS,
        ":::tip[Steam]",
        "Mind it.",
        ":::",
        "",
        ...BLOCKS,
      ),
      "src/content/docs/guide/De Scale v1.2.md": page(
        "title: Remove scale\nsidebar: { label: Descaling, order: 1 }",
        "Use vinegar.",
      ),
      "src/content/docs/moved.md": page("title: Moved\nslug: else/where", "To another URL."),
    },
  },
  "nextra-2": {
    packages: {
      next: "14.2.32",
      nextra: "2.13.4",
      "nextra-theme-docs": "2.13.4",
      react: "18.3.1",
      "react-dom": "18.3.1",
    },
    command: "npx next build",
    output: "out",
    files: {
      "next.config.js": `module.exports = require("nextra")({ theme: "nextra-theme-docs", themeConfig: "./theme.config.jsx" })({
        output: "export", trailingSlash: true, images: { unoptimized: true } });`,
      "theme.config.jsx": "export default { logo: <b>Kettle</b> };",
      ...nextraPages("pages", "json"),
    },
  },
  "nextra-3": {
    packages: {
      next: "14.2.32",
      nextra: "3.3.1",
      "nextra-theme-docs": "3.3.1",
      typescript: "5.9.2",
      react: "18.3.1",
      "react-dom": "18.3.1",
    },
    command: "npx next build",
    output: ".next",
    files: {
      "next.config.mjs":
        'import nextra from "nextra"; export default nextra({ theme: "nextra-theme-docs", themeConfig: "./theme.config.jsx" })({});',
      "theme.config.jsx": "export default { logo: <b>Kettle</b> };",
      "pages/_app.jsx":
        "export default function App({ Component, pageProps }) { return <Component {...pageProps} />; }",
      ...nextraPages("pages", "js"),
    },
  },
  "nextra-4": {
    packages: { next: "15.5.2", nextra: "4.2.17", "nextra-theme-docs": "4.2.17", typescript: "5.9.2", ...REACT },
    command: "npx next build",
    output: "out",
    files: {
      "next.config.mjs":
        'import nextra from "nextra"; export default nextra({})({ output: "export", trailingSlash: true, images: { unoptimized: true } });',
      "mdx-components.js": 'export { useMDXComponents } from "nextra-theme-docs";',
      "app/layout.jsx": `import { Layout, Navbar } from "nextra-theme-docs"; import { getPageMap } from "nextra/page-map";
        export default async function Root({ children }) {
          return <html lang="en"><body><Layout navbar={<Navbar logo={<b>Kettle</b>} />} pageMap={await getPageMap()}>{children}</Layout></body></html>; }`,
      "app/[[...path]]/page.jsx": `import { generateStaticParamsFor, importPage } from "nextra/pages"; import { useMDXComponents } from "nextra-theme-docs";
        export const generateStaticParams = generateStaticParamsFor("path");
        const Wrapper = useMDXComponents().wrapper;
        export default async function Page({ params }) {
          const { default: Body, toc, metadata } = await importPage((await params).path);
          return <Wrapper toc={toc} metadata={metadata}><Body /></Wrapper>; }`,
      ...nextraPages("content", "js"),
    },
  },
  docsify: {
    packages: { docsify: "4.13.1" },
    output: "drawn",
    files: {
      "index.html": `<!doctype html><meta charset="utf-8"><div id="app"></div><script>window.$docsify = { name: "Kettle", loadSidebar: true };</script>
        <script src="node_modules/docsify/lib/docsify.js"></script>`,
      "README.md": "# Kettle\n\nIt boils water.\n",
      "_sidebar.md": lines(
        "- [Home](/)",
        "- The guide",
        "  - [Boil](guide/boil.md)",
        "  - [Descaling](guide/De_Scale)",
        "- [Parts](parts/)",
      ),
      "guide/boil.md": lines("# Boiling", "", ...HEADINGS, "!> Mind the steam.", "", ...BLOCKS),
      "guide/De_Scale.md": lines(
        "# Remove scale",
        "",
        "## Chosen :id=own-id",
        "",
        "## Quiet <!-- {docsify-ignore} -->",
        "",
        "[part](_part.md ':include')",
      ),
      "guide/_part.md": "Use vinegar.\n",
      "parts/README.md": "# Parts\n\n?> A lid and a spout.\n",
    },
  },
  mdbook: {
    packages: { "cargo-mdbook": "0.4.4" },
    command: "node_modules/cargo-mdbook/bin/mdbook-linux build",
    output: "book",
    files: {
      "book.toml": lines("[book]", 'title = "Kettle"'),
      "src/SUMMARY.md": lines(
        "# Summary",
        "",
        "[Kettle](README.md)",
        "",
        "# The guide",
        "",
        "- [Boil](guide/boil.md)",
        "  - [Descaling](guide/De_Scale.md)",
        "- [Parts](parts/README.md)",
      ),
      "src/README.md": "# Kettle\n\nIt boils water.\n",
      "src/guide/boil.md": lines("# Boiling", "", ...HEADINGS, ...BLOCKS),
      "src/guide/De_Scale.md": lines("# Remove scale", "", "```text", "{{#include part.txt:2}}", "```"),
      "src/guide/part.txt": "Not this.\nUse vinegar.\n",
      "src/parts/README.md": "# Parts\n\nA lid and a spout.\n",
    },
  },
  sphinx: {
    command: "sphinx-build . html",
    output: "html",
    isAlone: true,
    files: {
      "conf.py": lines('project = "Kettle"', 'html_sidebars = {"**": ["navigation.html"]}', "html_use_index = False"),
      "index.rst": lines(
        "Kettle",
        "======",
        "",
        ".. toctree::",
        "   :caption: The guide",
        "",
        "   guide/boil",
        "   API",
      ),
      "guide/boil.rst": lines(
        ".. _heat:",
        "",
        "Boiling",
        "=======",
        "",
        ...HEADINGS.map((line) => (line.startsWith("## ") ? `${line.slice(3)}\n${"-".repeat(30)}` : line)),
        ".. warning:: Mind the steam of :func:`kettle.boil` [#]_.",
        "",
        ".. code-block:: js",
        "   :caption: boil.js",
        "",
        "   boil(100);",
        "",
        ".. [#] It is hot.",
      ),
      "API.rst": lines(
        "Reference",
        "=========",
        "",
        ".. function:: kettle.boil(litres, *, lid=True)",
        "",
        "   See :ref:`heat`.",
        "",
        "   :param float litres: How much.",
        "   :returns: Hot water.",
      ),
    },
  },
  mkdocs: {
    command: "mkdocs build",
    output: "site",
    files: {
      "mkdocs.yml": lines(
        "site_name: Kettle",
        "theme: { name: material }",
        "markdown_extensions: [admonition, attr_list, tables]",
        "nav: [index.md, { The guide: [{ Boil: guide/boil.md }, guide/De_Scale.md] }, parts/README.md]",
      ),
      "docs/index.md": "# Kettle\n\nIt boils water.\n",
      "docs/guide/boil.md": lines("# Boiling", "", ...HEADINGS, '!!! tip "Steam"', "", "    Mind it.", "", ...BLOCKS),
      "docs/guide/De_Scale.md": "# Remove scale\n\n## Chosen { #own-id }\n",
      "docs/parts/README.md": "# Parts\n\nA lid and a spout.\n",
    },
  },
  hugo: {
    command: "hugo",
    output: "public",
    files: {
      "hugo.toml": lines(
        'baseURL = "https://example.com/"',
        'title = "Kettle"',
        'disableKinds = ["taxonomy", "term", "RSS"]',
      ),
      ...Object.fromEntries(
        ["list", "single"].map((kind) => [
          `layouts/_default/${kind}.html`,
          `<!doctype html><title>{{ .Title }}</title><aside><nav class="sidebar">{{ partial "tree.html" .Site.Home }}</nav></aside>
          <main><h1>{{ .Title }}</h1>{{ .Content }}</main>`,
        ]),
      ),
      "layouts/partials/tree.html": `<ul>{{ range .Pages }}<li><a href="{{ .RelPermalink }}">{{ .LinkTitle }}</a>
        {{ if .IsSection }}{{ partial "tree.html" . }}{{ end }}</li>{{ end }}</ul>`,
      "content/_index.md": page("title: Kettle", "It boils water."),
      "content/guide/_index.md": page("title: The guide\nweight: 1", "Read on."),
      "content/guide/boil.md": page("title: Boiling\nlinkTitle: Boil\nweight: 2", ...HEADINGS, ...BLOCKS),
      "content/guide/De Scale.md": page(
        "title: Remove scale\nweight: 1",
        "## Chosen {#own-id}",
        "",
        'See [boiling]({{< ref "boil.md" >}}).',
      ),
      "content/guide/moved.md": page("title: Moved\nweight: 3\nurl: /else/where/", "To another URL."),
    },
  },
  jekyll: {
    command: "jekyll build",
    output: "_site",
    files: {
      "_config.yml": lines(
        "title: Kettle",
        "litres: 2",
        "defaults: [{ scope: { path: '' }, values: { layout: default } }]",
      ),
      "_data/navigation.yml": lines(
        "- { title: Descaling, url: /else/where/ }",
        "- { title: Boil, url: /guide/boil.html }",
        "- { title: Home, url: / }",
      ),
      "_layouts/default.html": `<!doctype html><meta charset="utf-8"><title>{{ page.title }}</title><aside><nav class="sidebar"><ul>
        {% for item in site.data.navigation %}<li><a href="{{ item.url }}">{{ item.title }}</a></li>{% endfor %}</ul></nav></aside><main>{{ content }}</main>`,
      "index.md": page("title: Kettle", "# Kettle", "", "It boils {{ site.litres }} litres."),
      "guide/boil.md": page("title: Boiling", "# Boiling", "", ...HEADINGS, ...BLOCKS),
      "guide/descale.md": page(
        "title: Remove scale\npermalink: /else/where/",
        "# Remove scale",
        "",
        "## Chosen",
        "{: #own-id }",
      ),
    },
  },
};
