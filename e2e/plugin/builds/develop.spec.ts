import { test as plainTest } from "@playwright/test";
import { cpSync, readFileSync, renameSync } from "node:fs";
import { open } from "../../support/browser";
import { freePort } from "../../support/host";
import { expect as expectSoon, test } from "../../support/test";
import { develop, follow } from "../support/develop";
import { current, front, heading, link, sidebar } from "../support/fixture";
import { png } from "../support/png";
import { config, makeSite, remove, under, write } from "../support/scratch";

const expect = expectSoon.configure({ timeout: 60_000 });
const rows = (page) => sidebar(page).locator("li > :first-child");

let site;
let server;
const save = (files) => write(`${site}/content/docs`, files);

const openLive = (page, path) => follow(page, server.origin + path);

test.describe.configure({ mode: "serial", timeout: 180_000 });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  const docs = {
    "index.md": "# Home",
    "guides/a.md": "# A\n\nOld words.",
    "guides/b.md": front("draft: true\nredirect_from: /old-b"),
    "apis.mdx": `import { MdxRoutes, Navigation } from "gatsby-plugin-docs-navigation";

<MdxRoutes>{(routes) => <output>{routes.map((route) => route.navigationLabel).join()}</output>}</MdxRoutes>

<Navigation root="/guides" />`,
  };
  site = makeSite("develop", { ...config(), ...under("content/docs", docs) });
  server = await develop(site, await freePort());
});
test.afterAll(async () => {
  await server?.stop();
  remove(site);
});

test("a redirect works", async ({ page }) => {
  await open(page, `${server.origin}/old-b/`);
  await expect(heading(page)).toHaveText("B");
});

test("text, titles, order, categories and menus update the open page", async ({ page }) => {
  await openLive(page, "/guides/a/");
  await expect(rows(page)).toHaveText(["Home", "Apis", "Guides", "A", "B"]);
  save({ "guides/a.md": "# Alpha\n\nNew words." });
  await expect(page.getByText("New words.")).toBeVisible();
  await expect(current(page)).toHaveText("Alpha");
  save({ "guides/b.md": front("order: 1\nmenus: main") });
  await expect(rows(page)).toHaveText(["Home", "Apis", "Guides", "B", "Alpha"]);
  await expect(page.locator('nav[data-menu="main"]')).toHaveText("B");
  for (const name of ["Named", "Renamed"]) {
    write(site, { "content/categories.ts": `export default { guides: { name: "${name}", priority: 1 } };` });
    await expect(rows(page)).toHaveText(["Home", name, "B", "Alpha", "Apis"]);
  }
  save({ "guides/table-of-contents.json": '["a", "b"]' });
  await expect(rows(page)).toHaveText(["Home", "Renamed", "Alpha", "B", "Apis"]);
});

test("the APIs and search work, and follow an edit", async ({ page }) => {
  await openLive(page, "/apis/");
  await expect(page.locator("[data-navigation] a")).toHaveText(["Renamed", "B", "Alpha"]);
  save({ "guides/c.md": "# Gamma\n\nA walrus." });
  await expect(page.locator("output")).toHaveText("Home,Apis,Alpha,B,Gamma");
  await expect(page.locator("[data-navigation] a")).toHaveText(["Renamed", "B", "Alpha", "Gamma"]);
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox", { name: "Search" }).fill("walrus");
  await expect(page.locator("dialog strong")).toHaveText(["Gamma"]);
  save({ "guides/c.md": "# Delta\n\nA manatee." });
  await expect(page.locator("output")).toContainText("Delta");
  await page.getByRole("searchbox", { name: "Search" }).fill("manatee");
  await expect(page.locator("dialog strong")).toHaveText(["Delta"]);
});

test("an included file, a diagram, a formula, a large image and a page's Markdown are served", async ({
  page,
  request,
}) => {
  write(site, { "code/a.js": "first();" });
  save({
    "p.png": png(1000, 10),
    "guides/c.md": '# Gamma\n\n![Wide](../p.png) $`x`$\n\n<<< ../../../code/a.js\n\n```mermaid\npie\n"Slice": 1\n```',
  });
  await openLive(page, "/guides/c/");
  await expect(page.locator(".diagram svg")).toContainText("Slice");
  await expect(page.locator(".katex")).toHaveCSS("font-family", /KaTeX_Main/);
  await expect
    .poll(() => page.getByAltText("Wide").evaluate((image) => image.naturalWidth > 0 && image.currentSrc))
    .toMatch(/webp$/);
  write(site, { "code/a.js": "second();" });
  await expect(page.locator("pre")).toHaveText("second();");
  expect(await (await request.get(`${server.origin}/guides/c.md`)).text()).toContain("second();");
});

