// A site with more in its header than fits, and with everything that siteMetadata can say.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { hydrated, markDocument, open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { front, heading } from "../support/fixture";
import { barriers } from "../support/probes";
import { config, makeSite, remove, under } from "../support/scratch";

const MENU = [
  "Guides",
  "Tutorials",
  "Reference",
  "Playground",
  "Showcase",
  "Community",
  "Changelog",
  "Roadmap",
  "Sponsors",
];
const LINKS = { GitHub: "github.com", Discord: "discord.gg", X: "x.com", Bluesky: "bsky.app", Status: "example.com" };
const TABS = Array.from({ length: 12 }, (_, index) => `Package number ${index + 1}`);
const NEWS = "**Version 2** is out. [Read the guide](/guide/)";

const wordmark = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 150 28"><text y="23" font-family="serif" font-size="27" font-style="italic" font-weight="700" fill="${fill}">Sunflower</text></svg>`;
const METADATA = {
  logo: "/light.svg",
  logoDark: "/dark.svg",
  logoReplacesTitle: true,
  favicon: "/icon.svg",
  defaultTheme: "dark",
  announcement: NEWS,
  copyright: "© The <b>authors</b>, under [these terms](/guide/)",
  image: "/icon.svg",
  links: Object.entries(LINKS).map(([title, domain]) => ({ title, url: `https://${domain}/a` })),
  head: [
    { tag: "script", attrs: { src: "/count.js", defer: true } },
    { tag: "script", content: 'window.said = "</script>";' },
    { tag: "meta", attrs: { name: "author", content: "Everyone" } },
    { tag: "meta", attrs: { property: "og:site_name", content: "Another name" } },
  ],
};
const main = MENU.map((title, at) => ({
  title,
  url: `/guide/?${at}`,
  items: at % 8 ? [] : [{ title: `In ${title}`, url: "/own/" }],
}));

let site;
let server;
const visit = (page, path = "/guide/") => open(page, `${server.origin}/p${path}`);
const bar = (page) => page.locator('[data-part="announcement"]');
const theme = (page) => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
const content = (page, name) => page.locator(`meta:is([name="${name}"], [property="${name}"])`);

/** The rows that the header's visible controls stand in, and those that stick out of the window or over another. */
const layout = (page) =>
  page.evaluate(() => {
    const boxes = [...document.querySelectorAll("header :is(a, button, select)")]
      .filter((each) => each.checkVisibility())
      .map((each) => ({ name: each.textContent || each.ariaLabel, ...each.getBoundingClientRect().toJSON() }));
    const overlap = (a, b) =>
      a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom && b.top < a.bottom;
    return {
      rows: new Set(boxes.map(({ top, height }) => Math.round((top + height / 2 - boxes[0].top) / 40))).size,
      astray: boxes
        .filter((a) => a.left < 0 || a.right > innerWidth || boxes.some((b) => overlap(a, b)))
        .map(({ name }) => name),
    };
  });

/** Sends a page in pieces, with time to paint each. */
async function slowly({ path, query }, response, next) {
  if (!("slowly" in query) || !path.endsWith("/")) return next();
  const html = readFileSync(`${site}/public${path}index.html`);
  response.type("html");
  for (let at = 0; at < html.length; at += 500) {
    response.write(html.subarray(at, at + 500));
    await pause(25);
  }
  response.end();
}

