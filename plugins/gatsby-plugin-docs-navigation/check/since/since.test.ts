import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { gitIn } from "../../content/testing";
import { posts } from "../../model/blog/testing";
import { folder, front } from "../../testing";
import { changed, compare, config, prose } from "./testing";

const [A, B, C] = ["a", "b", "c"].map((seed) => prose(seed));
const TEMPLATE = prose("t", 100);

test.each([
  [
    "a new order prefix or extension",
    { "1-a.md": A, "g/b.md": B },
    { "2-a.mdx": { from: "1-a.md" }, "3-g": { from: "g" } },
    [],
  ],
  ["a move with a redirect", { "a.md": A }, { "a.md": null, "b.md": front("redirect_from: /a", A) }, []],
  ["a draft that goes", { "a.md": front("draft: true"), "b.md": B }, { "a.md": null }, []],
  ["a page that React now makes", { "a.md": A }, { "a.md": null, "/src/pages/a.tsx": "" }, []],
  [
    "a URL that the host serves",
    { "a.md": A },
    { "a.md": null, "/gatsby-config.ts": config('otherUrls: ["/a/"]') },
    [],
  ],
  ["a deletion", { "a.md": A, "b.md": B }, { "a.md": null, "c.md": C }, ["/a/"]],
  ["a page made a draft", { "a.md": A }, { "a.md": front("draft: true", A) }, ["/a/"]],
  [
    "React pages and static ones",
    { "/src/pages/a.tsx": "", "/static/b/index.html": "" },
    { "/src": null, "/static": null },
    ["/a/", "/b/"],
  ],
  ["a new slug", { "a.md": A }, { "a.md": front("slug: b", B) }, ["/a/ is /b/"]],
  ["a rename", { "a.md": A }, { "a.md": null, "b.md": `${A.replaceAll(" ", "\n")} ${prose("n", 10)}` }, ["/a/ is /b/"]],
  ["a move with a rewrite", { "a.md": `# Setup\n${A}` }, { "a.md": null, "g/a.md": `# Setup\n${B}` }, ["/a/ is /g/a/"]],
  [
    "another page of that name",
    { "a.md": `# One\n${A}` },
    { "a.md": null, "g/a.md": `# Two\n${B}` },
    ["/a/ may be /g/a/"],
  ],
  ["a merge", { "a.md": A, "b.md": B }, { "a.md": null, "b.md": `${B} ${A}` }, ["/a/ is /b/"]],
  ["a split", { "a.md": `${B} ${C}` }, { "a.md": null, "b.md": `${B} c0`, "c.md": C }, ["/a/ may be /b/"]],
  ["two copies", { "a.md": A }, { "a.md": null, "b.md": A, "c.md": A }, ["/a/ may be /b/"]],
  [
    "a page from the same template",
    { "a.md": TEMPLATE + A, "b.md": TEMPLATE + B },
    { "a.md": null, "c.md": TEMPLATE + C },
    ["/a/"],
  ],
  [
    "a text without spaces",
    { "a.md": "安装之前请先阅读这些说明然后运行命令" },
    { "a.md": null, "b.md": "安装之前请先阅读这些说明再运行" },
    ["/a/ is /b/"],
  ],
  [
    "a folder",
    { "g/a.md": "", "g/b.md": "" },
    { h: { from: "g" } },
    ["/g/ is /h/", "/g/a/ is /h/a/", "/g/b/ is /h/b/"],
  ],
  [
    "a redirect",
    { "a.md": front("aliases: [/Old.html, /x]") },
    { "a.md": front("aliases: [/old.html, /x/]") },
    ["/Old.html is /a/"],
  ],
  [
    "a mount",
    { "a.md": A },
    { "/gatsby-config.ts": config('roots: [{ path: "content/docs", mount: "/docs" }]') },
    ["/a/ is /docs/a/"],
  ],
  [
    "a root that moved",
    { "a.md": A, "b.md": B },
    { "/docs": { from: "/content/docs" }, "/docs/b.md": null, "/gatsby-config.ts": config('roots: ["docs"]') },
    ["/b/"],
  ],
  ["a rule for prefixes", { "1-a.md": A }, { "/gatsby-config.ts": config("orderPrefixes: false") }, ["/a/ is /1-a/"]],
])("%s", async (_, files, changes, lost) => {
  const site = changed(files, changes);
  const status = () => site.git("status", "--porcelain", "--ignored", "-uall") + site.git("diff");
  const before = status();
  const result = await site.compare();
  expect([result.lost, result.fails, status()]).toEqual([lost, lost.length > 0, before]);
});

