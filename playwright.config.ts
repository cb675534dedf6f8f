import { defineConfig } from "@playwright/test";
import { availableParallelism } from "node:os";
import { findChromium } from "./e2e/support/chromium";

// Set once, so that the workers inherit them.
process.env.DOCS_SCRATCH_ID ??= String(process.pid);
process.env.CHROMIUM_PATH = findChromium();

export default defineConfig({
  testDir: "e2e",
  // A build keeps about one core busy, and takes a gigabyte or two.
  workers: Math.min(2, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    actionTimeout: 30_000,
    navigationTimeout: 60_000,
    viewport: { width: 1400, height: 900 },
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ["--disable-quic"] },
  },
  projects: [
    // e2e/site/ tests your content.
    { name: "build site", testMatch: "site/build.setup.ts" },
    { name: "site", testMatch: "site/*.spec.ts", dependencies: ["build site"] },
    // e2e/plugin/ tests the plugin and the starter's layout, and may be deleted.
    { name: "samples", testMatch: "plugin/samples.spec.ts", dependencies: ["build site"] },
    { name: "build fixture", testMatch: "plugin/features/build.setup.ts", teardown: "remove fixture" },
    { name: "remove fixture", testMatch: "plugin/features/remove.setup.ts" },
    { name: "builds", testMatch: "plugin/builds/*.spec.ts", timeout: 600_000 },
    // Projects that depend on others wait for all that do not. Each half ends with short tests, so no worker idles.
    { name: "broken builds", testMatch: "plugin/broken.spec.ts", timeout: 600_000, fullyParallel: true },
    { name: "features", testMatch: "plugin/features/*.spec.ts", dependencies: ["build fixture"], fullyParallel: true },
  ],
});
