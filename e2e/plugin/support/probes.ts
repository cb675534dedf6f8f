import { AxeBuilder } from "@axe-core/playwright";
import type { Page, Response } from "@playwright/test";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { open } from "../../support/browser";

/** The gzipped bytes of all that a first visit fetches. */
export async function firstVisit(page: Page, url: string): Promise<{ script: number; all: number }> {
  const sizes: Promise<{ url: string; size: number }>[] = [];
  const weigh = (response: Response) =>
    sizes.push(response.body().then((body) => ({ url: response.url(), size: gzipSync(body).length })));
  page.on("response", weigh);
  await open(page, url);
  await page.waitForLoadState("networkidle");
  page.off("response", weigh);
  const files = await Promise.all(sizes);
  const sum = (list: typeof files) => list.reduce((total, { size }) => total + size, 0);
  return { script: sum(files.filter((file) => file.url.endsWith(".js"))), all: sum(files) };
}

const AXE_BUILDER = createRequire(resolve("package.json")).resolve("@axe-core/playwright");
const AXE = readFileSync(createRequire(AXE_BUILDER).resolve("axe-core/axe.min.js"), "utf8");

/** By itself the builder sends axe twice for each test, unminified, which takes longer than most tests. */
async function axeIn(page: Page): Promise<AxeBuilder> {
  for (const frame of page.frames()) if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(AXE);
  return new AxeBuilder({ page, axeSource: "undefined" });
}

/** WCAG 2.2 AA violations and sideways scrolling, in both themes. */
export async function barriers(page: Page, schemes: ("light" | "dark")[] = ["light", "dark"]): Promise<string[]> {
  const found: string[] = [];
  for (const colorScheme of schemes) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const axe = (await axeIn(page))
      .setLegacyMode()
      // To describe each element that passes takes axe longer than to test it.
      .options({ resultTypes: ["violations"] })
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]);
    for (const { id, nodes } of (await axe.analyze()).violations)
      found.push(...nodes.map((node) => `${colorScheme} ${id}: ${node.html}`));
  }
  const sideways = () =>
    [document.documentElement, ...document.querySelectorAll("main > *")].some(
      (box) => box.scrollWidth > box.clientWidth,
    );
  if (await page.evaluate(sideways)) found.push("scrolls sideways");
  return found.map((barrier) => `${page.url()} at ${page.viewportSize()?.width}px: ${barrier}`);
}

/** Keeps requests waiting until the returned function is called. */
export async function holdBack(page: Page, pattern: string): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>((done) => (release = done));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}
