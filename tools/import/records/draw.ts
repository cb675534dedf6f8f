// Docsify writes no HTML, so a browser draws each page that its sidebar names, and that is saved under a plain URL.
import { chromium } from "@playwright/test";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";

/** The browser is given the files directly, so nothing listens there. */
const ORIGIN = "http://localhost";

export async function drawDocsify(folder: string, output: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  try {
    const page = await browser.newPage();
    await page.route("**/*", (route) => {
      const { origin, pathname } = new URL(route.request().url());
      const path = folder + pathname.replace(/\/$/, "/index.html");
      return origin === ORIGIN && existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 404 });
    });
    const routes = new Set(["/"]);
    for (const route of routes) {
      await page.goto("about:blank");
      await page.goto(`${ORIGIN}/#${route}`);
      await page.waitForSelector("article h1");
      const html = (await page.content()).replace(
        /href="#(\/[^"?]*)(?:\?id=([^"]*))?"/g,
        (_, path: string, id?: string) => {
          routes.add(path);
          return `href="${path}${id ? `#${id}` : ""}"`;
        },
      );
      mkdirSync(output + route, { recursive: true });
      writeFileSync(`${output}${route}/index.html`, html);
    }
  } finally {
    await browser.close();
  }
}
