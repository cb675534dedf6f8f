import { ownContent, readRecord } from "gatsby-plugin-docs-navigation/tools";
import { symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { change } from "../site/files";
import { command, lines, MANIFEST, packages, place, PLUGIN, setUp, STARTER, starter } from "../testing";
import { findBase } from "./base";
import { upgradeCommand } from "./command";
import { planUpgrade } from "./plan";
import { readSite } from "./site";
import { Starter } from "./starter";

const baseOf = (site, origin) => findBase(readSite(site.path), new Starter(origin.path));

function upgrade(site, origin) {
  const made = () => packages(origin.json(`${PLUGIN}/package.json`).version);
  const planned = planUpgrade(readSite(site.path), new Starter(origin.path), baseOf(site, origin), made);
  change(site.path, planned.changes);
  return planned;
}

/** The command without a process of its own, whose start takes seconds. */
function runIn({ path }, ...args) {
  const before = process.cwd();
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  process.chdir(path);
  try {
    return { status: upgradeCommand(args), output: log.mock.calls.join("\n") };
  } finally {
    process.chdir(before);
    log.mockRestore();
  }
}

/** Changes the line that ends in a number. */
const at = (number, words) => (text) => text.replace(new RegExp(`.* ${number}\n`), `${words}\n`);
const version = (number) => ({ [`${PLUGIN}/package.json`]: { version: number } });

const NEWER = {
  ...version("1.1.0"),
  [`${PLUGIN}/model/build.ts`]: null,
  [`${PLUGIN}/model/stages.ts`]: "New",
  [`${PLUGIN}/model/stages.test.ts`]: "New",
  "tools/import/cli.ts": "New",
  "tools/bench/new.ts": "New",
  "e2e/plugin/features/a.spec.ts": at(1, "New"),
  "e2e/plugin/features/new.spec.ts": "New",
  "e2e/site/navigation.spec.ts": at(1, "New"),
  "src/header.tsx": at(1, "New"),
  "src/footer.tsx": null,
  "src/layout/footer.tsx": at(1, "New")(lines("footer")),
  "gatsby-config.ts": (text) => text.replace("    logo", "    // New\n    logo"),
  "playwright.config.ts": (text) => text.replace("  ],", '    { name: "new", testMatch: "plugin/new.spec.ts" },\n  ],'),
  "package.json": {
    ...MANIFEST,
    description: "New",
    scripts: { ...MANIFEST.scripts, bench: "tsx tools/bench/new.ts", check: "new" },
    dependencies: { ...MANIFEST.dependencies, gatsby: "^5.1.0" },
    devDependencies: { ...MANIFEST.devDependencies, vitest: "^5.0.0" },
  },
  "content/docs/index.md": "New",
  "content/docs/new.md": "New",
  "static/logo.svg": "New",
  "README.md": "New",
};

const owners = (site) => Object.entries(site.snapshot()).filter(([path]) => /^(content|static|README)/.test(path));

test.each([
  ["without a record", false],
  ["that is not set up", true],
  ["that is set up", true, { title: "Kiln", url: "kiln.dev", accent: "teal" }],
  ["that is packed", true, { title: "Kiln", url: "kiln.dev", packed: true }],
])("a site %s takes the newer starter, and keeps its owner's edits", async (_, hasRecord, answers) => {
  const origin = starter(STARTER, { hasRecord });
  const site = origin.newSite();
  if (answers) await setUp(site, answers);
  site.commit({
    "src/header.tsx": at(9, "Mine"),
    "src/footer.tsx": at(9, "Mine"),
    "src/mine.tsx": "Mine",
    "gatsby-config.ts": (text) => text.replace(/siteUrl: .*/, 'siteUrl: "https://mine.dev",'),
    "package.json": (text) => text.replace('"gatsby":', '"cowsay": "1",\n"gatsby":'),
  });
  const before = owners(site);
  origin.release(NEWER);

  expect(upgrade(site, origin)).toMatchObject({ clashes: [], replaced: [], stillDeleted: [] });
  for (const path of ["src/header.tsx", "src/layout/footer.tsx"]) expect(site.read(path)).toMatch(/New[^]*Mine/);
  expect([site.has("src/footer.tsx"), site.read("src/mine.tsx")]).toEqual([false, "Mine"]);
  expect(site.read("gatsby-config.ts")).toMatch(/mine\.dev",\n {4}\/\/ New/);
  expect(site.read("e2e/site/navigation.spec.ts")).toContain("New");
  expect(site.json("package.json")).toMatchObject({
    scripts: { check: "new" },
    dependencies: { cowsay: "1", gatsby: "^5.1.0" },
  });
  expect(owners(site)).toEqual(before);
  expect(ownContent(site.path, readRecord(site.path)), "the samples are still known").toEqual([]);

  const tests = site.files().filter((path) => /\.test\.|^e2e\/plugin|bench|vitest/.test(path));
  expect(tests).toHaveLength(answers ? 0 : 8);
  expect(/bench|vitest|plugin\/new/.test(site.read("package.json") + site.read("playwright.config.ts"))).toBe(!answers);
  const code = site.files().filter((path) => /^(plugins|packed)\//.test(path) && !tests.includes(path));
  if (answers?.packed) {
    expect(code).toEqual([...packages("1.1.0").files.keys()].sort());
    expect(site.read("package.json").match(/file:packed\/.*-1\.1\.0\.tgz/g)).toHaveLength(3);
  } else {
    expect(code).toEqual(["index.ts", "model/stages.ts", "package.json"].map((name) => `${PLUGIN}/${name}`));
    expect(site.read("tools/import/cli.ts")).toBe("New");
  }

  // The next upgrade starts from this one, also where the owner has gone back to an older file.
  site.commit({ "src/header.tsx": lines("header") });
  origin.release({ "src/header.tsx": at(5, "Newest") });
  expect(upgrade(site, origin).clashes).toEqual([]);
  expect(site.read("src/header.tsx")).toBe(at(5, "Newest")(lines("header")));
  await setUp(site, { packed: true });
  expect(site.files().filter((path) => /^(plugins|tools|e2e\/plugin)/.test(path))).toEqual([]);
});

test.each([true, false])("a site that was cloned between releases finds its commit (record: %s)", (hasRecord) => {
  const origin = starter(STARTER, { hasRecord });
  origin.commit({ "src/header.tsx": at(1, "Before") });
  origin.commit({ "src/header.tsx": at(3, "Cloned") });
  const own = origin.git("rev-parse", "HEAD");
  const site = origin.newSite();
  // Only the edited file tells the commits apart.
  site.commit({ "src/header.tsx": at(9, "Mine") });
  origin.commit({ "src/header.tsx": at(5, "After") });
  origin.commit({ "src/new.tsx": "After" });
  expect(baseOf(site, origin)).toBe(own);
});

test.each([
  ["the starter shortens a file that the owner has rewritten", () => "Mine\n", () => "New\n"],
  ["both add lines that are nearly the same", (text) => `${text}.a {\nred\n}\n`, (text) => `.b {\nred\n}\n${text}`],
])("a later commit is not taken for the base when %s", (_, mine, theirs) => {
  const origin = starter();
  const site = origin.newSite();
  site.commit({ "src/header.tsx": mine });
  origin.commit({ "src/header.tsx": theirs });
  expect(baseOf(site, origin)).toBe(origin.git("rev-parse", "HEAD~1"));
});

test("a site whose plugin and single files were replaced by hand is merged from the release of its src/", () => {
  const origin = starter(STARTER, { hasRecord: false });
  const site = origin.newSite();
  const byHand = { ...version("1.1.0"), [`${PLUGIN}/index.ts`]: "Second", "src/page.tsx": at(1, "Second") };
  origin.commit({
    ...byHand,
    "src/header.tsx": at(1, "Second"),
    "src/footer.tsx": "",
    "e2e/site/navigation.spec.ts": "",
  });
  site.commit({ ...byHand, "src/header.tsx": at(9, "Mine") });
  origin.release({ ...version("1.2.0"), "src/page.tsx": (text) => text.replace("Second", "Third") });
  expect(upgrade(site, origin)).toMatchObject({ clashes: [], replaced: [] });
  expect(site.read("src/header.tsx") + site.read("src/page.tsx")).toMatch(/Second[^]*Mine[^]*Third/);
});

test("a site that installed the plugin as a package by hand gets new packages", () => {
  const origin = starter(STARTER, { hasRecord: false });
  const site = origin.newSite();
  site.commit({
    ...Object.fromEntries(
      site
        .files()
        .filter((path) => /^(plugins|tools|e2e\/plugin)/.test(path))
        .map((path) => [path, null]),
    ),
    "package.json": (text) => text.replace(`file:${PLUGIN}`, "file:docs-navigation.tgz"),
    "gatsby-config.ts": (text) => text.replace("./plugins/", ""),
  });
  origin.release(NEWER);
  expect(upgrade(site, origin).clashes).toEqual([]);
  expect(site.json("package.json").dependencies["gatsby-plugin-docs-navigation"]).toMatch(/^file:packed\/.*1\.1\.0/);
  expect(["plugins", "tools", "e2e/plugin"].filter(site.has)).toEqual([]);
});

test("what the owner has deleted stays deleted, and line ends stay", () => {
  const origin = starter();
  const site = origin.newSite();
  site.commit({
    "tools/import/cli.ts": null,
    "e2e/plugin/features/a.spec.ts": null,
    "e2e/plugin/features/b.spec.ts": null,
    "e2e/site/navigation.spec.ts": null,
    "src/header.tsx": (text) => at(9, "Mine")(text).replaceAll("\n", "\r\n"),
  });
  origin.release(NEWER);
  expect(upgrade(site, origin)).toMatchObject({ clashes: [], stillDeleted: ["e2e/site/navigation.spec.ts"] });
  expect(["tools/import", "e2e", "tools/bench/new.ts"].filter(site.has)).toEqual(["tools/bench/new.ts"]);
  expect(site.read("src/header.tsx")).toMatch(/New\r\n[^]*Mine\r\n/);
});

test("the command marks and lists the clashes, and names the edits that it replaces", () => {
  const origin = starter({ ...STARTER, "src/icon.png": "\0a" });
  const site = origin.newSite();
  site.commit({
    "src/header.tsx": at(1, "Mine"),
    "src/page.tsx": at(1, "Mine"),
    "src/icon.png": "\0mine",
    "gatsby-config.ts": (text) => text.replace("    logo", "    // Mine\n    logo"),
    "package.json": (text) => text.replace("^5.0.0", "5.0.1"),
    [`${PLUGIN}/index.ts`]: "Mine",
    [`${PLUGIN}/mine.ts`]: "Mine",
  });
  origin.release({ ...NEWER, "src/page.tsx": null, "src/icon.png": "\0new" });
  const { status, output } = command(site, ["upgrade", pathToFileURL(origin.path).href]);
  expect(output).toMatch(/^Upgrading from 1\.0\.0 \(\w{7}\) to 1\.1\.0/);
  expect(output).toContain(`still has them:\n  ${PLUGIN}/index.ts\n\n`);
  expect(output).toContain("markers in:\n  gatsby-config.ts\n  src/header.tsx\n  package.json\n\n");
  expect(output).toMatch(
    /and delete:\n {2}src\/page.tsx\n[^]*still yours:\n {2}src\/icon.png\n[^]*then run: npm install/,
  );
  expect(status).toBe(1);
  expect(site.read("src/header.tsx")).toContain("<<<<<<< HEAD\nMine\n=======\nNew\n>>>>>>> starter\n");
  expect(site.read("package.json")).toMatch(
    /"check": "new"[^]*HEAD\n.*"5.0.1",\n=======\n.*"\^5.1.0",\n>>>>>>> starter/,
  );
  expect(["src/page.tsx", "src/icon.png", `${PLUGIN}/mine.ts`].map(site.read).join("").match(/mine/gi)).toHaveLength(3);
});

test("--site does the same from the starter, for a site inside a larger repository, and only once", () => {
  const origin = starter(STARTER, { hasRecord: false });
  const top = place();
  top.commit(Object.fromEntries(Object.entries(STARTER).map(([path, text]) => [`docs/${path}`, text])));
  top.edit({ "elsewhere.txt": "Not committed" });
  origin.release(NEWER);
  origin.edit({ "src/header.tsx": "Not committed" });
  const run = () => runIn(origin, "--site", `${top.path}/docs`, "--no-install");
  expect(run()).toEqual({ status: 0, output: expect.stringMatching(/Only its last commit[^]*Next: npm install/) });
  expect(top.read("docs/src/header.tsx")).toContain("New");
  top.commit();
  expect(run()).toEqual({ status: 0, output: expect.stringContaining("The site is up to date.") });
});

test("a site with uncommitted changes, or in no repository, is refused", () => {
  const site = starter().newSite();
  expect(() => readSite(site.path)).toThrow(/not committed to git[^]*git init/);
  site.commit();
  site.edit({ "src/header.tsx": "Mine", "src/mine.tsx": "Mine" });
  expect(() => readSite(site.path)).toThrow("Commit or stash them first:\n  src/header.tsx\n  src/mine.tsx");
});

test("an ignored file and a link are not written over", () => {
  const origin = starter();
  const site = origin.newSite();
  const outside = place();
  outside.edit({ "other.txt": "" });
  symlinkSync(outside.path, `${site.path}/src/layout`, "junction");
  site.commit({ ".gitignore": "new.ts\n", "tools/bench/new.ts": "Mine" });
  origin.release(NEWER);
  expect(() => upgrade(site, origin)).toThrow(/Move them first:\n {2}src\/layout\n {2}tools\/bench\/new.ts/);
});

test.each([true, false])("a starter that lacks the site's commit is refused (record: %s)", (hasRecord) => {
  const origin = starter(STARTER, { hasRecord });
  const site = origin.newSite();
  site.commit({ "src/header.tsx": at(9, "Mine") });
  origin.release(NEWER);
  const cloned = (depth) => {
    const clone = place();
    origin.git("clone", "-q", `--depth=${depth}`, pathToFileURL(origin.path).href, clone.path);
    return clone;
  };
  expect(() => baseOf(site, cloned(1))).toThrow(/shallow[^]*git fetch --unshallow/);
  expect(() => baseOf(site, starter(origin.snapshot(), { hasRecord: false }))).toThrow(
    /does not have the commit.*--base/,
  );
  expect(() => baseOf(site, origin.newSite())).toThrow("is no git repository");
});

test("an older starter is refused, and --base names a commit", () => {
  const origin = starter();
  const older = starter();
  origin.release(NEWER);
  const site = origin.newSite();
  site.commit();
  expect(() => runIn(site, older.path)).toThrow("has version 1.0.0, and the site 1.1.0 already");
  const fork = starter(origin.snapshot(), { hasRecord: false });
  fork.commit({ "src/page.tsx": "Forked" });
  expect(runIn(site, fork.path, "--base", "HEAD~1", "--no-install").status).toBe(0);
  expect(site.read("src/page.tsx")).toBe("Forked");
});
