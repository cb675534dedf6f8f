import { chromium, type Page } from "@playwright/test";
import { findChromium } from "../../e2e/support/chromium";

export async function inBrowser(visit: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  await visit(await browser.newPage({ viewport: { width: 1400, height: 900 } })).finally(() => browser.close());
}

/** As on a cheap phone: the CPU is slowed four times. */
export async function slowDown(page: Page): Promise<void> {
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
}
