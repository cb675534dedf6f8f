import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { hydrated, markDocument, open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { EXPECTED, LINK_FILES } from "../support/edition-links";
import { current, front, heading, sidebar } from "../support/fixture";
import { barriers, firstVisit, holdBack } from "../support/probes";
import { config, makeSite, remove, under, write } from "../support/scratch";

const LONG = "Words.\n\n".repeat(60);
const VERSIONS = ["2.0", { name: "1.0", roots: ["content/old"] }, { name: "0.9", git: "v0" }];
const declare = (languages, versions) => ({
  "content/editions.ts": `export default ${JSON.stringify({ languages, versions })};`,
});
const QUERY = `import { graphql } from "gatsby";
export default () => null;
export const query = graphql\`{
  allDocsPage(sort: { path: ASC }) { nodes { path } }
  docsSite { language routes { path } }
  main: docsMenu(name: "main")
  menus(language: "fr", version: "1.0") { main { url } }
  docsEdition(language: { eq: "ja" }) { prefix version pages { path ... on DocsPage { file } } }
}\`;`;

let site;
let server;
const read = (name) => readFileSync(`${site}/public/${name}`, "utf8");
const visit = (page, path) => open(page, `${server.origin}/p${path}`);
const part = (page, name) => page.locator(`[data-part="${name}"]`);
const hrefs = (page) =>
  page.locator("article a:not(svg a)").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
async function choose(page, name, label) {
  await part(page, name).getByRole("button").click();
  await Promise.all([page.waitForEvent("load"), part(page, name).getByRole("link", { name: label }).click()]);
  await hydrated(page);
}

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  site = makeSite("editions", {
    ...config('menus: { main: [{ title: "Guides", url: "/guides/" }] }', 'pathPrefix: "/p",'),
    "content/docs/a.mdx": 'import { Mark } from "./mark"\n\n<Mark /> ![Then](/then.svg)',
    "content/docs/mark.tsx": "export const Mark = () => <b>As it was</b>;",
    "static/then.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  });
  const git = "git -c user.name=T -c user.email=t@example.com -c commit.gpgsign=false -c tag.gpgsign=false";
  execSync(`git init -q && git add content static && ${git} commit -qm x && ${git} tag v0`, { cwd: site });
  for (const folder of ["content", "static"]) remove(`${site}/${folder}`);
  write(site, {
    ...declare(["en", { tag: "fr", labels: { Guides: "Les guides" } }, "ja", "ar"], VERSIONS),
    ...LINK_FILES,
    "src/pages/fields.tsx": QUERY,
    ...under("content/docs", {
      "a.md": `# A\n\nAn okapi. [Arabic](/ar/a/)\n\n${LONG}## Install\n\n${LONG}`,
      "fr/a.md": `# Un\n\n${LONG}## Installer\n\n${LONG}`,
      "ja/a.md": "# ア\n\nokapi について説明します。\n\n## 導入",
      "ar/a.md": "# ألف\n\nاستخدم `<slot />` هنا.\n\n:::note\nنص.\n:::\n\n## مثال\n\n```js\nlet a;\n```",
      "guides/sum.mdx": front("title: Sum", "[To a](../a.md#install) {1 + 1}"),
    }),
    ...under("content/old", { "a.md": `${LONG}## X\n\n${LONG}`, "guides/b.md": "", "fr/guides/b.md": "" }),
  });
  expect(build(site, "--prefix-paths")).not.toMatch(/^warning/m);
  server = await host(`${site}/public`, "/p");
});
test.afterAll(async () => {
  await server?.close();
  remove(site);
});

test("switchers keep the page, the anchor and the path prefix", async ({ page }) => {
  await visit(page, "/1.0/a/#x");
  await expect(page.locator('[data-menu="main"] a')).toHaveAttribute("href", "/p/1.0/guides/");
  await choose(page, "languages", "Français");
  await expect(page).toHaveURL(`${server.origin}/p/fr/1.0/a/#x`);
  await expect(part(page, "notice").locator("p")).toHaveText([
    /version antérieure.*1\.0.*actuelle.*2\.0/,
    /pas encore traduite/,
  ]);
  await expect(part(page, "notice").getByRole("link")).toHaveAttribute("href", "/p/fr/a/#x");

  await visit(page, "/a/#install");
  await choose(page, "languages", "Français");
  await expect(page.getByRole("heading", { name: "Installer" })).toBeInViewport();
  await visit(page, "/fr/guides/sum/");
  await page.getByRole("link", { name: "To a" }).click();
  await expect(page).toHaveURL(/\/fr\/a\/#installer$/);
  await choose(page, "languages", "English");
  await expect(page.getByRole("heading", { name: "Install" })).toBeInViewport();
});

test("a version from git has its own components and static files, and the current one a permanent link", async ({
  page,
}) => {
  await page.goto(`${server.origin}/p/2.0/a/`);
  await page.waitForURL(`${server.origin}/p/a/`);
  await hydrated(page);
  await choose(page, "versions", "0.9");
  await expect(page.locator("main b")).toHaveText("As it was");
  await expect(page.getByAltText("Then")).toHaveJSProperty("naturalWidth", 7);
});

test("search and the sidebar's filter keep to the reader's edition", async ({ page }) => {
  const search = async (query, urls) => {
    await page.keyboard.press("/");
    await page.locator("dialog input").fill(query);
    await expect
      .poll(() => page.locator("dialog li a").evaluateAll((all) => all.map((link) => link.pathname)))
      .toEqual(urls);
    await page.keyboard.press("Escape");
  };
  await visit(page, "/a/");
  await search("okapi", ["/p/a/"]);
  await choose(page, "languages", "日本語");
  await search("okapi", ["/p/ja/a/"]);
  await search("説明", ["/p/ja/a/"]);
  await choose(page, "languages", "Français");
  await part(page, "filter").fill("sum");
  await expect(sidebar(page).getByRole("link")).toHaveText(["Les guides", "Sum"]);

  // Without a page load too.
  await visit(page, "/a/");
  await search("okapi", ["/p/a/"]);
  const wasReloaded = await markDocument(page);
  await page.getByRole("link", { name: "Arabic" }).click();
  await expect(current(page)).toHaveText("ألف");
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  await search("استخدم", ["/p/ar/a/"]);
  expect(await wasReloaded()).toBe(false);
});

test("a right-to-left edition is mirrored, but not its code or what is untranslated", async ({ page }) => {
  await visit(page, "/ar/a/");
  expect((await sidebar(page).boundingBox()).x).toBeGreaterThan(1000);
  await expect(page.locator("main pre")).toHaveCSS("direction", "ltr");
  const labels = await page
    .locator("[aria-label], [placeholder]")
    .evaluateAll((all) => all.map((each) => each.ariaLabel));
  expect(labels.filter((label) => /[a-z]/i.test(label) && label !== "Guides")).toEqual([]);
  await part(page, "languages").getByRole("button").click();
  expect(await barriers(page)).toEqual([]);

  await page.setViewportSize({ width: 375, height: 700 });
  await visit(page, "/ar/guides/sum/");
  await expect(page.locator("article")).toHaveAttribute("lang", "en");
  await expect(heading(page)).toHaveCSS("direction", "ltr");
  expect(await barriers(page)).toEqual([]);
  await page.locator(".opener").click();
  await choose(page, "languages", "English");
  await expect(page).toHaveURL(`${server.origin}/p/guides/sum/`);
});

test("the one 404 page takes the language of the address", async ({ page }) => {
  await visit(page, "/fr/guides/sun/");
  await expect(heading(page)).toHaveText("Page introuvable");
  await expect(page).toHaveTitle("Page introuvable | Fixture");
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  await expect(page.locator(".card a").first()).toHaveAttribute("href", "/p/fr/guides/sum/");
  await visit(page, "/nothing/");
  await expect(heading(page)).toHaveText("Page not found");
});

test("in the HTML, and once React runs it, a component's link leads to the edition's page", async ({ page }) => {
  await page.route("**/docs-links.json", (route) => route.abort());
  const release = await holdBack(page, "**/*.js");
  await page.goto(`${server.origin}/p/fr/1.0/links/`, { waitUntil: "domcontentloaded" });
  expect(await hrefs(page)).toEqual(EXPECTED);
  release();
  await page.locator(".diagram svg").waitFor();
  expect(await hrefs(page)).toEqual(EXPECTED);
  await expect(page.locator('[data-part="languages"] a').first()).toHaveAttribute("href", "/p/1.0/links/");
  await page.getByText("moved").click();
  await expect(page).toHaveURL(server.origin + EXPECTED[0]);
});

test("so it does after a link to its page, and so does a diagram's", async ({ page }) => {
  await visit(page, "/fr/1.0/start/");
  const wasReloaded = await markDocument(page);
  await page.getByText("Onwards").click();
  await expect.poll(() => hrefs(page)).toEqual(EXPECTED);
  const drawn = page.locator(".diagram svg a");
  await expect.poll(() => drawn.evaluate((link) => link.href.baseVal)).toBe("/p/fr/1.0/installer/");
  await drawn.click();
  await expect(page).toHaveURL(`${server.origin}/p/fr/1.0/installer/`);
  expect(await wasReloaded()).toBe(false);
});

test("a click waits for the table of links", async ({ page }) => {
  const release = await holdBack(page, "**/docs-links.json");
  await visit(page, "/fr/1.0/start/");
  await page.getByText("Onwards").click();
  await page.getByText("moved").click();
  release();
  await expect(page).toHaveURL(server.origin + EXPECTED[0]);
});

test("search engines and tools get canonical pages, and queries the main edition", () => {
  const links = (name) =>
    [
      ...read(name).matchAll(
        /<link rel="(canonical|alternate)"(?: hreflang="([\w-]+)")? href="https:\/\/docs.example.com([^"]+)"/gi,
      ),
    ].map(([, rel, language, url]) => `${language ?? rel} ${url}`);
  expect(links("fr/a/index.html")).toEqual([
    "canonical /p/fr/a/",
    "en /p/a/",
    "fr /p/fr/a/",
    "ja /p/ja/a/",
    "ar /p/ar/a/",
    "x-default /p/a/",
  ]);
  expect([links("fr/guides/sum/index.html"), links("1.0/a/index.html")]).toEqual([
    ["canonical /p/guides/sum/"],
    ["canonical /p/a/"],
  ]);
  const listed = read("sitemap.xml").match(/(?<=\/p)\/[^<]*\b(a|b|sum)\/(?=<)/g);
  expect(listed).toEqual(["/1.0/guides/b/", "/a/", "/ar/a/", "/fr/1.0/guides/b/", "/fr/a/", "/guides/sum/", "/ja/a/"]);
  expect(read("fr/llms.txt").match(/(?<=\/p)\/[^)]*/g)).toEqual([
    "/fr/a.md",
    "/fr/guides/sum.md",
    "/fr/new.md",
    "/fr/setup.md",
    "/fr/start.md",
  ]);
  expect(read("fr/guides/sum.md")).toContain("/p/fr/a/#installer");

  const { data } = JSON.parse(read("page-data/fields/page-data.json")).result;
  expect(data.allDocsPage.nodes.map(({ path }) => path)).toEqual([
    "/a/",
    "/guides/sum/",
    "/new/",
    "/setup/",
    "/start/",
  ]);
  expect([data.docsSite.routes.length, data.main[0].url, data.menus.main[0].url]).toEqual([
    7,
    "/guides/",
    "/fr/1.0/guides/",
  ]);
  expect(data.docsEdition).toMatchObject({
    prefix: "ja",
    version: "2.0",
    pages: expect.arrayContaining([{ path: "/ja/a/", file: "content/docs/ja/a.md" }]),
  });
});