test("pages and folders can be added, renamed and deleted", async ({ page }) => {
  await openLive(page, "/");
  save({ "new/one.md": "" });
  await expect(link(page, "New")).toBeVisible();
  renameSync(`${site}/content/docs/new`, `${site}/content/docs/moved`);
  await link(page, "Moved").click();
  await link(page, "One").click();
  await expect(page).toHaveURL(/\/moved\/one\/$/);
  await link(page, "Home").click();
  await expect(heading(page)).toHaveText("Home");
  remove(`${site}/content/docs/moved`);
  await expect(rows(page)).toHaveText(["Home", "Renamed", "Apis"]);
});

test("an edit shows that was saved while the page was on its way", async ({ page }) => {
  await openLive(page, "/");
  save({ "late.md": "Before." });
  const data = "**/late/page-data.json";
  await page.route(data, async (route) => {
    const response = await route.fetch();
    save({ "late.md": "After." });
    await expect(page.locator("article")).toContainText("After.");
    await route.fulfill({ response });
  });
  await link(page, "Late").click();
  await expect(page.locator("article")).toHaveText("LateAfter.");
  await page.unroute(data);
  await link(page, "Home").click();
  await expect(heading(page)).toHaveText("Home");
  remove(`${site}/content/docs/late.md`);
  await expect(link(page, "Late")).toHaveCount(0);
});

test("a page can gain JavaScript, and be edited and deleted", async ({ page }) => {
  await openLive(page, "/");
  save({ "sum.mdx": "Sum: none" });
  await link(page, "Sum").click();
  // The home page has those words too, on a card.
  await expect(page.locator("article")).toHaveText("SumSum: none");
  for (const sum of [2, 3]) {
    save({ "sum.mdx": `Sum: {${sum} + 0}` });
    await expect(page.getByText(`Sum: ${sum}`)).toBeVisible();
  }
  for (const word of ["First", "Second"]) {
    save({
      "word.jsx": `export const Word = () => <b>${word}</b>;`,
      "sum.mdx": 'import { Word } from "./word"\n\n<Word />',
    });
    await expect(page.locator("main b")).toHaveText(word);
  }
  await openLive(page, "/");
  remove(`${site}/content/docs/sum.mdx`);
  await expect(link(page, "Sum")).toHaveCount(0);
});

test("webpack follows a folder that is renamed, and a component that goes and comes back", async ({ page }) => {
  const box = (word) => ({ "manual/parts/box.jsx": `export const Box = () => <b>${word}</b>;` });
  const shows = (word) => expect(page.locator("article b")).toHaveText(word);
  const rename = (from, to) => renameSync(`${site}/content/docs/${from}`, `${site}/content/docs/${to}`);
  await openLive(page, "/");
  save({
    "guide/start.mdx": 'import { Box } from "./parts/box"\n\nexport const sum = 1 + 1;\n\n<Box /> {sum}',
    "guide/parts/box.jsx": "export const Box = () => <b>First</b>;",
  });
  for (const name of ["Guide", "Start"]) await link(page, name).click();
  await shows("First");
  await openLive(page, "/");
  rename("guide", "manual");
  for (const name of ["Manual", "Start"]) await link(page, name).click();
  await shows("First");

  remove(`${site}/content/docs/manual/parts/box.jsx`);
  await expect(page.locator("main").getByRole("alert")).toContainText("./parts/box");
  save(box("Second"));
  await shows("Second");

  // The folders keep their names, but are other folders now.
  cpSync(`${site}/content/docs/manual`, `${site}/content/docs/.copy`, { recursive: true });
  rename("manual", ".old");
  rename(".copy", "manual");
  for (const word of ["Third", "Fourth"]) {
    save(box(word));
    await shows(word);
  }
});

// These errors are on purpose.
plainTest("a page that was loaded while its code threw recovers when that is mended", async ({ page }) => {
  const mended = (word) => `export const Box = () => <b>${word}</b>;`;
  for (const [word, broken] of [
    ["Rendered", 'export const Box = () => { throw new Error("On purpose"); };'],
    ["Loaded", `throw new Error("On purpose");\n${mended("Never")}`],
  ]) {
    save({ "manual/parts/box.jsx": broken });
    await expect(async () => {
      await openLive(page, "/manual/start/");
      await expectSoon(page.getByText("On purpose").first()).toBeVisible();
    }).toPass();
    save({ "manual/parts/box.jsx": mended(word) });
    await expect(page.locator("article b")).toHaveText(word);
    await expect(page.locator("[data-failed]").or(page.getByText("On purpose"))).toHaveCount(0);
  }
  await openLive(page, "/");
  remove(`${site}/content/docs/manual`);
  await expect(link(page, "Manual")).toHaveCount(0);
});

