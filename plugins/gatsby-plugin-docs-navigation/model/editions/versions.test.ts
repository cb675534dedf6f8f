import fc from "fast-check";
import { expect, test } from "vitest";
import { front, site } from "../../testing";
import { declare, editions, labels, menu, old, redirects } from "./testing";

const TWO = { versions: ["2.0", old()] };
const switcher = (built, url) => built.view(url).versions.map((link) => link.url);

test("an old version has a prefix, and the current one a permanent link", async () => {
  const declared = {
    versions: [
      { ...old("Next"), path: "dev" },
      { name: "2.0", current: true },
      old(),
      { name: "0.9", url: "https://old.example.com" },
    ],
  };
  const built = await editions(
    { "a.md": "", "fr/a.md": "", "1.0:a.md": "", "1.0:fr/a.md": "", "Next:a.md": "" },
    declared,
  );
  expect(built.urls).toEqual(["/1.0/a/", "/a/", "/dev/a/", "/fr/1.0/a/", "/fr/a/"]);
  expect(redirects(built)).toEqual({ "/2.0": "/", "/2.0/a": "/a/", "/fr/2.0": "/fr/", "/fr/2.0/a": "/fr/a/" });
  expect(switcher(built, "/fr/a/")).toEqual(["/dev/a/", "/fr/a/", "/fr/1.0/a/", "https://old.example.com"]);
  expect(built.view("/1.0/a/").languages[1].url).toBe("/fr/1.0/a/");
  expect(built.view("/fr/1.0/a/")).toMatchObject({
    notCurrent: { status: "old", version: "1.0", current: "2.0", url: "/fr/a/" },
    canonical: "/fr/a/",
  });
  expect(built.view("/dev/a/")).toMatchObject({ notCurrent: { status: "unreleased" }, languages: [] });
  expect([built.view("/a/").notCurrent, built.problems]).toEqual([undefined, []]);
});

test("the version follows the mount that all roots share", async () => {
  const files = {
    "a.md": "",
    "home.md": front("slug: /"),
    "fr/a.md": "",
    "1.0:a.md": "[h](/) [a](/docs/a/) [n](/docs/2.0/a/)",
    "1.0:fr/b.md": "",
  };
  const built = await editions(files, TWO, { roots: [{ path: "content/docs", mount: "/docs/" }] });
  expect(built.urls).toEqual([
    "/",
    "/docs/1.0/a/",
    "/docs/a/",
    "/fr/",
    "/fr/docs/1.0/a/",
    "/fr/docs/1.0/b/",
    "/fr/docs/a/",
  ]);
  expect(built.links("/fr/docs/1.0/a/")).toEqual(["/fr/", "/fr/docs/1.0/a/", "/fr/docs/a/"]);
  expect([switcher(built, "/"), built.problems]).toEqual([["/", "/docs/1.0/"], []]);
});

test("a link, menu item or entry resolves in the reader's version, and then in the current one", async () => {
  const built = await editions(
    {
      "/content/menus.ts": 'export default { main: [{ title: "G", url: "/guides/" }, { title: "N", url: "/news/" }] }',
      "guides/a.md": "[old](/1.0/a/) [file](../../versions/1.0/a.md)",
      "news.md": "# What is new",
      "1.0:guides/a.md": "",
      "1.0:a.md": "[g](/guides/) [n](./news.md)",
      "1.0:table-of-contents.json": ["a", "guides/a", "news"],
    },
    TWO,
  );
  expect([menu(built, "/1.0/a/"), built.links("/1.0/a/")]).toEqual([
    ["G /1.0/guides/", "N /news/"],
    ["/1.0/guides/", "/news/"],
  ]);
  expect([labels(built, "/1.0/"), built.navigation("/1.0/guides/a/").next]).toEqual([
    ["A", "A", "What is new"],
    undefined,
  ]);
  expect([built.links("/guides/a/"), built.problems]).toEqual([["/1.0/a/", "/1.0/a/"], []]);
});

test("a switcher goes by path, redirect, file name and ancestor, and a canonical URL only by the first two", async () => {
  const built = await editions(
    {
      "same.md": "",
      "renamed.md": front("redirect_from: [/first, /second]"),
      "deep/moved.md": "",
      "x/twice.md": "",
      "y/twice.md": "",
      "1.0:same.md": "",
      "1.0:second.md": "",
      "1.0:moved.md": "",
      "1.0:twice.md": "",
      "1.0:x/gone.md": "",
      "0.1:first.md": "",
    },
    { versions: ["2.0", old(), old("0.1")] },
  );
  const urls = ["same", "second", "moved", "x/gone", "twice"].map((key) => `/1.0/${key}/`);
  expect(urls.map((url) => switcher(built, url)[0])).toEqual(["/same/", "/renamed/", "/deep/moved/", "/x/", "/"]);
  expect(urls.map((url) => built.view(url).canonical)).toEqual([
    "/same/",
    "/renamed/",
    undefined,
    undefined,
    undefined,
  ]);
  for (const url of ["/renamed/", "/0.1/first/"])
    expect(switcher(built, url)).toEqual(["/renamed/", "/1.0/second/", "/0.1/first/"]);
});

