import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

const site = (options, pages, others) =>
  imported({
    "astro.config.mjs": `import { defineConfig } from "astro/config"; import starlight from "@astrojs/starlight";
      export default defineConfig({ base: "/kiln", redirects: { "/old": "/top/" }, integrations: [starlight({ title: "Kiln", ${options} })] });`,
    ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`src/content/docs/${name}`, text])),
    ...others,
  });
const titled = (title, rest = "") => front(`title: ${title}\n${rest}`);

test("the sidebar with autogenerate, slugs from the top, and languages", async () => {
  const sidebar = `locales: { root: { lang: "en" }, fr: {} }, social: [{ label: "Chat", href: "https://example.com" }], sidebar: ["top",
    { label: "Guides", autogenerate: { directory: "guides" } }, { label: "More", collapsed: true, items: [{ label: "Named", slug: "v12", badge: "New" }] }]`;
  const result = await site(sidebar, {
    "deep/moved.md": titled("Top", "slug: top"),
    "v1.2.md": `${titled("V")}[a](/kiln/guides/b/#_top) [b](../top/)`,
    "guides/a.md": titled("A"),
    "guides/b.md": titled("Bee", "sidebar: { order: 2, label: B }"),
    "guides/off.md": titled("Off", "sidebar: { hidden: true }"),
    "guides/sub/c.md": titled("C", "sidebar: { order: 1 }"),
    "fr/guides/a.md": titled("Fr"),
  });
  expect(result.outline).toEqual(["Top", "Guides", "  sub", "    C", "  B", "  A", "More", "  Named"]);
  expect(result.file("table-of-contents.json")).toContain('{ "folder": "/guides", "collapsed": false }');
  expect(result.links("/v12/")).toEqual(["/guides/b/#top", "/top/"]);
  expect([result.redirects, result.problems]).toEqual([{ "/old": "/top/", "/fr/old": "/fr/top/" }, []]);
});

test("components, aliases and files of Astro, and Markdoc", async () => {
  const body = md(
    'import { Icon, Code } from "@astrojs/starlight/components";',
    'import { Image } from "astro:assets";',
    'import Install from "~/components/install.astro";',
    'import art from "~/assets/a.svg";',
    "",
    'export const sample = "let a";',
    "",
    '<Icon name="star" /> <Image src={art} alt="Art" />',
    "",
    '<Install npm="npm i kiln" yarn="yarn add kiln" />',
    "",
    "<Install>",
    '  <Fragment slot="more">Inner words</Fragment>',
    "</Install>",
    "",
    '<Code code={sample} lang="js" />',
  );
  const pages = {
    "a.mdx": titled("A", "hero: { tagline: T, image: { file: ~/assets/a.svg } }") + body,
    "b.mdoc": `${titled("B")}{% aside type="tip" %}\nHot\n{% /aside %}`,
  };
  const result = await site("", pages, { "src/assets/a.svg": PIXEL, "src/components/install.astro": "" });
  expect(result.text("/a/")).toBe("T npm i kiln yarn add kiln Inner words let a");
  expect(result.links("/a/").map((url) => /assets\/(\w+)/.exec(url)[1])).toEqual(["a", "mdi", "a"]);
  expect(result.html("/b/")).toBe('<Callout type="tip"><p>Hot</p></Callout>');
  expect([result.left("component").length, result.problems]).toEqual([2, []]);
});

test("a directive in a sentence becomes its element, or keeps its words", async () => {
  const result = await site("", { "a.mdx": `${titled("A")}:a[Top]{.big href="/kiln/a/"} and :term[glaze] at 10:b[1]` });
  expect(result.html("/a/")).toBe('<p><a href="/a/">Top</a> and glaze at 10:b[1]</p>');
  expect(result.left("component")).toEqual(["a.mdx:5 :term[glaze]"]);
});

test("with its loader a folder with an underscore is published, and a picture keeps its theme", async () => {
  const body =
    'import { Image } from "astro:assets";\nimport art from "~/assets/a.svg";\n\n<div>\n\n    <Image src={art} alt="" class="light:sl-hidden" />\n\n</div>';
  const pages = { "_old/a.mdx": titled("A") + body, "_b.md": titled("B") };
  const result = await site("", pages, {
    "src/content.config.ts": "export const collections = { docs: defineCollection({ loader: docsLoader() }) };",
    "src/assets/a.svg": PIXEL,
  });
  const url = result.redirects["/_old/a"] ?? "/_old/a/";
  expect([result.html(url), result.left("private")]).toEqual([
    expect.stringContaining("only-dark"),
    [expect.stringContaining("_b.md")],
  ]);
});

test("an anchor of several words takes its own part, and no mark or empty fence stays", async () => {
  const fences = ["a.rs:impl Two", "a.rs", "a.rs:gone()"].map((part) => `'''rust\n{{ #include ${part} }}\n'''\n`);
  const part = (name) => `// ANCHOR: impl ${name}\n${name}\n// ANCHOR_END: impl ${name}\n`;
  const result = await imported({
    "astro.config.mjs": `import starlight from "@astrojs/starlight"; import fill from "remark-fill";
      export default { markdown: { remarkPlugins: [fill] }, integrations: [starlight({})] }`,
    "src/content/docs/a.md": titled("A") + md(...fences),
    "src/content/docs/a.rs": part("One") + part("Two"),
  });
  expect([result.text("/a/"), result.body("a.md").match(/```rust/g).length, result.left("include").length]).toEqual([
    "Two One Two",
    2,
    1,
  ]);
});
