// Links that only a component or a diagram knows, in an edition and under a path prefix.
import { markDocument, open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { front } from "../support/fixture";
import { holdBack } from "../support/probes";
import { config, makeSite, remove, under } from "../support/scratch";

const LINKS = `import { Link } from "gatsby-plugin-docs-navigation";
export const Links = () => <>
  <Link href="/setup/?a#b">moved</Link> <Link to="/new">lacking</Link> <Link href="/start/">same</Link>
  <Link href="/start/" hrefLang="en">English</Link> <Link href="/de/start/">named</Link> <Link href="/blog/">other</Link>
</>;`;
const PAGE = `import { Links } from "@site/content/links";

export const path = "/setup/";

<Links /> <Link href={path}>computed</Link> [written](/en/2.0/start) <LinkButton href="/en/2.0/new">button</LinkButton>

\`\`\`mermaid
flowchart LR
  S[Drawn]
  click S "/setup/"
\`\`\``;
const EXPECTED = [
  "/p/de/1.0/einrichten/?a#b",
  "/p/de/new/",
  "/p/de/1.0/start/",
  "/p/start/",
  "/p/de/start/",
  "/p/blog/",
  "/p/de/1.0/einrichten/",
  "/p/start/",
  "/p/new/",
];

let site;
let server;
const hrefs = (page) =>
  page.locator("article a:not(svg a)").evaluateAll((all) => all.map((link) => link.getAttribute("href")));

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  const editions = { languages: ["en", "de"], versions: ["2.0", { name: "1.0", roots: ["content/old"] }] };
  site = makeSite("links", {
    ...config("", 'pathPrefix: "/p",'),
    "content/editions.ts": `export default ${JSON.stringify(editions)};`,
    "content/links.jsx": LINKS,
    ...under("content/docs", { "start.md": "", "de/start.md": "", "setup.md": "", "new.md": "" }),
    ...under("content/old", {
      "start.md": "[Onwards](./links.mdx)",
      "setup.md": "",
      "de/setup.md": front("slug: /einrichten"),
      "links.mdx": PAGE,
    }),
  });
  build(site, "--prefix-paths");
  server = await host(`${site}/public`, "/p");
});
test.afterAll(async () => {
  await server?.close();
  remove(site);
});

test("in the HTML, and once React runs it, a component's link leads to the edition's page", async ({ page }) => {
  await page.route("**/docs-links.json", (route) => route.abort());
  const release = await holdBack(page, "**/*.js");
  await page.goto(`${server.origin}/p/de/1.0/links/`, { waitUntil: "domcontentloaded" });
  expect(await hrefs(page)).toEqual(EXPECTED);
  release();
  await page.locator(".diagram svg").waitFor();
  expect(await hrefs(page)).toEqual(EXPECTED);
  await expect(page.locator('[data-part="languages"] a').first()).toHaveAttribute("href", "/p/1.0/links/");
  await page.getByText("moved").click();
  await expect(page).toHaveURL(server.origin + EXPECTED[0]);
});

test("so it does after a link to its page, and so does a diagram's", async ({ page }) => {
  await open(page, `${server.origin}/p/de/1.0/start/`);
  const wasReloaded = await markDocument(page);
  await page.getByText("Onwards").click();
  await expect.poll(() => hrefs(page)).toEqual(EXPECTED);
  const drawn = page.locator(".diagram svg a");
  await expect.poll(() => drawn.evaluate((link) => link.href.baseVal)).toBe("/p/de/1.0/einrichten/");
  await drawn.click();
  await expect(page).toHaveURL(`${server.origin}/p/de/1.0/einrichten/`);
  expect(await wasReloaded()).toBe(false);
});

test("a click waits for the table of links", async ({ page }) => {
  const release = await holdBack(page, "**/docs-links.json");
  await open(page, `${server.origin}/p/de/1.0/start/`);
  await page.getByText("Onwards").click();
  await page.getByText("moved").click();
  release();
  await expect(page).toHaveURL(server.origin + EXPECTED[0]);
});