/** Returns a function that lists what has moved since the page began to load. */
async function watchShifts(page) {
  await page.addInitScript(() => {
    window.shifts = [];
    const nameOf = ({ node }) => node?.cloneNode().outerHTML ?? node?.textContent;
    new PerformanceObserver((list) =>
      window.shifts.push(...list.getEntries().flatMap(({ sources }) => sources.map(nameOf))),
    ).observe({ type: "layout-shift" });
  });
  return () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return window.shifts;
    });
}

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  const editions = { languages: ["en", { tag: "ar", words: { [NEWS]: "صدر **الإصدار 2**. [اقرأ الدليل](/guide/)" } }] };
  const trees = Object.fromEntries(TABS.map((name, index) => [`t${index}`, { name, tree: true }]));
  site = makeSite("identity", {
    ...config(
      `socialCards: true, menus: ${JSON.stringify({ main })}`,
      'pathPrefix: "/p",',
      "",
      JSON.stringify(METADATA).slice(1, -1),
    ),
    "src/styles/theme.css": readFileSync("src/styles/theme.css", "utf8").replace(
      /--accent:[^;]+/,
      "--accent: light-dark(#7a6400, #ffd60a)",
    ),
    "src/pages/bare.tsx": "export default () => <h1>Bare</h1>;",
    "content/editions.ts": `export default ${JSON.stringify(editions)};`,
    "content/categories.ts": `export default ${JSON.stringify(trees)};`,
    ...under("static", {
      "light.svg": wordmark("#7a6400"),
      "dark.svg": wordmark("#ffd60a"),
      "icon.svg": wordmark("red"),
      "count.js": "window.counted = (window.counted ?? 0) + 1;",
    }),
    ...under("content/docs", {
      ...Object.fromEntries(TABS.map((_, index) => [`t${index}/a.md`, ""])),
      "guide.md": "# Guide\n\nSome words, and [a link](./own.md).",
      "ar/guide.md": "# الدليل\n\nبعض الكلمات.",
      "own.md": front("image: /dark.svg\nhead: [[meta, { name: author, content: Someone }]]"),
    }),
  });
  expect(build(site, "--prefix-paths").match(/^warning .*/gm)).toEqual([
    expect.stringMatching(/gatsby-config.ts:3 .*"<b>" in "copyright"/),
  ]);
  server = await host(`${site}/public`, "/p", [slowly]);
});
test.afterAll(async () => {
  await server?.close();
  remove(site);
});

for (const path of ["/guide/", "/ar/guide/"]) {
  test(`the header of ${path} keeps its rows at every width, and has each item once`, async ({ page }) => {
    await visit(page, path);
    for (const width of [320, 800, 960, 1024, 1400, 2600, 1100]) {
      await page.setViewportSize({ width, height: 700 });
      await expect.poll(() => layout(page), `at ${width}px`).toEqual({ rows: width < 960 ? 1 : 2, astray: [] });
      // In one step, since the row may be fitted again at any moment.
      const names = await page.evaluate(() =>
        [...document.querySelectorAll(".site-row a, .tabs a")].map((a) => a.ariaLabel ?? a.textContent),
      );
      expect(names.filter((name) => !name.startsWith("In ")).slice(1)).toEqual([
        ...TABS,
        ...MENU,
        ...Object.keys(LINKS),
      ]);
      if (width === 2600) await expect(page.locator(".site-row a:visible, .tabs a:visible")).toHaveCount(27);
      if (width === (path === "/guide/" ? 320 : 1024)) expect(await barriers(page, ["dark"])).toEqual([]);
    }
  });
}

test("a long title is cut only when nothing else can give way", async ({ page }) => {
  await visit(page);
  await page.locator(".brand").evaluate((brand) => (brand.innerHTML = `<span>${"A long title ".repeat(6)}</span>`));
  const isCut = () => page.locator(".brand span").evaluate((span) => span.scrollWidth > span.clientWidth);
  for (const [width, cut] of [
    [1300, false],
    [960, true],
    [900, false],
    [320, true],
  ]) {
    await page.setViewportSize({ width, height: 700 });
    await expect.poll(async () => [await isCut(), (await layout(page)).astray], `at ${width}px`).toEqual([cut, []]);
  }
});

test("the keyboard reaches what does not fit", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 800 });
  await visit(page);
  await page.getByLabel("Theme").selectOption("light");
  const more = page.locator('nav[data-menu="main"]').getByRole("button", { name: "More" });
  expect(await barriers(page, ["light"])).toEqual([]);
  await more.press("Enter");
  const reached = [];
  while (reached.at(-1) !== "Status" && reached.length < 20) {
    await page.keyboard.press("Tab");
    await expect(page.locator(":focus")).toBeInViewport();
    reached.push(await page.locator(":focus").textContent());
  }
  expect(reached.slice(-7)).toEqual(["Sponsors", "", ...Object.keys(LINKS)]);
  await page.keyboard.press("Escape");
  await expect(more).toBeFocused();

  await page.locator('[data-part="sections"]').getByRole("button", { name: "More" }).press("Enter");
  await page.getByRole("link", { name: TABS.at(-1) }).press("Enter");
  await expect(page.locator('[data-part="sections"] [aria-current]')).toHaveText(TABS.at(-1));
});

