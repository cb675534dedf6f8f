import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { sidebar } from "../support/fixture";
import { config, makeSite, remove, under } from "../support/scratch";

const IMPORTER = resolve("tools/import/cli.ts");

const OLD = {
  ".git/HEAD": "",
  "docusaurus.config.js": 'module.exports = { title: "Kiln", presets: [["classic", {}]] };',
  "sidebars.js": 'module.exports = { docs: ["Start", { type: "html", value: "<hr>" }, "next"] };',
  "docs/Start.md": `import Counter from "@site/src/components/Counter";\n\n# Start\n\n<Counter />\n\n${"Text\n\n".repeat(60)}## Far down\n\n${"Text\n\n".repeat(60)}`,
  "docs/next.md": "# Next",
  "src/components/Counter.js": `import Link from "@docusaurus/Link";
import clsx from "clsx";
import { useState } from "react";
import styles from "./counter.module.css";
export default function Counter() {
  const [count, setCount] = useState(0);
  return <p><button className={clsx({ [styles.hot]: count > 0 })} onClick={() => setCount(count + 1)}>Fired {count}</button> <Link to="/docs/next/">Onward</Link></p>;
}`,
  "src/components/counter.module.css": ".hot { color: rgb(200, 0, 0) }",
};

test.skip(!existsSync(IMPORTER), "The importer has been deleted.");

test("an imported site builds, and its old URLs and its own components work", async ({ page }) => {
  const site = makeSite("imported", { ...config(), ...under("old", OLD) });
  execFileSync(process.execPath, ["--require", "tsx/cjs", IMPORTER, "old"], { cwd: site });
  build(site);
  const { origin, close } = await host(`${site}/public`);

  await open(page, origin);
  await page.getByRole("link", { name: "Get started" }).click();
  await expect(page).toHaveTitle(/Start.*Kiln/);
  await expect(sidebar(page).getByRole("listitem").filter({ hasText: "Next" })).toHaveCSS("border-top-width", "1px");
  await page.getByRole("button", { name: "Fired 0" }).click();
  await expect(page.getByRole("button", { name: "Fired 1" })).toHaveCSS("color", "rgb(200, 0, 0)");
  await page.getByRole("link", { name: "Onward" }).click();
  await expect(page.locator("main h1")).toHaveText("Next");

  await page.goto(`${origin}/docs/Start#far-down`);
  await expect(page).toHaveURL(`${origin}/docs/start/#far-down`);
  await expect(page.getByRole("heading", { name: "Far down" })).toBeInViewport();
  await close();
  remove(site);
});
