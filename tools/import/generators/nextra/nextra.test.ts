import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

const config = (options, next = "") =>
  `import nextra from "nextra"; import analyzer from "x"; const wrap = nextra({ ${options} }); export default analyzer()(wrap({ ${next} }));`;

test("Nextra 2: _meta.json, languages in names, and theme.config", async () => {
  const result = await imported({
    "next.config.js": `module.exports = require("nextra")({ theme: "nextra-theme-docs", themeConfig: "./theme.config.jsx" })({
      i18n: { locales: ["en-US", "ja"], defaultLocale: "en-US" },
      async redirects() { return [{ source: "/old/:slug(b|x)", destination: "/docs/:slug" }] } })`,
    "theme.config.jsx": `const Mark = () => <><img src="/mark.svg" /><b>Kiln</b></>;
      export default { logo: <Mark />, project: { link: "https://github.com/a/b" }, i18n: [{ locale: "ja", text: "日本語" }],
        banner: { text: <a href="/docs/b">New</a> }, footer: { text: <span>© Kiln</span> }, main: () => null }`,
    "public/mark.svg": PIXEL,
    "pages/_meta.en-US.json": {
      index: { type: "page", display: "hidden" },
      docs: { title: "Docs", type: "page" },
      more: { title: "More", type: "menu", items: { x: { title: "X", href: "https://example.com/x" } } },
    },
    "pages/index.en-US.mdx": "# Home",
    "pages/docs/_meta.en-US.json": {
      "*": { theme: { toc: false } },
      b: "Bee",
      "--": { type: "separator", title: "Part" },
      deep: "Deep",
      off: { display: "hidden" },
      gone: "Gone",
    },
    "pages/docs/_meta.ja.json": { b: "ビー" },
    "pages/docs/b.en-US.mdx": "# B\n\n[c](/docs/deep/c)",
    "pages/docs/b.ja.mdx": "# び\n\n[c](/docs/deep/c)",
    "pages/docs/off.en-US.mdx": "# Off",
    "pages/docs/deep.en-US.mdx": "# Own",
    "pages/docs/deep/c.en-US.md": front("title: See", "# C"),
    "pages/docs/all-of-it.en-US.md": "# Z",
    "pages/shop.js": "",
  });
  expect(result.outline).toEqual(["Bee", "Part", "  Deep", "    See", "  All of It"]);
  expect(result.menu("main")).toEqual(["Docs /docs/b/", ["More", ["X https://example.com/x"]]]);
  expect([result.page("/ja/docs/b/").label.value, result.links("/ja/docs/b/")]).toEqual(["ビー", ["/ja/docs/deep/c/"]]);
  expect(result.file("docs/deep/c.md")).toContain("outline: false");
  expect(result.redirects).toEqual({ "/old/b": "/docs/b/", "/ja/old/b": "/ja/docs/b/" });
  expect(result.config.siteMetadata).toMatchObject({
    title: "Kiln",
    logo: "/mark.svg",
    announcement: "[New](/docs/b/)",
    copyright: "© Kiln",
  });
  expect(
    [...result.left("entry"), ...result.left("code"), ...result.left("plugin")].map((line) => line.replace(/:\d+/, "")),
  ).toEqual([
    'pages/docs/_meta.en-US.json "docs/gone" is no page or folder.',
    "pages/shop.js A page of Next.js.",
    "theme.config.jsx main",
  ]);
  expect(result.problems).toEqual([]);
});

test("Nextra 3: _meta as code, and a folder for each language", async () => {
  const result = await imported({
    "next.config.mjs": config("", 'i18n: { locales: ["en", "fr"], defaultLocale: "en" }'),
    "src/pages/en/_meta.tsx":
      'const name: string = "Bee"; export default { b: <><i>{name}</i> two</>, flat: { display: "children" } }',
    "src/pages/en/b.mdx": "# B\n\n[a](/flat/a)",
    "src/pages/en/flat/a.mdx": front("sidebarTitle: Ay", "# A"),
    "src/pages/fr/b.mdx": "# Bé",
  });
  expect([result.outline, result.links("/b/"), result.page("/fr/b/").title]).toEqual([
    ["Bee two", "Ay"],
    ["/flat/a/"],
    "Bé",
  ]);
  expect(result.redirects["/en/flat/a"]).toBe("/flat/a/");
});

test("Nextra 4: content/ and app/, _meta.global, and the layout's props", async () => {
  const result = await imported({
    "next.config.mjs": config('contentDirBasePath: "/docs"'),
    "app/layout.jsx": `import { Layout, Navbar, Footer } from "nextra-theme-docs";
      export const metadata = { description: "Warm" };
      export default async function Root({ children }) {
        return <html lang="de"><Layout navbar={<Navbar logo={<b>Kiln</b>} />} footer={<Footer>MIT</Footer>}
          docsRepositoryBase="https://github.com/a/b/tree/next/web">{children}</Layout></html> }`,
    "app/_meta.global.js":
      'export default { docs: { type: "page", items: { z: "", guide: "" } }, about: { type: "page" }, posts: { display: "hidden" } }',
    "app/docs/[[...mdxPath]]/page.jsx": 'import { importPage } from "nextra/pages"',
    "app/(site)/about/page.mdx": 'export const metadata = { title: "About us" }\n\n![](./a.svg)',
    "app/(site)/about/a.svg": PIXEL,
    "app/posts/one/page.mdx": front("title: One\ndate: 2021/3/9\ntag: kiln, news", "Text"),
    "content/z.mdx": "# Zed",
    "content/index.mdx": "# Intro",
    "content/guide/index.mdx": front("asIndexPage: true", "# The guide"),
    "content/guide/a.mdx": "# A",
  });
  expect(result.outline).toEqual(["Intro", "Zed", "The guide", "  A"]);
  expect(result.menu("main")).toEqual(["About us /about/"]);
  expect(result.config.siteMetadata).toMatchObject({ title: "Kiln", description: "Warm", copyright: "MIT" });
  expect(result.config.plugins[0].options).toMatchObject({
    language: "de",
    editUrl: "https://github.com/a/b/edit/next/",
  });
  expect([result.file("posts/one.mdx").includes("date: 2021-03-09"), result.page("/posts/tags/news/").title]).toEqual([
    true,
    "Posts tagged “news”",
  ]);
  expect([result.left("code"), result.problems]).toEqual([[], []]);
});

