import { expect, test } from "vitest";
import { front, imported, md } from "./testing";

const SPEC = md(
  "openapi: 3.1.0",
  "info: { title: Kiln API, version: '1' }",
  "paths:",
  "  /pots:",
  "    get: { operationId: listPots, summary: List pots, tags: [Pots], responses: { 200: { $ref: './ok.yaml' } } }",
);
const specIn = (folder) => ({ [`${folder}spec.yaml`]: SPEC, [`${folder}ok.yaml`]: "description: All pots" });

const DOCUSAURUS = `export default { plugins: [["docusaurus-plugin-openapi-docs",
  { config: { kiln: { specPath: "spec.yaml", outputDir: "docs/api" } } }]] }`;

test.each([
  {
    name: "a page of MkDocs",
    files: {
      "mkdocs.yml": "plugins: [swagger-ui-tag]\nnav: [index.md, api.md]",
      "docs/index.md": '# A\n\n`<swagger-ui src="example.yaml"/>`',
      "docs/api.md": '# API\n\nOurs.\n\n<swagger-ui src="./spec.yaml"/>',
      ...specIn("docs/"),
    },
    url: "/api/list-pots/",
  },
  {
    name: "a page of Docsy",
    files: {
      "hugo.toml": 'theme = "docsy"',
      "content/api.md": front("title: API", '{{< swaggerui src="/spec.yaml" >}}'),
      ...specIn("static/"),
    },
    url: "/api/list-pots/",
  },
  {
    name: "Redocusaurus",
    files: {
      "docusaurus.config.js": `export default { presets: [["redocusaurus", { specs: [{ spec: "spec.yaml", route: "/api/" }] }]] }`,
      "docs/a.md": "# A",
      ...specIn(""),
    },
    url: "/api/list-pots/",
  },
  {
    name: "generated pages of Docusaurus",
    files: {
      "docusaurus.config.js": DOCUSAURUS,
      "docs/a.md": "# A\n\n[List](./api/list-pots.api.mdx)",
      "docs/api/list-pots.api.mdx": front("id: list-pots", "<ApiTabs />"),
      "docs/api/kiln-api.info.mdx": front("id: kiln-api", "<ApiLogo />"),
      ...specIn(""),
    },
    url: "/docs/api/list-pots/",
    redirects: { "/docs/api/kiln-api": "/docs/api/" },
  },
  {
    name: "Starlight",
    files: {
      "astro.config.mjs": `import starlight from "@astrojs/starlight"; import specs, { openAPISidebarGroups } from "starlight-openapi";
        export default { integrations: [starlight({ plugins: [specs([{ base: "api", schema: "./spec.yaml" }])],
          sidebar: ["a", { label: "More", items: [...openAPISidebarGroups] }] })] }`,
      "src/content/docs/a.md": front("title: A"),
      ...specIn(""),
    },
    url: "/api/list-pots/",
    redirects: { "/api/operations/listpots": "/api/list-pots/" },
  },
])("the spec of $name becomes a reference", async ({ files, url, redirects = {} }) => {
  const result = await imported(files);
  expect(result.sent(url)).toContain("All pots");
  expect(
    Object.values(result.trees)
      .flat()
      .filter((row) => row.includes("List pots")),
  ).toHaveLength(1);
  expect(result.redirects).toEqual(redirects);
  expect(["check", "code", "plugin", "component", "entry", "shortcode", "file"].flatMap(result.left)).toEqual([]);
});

test("a spec on the web is not fetched, and the report says how to bring it", async () => {
  const result = await imported({
    "docusaurus.config.js": DOCUSAURUS.replace("spec.yaml", "https://example.com/spec.yaml"),
    "docs/a.md": "# A",
  });
  expect(result.left("code").join()).toContain("Save https://example.com/spec.yaml as example.com-spec.yaml");
});