test("without JavaScript the row scrolls, its lists open, and the default theme holds", async ({ browser }) => {
  for (const width of [320, 1024]) {
    const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width, height: 700 } });
    await page.goto(`${server.origin}/p/guide/`);
    expect([(await layout(page)).rows, await theme(page)]).toEqual([2, "dark"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.getByRole("link", { name: "Sponsors" }).focus();
    await page.getByRole("link", { name: "In Sponsors" }).click();
    await expect(heading(page)).toHaveText("Own");
    await page.close();
  }
});

test.describe("on a Mac with a slow line", () => {
  test.use({ userAgent: "Mozilla/5.0 (Macintosh)" });

  test("nothing moves as the page starts", async ({ page }) => {
    const shifts = await watchShifts(page);
    // The drawer has the menu, "More" has some of it, and "More" has only the links.
    for (const [width, path] of [
      [375, "/guide/"],
      [1400, "/guide/"],
      [1550, "/guide/"],
      [1400, "/ar/guide/"],
    ]) {
      await page.setViewportSize({ width, height: 700 });
      await visit(page, `${path}?slowly`);
      await expect(page.locator("header kbd")).toHaveText("⌘ K");
      await expect(page.locator('header [data-fit="crowded"]')).toHaveCount(width < 960 ? 0 : 2);
      expect(await shifts(), `${path} at ${width}px`).toEqual([]);
    }
  });
});

test("a dismissed announcement stays away, with no shift, until its text changes", async ({ page }) => {
  const shifts = await watchShifts(page);
  await visit(page);
  expect(await shifts()).toEqual([]);
  await bar(page).getByRole("button", { name: "Dismiss" }).click();
  await expect(bar(page)).toBeHidden();

  await page.route("**/*.js", (route) => route.abort());
  await page.goto(`${server.origin}/p/ar/guide/`);
  await expect(bar(page)).toBeHidden();
  expect(await shifts()).toEqual([]);
  await page.evaluate(() => localStorage.setItem("docs-announcement", "an earlier one"));
  await page.reload();
  await expect(bar(page).getByRole("link", { name: "اقرأ الدليل" })).toHaveAttribute("href", "/p/ar/guide/");
  await expect(bar(page)).toBeVisible();
});

test("each theme has its wordmark, and a reader's choice of the system's outlasts the default", async ({ page }) => {
  await visit(page);
  const logo = page.getByRole("link", { name: "Fixture", exact: true }).getByRole("img");
  await expect(logo).toHaveAttribute("src", "/p/dark.svg");
  await expect(page.getByLabel("Theme")).toHaveValue("dark");
  await page.getByLabel("Theme").selectOption("system");
  await page.reload();
  await hydrated(page);
  await expect(logo).toHaveAttribute("src", "/p/light.svg");
  await expect(page.getByLabel("Theme")).toHaveValue("system");
  await expect(page.locator("link[rel=icon]")).toHaveAttribute("href", "/p/icon.svg");
  await expect(page.locator("footer p")).toHaveText("© The <b>authors</b>, under these terms");
});

test("every page has the site's tags, its scripts run once, and a page's own tags win", async ({ page, request }) => {
  await visit(page, "/t0/");
  await expect(content(page, "author")).toHaveAttribute("content", "Everyone");
  await expect(content(page, "og:site_name")).toHaveAttribute("content", "Another name");
  const card = await content(page, "og:image").getAttribute("content");
  expect(card).toMatch(/^https:\/\/docs.example.com\/p\/docs-assets\/cards\//);
  expect((await request.get(server.origin + new URL(card).pathname)).headers()["content-type"]).toBe("image/png");

  const wasReloaded = await markDocument(page);
  await bar(page).getByRole("link").click();
  await page.getByRole("link", { name: "a link" }).click();
  await expect(content(page, "og:image")).toHaveAttribute("content", "https://docs.example.com/p/dark.svg");
  await expect(content(page, "author")).toHaveAttribute("content", "Someone");
  expect([await wasReloaded(), await page.evaluate(() => [window.counted, window.said])]).toEqual([
    false,
    [1, "</script>"],
  ]);

  await visit(page, "/bare/");
  await expect(content(page, "author")).toHaveAttribute("content", "Everyone");
  await visit(page, "/404.html");
  await expect(content(page, "og:image")).toHaveAttribute("content", "https://docs.example.com/p/icon.svg");
});
