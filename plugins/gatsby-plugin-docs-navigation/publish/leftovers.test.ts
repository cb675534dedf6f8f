import { rmSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { folder, front, site } from "../testing";
import { publishTexts } from "./files";
import { removeLeftovers, removeOldBundles } from "./leftovers";
import { markdownFiles } from "./markdown";
import { publishRedirects } from "./redirects";

const inPublic = (path) => globSync("**", { cwd: `${path}/public`, dot: true, ignore: "page-data" }).sort();

async function publish(path) {
  const { model, redirects } = await site(path);
  removeLeftovers(path);
  publishRedirects(redirects.values(), [], `${path}/public`, "", "");
  publishTexts(path, "markdown", markdownFiles([model], "", ""));
  return inPublic(path);
}

test.each([
  ["kept", []],
  ["cleared", [".cache"]],
])("public holds no record, and loses a page's files with the cache %s", async (_, removed) => {
  const path = folder({
    "a.md": front("unlisted: true\nredirect_from: /old.html"),
    "b.md": "",
    "/public/page-data/a/page-data.json": "",
    "/public/by-another-tool.md": "",
  });
  expect(await publish(path)).toEqual(["a.md", "b.md", "by-another-tool.md", "old.html"]);
  for (const name of ["content/docs/a.md", ...removed]) rmSync(`${path}/${name}`, { recursive: true });
  expect(await publish(path)).toEqual(["b.md", "by-another-tool.md"]);
});

test("the records that a release left in public go, with the files that they list", async () => {
  const path = folder({
    "b.md": "",
    "/public/docs-assets/.markdown.json": ["/gone.md", "/own.md", "/../components.ts"],
    "/public/docs-assets/.llms.json": ["/fr/llms.txt"],
    "/public/docs-assets/.redirects.json": "[",
    "/public/pagefind/.stamp": "",
    "/public/pagefind/editions/fr/.stamp": "",
    "/public/gone.md": "",
    "/public/fr/llms.txt": "",
    "/public/own.md": "",
    "/static/own.md": "",
  });
  expect(await publish(path)).toEqual(["b.md", "own.md"]);
});

test("a file that has left static/ leaves public too", async () => {
  const path = folder(["/static/in/a.txt", "/static/b.txt", "/public/in/a.txt", "/public/b.txt"]);
  await publish(path);
  rmSync(`${path}/static/in`, { recursive: true });
  expect(await publish(path)).toEqual(["b.txt"]);
});

test("the scripts of an earlier build go, since they may hold a page that is a draft now", () => {
  const [runtime, lazy, old, own] = [..."abcd"].map((digit) => digit.repeat(20));
  const kept = {
    [`1-${lazy}.js`]: "",
    [`1-${lazy}.js.map`]: "",
    [`own-${own}.js`]: "",
    "plain.js": "",
    [`webpack-runtime-${runtime}.js`]: `{1:"${lazy}"}`,
    "webpack.stats.json": `["webpack-runtime-${runtime}.js"]`,
  };
  const files = Object.entries({ ...kept, [`2-${old}.js`]: "", [`2-${old}.js.map`]: "", [`styles.${old}.css`]: "" });
  const path = folder({
    ...Object.fromEntries(files.map(([name, text]) => [`/public/${name}`, text])),
    [`/static/own-${own}.js`]: "",
  });
  removeOldBundles(`${path}/public`);
  expect(inPublic(path)).toEqual(Object.keys(kept));
});