test("variables update the open page, also from package.json", async ({ page }) => {
  const manifest = JSON.parse(readFileSync(`${site}/package.json`, "utf8"));
  await openLive(page, "/");
  save({ "index.md": "# Home {{ word }}" });
  await expect(heading(page)).toHaveText("Home {{ word }}");
  write(site, {
    "content/variables.ts": 'import p from "../package.json";\nexport default { word: p.word ?? "one" };',
  });
  await expect(heading(page)).toHaveText("Home one");
  write(site, { "package.json": JSON.stringify({ ...manifest, word: "two" }) });
  await expect(heading(page)).toHaveText("Home two");
  save({ "index.md": "# Home" });
  await expect(heading(page)).toHaveText("Home");
});

test("a spec can be added, and an edit to one of its files updates the open page", async ({ page }) => {
  const operation = (text) => ({ "http/ping.yaml": `operationId: ping\ndescription: ${text}` });
  await openLive(page, "/");
  save({
    "http/index.md": front("title: HTTP\nopenapi: spec.yaml"),
    "http/spec.yaml": "openapi: 3.1.0\npaths: { /ping: { get: { $ref: ping.yaml } } }",
    ...operation("At first"),
  });
  await link(page, "HTTP").click();
  await page.locator(".api-operations a").click();
  await expect(page.locator(".api-lead")).toContainText("At first");
  save(operation("After that"));
  await expect(page.locator(".api-lead")).toContainText("After that");
  await openLive(page, "/");
  remove(`${site}/content/docs/http`);
  await expect(link(page, "HTTP")).toBeHidden();
});

test("a broken file shows its problem until it is mended", async ({ page }) => {
  await openLive(page, "/");
  const alert = page.locator("main").getByRole("alert");
  for (const [file, broken, mended, place] of [
    ["content/docs/index.md", front('title: "Open'), "# Home", "index.md:2"],
    ["content/docs/apis.mdx", "\n<Tabs>", "{1 + 1}", "apis.mdx:2"],
    ["content/docs/guides/table-of-contents.json", "[{", '["..."]', "table-of-contents.json:1"],
    ["content/categories.ts", "export default {", "export default {};", "categories.ts:1"],
  ]) {
    write(site, { [file]: broken });
    await expect(alert).toContainText(place);
    expect(server.log()).toContain(file);
    write(site, { [file]: mended });
    await expect(alert).toBeHidden();
  }
});

test("languages and versions can be added and changed while it runs", async ({ page }) => {
  const declare = (editions) => write(site, { "content/editions.ts": `export default ${JSON.stringify(editions)};` });
  const languages = page.locator('[data-part="languages"]');
  await openLive(page, "/guides/a/");
  declare({ languages: ["en", "fr"] });
  save({ "fr/index.md": "# Début" });
  await languages.getByRole("button").click();
  await expect(async () =>
    expect((await page.request.get(`${server.origin}/page-data/fr/guides/a/page-data.json`)).ok()).toBe(true),
  ).toPass();
  await openLive(page, await languages.getByRole("link", { name: "Français" }).getAttribute("href"));
  await expect(page.locator('[data-part="notice"]')).toContainText("pas encore traduite");

  save({ "guides/a.fr.md": "# Un morse" });
  await expect(heading(page)).toHaveText("Un morse");
  await expect(page.locator('[data-part="notice"]')).toBeHidden();
  await page.getByRole("button", { name: "Rechercher" }).click();
  await page.getByRole("searchbox", { name: "Rechercher" }).fill("morse");
  await expect(page.locator("dialog a")).toHaveAttribute("href", "/fr/guides/a/");

  write(site, { "old/guides/a.md": "# Earlier" });
  declare({
    languages: ["en", { tag: "fr", words: { "Copy page": "Tout copier" } }],
    versions: ["2", { name: "1", roots: ["old"] }],
  });
  await expect(page.locator(".copy-page")).toHaveText("Tout copier");
  await expect(page.locator('[data-part="versions"] a').last()).toHaveAttribute("href", "/1/guides/a/");
  await openLive(page, "/1/guides/a/");
  write(site, { "old/guides/a.md": "# Edited" });
  await expect(heading(page)).toHaveText("Edited");
});

test("the content folder can be emptied and filled again", async ({ page }) => {
  await openLive(page, "/");
  remove(`${site}/content`);
  await expect(page.locator("main").getByRole("alert")).toContainText("is not a folder");
  save({ "index.md": "# Mine", "own.md": "" });
  await expect(rows(page)).toHaveText(["Mine", "Own"]);
  await expect(heading(page)).toHaveText("Mine");
});
