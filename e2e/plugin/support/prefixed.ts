// Content with a URL of every kind, for a site under the path prefix /kb. One of its folders has that name too.
import Parser from "rss-parser";
import { hydrated, markDocument, open } from "../../support/browser";
import { host } from "../../support/host";
import { expect } from "../../support/test";
import { current, front, heading, toggle } from "./fixture";
import { under } from "./scratch";

const MATH = "$`x`$\n\n```mermaid\npie\n```";
const BODY =
  '[a](/kb/page) [b][r] <a href="/kb/page">c</a> [d](./kb/page.md)\n\n![picture](./p.svg)\n\n[r]: /kb/page\n';
export const DOCS = under("content/docs", {
  "index.md": BODY,
  "scripted.mdx": `${BODY}\n{1 + 1}`,
  "p.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  "news/index.md": front("blog: true"),
  "news/2020-01-01-a.md": front("title: Q&A <b> 🎉", "[a](/kb/page) ![b](../p.svg)"),
  "kb/page.md": front("redirect_from: /old", `An okapi. ${MATH}`),
});
export const MENU = 'menus: { main: [{ title: "Item", url: "/kb/page" }] }';

/** `pageUrl` is where kb/page.md should be, and `assets` the prefix of the files. */
export async function expectPrefixedOnce({ page, request }, site, pageUrl, assets) {
  const { origin, close } = await host(`${site}/public`, ["/kb", assets]);

  for (const path of ["/kb/scripted/", "/kb/"]) {
    await open(page, origin + path);
    const links = page.locator('article a, nav[data-menu="main"] a');
    expect(await links.evaluateAll((all) => all.map((each) => each.getAttribute("href")))).toEqual(
      Array(5).fill(pageUrl),
    );
    await expect(page.getByAltText("picture")).toHaveAttribute("src", new RegExp(`^${assets}/docs-assets/`));
    await expect(page.getByAltText("picture")).toHaveJSProperty("naturalWidth", 9);
  }
  const wasReloaded = await markDocument(page);
  await toggle(page, "Kb").click();
  await expect(toggle(page, "Kb")).toHaveAttribute("aria-expanded", "true");
  await expect(heading(page)).toHaveText("Home");
  await page.keyboard.press("/");
  await page.getByRole("searchbox", { name: "Search" }).fill("okapi");
  await page.locator("dialog a").click();
  await expect(current(page)).toHaveAttribute("href", pageUrl);
  await expect(page).toHaveURL(origin + pageUrl);
  await expect(page.locator("link[rel=canonical]")).toHaveAttribute("href", `https://docs.example.com${pageUrl}`);
  expect(await wasReloaded()).toBe(false);
  await expect(page.locator(".katex")).toHaveCSS("font-family", /KaTeX_Main/);
  await expect(page.locator(".diagram svg")).toBeVisible();
  expect(await (await request.get(`${origin}/kb/index.md`)).text()).toContain(
    `[a](https://docs.example.com${pageUrl})`,
  );

  expect(await (await request.get(`${origin}/kb/sitemap.xml`)).text()).toContain(
    `<loc>https://docs.example.com${pageUrl}</loc>`,
  );
  await page.goto(`${origin}/kb/news/`);
  const feeds = await page
    .locator('link[rel=alternate][type$="xml"]')
    .evaluateAll((all) => all.map(({ href }) => href));
  expect(feeds).toEqual([`${origin}/kb/news/rss.xml`, `${origin}/kb/news/atom.xml`]);
  for (const url of feeds) {
    const [item] = (await new Parser().parseString(await (await request.get(url)).text())).items;
    expect([item.title, item.link]).toEqual([
      "Q&A <b> 🎉",
      `https://docs.example.com${pageUrl.replace("kb/page", "news/2020-01-01-a")}`,
    ]);
    expect(item["content:encoded"] ?? item.content).toMatch(
      new RegExp(`href="https://docs.example.com${pageUrl}".*src="https://docs.example.com${assets}/docs-assets/`),
    );
  }
  await page.goto(`${origin}/kb/old/`);
  await page.waitForURL(/\/kb\/kb\/page/);
  await hydrated(page);
  await expect(heading(page)).toHaveText("Page");
  await close();
}
