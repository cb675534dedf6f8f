import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { splitPrefix } from "../../base/names";
import { folder, front, site } from "../../testing";

const DEFAULT = ["__", "-", "."] as const;

test.each([
  ["3__setup", 3, "setup"],
  ["120__setup", 120, "setup"],
  ["3__2fa", 3, "2fa"],
  ["03-setup", 3, "setup"],
  ["3-setup", 3, "setup"],
  ["3.setup", 3, "setup"],
  ["3. Setup", 3, "Setup"],
  ["3 - Setup", 3, "Setup"],
  ["010-setup", 10, "setup"],
  ["0-intro", 0, "intro"],
  ["01-2fa", 1, "2fa"],
  ["1.xml", 1, "xml"],
])("%s has the order %i", (name, order, rest) => {
  expect(splitPrefix(name, [...DEFAULT])).toEqual({ order, rest });
});

test.each(
  "404-errors 2024-roadmap 2025-03-09-outage 09-03-2025-outage 3.1.0 0.9.2 1.x 1.2-setup 1_html_introduction 2fa 404".split(
    " ",
  ),
)("%s has no prefix", (name) => expect(splitPrefix(name, [...DEFAULT])).toEqual({ rest: name }));

test("an option chooses the delimiters or turns prefixes off", async () => {
  expect((await site(["1_a.md", "2-b.md"], { orderPrefixes: ["_"] })).urls).toEqual(["/2-b/", "/a/"]);
  expect((await site(["1__a.md"], { orderPrefixes: false })).urls).toEqual(["/1__a/"]);
});

test.each([
  [
    ["api/3.1.0/auth.md", "api/4.1.0/auth.md", "2025-03-09-outage.md"],
    ["/2025-03-09-outage/", "/api/3.1.0/auth/", "/api/4.1.0/auth/"],
  ],
  [
    ["cli/index.md", "cli/cli.md"],
    ["/cli/", "/cli/cli/"],
  ],
  [["iOS SDK/start.md"], ["/ios-sdk/start/"]],
  [
    ["größe/入門.md".normalize("NFD"), "हिन्दी.md"],
    ["/größe/入門/", "/हिन्दी/"],
  ],
  [["2__indexing.md"], ["/indexing/"]],
  [
    ["constructor/a.md", "toString.md"],
    ["/constructor/a/", "/tostring/"],
  ],
  [
    ["c++.md", "c#.md", "c.md", "100%.md", "[id].md", "$app.md", "Q&A.md"],
    ["/$app/", "/100-percent/", "/c-plus-plus/", "/c-sharp/", "/c/", "/id/", "/q-and-a/"],
  ],
  [
    ["a/README.md", "b/_index.md", "c/01-INDEX.MD", "d.markdown"],
    ["/a/", "/b/", "/c/", "/d/"],
  ],
  [
    ["a/README.md", "a/index.md"],
    ["/a/", "/a/readme/"],
  ],
  [
    ["404.md", "static/a.md"],
    ["/404/", "/static/a/"],
  ],
  [["_partial.md", "_drafts/a.md", ".hidden.md", "node_modules/a/README.md", "notes.txt"], []],
])("%j is at %j", async (files, urls) => {
  expect(await site(files)).toMatchObject({ urls, problems: [] });
});

test.skipIf(process.platform === "win32")("a question mark is dropped", async () => {
  expect((await site(["what?.md"])).urls).toEqual(["/what/"]);
});

test.each([
  ["1-setup.md", "2-setup.md"],
  ["billing.md", "billing/index.md"],
  ["a.md", "a.mdx"],
  ...(process.platform === "linux" ? [["Setup.md", "setup.md"]] : []),
])("%s and %s clash, and the error names both", async (first, second) => {
  const { errors } = await site([first, second]);
  expect(errors).toEqual([expect.stringMatching(`^${second}:1 .*${first}:1 both have the URL`)]);
});

test.each([
  ["page-data/a.md", "Gatsby keeps"],
  ["index/a.md", "Gatsby stores"],
  ["!!!.md", "Nothing of the name"],
])("%s cannot have a URL", async (file, reason) => {
  expect((await site([file])).errors).toEqual([expect.stringContaining(reason)]);
});

