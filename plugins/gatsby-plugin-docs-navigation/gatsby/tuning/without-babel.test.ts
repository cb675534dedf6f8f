import { expect, test } from "vitest";
import { folder } from "../../testing";
import { isPlainSource, isRuntime, setsUpBabel, targetsOf } from "./without-babel";

test("Babel is skipped only for browsers that are all named and recent", () => {
  expect(targetsOf(["chrome >= 123", "safari >= 17.5"])).toEqual(["chrome123", "safari17.5"]);
  // BROWSERSLIST in the environment is one text, and package.json may have one too.
  expect(targetsOf("chrome >= 123, firefox >= 120")).toEqual(["chrome123", "firefox120"]);
  for (const list of [[], "defaults", [">0.25%"], ["chrome >= 123", "safari >= 12"], ["chrome >= 123", "ie >= 11"]])
    expect(targetsOf(list)).toBeUndefined();
});

test("of the cache, only Gatsby's runtime without a query goes past Babel", () => {
  const names = ["app.js", "head/components/a.js", "dev-404-page.js", "docs-navigation/mdx/a.mdx", "other/a.js"];
  expect(names.filter((name) => isRuntime(`/s/.cache/${name}`, "/s", "/s/plugin"))).toEqual(names.slice(0, 2));
});

test("a file that one of Gatsby's transforms acts on stays with Babel", () => {
  const files = {
    "/src/plain.tsx": "export const A = () => <header />;",
    "/src/query.ts": "useStaticQuery(graphql`{ site { id } }`);",
    "/src/pages/head.tsx": 'export { Head } from "../seo";',
    "/src/styled.tsx": 'import styled from "styled-components/macro";',
    "/src/lodash.ts": 'import { chunk } from "lodash-es";',
    "/src/flow.js": "const a: number = 1;",
    "/elsewhere/a.ts": "",
  };
  const site = folder(files);
  expect(Object.keys(files).filter((name) => isPlainSource(site + name, site))).toEqual(["/src/plain.tsx"]);
});

test("a site that sets Babel up in any way keeps it", () => {
  const plugin = (name) => ({ name, nodeAPIs: ["onCreateBabelConfig"] });
  const config = { jsxRuntime: "automatic", plugins: [{ resolve: "gatsby-plugin-mdx" }] };
  const state = { config, flattenedPlugins: [plugin("gatsby-plugin-typescript")], program: { sitePackageJson: {} } };
  expect(setsUpBabel(state, folder([]))).toBe(false);
  for (const name of ["/.babelrc", "/babel.config.json", "/src/a/.babelrc.js"])
    expect(setsUpBabel(state, folder([name])), name).toBe(true);
  for (const change of [
    { config: {} },
    { config: { ...config, jsxImportSource: "@emotion/react" } },
    { config: { ...config, plugins: [{ resolve: "gatsby-plugin-typescript" }] } },
    { flattenedPlugins: [plugin("default-site-plugin")] },
    { program: { sitePackageJson: { babel: {} } } },
  ])
    expect(setsUpBabel({ ...state, ...change }, folder([])), JSON.stringify(change)).toBe(true);
});
