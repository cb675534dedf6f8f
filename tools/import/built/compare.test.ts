import { expect, test } from "vitest";
import { readFlags } from "../flags";
import { summaryOf } from "../report";
import { imported, md, PIXEL, workspace } from "../testing";
import { material } from "./testing";

const ROWS = [
  ["Home", "/"],
  ["Tea", "/tea/"],
];
const TEA = md("# Tea", "", "## Steep", "", "![A pot](pot.svg) Go [home](index.md).", "", "!!! tip", "    Wait.");
const BUILT =
  '<h1 id="tea">Tea</h1><h2 id="steep">Steep</h2><p><img src="../pot.svg"> Go <a href="..">home</a>.</p><div class="admonition tip"><p class="admonition-title">Tip</p><p>Wait.</p></div>';

function compared(files = {}, rows = ROWS) {
  const space = workspace({
    "mkdocs.yml": "site_name: Kettle\nnav:\n  - Home: index.md\n  - Tea: tea.md\n",
    "docs/index.md": "# Home\n",
    "docs/tea.md": TEA,
    "docs/pot.svg": PIXEL,
    "site/index.html": material("<h1>Home</h1>", rows),
    "site/tea/index.html": material(BUILT, rows),
    "site/pot.svg": PIXEL,
    "site/404.html": material("Lost"),
    ...files,
  });
  return imported(space, { built: `${space.path}/site` });
}

const faultsOf = ({ outcome }) =>
  outcome.comparison.differences.flatMap(({ url, faults }) => faults.map(([what, all]) => `${url} ${what}: ${all}`));

test("a site that arrived whole has all of each figure", async () => {
  const site = await compared({}, [...ROWS, ["Broken", "/gone/"]]);
  expect(faultsOf(site)).toEqual([]);
  expect(summaryOf(site.outcome, false)).toContain(
    [
      "Of the old build, this site has:",
      "   100%  URLs (2 of 2)",
      "   100%  anchors (2 of 2)",
      "   100%  words (7 of 7)",
      "   100%  images (1 of 1)",
      "   100%  links (1 of 1)",
      "   100%  sidebar rows (2 of 2)",
    ].join("\n"),
  );
  expect(site.read("import-report.md")).toContain("do not answer here: `/404.html`");
});

test("each kind of loss is counted, and its page is named", async () => {
  const more =
    '<h2 id="pour">Pour</h2><p>Into <a href="https://example.org/">warm</a> `cups`. <img src="/cup.svg"></p>';
  const site = await compared({ "site/tea/index.html": material(BUILT + more, ROWS), "site/cup.svg": PIXEL });
  expect(faultsOf(site)).toEqual([
    "/tea/ Lacks 4 of 10 words: Into warm `cups`.,Pour",
    "/tea/ Lacks 1 of 3 anchors: #pour",
    "/tea/ Lacks 1 of 2 images: /cup.svg",
    "/tea/ Lacks 1 of 2 links: https://example.org/",
  ]);
  expect(summaryOf(site.outcome, false)).toMatch(/1 {2}Pages that differ[^]*63\.6% {2}words \(7 of 11\)/);
  expect(site.read("import-report.md")).toContain(
    "- `/tea/`, now content/docs/tea.md\n  - Lacks 4 of 10 words: `` Into warm `cups`. ``, `Pour`",
  );
});

test("so is text that the old site did not show, and a link that is broken here", async () => {
  const site = await compared({ "docs/tea.md": `${TEA.replace("index.md", "gone.md")}\n${"Secret ".repeat(20)}` });
  expect(faultsOf(site)).toEqual([
    expect.stringMatching(/^\/tea\/ Has 20 more words: Secret/),
    "/tea/ Lacks 1 of 1 links: /",
  ]);
});

test("without the build, the summary says how to make it, and does not say that all is done", async () => {
  const { outcome } = await imported({ "mkdocs.yml": "site_name: A", "docs/index.md": "# A" });
  const summary = summaryOf(outcome, false);
  expect(summary).toContain('run "mkdocs build" in the old project, and import again with --force --built ../old/site');
  expect(summary).not.toContain("Nothing is left");
});

test("a folder that is no build is refused", async () => {
  const space = workspace({ "mkdocs.yml": "site_name: A", "docs/index.md": "# A" });
  await expect(imported(space, { built: `${space.path}/site` })).rejects.toThrow("After --built, give the folder");
  await expect(imported(space, { built: `${space.path}/docs` })).rejects.toThrow("../old/docs holds no page of HTML");
  expect(readFlags(["old"], { npm_config_built: "site" }).built).toMatch(/site$/);
  expect(() => readFlags(["old", "site"], { npm_config_built: "true" })).toThrow("parted --built");
});
