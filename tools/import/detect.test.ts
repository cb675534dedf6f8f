import { expect, test } from "vitest";
import { detect } from "./detect";
import { Findings } from "./old/findings";
import { Repository } from "./old/repository";
import { imported, workspace } from "./testing";

/** The generator's name, or the words of the refusal. */
function detected(files, at = "", from = undefined) {
  const { path, site } = workspace({ "README.md": "# A", ...files });
  const given = `${path}/${at}`.replace(/\/$/, "");
  try {
    return detect(given, from, new Repository(given, site, new Findings()), site).generator.name;
  } catch (error) {
    return error.message;
  }
}
const needing = (name) => ({ dependencies: { [name]: "1" } });
const SPHINX = { "docs/conf.py": 'project = "Kettle"', "docs/guide/a.md": "# A" };

test("a Sphinx project is named, with the commands that build and import it", () => {
  expect(detected(SPHINX).split(/\n+/)).toEqual([
    "../old/docs is a site of Sphinx, as conf.py shows. Such a site is imported from its built HTML.",
    "In that folder, run:",
    "  sphinx-build -b html . _build/html",
    "Then, here:",
    "  npm run import -- ../old/docs/_build/html",
    "To take only the Markdown files, as they are, add --from markdown.",
  ]);
  expect(detected(SPHINX, "docs/guide")).toBe(detected(SPHINX));
  expect(detected(SPHINX, "", "Sphinx")).toBe(detected(SPHINX));
});

test.each([
  ["Fumadocs", { "package.json": needing("fumadocs-ui"), "next.config.mjs": "" }, "out"],
  ["VuePress", { "docs/.vuepress/config.ts": "" }, "docs/.vuepress/dist"],
  ["Rspress", { "web/rspress.config.ts": "" }, "web/doc_build"],
  ["Antora", { "antora-playbook.yml": "", "docs/antora.yml": "" }, "build/site"],
  ["Gatsby", { "package.json": needing("@primer/gatsby-theme-doctocat"), "gatsby-config.js": "" }, "public"],
  ["Hexo", { "package.json": needing("hexo"), "_config.yml": "title: A" }, "public"],
  ["Jupyter Book", { "_toc.yml": "root: intro", "_config.yml": "title: A" }, "_build/html"],
  ["Zola", { "config.toml": 'base_url = "/"\n[markdown]', "content/_index.md": "" }, "public"],
  ["Astro", { "site/astro.config.mjs": "" }, "site/dist"],
])("%s is never read as another", (name, files, output) => {
  expect(detected(files)).toContain(`is a site of ${name},`);
  expect(detected(files)).toContain(`npm run import -- ../old/${output}\n`);
});

test("what is no sign of the documentation's generator is passed over", () => {
  expect(detected({ "app/conf.py": "DEBUG = True" })).toBe("Markdown");
  expect(detected({ "examples/a/gatsby-config.js": "", "tests/conf.py": "project = 1" })).toBe("Markdown");
  expect(detected({ "next.config.js": "", "package.json": "{" })).toBe("Markdown");
  expect(detected({ Doxyfile: "", "astro.config.mjs": "", "docs/mkdocs.yml": "" })).toBe("MkDocs");
  expect(detected({ "_config.yml": "", "index.html": "<script>window.$docsify = {}</script>" })).toBe("Docsify");
  expect(detected({ "docs.json": { modules: [] } })).toBe("Markdown");
  expect(detected({ "zensical.toml": "", "mkdocs.yml": "" })).toBe("MkDocs");
});

test("beside a site that can be read, the owner chooses", () => {
  expect(detected({ ...SPHINX, "web/book.toml": "" })).toMatch(/docs --from sphinx\n.*web --from mdbook/);
});

test("plain Markdown can be forced", async () => {
  const { outcome, urls } = await imported(SPHINX, { at: "docs", from: "markdown" });
  expect([outcome.generator, urls.includes("/guide/a/")]).toEqual(["Markdown", true]);
});