test("components, ids and fences", async () => {
  const body = md(
    'import { Callout as Box, Cards, FileTree, Steps, Tabs } from "nextra/components"',
    'import Link from "next/link"',
    'import Video from "components/video"',
    "",
    "# A",
    "",
    '<Box type="error" emoji="🔥">Hot `a{:js}`</Box>',
    "",
    "<Steps>",
    "### First [#One]",
    "",
    "<Tabs items={['npm', <b>Yarn</b>]}>",
    "  <Tabs.Tab>",
    "    '''sh filename=\"a.sh\" {1}",
    "    # No step",
    "    '''",
    "  </Tabs.Tab>",
    "  <Tabs.Tab>Other</Tabs.Tab>",
    "</Tabs>",
    "",
    "### Second",
    "</Steps>",
    "",
    '<Cards><Cards.Card title="Go" href="/a#one" arrow /></Cards>',
    "",
    '<FileTree><FileTree.Folder name="app"><FileTree.File name="a.ts" /></FileTree.Folder></FileTree>',
    "",
    '<Link href="/a">Here</Link> <Video src="https://example.com/a.mp4" />',
  );
  const result = await imported({
    "next.config.mjs": config(""),
    "jsconfig.json": { compilerOptions: { baseUrl: "." } },
    "components/video.js": 'import "absent"; export default () => null',
    "pages/a.mdx": body,
  });
  const text = result.body("a.mdx");
  expect(text).toContain(":::danger{no-title}\n🔥 Hot `a`\n:::");
  expect(text).toMatch(
    /1\. ### First {#one}\n[^]*tab npm\n {3}```sh title="a.sh" \{1}\n {3}# No step\n[^]*tab Yarn\n[^]*\n2\. ### Second/,
  );
  expect(text).toContain('<Card title="Go" href="/a#one" />');
  expect(text).toContain("- app/\n  - a.ts");
  expect(text).toContain('<Link href="/a">Here</Link> <video src="https://example.com/a.mp4"');
  expect([result.left("component"), result.problems]).toEqual([[], []]);
});

test("a logo of SVG, a translation's own order, and a blog's list and dates", async () => {
  const result = await imported({
    "next.config.mjs": config("", 'i18n: { locales: ["en", "fr"], defaultLocale: "en" }'),
    "theme.config.jsx": `export default { logo: <><svg height={14} viewBox="0 0 9 9" onLoad="go()"><path d="M0 0h9" strokeWidth={2} stroke="currentColor" /></svg>Kiln</> }`,
    "pages/_meta.en.json": { a: "A", b: "B", blog: { type: "page" } },
    "pages/_meta.fr.json": { b: "Bé", a: "Ah", blog: { type: "page" } },
    ...Object.fromEntries(["a.en", "a.fr", "b.en", "b.fr"].map((name) => [`pages/${name}.md`, `# ${name}`])),
    "pages/blog.en.mdx": 'import BlogIndex from "../list"\n\n# Blog\n\n<BlogIndex />',
    "pages/blog/one.en.md": front("date: August 27th, 2021", "# One"),
    "pages/blog/one.fr.md": front("date: 27 Août 2021", "# Un"),
    "pages/blog/two.en.md": front("date: 2022-01-02", "# Two"),
  });
  expect(result.config.siteMetadata).toMatchObject({
    title: "Kiln",
    logo: "/site-logo.svg",
    logoDark: "/site-logo-dark.svg",
  });
  expect(result.read("static/site-logo-dark.svg")).toMatch(
    /^<svg color="#eeeeee"[^>]* viewBox="0 -4.5 9 18"><path d="M0 0h9" stroke-width="2"/,
  );
  expect(result.file("fr/table-of-contents.json")).toMatch(/b\.md[^]*a\.md/);
  expect(result.file("fr/blog/one.md")).toContain("date: 2021-08-27");
  expect([result.left("component"), result.problems]).toEqual([[], []]);
});

test("a folder's redirect does not take the row of a folder inside it, and a frame loses a flag that is none", async () => {
  const frame = '<iframe src="https://example.com" sandbox="allow-forms allow-autoplay" />';
  const rule = '{ source: "/docs", destination: "/docs/a" }';
  const result = await imported({
    "next.config.mjs": config("", `redirects: () => [${rule}, ${rule}]`),
    "pages/_meta.json": { docs: { type: "page" } },
    "pages/docs/a.mdx": `# A\n\n${frame}\n\n\`${frame}\``,
    "pages/docs/deep/b.md": "# B",
  });
  expect(result.body("docs/a.mdx")).toBe(`# A\n\n${frame.replace(" allow-autoplay", "")}\n\n\`${frame}\``);
  expect([result.page("/docs/").title, result.outline, result.left("url")]).toEqual(["Docs", ["A", "Deep", "  B"], []]);
});
