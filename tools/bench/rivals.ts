// The same content as a site of another generator.
import { execSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { remove, scratchPath, under, write, type Files } from "../../e2e/plugin/support/scratch";
import { measure } from "./measure";
import { site, type Site } from "./sites";

const DOCUSAURUS = join(tmpdir(), "docs-bench-docusaurus");
const DOCUSAURUS_PACKAGES =
  "@docusaurus/core@3 @docusaurus/preset-classic@3 @docusaurus/faster@3 react@19 react-dom@19";
const DOCUSAURUS_CONFIG = {
  title: "Benchmark",
  url: "https://docs.example.com",
  baseUrl: "/",
  future: { v4: true, faster: true },
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false, pages: false }]],
};

const DOCUSAURUS_COMMAND = "node_modules/@docusaurus/core/bin/docusaurus.mjs";

const docusaurusSite = (folder: string) =>
  site(folder, [DOCUSAURUS_COMMAND, "build"], "build", [".docusaurus", "node_modules/.cache"]);

/** Installs Docusaurus in a temporary folder, unless it is there, and returns its version. */
function installDocusaurus(folder = DOCUSAURUS, plugins = ""): string {
  const manifest = join(folder, "node_modules/@docusaurus/core/package.json");
  if (!existsSync(manifest)) {
    write(folder, { "package.json": '{ "private": true }' });
    execSync(`npm install --loglevel=error ${DOCUSAURUS_PACKAGES} ${plugins}`, { cwd: folder, stdio: "inherit" });
  }
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

/** Docusaurus in its fastest mode. It has no search of its own. */
export function docusaurus(docs: Files, others: Files = {}, locales = ["en"]): Site {
  console.log(`  Docusaurus is ${installDocusaurus()}`);
  for (const path of ["docs", "i18n", "versioned_docs", "versioned_sidebars", "versions.json"])
    remove(join(DOCUSAURUS, path));
  write(DOCUSAURUS, {
    "docusaurus.config.js": `module.exports = ${JSON.stringify({ ...DOCUSAURUS_CONFIG, i18n: { defaultLocale: "en", locales } })};`,
    ...under("docs", docs),
    ...others,
  });
  return docusaurusSite(DOCUSAURUS);
}

/** The same with docusaurus-openapi-docs and a page for each schema. A build includes the writing of its MDX files. */
export function docusaurusOpenApi(specPath: string): Site {
  const folder = `${DOCUSAURUS}-openapi`;
  const version = installDocusaurus(folder, "docusaurus-plugin-openapi-docs docusaurus-theme-openapi-docs");
  console.log(`  Docusaurus is ${version}`);
  const api = { specPath, outputDir: "docs/api", showSchemas: true, sidebarOptions: { groupPathsBy: "tag" } };
  const docs = { routeBasePath: "/", docItemComponent: "@theme/ApiItem", sidebarPath: "sidebars.js" };
  const config = {
    ...DOCUSAURUS_CONFIG,
    onBrokenLinks: "warn",
    presets: [["classic", { docs, blog: false, pages: false }]],
    plugins: [["docusaurus-plugin-openapi-docs", { id: "api", docsPluginId: "classic", config: { api } }]],
    themes: ["docusaurus-theme-openapi-docs"],
  };
  write(folder, {
    "docusaurus.config.js": `module.exports = ${JSON.stringify(config)};`,
    "sidebars.js": 'import api from "./docs/api/sidebar";\nexport default { docs: ["index", ...api] };',
    "docs/index.md": "# Home",
  });
  const built = docusaurusSite(folder);
  async function cold() {
    remove(join(folder, "docs/api"));
    const written = await measure(folder, [DOCUSAURUS_COMMAND, "gen-api-docs", "all"]);
    const build = await built.cold();
    return {
      ...build,
      seconds: written.seconds + build.seconds,
      megabytes: Math.max(written.megabytes, build.megabytes),
    };
  }
  return { ...built, cold };
}

/** The least that is like a page here: its own branch of the sidebar, an outline, and links between files. */
const HUGO_PAGE = `<!doctype html><title>{{ .Title }}</title>
<nav>{{ range .Ancestors.Reverse }}<ul>{{ range .Pages }}<li><a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}</ul>{{ end }}</nav>
<main><h1>{{ .Title }}</h1>{{ .TableOfContents }}{{ .Content }}
{{ with .PrevInSection }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
{{ with .NextInSection }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}</main>`;
const HUGO_LINK = `<a href="{{ with .Page.GetPage .Destination }}{{ .RelPermalink }}{{ end }}">{{ .Text | safeHTML }}</a>`;

/** The Hugo on the PATH, with a minimal theme and no search. */
export function hugo(name: string, docs: Files): Site {
  const { stdout, status } = spawnSync("hugo", ["version"], { encoding: "utf8" });
  if (status !== 0) throw new Error('Hugo is not installed. On Debian, run "apt install hugo".');
  console.log(`  Hugo is ${/v([\d.]+)/.exec(stdout)?.[1]}`);
  const { "index.md": home = "", ...pages } = docs;
  const sections: Files = { "_index.md": home };
  for (const path of Object.keys(pages))
    for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder))
      sections[`${folder}/_index.md`] = `---\ntitle: ${posix.basename(folder)}\n---\n`;
  const folder = scratchPath(`bench-hugo-${name}`);
  write(folder, {
    "config.json": JSON.stringify({ baseURL: "https://docs.example.com/", disableKinds: ["taxonomy", "term", "RSS"] }),
    ...under("layouts/_default", {
      "single.html": HUGO_PAGE,
      "list.html": HUGO_PAGE,
      "_markup/render-link.html": HUGO_LINK,
    }),
    ...under("content", { ...sections, ...pages }),
  });
  return site(folder, ["--quiet"], "public", ["resources"], "hugo");
}
