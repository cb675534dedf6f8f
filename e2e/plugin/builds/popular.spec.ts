// The tuning beside what sites often add: images, Sass, Tailwind, analytics, Babel's configuration and older browsers.
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { open } from "../../support/browser";
import { build } from "../../support/build";
import { host } from "../../support/host";
import { expect, test } from "../../support/test";
import { heading, link } from "../support/fixture";
import { png } from "../support/png";
import { config, makeSite, PLUGIN, remove } from "../support/scratch";

const PLUGINS = `"gatsby-plugin-image", "gatsby-plugin-sharp", "gatsby-plugin-sass", "gatsby-plugin-postcss",
  { resolve: "gatsby-plugin-google-gtag", options: { trackingIds: ["G-TEST"] } },`;

const FILES = {
  ...config("", "", PLUGINS),
  "package.json": JSON.stringify({
    ...JSON.parse(readFileSync("package.json", "utf8")),
    browserslist: ["safari >= 12"],
  }),
  "postcss.config.js": 'module.exports = { plugins: [require("@tailwindcss/postcss")] };',
  ".babelrc": JSON.stringify({
    presets: [["babel-preset-gatsby", { reactRuntime: "automatic" }]],
    plugins: ["./babel/stamp.js"],
  }),
  "babel/stamp.js": `module.exports = () => ({
    visitor: { StringLiteral({ node }) { if (node.value === "Not stamped") node.value = "Stamped"; } },
  });`,
  "src/extras/wide.png": png(400, 200),
  "src/extras/photo.tsx": `import { StaticImage } from "gatsby-plugin-image";
export const Photo = () => <StaticImage src="./wide.png" alt="Photo" width={100} loading="eager" />;`,
  "src/extras/stamp.tsx": 'export const Stamp = () => <output>{"Not stamped"}</output>;',
  "src/extras/card.module.scss": "$ink: rgb(1, 2, 3);\n.card { b { color: $ink; } }",
  "src/extras/card.tsx": `import * as styles from "./card.module.scss";
export const Card = () => <div className={styles.card}><b>Sassy</b></div>;`,
  "src/extras/tailwind.css": '@import "tailwindcss/utilities.css" source(none);\n@source "../../content";',
  "content/docs/index.md": "# Home",
  "content/docs/extras.mdx": `import { Card } from "@site/src/extras/card";
import { Photo } from "@site/src/extras/photo";
import { Stamp } from "@site/src/extras/stamp";
import "@site/src/extras/tailwind.css";

<Card /> <Photo /> <Stamp /> <span className="tracking-[7px]">Windy</span>`,
};

test("popular plugins, a .babelrc and an older browser all have their way", async ({ page }) => {
  const top = makeSite("popular", {}, []);
  const site = makeSite("popular/site", FILES);
  // Where packages are not hoisted, as under pnpm, these lie apart. The others are then found in the folder above.
  const own = resolve("e2e/plugin/popular/node_modules");
  if (existsSync(`${own}/sass`)) {
    remove(`${site}/node_modules`);
    symlinkSync(own, join(site, "node_modules"), "junction");
  }
  build(site);
  const { origin, close } = await host(`${site}/public`);

  // The test's page refuses every other host.
  const refused = page.waitForEvent("requestfailed", (request) => request.url().includes("id=G-TEST"));
  await open(page, origin);
  await refused;
  await link(page, "Extras").click();
  await expect(heading(page)).toHaveText("Extras");
  const views = () => window.dataLayer.filter((call) => call[1] === "page_view").map((call) => call[2].page_path);
  await expect.poll(() => page.evaluate(views)).toEqual(expect.arrayContaining(["/extras/"]));
  for (const isLoaded of [false, true]) {
    if (isLoaded) await open(page, page.url());
    await expect(page.getByText("Sassy")).toHaveCSS("color", "rgb(1, 2, 3)");
    await expect(page.getByText("Windy")).toHaveCSS("letter-spacing", "7px");
    await expect(page.locator("article output")).toHaveText("Stamped");
    await expect(page.getByAltText("Photo")).toHaveJSProperty("naturalWidth", 100);
    await expect(page.getByAltText("Photo")).toHaveCSS("opacity", "1");
  }

  // Safari 12 knows ES2019 and `import()`, and no later syntax.
  const { parse } = createRequire(resolve(PLUGIN, "package.json"))("acorn");
  const scripts = globSync("public/*.js", { cwd: site, absolute: true });
  expect(scripts.length).toBeGreaterThan(3);
  for (const file of scripts)
    expect(
      () => parse(readFileSync(file, "utf8").replaceAll(/\bimport\(/g, "load("), { ecmaVersion: 2019 }),
      file,
    ).not.toThrow();
  await close();
  remove(top);
});
