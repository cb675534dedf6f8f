import { expect, test } from "vitest";
import { imported, md, PIXEL } from "./testing";

const accentOf = (result) => /--accent: (.*?);/.exec(result.read("src/styles/theme.css"))[1];
const drawing = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><circle cx="10" cy="5" r="4" fill="${fill}"/></svg>`;
const counter = (id) => [
  { tag: "script", attrs: { async: true, src: `https://www.googletagmanager.com/gtag/js?id=${id}` } },
  { tag: "script", content: expect.stringContaining(`gtag('config', '${id}')`) },
];

const DOCUSAURUS = {
  "docusaurus.config.js": `export default {
    title: "Kiln", baseUrl: "/kiln/", favicon: "img/tab.svg",
    clientModules: ["./scroll.js"],
    scripts: ["/kiln/menu.js", { src: "https://plausible.io/js/script.js", defer: true }],
    plugins: [function sweep() {}, ["@x/search-local", {}]],
    presets: [["classic", { gtag: { trackingID: "G-AB12CD34" }, theme: { customCss: "./own.css" },
      docs: { remarkPlugins: [require("remark-glaze")], docItemComponent: "@theme/Api" } }]],
    themeConfig: {
      image: "img/card.svg", colorMode: { defaultMode: "dark" }, prism: { theme: {} },
      metadata: [{ name: "keywords", content: "clay" }, { property: "og:title", content: "Kiln" }],
      announcementBar: { content: 'New: <b>v2 </b><a href="/kiln/docs/old#top">read</a><img src="a.png">' },
      navbar: { logo: { src: "img/a.svg", srcDark: "img/b.svg" },
        items: [{ type: "html", value: '<a href="https://example.com/chat" aria-label="Chat"><svg></svg></a>' }, { type: "html", value: '<a href="https://example.com/shop">Shop</a>' }] },
      footer: { copyright: \`© \${new Date().getFullYear()} Kiln. Built with Docusaurus.\`, logo: { src: "x" } },
    },
  };`,
  "own.css": `/* :root { --ifm-color-primary: red } */ @import "./more.css";
    :root { --ifm-color-primary: var(--brand) } .hero { --brand: red }
    html[data-theme='dark'] { --brand: #7ddba3 !important }`,
  "more.css": ":root { --brand: #116a37 }",
  "src/theme/Footer/index.js": "",
  "docs/a.md": md("---", "slug: old", "---", "# Top"),
  ...Object.fromEntries(["a", "b", "tab", "card"].map((name) => [`static/img/${name}.svg`, PIXEL])),
};

test("Docusaurus keeps its identity, and each other setting, plugin and template is named", async () => {
  const result = await imported(DOCUSAURUS);
  expect(result.config.siteMetadata).toEqual({
    title: "Kiln",
    logo: "/img/a.svg",
    logoDark: "/img/b.svg",
    logoReplacesTitle: true,
    favicon: "/img/tab.svg",
    image: "/img/card.svg",
    defaultTheme: "dark",
    announcement: "New: **v2** [read](/docs/old/#top)",
    copyright: `© ${new Date().getFullYear()} Kiln.`,
    links: [{ title: "Chat", url: "https://example.com/chat" }],
    head: [
      { tag: "meta", attrs: { name: "keywords", content: "clay" } },
      { tag: "script", attrs: { src: "https://plausible.io/js/script.js", defer: true } },
      ...counter("G-AB12CD34"),
    ],
  });
  expect(accentOf(result)).toBe("light-dark(#116a37, #7ddba3)");
  expect(result.menu("main")).toEqual(["Shop https://example.com/shop"]);
  expect(result.left("unread")).toEqual([
    "docusaurus.config.js:3 clientModules",
    "docusaurus.config.js:4 <script> /kiln/menu.js",
    "docusaurus.config.js:7 docs.docItemComponent",
    "docusaurus.config.js:14 themeConfig.footer.logo",
  ]);
  expect(result.left("plugin")).toEqual(["docusaurus.config.js:5 sweep", "docusaurus.config.js:7 remark-glaze"]);
  expect(result.left("layout")).toEqual(["own.css:1 own.css", "src/theme/Footer/index.js:1 index.js"]);
});