test("with fewer editions a page is lighter only by its links to them, and theirs are gone", async ({ context }) => {
  const weigh = async () => {
    const page = await context.newPage();
    const { script } = await firstVisit(page, `${server.origin}/p/fr/a/`);
    const html = read("fr/a/index.html").replace(
      /<nav data-part="(languages|versions)".*?<\/nav>|<link rel="alternate"[^>]*>/g,
      "",
    );
    const { result, staticQueryHashes } = JSON.parse(read("page-data/fr/a/page-data.json"));
    Object.assign(result.data.page.edition, { languages: [], versions: [] });
    const shared = staticQueryHashes.map((hash) => read(`page-data/sq/d/${hash}.json`)).join();
    return { script, rest: html.length + JSON.stringify(result).length + shared.length };
  };
  const many = await weigh();
  write(site, declare(["en", { tag: "fr", labels: { Guides: "Les guides" } }], ["2.0"]));
  for (const language of ["ja", "ar"]) remove(`${site}/content/docs/${language}`);
  build(site, "--prefix-paths");
  const few = await weigh();
  expect(many).toEqual({ script: expect.closeTo(few.script, -2), rest: expect.closeTo(few.rest, -1) });
  const stale = [
    "ja/a/index.html",
    "ja/a.md",
    "ja/llms.txt",
    "ja/2.0/a/index.html",
    "1.0/a/index.html",
    "pagefind/editions/ja",
  ];
  expect(stale.filter((name) => existsSync(`${site}/public/${name}`))).toEqual([]);
});
