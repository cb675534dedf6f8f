import { existsSync, rmSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { explainTranslations, translationsOf } from "../../check/translations";
import { CHECKOUT_FOLDER } from "../../folders";
import { declare, labels } from "../../model/editions/testing";
import { site } from "../../testing";
import { History } from "../history";
import { repository } from "../testing";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

test("a ref supplies pages, navigation, partials, imports and static files, and its problems are one line", async () => {
  const { path, git, commit } = repository({
    "x/a.mdx":
      "import P from './_p.mdx'\nimport { N } from '@site/src/n'\n\n![](/logo.svg) [n](/new/)\n\n<P /><N />\n\n<<< ./code.js",
    "x/_p.mdx": "Then",
    "x/code.js": "then()",
    "bad.mdx": "[x](./none.md) <",
    "needs.mdx": "import X from 'gone'\n\n<X />",
    "fr/x/a.md": "",
    "/src/n.tsx": "",
    "/static/logo.svg": SVG,
    "/content/categories.ts": 'export default { x: { name: "Then" } }',
    "/content/editions.ts": "throw 1",
  });
  git("tag", "-a", "v1", "-m", "v1");
  const gone = {
    x: null,
    fr: null,
    "bad.mdx": null,
    "needs.mdx": null,
    "/src": null,
    "/static": null,
    "/content/categories.ts": null,
  };
  commit(
    {
      ...gone,
      "new.md": "",
      "x/a.md": "# A\n## Fresh",
      "/content/menus.ts": 'export default { main: [{ title: "A", url: "/x/a/#fresh" }] }',
      ...declare({ languages: ["en", "fr"], versions: ["2.0", { name: "1.0", git: "v1" }] }),
    },
    "2025-01-02",
  );

  const built = await site(path, { lastUpdated: true, editUrl: "https://example.com/" });
  expect(built.urls.filter((url) => !url.startsWith("/fr"))).toEqual([
    "/1.0/bad/",
    "/1.0/needs/",
    "/1.0/x/a/",
    "/new/",
    "/x/a/",
  ]);
  expect([labels(built, "/1.0/"), built.page("/fr/1.0/x/a/").source.isTranslation]).toEqual([
    ["Home", "Bad", "Needs", "Then", "  A"],
    true,
  ]);
  expect(built.links("/1.0/x/a/")).toEqual([expect.stringMatching(/^\/docs-assets\/logo-/), "/new/"]);
  const { checkout, model } = built.editionOf("/1.0/");
  const modules = [...model.bodies.modules.files.values()].join();
  expect(model.bodies.jsonOf(built.page("/1.0/x/a/"))).toMatch(/"Then".*then\(\)/);
  expect(modules).toContain(`${checkout.folder}/src/n.tsx`);
  expect(modules).not.toContain('"gone"');
  expect(built.problems).toEqual([
    expect.stringMatching(/^content\/editions\.ts:\d+ .* 3 at "v1"\. The first is in (bad|needs)\.mdx:1: /),
  ]);
  expect([built.failsWhenStrict, git("status", "--porcelain")]).toEqual([false, ""]);

  const { source } = built.page("/1.0/x/a/");
  const history = new History([source], path, built.setup.options, [checkout]);
  expect([history.dateOf(source), history.editUrlOf(source)]).toEqual(["2024-01-02", undefined]);
});

test("a ref is written out once for each commit, or again after Gatsby has cleared its cache, and may be the current version with roots of its own", async () => {
  const { path, git, commit } = repository({ "/manual/a.md": "# One" });
  git("branch", "stable");
  commit({
    "b.md": "",
    ...declare({ versions: ["next", { name: "1.0", git: "stable", roots: ["manual"], current: true }] }),
  });
  const first = await site(path);
  expect([first.urls, first.problems]).toEqual([["/a/", "/next/b/"], []]);
  writeFileSync(`${first.edition.checkout.folder}/mark`, "");
  await site(path);
  expect(existsSync(`${first.edition.checkout.folder}/mark`)).toBe(true);

  for (const file of globSync(".cache/**", { cwd: path, absolute: true })) rmSync(file);
  expect((await site(path)).urls).toEqual(first.urls);

  commit({ "/manual/a.md": "# Two" });
  git("branch", "-f", "stable");
  expect((await site(path)).page("/a/").title).toBe("Two");
  expect(globSync("*/manual/a.md", { cwd: `${path}/${CHECKOUT_FOLDER}` })).toHaveLength(1);
});

test.each([
  [{ git: "v9" }, 'no tag, branch or commit "v9". For a tag, run "git fetch REPOSITORY_URL tag v9".'],
  [{ git: "--all" }, 'no tag, branch or commit "--all"'],
  [{ git: "HEAD", roots: ["none"] }, 'At "HEAD", none of the roots "none" is a folder'],
])("%j is an error with its repair", async (version, message) => {
  const { path } = repository({ "a.md": "", ...declare({ versions: ["2", { name: "1", ...version }] }) });
  expect((await site(path)).errors).toEqual([expect.stringMatching(/^content\/editions\.ts:5 /)]);
  expect((await site(path)).errors[0]).toContain(message);
});

test("the check lists translations that are missing, orphaned or behind, by the order of commits", async () => {
  const { path, git, commit } = repository({
    ...declare({ languages: ["en", "fr", "de"] }),
    "a.md": "",
    "b.md": "",
    "c.md": "",
    "fr/a.md": "",
    "fr/b.md": "",
    "fr/lost.md": "",
  });
  commit({ "a.md": "New", "b.md": "New" }, "2030-01-01");
  commit({ "fr/b.md": "Neuf" }, "2020-01-01");
  const [french, german] = translationsOf(await site(path));
  expect(french).toEqual({
    language: "fr",
    translated: 2,
    missing: ["content/docs/c.md"],
    orphaned: ["content/docs/fr/lost.md"],
    behind: ["content/docs/fr/a.md"],
  });
  expect(german.missing).toHaveLength(3);
  expect(explainTranslations([french])).toMatch(
    /^fr: 2 of 3 pages translated\n {2}Missing \(1\)\n {4}content\/docs\/c\.md/,
  );

  git("clone", "-q", "--depth=1", `file://${path}`, ".cache/shallow");
  expect(translationsOf(await site(`${path}/.cache/shallow`))[0].behind).toBe("unknown");
});
