import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { leaveOut } from "./externals";

const site = process.cwd();

async function outside(stage, context, request, issuer = "index.js", component = {}) {
  const config = { externals: [] };
  leaveOut(config, stage, site, new Map([["a", component]]));
  return config.externals[0]?.({ context, request, contextInfo: { issuer: `${context}/${issuer}` } });
}

test("Node loads the libraries of Gatsby's renderer, but not the site's own", async () => {
  const found = await outside("build-html", `${site}/.cache/head`, "node-html-parser");
  expect(existsSync(found.replace("commonjs ", ""))).toBe(true);
  expect(await outside("build-html", `${site}/src`, "node-html-parser")).toBeUndefined();
  expect(await outside("build-javascript", `${site}/.cache`, "lodash")).toBeUndefined();
});

test("develop's shell is built without the pages unless one has getServerData, and nothing else is", async () => {
  const pages = [`${site}/.cache`, "$virtual/async-requires"];
  expect(await outside("develop-html", ...pages, "develop-static-entry.js")).toBe("var {}");
  expect(await outside("develop-html", ...pages, "develop-static-entry.js", { serverData: true })).toBeUndefined();
  expect(await outside("develop-html", ...pages, "ssr-develop-static-entry.js")).toBeUndefined();
  expect(await outside("build-html", ...pages, "static-entry.js")).toBeUndefined();
  expect(await outside("develop", ...pages, "app.js")).toBeUndefined();
});

test("only Fast Refresh loses its polyfills", async () => {
  const refresh = `${site}/node_modules/@pmmmwh/react-refresh-webpack-plugin/client/utils`;
  expect(await outside("develop", refresh, "core-js-pure/web/url")).toBe("var URL");
  expect(await outside("develop", `${site}/src`, "core-js-pure/web/url")).toBeUndefined();
});
