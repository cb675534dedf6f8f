import { expect, test } from "vitest";
import { Problems } from "../base/problems";
import { loadModule } from "../content/module";
import { folder } from "../testing";
import { setConfig } from "./config-file";

const PLUGINS = 'plugins: ["other", { resolve: "gatsby-plugin-docs-navigation", options: { language: "en" } }]';
const VALUES = {
  options: { language: "de" },
  siteMetadata: { title: 'A "$&" `${b}`', siteUrl: "https://kiln.dev", logo: undefined },
  settings: { pathPrefix: "/kb" },
};

async function run(text) {
  const site = folder({ "/gatsby-config.ts": text });
  return (await loadModule(`${site}/gatsby-config.ts`, site, new Problems()))?.value;
}

test.each([
  `export default { siteMetadata: { title: "Docs", logo: "/a.svg" }, ${PLUGINS} };`,
  `module.exports = { 'siteMetadata': { 'title': 'Docs', logo: "/a.svg", }, ${PLUGINS} }`,
  `const siteMetadata = {} as const; const config = { siteMetadata, ${PLUGINS} } satisfies object; export default config;`,
  `const define = <T,>(x: T): T => x; export default define({ ${PLUGINS}, siteMetadata: { title: define("a, b") } });`,
  `const title = String(1); export default { siteMetadata: { title }, ${PLUGINS} };`,
  `const rest = { title: "Wins" }; export default { siteMetadata: { title: "Docs", ...rest }, ${PLUGINS} };`,
  `// siteMetadata: { title: "Old" }\nconst feed = { siteMetadata: { title: "Feed" } };
   export default { siteMetadata: {\n// The logo.\nlogo: "/a.svg", title: /[}]/.source // No comma.\n}, ${PLUGINS} };`,
  `const docs = { language: "en" }; const NAME = "gatsby-plugin-docs-navigation";\r
   const plugins = ["other", { options: docs, resolve: NAME }];\r\nexport default { plugins, siteMetadata: {} };\r\n`,
])("an edited configuration gets the values: %#", async (written) => {
  const { text, unset } = setConfig(written, VALUES);
  expect(unset).toEqual({});
  expect(await run(text)).toEqual({
    siteMetadata: VALUES.siteMetadata,
    pathPrefix: "/kb",
    plugins: ["other", { resolve: "gatsby-plugin-docs-navigation", options: { language: "de" } }],
  });
  expect(setConfig(text, VALUES).text).toBe(text);
});

test("a constant is set where it is defined, and all else keeps its bytes", () => {
  const written = (title) => `const TITLE = "${title}";  // Mine\nexport default { siteMetadata: { title: TITLE } }`;
  expect(setConfig(written("Docs"), { siteMetadata: { title: "Kiln" } }).text).toBe(written("Kiln"));
});

test.each([
  'import siteMetadata from "./about"; export default { siteMetadata };',
  "const a = b, b = a; export default a;",
  "export default { siteMetadata: {",
])("values for which only running the file would find a place are given back: %#", (text) => {
  const siteMetadata = { title: "Kiln" };
  expect(setConfig(text, { siteMetadata })).toEqual({ text, unset: { siteMetadata } });
});