test("a page cannot share its URL with a React page, but a generated one gives way", async () => {
  const { errors, page } = await site({ "a.md": "", "/src/pages/a.tsx": "", "/src/pages/index.tsx": "" });
  expect(errors).toEqual([expect.stringContaining("src/pages/a.tsx")]);
  expect(page("/").kind).toBe("code");
});

test("an MDX page in src/pages is a warning unless that is a root", async () => {
  const files = ["/src/pages/a.mdx"];
  expect((await site(files)).warnings).toEqual([expect.stringMatching(/^src\/pages\/a.mdx:1 .*under no root/)]);
  expect(await site(files, { roots: ["src/pages"] })).toMatchObject({ urls: ["/a/"], problems: [] });
});

test("path and slug move a page", async () => {
  const { urls, outline } = await site({
    "old/a.md": front("path: /New/Place"),
    "guides/b.md": front("slug: renamed"),
    "guides/c.md": front("path: ../up/"),
    "start.md": front("slug: /"),
  });
  expect(urls).toEqual(["/", "/guides/renamed/", "/new/place/", "/up/"]);
  expect(outline).toEqual(["Start", "Guides", "  B", "New", "  A", "C"]);
});

test.each(["../../out", "https://example.com/a"])("the path %s is refused at its line", async (path) => {
  expect((await site({ "a.md": front(`title: A\npath: ${path}`) })).errors).toEqual([
    expect.stringMatching(/^a.md:3 .*not a path/),
  ]);
});

test("trailingSlash reaches pages and links", async () => {
  const { urls, links } = await site(
    { "index.md": "[a](./node.js.md#top)", "node.js.md": "" },
    { run: { trailingSlash: "never" } },
  );
  expect([urls, links("/")]).toEqual([["/", "/node.js"], ["/node.js#top"]]);
});

test("roots merge, and a glob fills its mount", async () => {
  const files = [
    "packages/index.md",
    "/content/packages/core/docs/README.md",
    "/content/packages/ui/docs/a.md",
    "/content/packages/none/src/b.md",
  ];
  expect((await site(files)).urls).toEqual(["/packages/", "/packages/core/", "/packages/ui/a/"]);
});

test("a file under two roots is made once, by the nearer", async () => {
  const roots = ["content/docs", { path: "content/docs/api", mount: "/reference" }];
  expect((await site(["a.md", "api/b.md"], { roots })).urls).toEqual(["/a/", "/reference/b/"]);
});

test("a root may lie outside the site", async () => {
  const other = folder(["far.md"]);
  expect((await site([], { roots: [{ path: `${other}/content/*`, mount: "/x/*" }] })).urls).toEqual(["/x/docs/far/"]);
});

test("a missing root is an error, and a glob without a match is not", async () => {
  const { errors } = await site([], { roots: ["nowhere", "none/*/docs"] });
  expect(errors).toEqual([expect.stringMatching(/^gatsby-config.ts:1 {2}The root "nowhere"/)]);
});

test("symbolic links are followed, without looping", async () => {
  const path = folder(["a/page.md", "/elsewhere/linked.md"]);
  symlinkSync(`${path}/elsewhere`, `${path}/content/docs/b`, "junction");
  symlinkSync(`${path}/content/docs`, `${path}/content/docs/a/loop`, "junction");
  expect(await site(path)).toMatchObject({ urls: ["/a/page/", "/b/linked/"], problems: [] });
});

test("a redirect that clashes is an error naming both", async () => {
  const { errors } = await site({
    "a.md": front("redirect_from: [/B, /old]"),
    "b.md": "",
    "c.md": front("aliases: /old/"),
  });
  expect(errors).toEqual([
    expect.stringMatching(/^a.md:2 .*the page b.md/),
    expect.stringMatching(/^c.md:2 .*the redirect at a.md:2/),
  ]);
});

test("a redirect cannot leave the site's folder", async () => {
  const { model } = await site({ "g/a.md": front("aliases: [../../../up, near.html]") });
  expect([...model.redirects.keys()]).toEqual(["up", "g/near.html"]);
});