test("a lost anchor is a warning that names its successor", async () => {
  const { problems, anchors, fails } = await changed(
    {
      "a.md": "# A\n## One\n## Install\n## Two\n## Moved\n## Kept\n## Option\n## Gone\nx[^1]\n\n[^1]: y",
      "b.md": "# B\n## V{{ v }}",
      "/content/variables.ts": "export default { v: 1 };",
    },
    {
      "a.md": "# New\n## One\n## Set up\n## Two\n## Other {#kept}\n## Options",
      "b.md": "# B\n## V{{ v }}\n## Moved",
      "/content/variables.ts": "export default { v: 2 };",
    },
  ).compare();
  expect(anchors.map(({ url, successor }) => `${url} ${successor}`)).toEqual([
    "/a/#install /a/#set-up",
    "/a/#moved /b/#moved",
    "/a/#option /a/#options",
    "/a/#gone undefined",
    "/b/#v1 /b/#v2",
  ]);
  expect([problems.length, fails]).toEqual([5, false]);
});

test("the headings of a rewritten page are not paired by their order", async () => {
  const { anchors } = await changed({ "a.md": "# A\n## One\n## Two" }, { "a.md": "# A\n## Red\n## Blue" }).compare();
  expect(anchors).toEqual([{ url: "/a/#one" }, { url: "/a/#two" }]);
});

const BLOG = {
  "blog/index.md": front("blog: true", "# News"),
  ...Object.fromEntries(Object.entries(posts(10)).map(([name, text]) => [`blog/${name}`, text])),
};

test("a new post loses nothing, though it moves the others to later pages", async () => {
  expect((await changed(BLOG, { "blog/2021-01-01-new.md": "# New" }).compare()).problems).toEqual([]);
});

test("a blog's lists and feeds are URLs too", async () => {
  const files = { ...BLOG, "blog/2019-01-01-a.md": front("tags: [x, y]", A) };
  const fewer = await changed(files, {
    "blog/2019-01-01-a.md": front("tags: [x]", A),
    "blog/2020-01-01-p.md": null,
  }).compare();
  expect(fewer.lost.sort()).toEqual([
    "/blog/2020-01-01-p/",
    "/blog/page/2/ may be /blog/",
    "/blog/tags/y/ may be /blog/tags/",
  ]);
  const renamed = await changed(files, { news: { from: "blog" } }).compare({ fix: true });
  expect([renamed.fixes.length, renamed.lost.sort()]).toEqual([
    12,
    [
      "/blog/archive/ is /news/archive/",
      "/blog/atom.xml",
      "/blog/page/2/ is /news/page/2/",
      "/blog/rss.xml",
      "/blog/tags/ is /news/tags/",
      "/blog/tags/x/ is /news/tags/x/",
      "/blog/tags/y/ is /news/tags/y/",
    ],
  ]);
});

const editions = (value) => ({ "/content/editions.ts": `export default ${JSON.stringify(value)};` });

test("a move in every edition is one problem, and one redirect mends it", async () => {
  const site = changed(
    {
      ...editions({ languages: ["en", "fr", "de"], versions: ["2", { name: "1", roots: ["one"] }] }),
      "a.md": A,
      "fr/a.md": B,
      "de/index.md": "",
      "/one/a.md": A,
    },
    { "b.md": { from: "a.md" }, "fr/b.md": { from: "fr/a.md" } },
  );
  expect((await site.compare()).problems).toEqual([
    'b.md:1  The URL /a/ was served at "HEAD", and is lost. So are /fr/a/, /de/a/, /2/a/, /fr/2/a/, /de/2/a/. It is now /b/. Add /a/ to "redirect_from" in b.md, or run the check with --fix.',
  ]);
  const { lost, fixes, problems } = await site.compare({ fix: true });
  expect([lost, problems, fixes.map(({ file }) => file)]).toEqual([[], [], ["content/docs/b.md"]]);
});

