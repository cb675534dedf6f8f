// The reader's tests in Firefox and WebKit: Playwright's own builds if they are installed, and else Debian's.
import { defineConfig, firefox, webkit } from "@playwright/test";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import base from "../../playwright.config";

const READING =
  /features[\\/](navigation|scrolling|search|sidebar|header|wandering|layout|diagrams|policy|openapi)\.spec\.ts/;

const debianFirefox = !existsSync(firefox.executablePath()) && existsSync("/usr/bin/firefox-esr");
const [debianWebKit] = existsSync(webkit.executablePath())
  ? []
  : globSync("*/webkit2gtk-4.1/MiniBrowser", { cwd: "/usr/lib", absolute: true });
if (debianWebKit) process.env.WEBKIT_GTK_PATH = debianWebKit;

/** Nothing but 127.0.0.1 can be reached. */
const firefoxUserPrefs = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

const reading = { testMatch: READING, dependencies: ["build fixture"] };

export default defineConfig({
  ...base,
  testDir: "..",
  outputDir: "../../test-results",
  // Windows on one display would take each other's keys.
  workers: debianWebKit ? 1 : base.workers,
  use: { ...base.use, launchOptions: {} },
  projects: [
    ...base.projects!.filter(({ name }) => name!.endsWith(" fixture")),
    {
      ...reading,
      name: "firefox",
      metadata: { debians: debianFirefox && "firefox" },
      use: {
        browserName: "firefox",
        channel: debianFirefox ? "moz-firefox" : undefined,
        launchOptions: {
          executablePath: debianFirefox ? resolve("e2e/support/firefox-esr.mjs") : undefined,
          firefoxUserPrefs,
        },
      },
      // Debian's cannot be told the system's colour scheme, or to run no scripts.
      grepInvert: debianFirefox ? /the theme follows the system|without JavaScript, the sidebar shows/ : undefined,
    },
    {
      ...reading,
      name: "webkit",
      metadata: { debians: debianWebKit && "webkit" },
      use: { browserName: "webkit" },
      // Debian's has one window, in which scripts always run.
      grepInvert: debianWebKit ? /without JavaScript, the sidebar shows/ : undefined,
    },
  ],
});
