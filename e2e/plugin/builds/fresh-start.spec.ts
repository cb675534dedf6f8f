// Develop equals a fresh start. For a longer run, name more seeds: DEVELOP_SEEDS=1,2,3 npx playwright test fresh-start
import { expect as expectSoon, test } from "@playwright/test";
import { cpSync } from "node:fs";
import { freePort } from "../../support/host";
import { author, END } from "../support/author";
import { develop, follow } from "../support/develop";
import { config, makeSite, remove } from "../support/scratch";

const expect = expectSoon.configure({ timeout: 60_000 });

const SEEDS = (process.env.DEVELOP_SEEDS ?? "3").split(",").map(Number);
const STEPS = 30;

/** The file of each page, or null for a generated one, by URL. Gatsby's nodes and its pages must agree. */
async function pagesOf(request, { origin }) {
  const query = "{ allSitePage { nodes { path } } allDocsPage { nodes { path file } } }";
  const { data } = await (await request.post(`${origin}/___graphql`, { data: { query } })).json();
  const nodes = [...data.allSitePage.nodes, ...data.allDocsPage.nodes].filter(({ path }) => !path.includes("404"));
  return Object.fromEntries(nodes.map(({ path, file = null }) => [path, file]));
}

/** Whenever Gatsby renders a page's `Head`, it takes the old tags out a moment before it puts the new ones in. */
const shown = async (page) => {
  const found = await page.waitForFunction(
    () => {
      if (!document.querySelector("title")) return undefined;
      const all = (selector) => [...document.querySelectorAll(selector)];
      const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
      return {
        title: document.title,
        text: all("nav, main").map((part) => part.textContent),
        colors: all("article :is(b, i)").map((part) => getComputedStyle(part).color),
        // Webpack's updates may leave two links to the one style sheet. An outdated rule would still show here.
        styles: [...new Set(rules.filter((rule) => rule.includes("--look")))].sort(),
        overlay: all("gatsby-fast-refresh").map((host) => host.shadowRoot?.querySelector("h1")?.textContent ?? ""),
      };
    },
    undefined,
    { polling: 50 },
  );
  return found.jsonValue();
};

/** What a page shows once it is whole, or has said why it cannot be. Only the first is loaded, which is slow. */
async function visit(page, { origin }, path, file) {
  if (page.url().startsWith(origin)) await page.evaluate((to) => window.___navigate(to), path);
  else await page.goto(origin + path);
  await expect(page.locator("link[rel=canonical]")).toHaveAttribute("href", `https://docs.example.com${path}`);
  const reason = page.locator("main [role=alert]", { hasText: `${file}:` });
  if (file) await expect(page.getByText(END).or(reason).first()).toBeAttached();
  return shown(page);
}

for (const seed of SEEDS) {
  test(`after random changes every page is what a fresh start shows, with seed ${seed}`, async ({
    context,
    request,
  }) => {
    const [site, copy] = ["worked-on", "fresh"].map((name) => makeSite(name, config()));
    const step = author(site, seed * 7919);
    const servers = [];
    const steps = [];
    try {
      const running = await develop(site, await freePort());
      servers.push(running);
      const [open, inFresh, inRunning] = [await context.newPage(), await context.newPage(), await context.newPage()];
      await follow(open, running.origin);
      while (steps.length < STEPS) {
        steps.push(await step());
        // A request for a page has Gatsby run queries, whatever else it is doing.
        if (steps.length % 3 === 0) request.get(`${running.origin}/page-data/first/page-data.json`).catch(() => {});
      }

      for (const folder of ["content", "src/shared"])
        cpSync(`${site}/${folder}`, `${copy}/${folder}`, { recursive: true });
      const fresh = await develop(copy, await freePort());
      servers.push(fresh);
      const pages = await pagesOf(request, fresh);
      await expect.poll(() => pagesOf(request, running)).toEqual(pages);
      for (const [path, file] of Object.entries(pages)) {
        const right = await visit(inFresh, fresh, path, file);
        expect(await visit(inRunning, running, path, file), path).toEqual(right);
        if (path === "/") await expect.poll(() => shown(open), "the page that stayed open").toEqual(right);
      }
    } catch (error) {
      console.log(`${steps.join("\n")}\n\n${servers[0]?.log().replace(/^(success|info) .*\n/gm, "")}`);
      throw error;
    } finally {
      for (const server of servers) await server.stop();
      for (const folder of [site, copy]) remove(folder);
    }
  });
}