test("a version has its own categories, or else the site's, and equal files share a document", async () => {
  const built = await editions(
    {
      "/content/categories.ts": 'export default { x: { name: "Ex" }, y: { name: "Why" }, z: {} }',
      "x/a.md": "Same",
      "y/a.md": "",
      "1.0:x/a.md": "Same",
      "0.1:x/a.md": "",
      "0.1:categories.ts": 'export default { x: { name: "Older" } }',
    },
    { versions: ["2.0", old(), old("0.1")] },
  );
  expect([built.page("/1.0/x/").title, built.page("/0.1/x/").title]).toEqual(["Ex", "Older"]);
  expect(built.problems).toEqual([expect.stringContaining('"z" names no folder')]);
  expect(built.page("/1.0/x/a/").source.document).toBe(built.page("/x/a/").source.document);
});

test.each([
  ['languages: [\n"en",\n"jp"]', /:3 .*"jp" is not the tag of a language. Did you mean "ja"/],
  ['languages: [\n"en",\n"pt_BR"]', /:3 .*Did you mean "pt-BR"/],
  ['languages: ["en",\n"fr",\n"fr"]', /:3 .*listed twice/],
  [
    'languages: ["en",\n"fr",\n{ tag: "fr-CA", folder: "FR" }]',
    /:3 .*"fr" and "fr-CA" both have the prefix \/fr\/. Give one another "folder"/,
  ],
  ['languages: ["en",\n{ tag: "fr", lables: {} }]', /:2 .*no key "lables". Did you mean "labels"/],
  ['versions: ["2",\n{ name: "V 1" },\n{ name: "x", path: "v-1" }]', /:3 .*"V 1" and "x" both have the prefix \/v-1\//],
  ['versions: ["2",\n{ name: "1", roots: ["none"] }]', /:2 .*The root "none" is not a folder/],
  ['versions: ["2",\n{ name: "1", git: "v1" }]', /:2 .*no git repository/],
  ['versions: [{ name: "2", current: true },\n{ name: "1", current: true }]', /:2 .*Both "2" and "1" are current/],
  ['versions: [\n{ name: "2", url: "https://example.com" }]', /:2 .*cannot be the current one/],
  ['versions: ["2",\n"a"]', /:2 .*needs the URL \/a\/, which a.md has. .*another "path"/],
  ['versions: [\n"a"]', /:2 .*needs the URL \/a\/, which a.md has/],
  ['languages: ["en",\n{ tag: "fr", folder: "a" }]', /:2 .*needs the URL \/a\/, which a.md has. .*another "folder"/],
  ['versions: ["2",\n"page-data"]', /:2 .*Gatsby keeps the data/],
])("%j is an error", async (text, message) => {
  const { errors } = await site({ "/content/editions.ts": `export default { ${text} };`, "a.md": "", "b.a.md": "" });
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(errors[0]).toMatch(/^content\/editions\.ts:/);
});

test("no switcher, notice, canonical or hreflang link of any site leads nowhere", async () => {
  const name = fc.constantFrom("a", "b", "1-c", "index");
  const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("/"));
  const page = fc.record({
    version: fc.constantFrom("", "", "1.0:", "3.0:"),
    language: fc.constantFrom("", "", "fr", "ar"),
    hasSuffix: fc.boolean(),
    path,
    setting: fc.oneof(
      fc.constantFrom("", "", "hidden: true", "draft: true"),
      path.map((each) => `slug: /${each}`),
      path.map((each) => `aliases: [/${each}]`),
    ),
  });
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(page, { maxLength: 14, size: "max" }),
      fc.constantFrom("/", "/docs/"),
      async (pages, mount) => {
        const files = pages.map(({ version, language, hasSuffix, path: stem, setting }) => [
          `${version}${!language ? stem : hasSuffix ? `${stem}.${language}` : `${language}/${stem}`}.md`,
          front(setting),
        ]);
        const declared = {
          languages: ["en", "fr", "ar"],
          versions: [old("3.0"), { name: "2.0", current: true }, old()],
        };
        const built = await editions({ "1.0:.keep": "", "3.0:.keep": "", ...Object.fromEntries(files) }, declared, {
          roots: [{ path: "content/docs", mount }],
        });
        const urls = new Set([...built.byPath.values()].map(({ url }) => url));
        for (const url of urls) {
          const { languages, versions, notCurrent, canonical } = built.view(url);
          const targets = [...languages, ...versions, notCurrent, canonical && { url: canonical }].flatMap(
            (link) => link?.url ?? [],
          );
          expect(targets.filter((target) => !urls.has(target))).toEqual([]);
          expect(
            [...languages, ...versions].filter((link) => link.isCurrent && link.url !== url && built.page(url).source),
          ).toEqual([]);
          // What is listed for search engines is canonical itself.
          for (const listed of [canonical ?? [], ...languages.map((link) => (link.isAlternate ? link.url : []))].flat())
            expect(built.view(listed).canonical).toBeUndefined();
          seen += targets.length;
        }
        for (const { to } of built.redirects.values()) expect(urls).toContain(to.url);
      },
    ),
    { seed: 13, numRuns: 80 },
  );
  expect(seen).toBeGreaterThan(5000);
}, 60_000);

test("an editions.ts that declares nothing changes no URL", async () => {
  expect((await site({ ...declare({}), "fr/a.md": "" })).urls).toEqual(["/fr/a/"]);
});
