import { ownContent, readRecord } from "gatsby-plugin-docs-navigation/tools";
import { expect, test } from "vitest";
import { site as build } from "../../../plugins/gatsby-plugin-docs-navigation/testing";
import { change } from "../site/files";
import { readFlags } from "../terminal";
import { command, MANIFEST, newSite, PLUGIN, setUp } from "../testing";
import { readUrl } from "./answers";

const PAGES = [
  "content/categories.ts",
  "content/docs/about.md",
  "content/docs/guides/1__write-a-page.md",
  "content/docs/guides/2__navigation.md",
  "content/docs/index.md",
  "content/menus.ts",
];
const under = (site, pattern) => site.files().filter((path) => pattern.test(path));

test("setup names the site, replaces the samples, and removes what only the starter needs", async () => {
  const site = newSite();
  const title = 'Café: "<b>" & $& #1';
  const summary = await setUp(site, { title, url: "example.org/kb/", accent: "teal" });
  expect(summary).toContain(
    [
      "Setup removes:",
      "the samples in content/ (1 file)",
      "e2e/plugin/ (2 files)",
      `the tests in ${PLUGIN}/ (1 file)`,
      "tools/bench/ (1 file)",
      "vitest.config.mts",
    ].join("\n  "),
  );
  expect(under(site, /^content|test\.|bench|^e2e/)).toEqual([...PAGES, "e2e/site/navigation.spec.ts"]);
  expect(site.json("package.json")).toEqual({
    name: "cafe-b-1-docs",
    workspaces: [PLUGIN, "tools/*"],
    scripts: { setup: MANIFEST.scripts.setup, import: MANIFEST.scripts.import, test: "playwright test" },
    dependencies: MANIFEST.dependencies,
    devDependencies: { tsx: "^4.0.0" },
  });
  expect(site.read("playwright.config.ts")).not.toMatch(/plugin/);
  expect(site.read("gatsby-config.ts")).toMatch(
    /title: 'Café[^]*siteUrl: "https:\/\/example.org"[^]*pathPrefix: "\/kb"/,
  );
  expect(site.read("README.md")).toMatch(/^# Café: "\\<b\\>"[^]*<https:\/\/example.org\/kb\/>[^]*--prefix-paths/);
  expect(site.read("src/styles/theme.css")).toMatch(/--accent: light-dark\(#00\w+, #\w+\)/);
  expect(ownContent(site.path, readRecord(site.path)), "an import needs no --force").toEqual([]);

  const built = await build(site.path, { components: undefined });
  expect(built.problems).toEqual([]);
  expect(built.page("/").title).toBe(title);
  expect(built.outline).toEqual(["Welcome", "First steps", "  Write a page", "  Arrange the navigation", "About"]);
  expect(new Map(built.model.menus).get("main")).toMatchObject([{ title: "Guides" }, { title: "About" }]);
});

test("a second run changes only what it is told to, and may pack", async () => {
  const site = newSite();
  await setUp(site, { title: "Kiln", url: "https://kiln.dev", accent: "teal" });
  const before = site.snapshot();
  await setUp(site);
  expect(site.snapshot()).toEqual(before);

  await setUp(site, { packed: true });
  expect([site.has("plugins"), site.has("tools")]).toEqual([false, false]);
  expect(site.json("package.json")).toMatchObject({
    scripts: { setup: "docs-starter setup", import: "docs-import" },
    dependencies: { "gatsby-plugin-docs-navigation": "file:packed/gatsby-plugin-docs-navigation-1.0.0.tgz" },
    devDependencies: { "docs-import": "file:packed/docs-import-1.0.0.tgz" },
  });
  expect(site.json("package.json").workspaces).toBeUndefined();
  expect(site.read("gatsby-config.ts")).toContain('from "gatsby-plugin-docs-navigation/folders"');
  expect(site.read("README.md")).toMatch(/^# Kiln[^]*kiln\.dev[^]*`packed\/`/);
  site.commit();
  expect(site.git("ls-files", "packed").split("\n")).toHaveLength(3);

  await setUp(site, { title: "Oven" });
  expect(site.read("README.md")).toMatch(/^# Oven[^]*npm run import[^]*`packed\/`/);
  expect(site.json("package.json").scripts.import).toBe("docs-import");
});

test.each([
  "content/docs/more.md",
  "content/docs/mine.md",
  "README.md",
  "vitest.config.mts",
  "e2e/plugin/features/a.spec.ts",
  "e2e/plugin/mine.spec.ts",
  "tools/bench/run.ts",
  `${PLUGIN}/model/build.test.ts`,
])("the owner's %s stays", async (path) => {
  const site = newSite();
  site.edit({ [path]: "// Mine\n" });
  const summary = await setUp(site, { accent: "teal" });
  expect(site.read(path)).toBe("// Mine\n");
  expect(site.has("e2e/plugin/features/b.spec.ts")).toBe(false);
  expect(summary).toMatch(new RegExp(`(added:\n  |because )${path}`));
  expect(site.has("content/docs/about.md")).toBe(!path.startsWith("content"));
});

test("other line ends are no change, and an emptied content/ gets the first pages", async () => {
  const site = newSite();
  site.edit(Object.fromEntries(site.files().map((path) => [path, (text) => text.replaceAll("\n", "\r\n")])));
  site.edit({ "content/docs/index.md": null, "content/docs/more.md": null, [`${PLUGIN}/.DS_Store`]: "" });
  expect(await setUp(site, { packed: true, title: "Kiln" })).not.toContain("It keeps");
  expect(under(site, /^(content|plugins|tools|e2e\/plugin)/)).toEqual(PAGES);
  for (const path of ["package.json", "gatsby-config.ts", "playwright.config.ts"])
    expect(site.read(path)).not.toMatch(/[^\r]\n/);
});

test("the owner's own tests keep their runner and packages, and their scripts and workspaces stay", async () => {
  const site = newSite();
  const scripts = { ...MANIFEST.scripts, api: "tsx tools/api/run.ts" };
  site.edit({
    "src/mine.test.ts": 'import fc from "fast-check";',
    "tools/api/package.json": "{}",
    "package.json": { ...MANIFEST, name: "mine", scripts },
  });
  await setUp(site, { packed: true });
  expect(site.json("package.json")).toMatchObject({
    name: "mine",
    workspaces: ["tools/*"],
    scripts: { test: scripts.test, api: scripts.api },
    devDependencies: MANIFEST.devDependencies,
  });
  expect(site.read("vitest.config.mts")).toContain('"src/**/*.test.ts"');
  expect(site.has("src/mine.test.ts")).toBe(true);
});

test.each([
  [{ [`${PLUGIN}/index.ts`]: "Mine" }, /--packed removes:\n {2}plugins.*index.ts[^]*without --packed/],
  [{ "tools/import/mine.ts": "" }, /--packed removes:\n {2}tools\/import\/mine.ts/],
  [{ "gatsby-node.ts": `\nimport "./${PLUGIN}/base/urls";` }, /need the plugin's folder:\n {2}gatsby-node.ts:2/],
  [{ ".starter.json": "<<<<<<<" }, /\.starter\.json:1 {2}The file is missing or damaged/],
  [{ "package.json": "{" }, /package\.json:1 {2}The file cannot be read/],
  [{ "playwright.config.ts": "\nexport default {" }, /playwright\.config\.ts:2 {2}The file cannot be read/],
])("what cannot be packed is refused, and nothing changes: %#", async (files, message) => {
  const site = newSite();
  site.edit(files);
  const before = site.snapshot();
  await expect(setUp(site, { packed: true })).rejects.toThrow(message);
  expect(site.snapshot()).toEqual(before);
});

test("a value that has no place in the configuration is named", async () => {
  const site = newSite();
  site.edit({ "gatsby-config.ts": 'import siteMetadata from "./about";\nexport default { siteMetadata };' });
  expect(await setUp(site, { title: "Kiln" })).toContain(
    'gatsby-config.ts:1  Setup finds no place for { title: "Kiln" }',
  );
});

test("a failure while writing puts everything back", () => {
  const site = newSite();
  const before = site.snapshot();
  const changes = [
    ["README.md", Buffer.from("New")],
    ["new/file", Buffer.from("New")],
    ["tools/bench/run.ts", null],
    ["src", Buffer.from("In place of a folder")],
  ];
  expect(() => change(site.path, new Map(changes))).toThrow(/EISDIR|EPERM/);
  expect([site.snapshot(), site.has("new")]).toEqual([before, false]);
});

test("the command asks until an answer is good, lists what it will do, and waits for a yes", () => {
  const site = newSite();
  const before = site.snapshot();
  const run = (input) => command(site, ["setup", "--url=kiln.dev", "--no-install"], { input });
  expect(run("Kiln\nteal\n")).toEqual({ status: 2, output: expect.stringMatching(/Setup removes:[^]*add --yes/) });
  expect(run("\n\n\n")).toEqual({ status: 2, output: expect.stringContaining("Nothing is changed.") });
  expect(site.snapshot()).toEqual(before);
  expect(run("Kiln\ntael\nteal\ny\n")).toEqual({
    status: 0,
    output: expect.stringMatching(/^Title of the site \(Docs\): Colour.*"tael" is no colour[^]*Next: npm install/),
  });
  expect(site.read("gatsby-config.ts")).toMatch(/"Kiln"[^]*"https:\/\/kiln.dev"/);
});

test("the flags hold when npm keeps them, because the -- is missing", () => {
  const read = (env) => readFlags([], { texts: ["title"], switches: ["packed", "no-install"], usage: "" }, env);
  expect(read({})).toMatchObject({ title: undefined, packed: false, "no-install": false });
  expect(read({ npm_config_title: "Kiln", npm_config_packed: "true", npm_config_install: "" })).toMatchObject({
    title: "Kiln",
    packed: true,
    "no-install": true,
  });
  expect(() => read({ npm_config_title: "true" })).toThrow('Put "--" before');
});

test.each(["kiln", "ftp://kiln.dev", "https://a:b@kiln.dev", "kiln.dev/?a", "my site.dev", "javascript:alert(1)"])(
  "%j is no address",
  (text) => expect(readUrl(text)).toBeUndefined(),
);