test("a version from git that is dropped has lost its URLs", async () => {
  const { path, git, commit } = changed({ "a.md": A }, {});
  git("tag", "v1");
  commit(editions({ versions: ["2", { name: "1", git: "v1" }] }));
  expect((await compare(path)).lost).toEqual([]);
  commit(editions({ versions: ["2"] }));
  const { lost, fixes } = await compare(path, { ref: "HEAD~", fix: true });
  expect([lost, fixes]).toEqual([["/1/ may be /", "/1/a/ may be /a/"], []]);
});

test("a site in a folder, with roots beside it and outside the repository, that has itself moved", async () => {
  const outside = `${folder({ "x.md": "" })}/content/docs`;
  const roots = `roots: [require("node:path").resolve("../content/docs"), { path: "${outside}", mount: "/more" }]`;
  const { path } = changed(
    { "/gatsby-config.ts": "export default {};", "/web/gatsby-config.ts": config(roots), "a.md": A },
    { "b.md": { from: "a.md" }, "/site": { from: "/web" } },
  );
  const { status, stdout } = run(`${path}/site`, "--since", "HEAD");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /error +..\/content\/docs\/b.md:1 +The URL \/a\/ [^]*outside the repository[^]*Since HEAD: 1 of 4 URLs lost/,
  );
});

const run = (cwd, ...flags) =>
  spawnSync(process.execPath, [resolve(import.meta.dirname, "../../bin.js"), "check", ...flags], {
    cwd,
    encoding: "utf8",
  });

test("--fix alone is refused", () => {
  expect(run(folder({}), "--fix")).toMatchObject({ status: 2, stderr: expect.stringContaining("--fix needs --since") });
});

test("the old configuration finds today's packages", async () => {
  const files = {
    "/.gitignore": "node_modules",
    "/node_modules/mounts/index.js": 'exports.mount = "/old";',
    "/gatsby-config.ts": config('roots: [{ path: "content/docs", mount: require("mounts").mount }]'),
    "a.md": A,
  };
  expect((await changed(files, { "/gatsby-config.ts": config() }).compare()).lost).toContain("/old/a/ is /a/");
});

test("where it cannot be run, today's stands for it, and the check says so", async () => {
  const files = { "/gatsby-config.ts": `import "gone"; ${config()}`, "a.md": A };
  const { lost, problems } = await changed(files, { "/gatsby-config.ts": config(), "a.md": null }).compare();
  expect([lost, problems]).toEqual([
    ["/a/"],
    [expect.anything(), expect.stringMatching(/today's stands for it.*gone/)],
  ]);
});

test("a ref from before the site has lost nothing", async () => {
  const { path } = changed({}, { "/web/gatsby-config.ts": config('roots: ["."]') });
  expect(await compare(`${path}/web`)).toMatchObject({
    fails: false,
    problems: [expect.stringContaining("there was no site here")],
  });
});

test("without the ref it fails, and says how to get it", async () => {
  const { path, commit } = changed({ "a.md": A }, {});
  commit({ "a.md": null, "b.md": B });
  const shallow = `${folder({})}/clone`;
  gitIn(path, "clone", "--depth=1", `file://${path}`, shallow);
  for (const [site, ref, message] of [
    [shallow, "HEAD~1", "git fetch --unshallow origin"],
    [shallow, "origin/next", "git fetch --depth=1 origin next:refs/remotes/origin/next"],
    [folder({ "/gatsby-config.ts": config() }), "main", "in no git repository"],
  ])
    expect(await compare(site, { ref })).toMatchObject({ fails: true, problems: [expect.stringContaining(message)] });
  gitIn(shallow, "fetch", "--unshallow", "origin");
  expect((await compare(shallow, { ref: "HEAD~1" })).lost).toEqual(["/a/"]);
});
