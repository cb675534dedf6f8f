import { expect, test } from "vitest";
import { site } from "../../testing";

test.each([
  ['export const C = lazy(() => import("./Chart"));', 'import("DOCS/Chart.jsx")'],
  ["<Card load={() => import('../docs/Chart.jsx')} />", "import('DOCS/Chart.jsx')"],
  ['{require("./data.json").a}', 'require("DOCS/data.json")'],
  ["export const f = (name) => import(`./parts/${name}.js`);", "import(`DOCS/parts/${name}.js`)"],
  ['export const f = (name) => require("./parts/" + name);', 'require("DOCS/parts/" + name)'],
  ['export const all = require.context("./parts", true);', 'require.context("DOCS/parts", true)'],
  ['export const url = new URL("./data.json", import.meta.url);', 'new URL("DOCS/data.json", import.meta.url)'],
  ['import text from "!!raw-loader!./data.json?x";', '"!!raw-loader!DOCS/data.json?x"'],
  ["export const text = 'import(\"./nothing\")';", 'import("./nothing")'],
])("%j still finds its file from the generated module", async (text, moved) => {
  const { model, setup, problems } = await site({ "a.mdx": text, "Chart.jsx": "", "data.json": "{}" });
  expect(problems).toEqual([]);
  expect([...model.bodies.modules.values()][0]).toContain(moved.replace("DOCS", `${setup.site}/content/docs`));
});

test("a dynamic import of a missing file is an error at its line", async () => {
  const { errors } = await site({
    "a.mdx": 'Text\n\nexport const f = () =>\n  import("./Chrt.jsx");',
    "Chart.jsx": "",
  });
  expect(errors).toEqual([expect.stringMatching(/^a.mdx:4 .*Did you mean ".\/Chart.jsx"/)]);
});

test("an import between a component's tags counts as one at the top", async () => {
  const built = await site({
    "a.mdx": '<Tabs>\n\nimport Part from "./_part.mdx";\n\n<Part />\n\n</Tabs>',
    "_part.mdx": "Words",
  });
  expect(built.problems).toEqual([]);
  expect(built.page("/a/").source.partials).toHaveLength(1);
});