test("--no-scripts leaves analytics to the report", async () => {
  const result = await imported(DOCUSAURUS, { keepsScripts: false });
  expect(result.config.siteMetadata.head.map(({ tag }) => tag)).toEqual(["meta"]);
  expect(result.left("unread").join()).toContain("plausible.io");
});

const mkdocs = (yaml, files) =>
  imported({ "mkdocs.yml": `site_name: Kiln\n${yaml}`, "docs/index.md": "# A", ...files });

test("Material's palette, banner and pictures, each in its place", async () => {
  const result = await mkdocs(
    md(
      "theme: { name: material, logo: a.svg, favicon: b.svg, custom_dir: own, palette: { scheme: slate, primary: indigo } }",
      "copyright: '&copy; <a href=\"https://example.com/\">Kiln</a>'",
      "extra: { analytics: { provider: google, property: G-AB12CD34 }, social: [{ icon: a/b/linkedin, link: 'https://example.com/in' }] }",
    ),
    {
      "docs/a.svg": drawing("red"),
      "docs/b.svg": PIXEL,
      "own/main.html": `{% block announce %}\n  See <a href="{{ base_url }}/">this</a>\n{% endblock %}`,
    },
  );
  expect(result.config.siteMetadata).toEqual({
    title: "Kiln",
    logo: "/site-logo.svg",
    favicon: "/site-icon.svg",
    defaultTheme: "dark",
    announcement: "See [this](/)",
    copyright: "&copy; [Kiln](https://example.com/)",
    links: [{ title: "LinkedIn", url: "https://example.com/in" }],
    head: counter("G-AB12CD34"),
  });
  expect([result.read("static/site-logo.svg"), result.read("static/site-icon.svg")]).toEqual([drawing("red"), PIXEL]);
  expect(accentOf(result)).toMatch(/^light-dark\(#4051b5, /);
  expect([...result.left("file"), ...result.left("unread")]).toEqual([]);
});

test.each([
  ["white", { logo: "/site-logo-on-ground.svg", logoDark: "/site-logo.svg" }],
  ["black", { logo: "/site-logo.svg", logoDark: "/site-logo-on-ground.svg" }],
])("a %s logo keeps its bar's colour behind it where it would be lost", async (fill, logos) => {
  const result = await mkdocs("theme: { logo: a.svg, palette: { primary: teal } }", { "docs/a.svg": drawing(fill) });
  expect(result.config.siteMetadata).toMatchObject(logos);
  expect(result.read("static/site-logo-on-ground.svg")).toContain('fill="#009485"');
});

test("analytics that waited for consent are reported, and the starter's logo is only the icon", async () => {
  const result = await mkdocs("extra:\n  consent: { title: Cookies }\n  analytics: { property: G-AB12CD34 }");
  expect(result.config.siteMetadata).toEqual({ title: "Kiln", favicon: "/logo.svg", links: [] });
  expect(result.left("unread")).toEqual(["mkdocs.yml:3 extra.consent", "mkdocs.yml:4 extra.analytics.property"]);
});

const GREEN = /^light-dark\(#116a37, /;

test.each([
  {
    name: "VitePress",
    files: {
      ".vitepress/config.js": `import { title } from "a-package"; export default { title, base: "/k/", appearance: "force-dark",
        head: [["link", { rel: "icon", href: "/k/b.svg" }], ["meta", { property: "og:image", content: "https://example.com/a.png" }]],
        buildEnd() {},
        themeConfig: { logo: { light: "/a.svg", dark: "/b.svg" }, siteTitle: false, footer: { message: "MIT.", copyright: "© K" } } }`,
      ".vitepress/theme/a.css": ":root { --vp-c-brand-1: #116a37 }",
      "public/a.svg": PIXEL,
      "public/b.svg": PIXEL,
      "index.md": "# A",
    },
    identity: {
      logo: "/a.svg",
      logoDark: "/b.svg",
      logoReplacesTitle: true,
      favicon: "/b.svg",
      image: "https://example.com/a.png",
      defaultTheme: "dark",
      copyright: "MIT. © K",
    },
    left: ["buildEnd", "title (known only by running the code)", "a.css"],
  },
  {
    name: "Starlight",
    files: {
      "astro.config.mjs": `import starlight from "@astrojs/starlight"; import fill from "/src/fill.js";
        export default { markdown: { remarkPlugins: [fill] }, integrations: [starlight({ favicon: "/tab.svg?v=2",
        customCss: ["./src/a.css"], logo: { src: "./src/a.svg", replacesTitle: true }, routeMiddleware: "./m.ts" })] }`,
      "src/fill.js": "const fill = () => () => {}; export default fill;",
      "src/a.css": ":root { --sl-color-accent: pink } :root[data-theme='light'] { --sl-color-accent: #116a37 }",
      "src/a.svg": PIXEL,
      "public/tab.svg": PIXEL,
      "src/content/docs/index.md": "# A",
    },
    identity: { logo: "/site-logo.svg", logoReplacesTitle: true, favicon: "/tab.svg" },
    left: ["fill", "routeMiddleware", "a.css"],
  },
  {
    name: "Hugo",
    files: {
      "hugo.yaml": md(
        "theme: docsy",
        "services: { googleAnalytics: { id: G-AB12CD34 } }",
        "taxonomies: { kind: kinds }",
        "params: { copyright: { authors: Kiln, from_year: 2018, to_year: 2020 } }",
      ),
      "assets/scss/_variables_project.scss": "// $primary: red;\n$own: #116a37;\n$primary: $own !default;",
      "assets/icons/logo.svg": PIXEL,
      "layouts/partials/footer.html": "",
      "content/_index.md": "# A",
    },
    identity: { logo: "/site-logo.svg", copyright: "© 2018–2020 Kiln", head: counter("G-AB12CD34") },
    left: ["taxonomies", "_variables_project.scss", "footer.html"],
  },
  {
    name: "Jekyll",
    files: {
      "_config.yml": "theme: just-the-docs\nlogo: /a.svg\ncolor_scheme: own\nplugins: [jekyll-sitemap, jekyll-glaze]",
      "_sass/color_schemes/own.scss": "$link-color: #116a37;",
      "_includes/head_custom.html": `<script defer data-domain="k" src="https://plausible.io/a.js"></script>`,
      "a.svg": PIXEL,
      "index.md": "# A",
    },
    identity: {
      logo: "/site-logo.svg",
      logoReplacesTitle: true,
      head: [{ tag: "script", attrs: { defer: true, "data-domain": "k", src: "https://plausible.io/a.js" } }],
    },
    left: ["jekyll-glaze", "head_custom.html", "own.scss"],
  },
  {
    name: "mdBook",
    files: {
      "book.toml":
        '[preprocessor.glaze]\n[output.html]\ndefault-theme = "navy"\nadditional-css = ["a.css"]\n[output.pdf]',
      "a.css": ":root { --links: #116a37 }",
      "theme/favicon.svg": PIXEL,
      "src/SUMMARY.md": "- [A](a.md)",
      "src/a.md": "# A",
    },
    identity: { favicon: "/site-icon.svg", defaultTheme: "dark" },
    left: ["glaze", "output.pdf", "a.css"],
  },
])("$name keeps its identity, and names the rest", async ({ files, identity, left }) => {
  const result = await imported(files);
  expect(result.config.siteMetadata).toMatchObject(identity);
  expect(accentOf(result)).toMatch(GREEN);
  expect(["plugin", "unread", "layout"].flatMap(result.left).map((line) => line.replace(/^\S+ /, ""))).toEqual(left);
});
