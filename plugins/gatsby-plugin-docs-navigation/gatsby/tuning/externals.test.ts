import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { leaveOut } from "./externals";

const site = process.cwd();

async function outside(stage, context, request, page = {}, component = {}) {
  const config = { externals: [] };
  leaveOut(config, stage, site, { pages: new Map([["/", page]]), components: new Map([["a", component]]) });
  return config.externals[0]?.({ context, request, contextInfo: { issuer: `${context}/develop-static-entry.js` } });
}

test("Node loads the libraries of Gatsby's renderer, but not the site's own", async () => {
  const found = await outside("build-html", `${site}/.cache/head`, "node-html-parser");
  expect(existsSync(found.replace("commonjs ", ""))).toBe(true);
  expect(await outside("build-html", `${site}/src`, "node-html-parser")).toBeUndefined();
  expect(await outside("build-javascript", `${site}/.cache`, "lodash")).toBeUndefined();
});

test("a site that renders pages on request keeps all in its bundle", async () => {
  expect(await outside("develop-html", `${site}/.cache`, "$virtual/async-requires")).toBe("var {}");
  for (const facts of [[{ defer: true }], [{}, { serverData: true }], [{}, { config: true }]]) {
    expect(await outside("build-html", `${site}/.cache/head`, "node-html-parser", ...facts)).toBeUndefined();
    expect(await outside("develop-html", `${site}/.cache`, "$virtual/async-requires", ...facts)).toBeUndefined();
  }
});

test("only Fast Refresh loses its polyfills", async () => {
  const refresh = `${site}/node_modules/@pmmmwh/react-refresh-webpack-plugin/client/utils`;
  expect(await outside("develop", refresh, "core-js-pure/web/url")).toBe("var URL");
  expect(await outside("develop", `${site}/src`, "core-js-pure/web/url")).toBeUndefined();
});
