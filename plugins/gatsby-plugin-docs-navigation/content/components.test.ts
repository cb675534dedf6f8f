import { expect, test } from "vitest";
import { site } from "../testing";

const withComponents = (code, page, files = {}) => site({ "/components.ts": code, "a.mdx": page, ...files });

test("a shared component may import whatever webpack may load", async () => {
  const names = ["a.webp", "a.woff2", "a.scss", "a.module.less", "a.mdx", "a.yaml"];
  const imports = [...names.map((name) => `./${name}`), "./a.webp?url", "~alias/x", "!!raw-loader!./a.scss"];
  const code = `${imports.map((name, index) => `import a${index} from "${name}";`).join("\n")}\nexport const All = [${imports.map((_, index) => `a${index}`)}];`;
  expect(
    (await withComponents(code, "<All />", Object.fromEntries(names.map((name) => [`/${name}`, "?"])))).problems,
  ).toEqual([]);
});

test("a path may have a variable in it, and a component may have members", async () => {
  const code = 'export const Icon = ({ name }) => require(`./icons/${name}.webp`);\nexport * as Kit from "kit";';
  expect((await withComponents(code, "<Icon /> <Kit.Button />", { "/icons/a.webp": "?" })).problems).toEqual([]);
});

test("export * from a package gives its names, and no others", async () => {
  const { errors } = await withComponents('export * from "kit";', "<Button />\n\n<Nothing />", {
    "/node_modules/kit/package.json": { exports: { import: "./index.js" } },
    "/node_modules/kit/index.js": 'import "./missing.css";\nexport * from "./button.js";',
    "/node_modules/kit/button.js": "export const Button = 1;",
  });
  expect(errors).toEqual([expect.stringMatching(/^a.mdx:3 .*<Nothing>/)]);
});

test.each([
  ["CommonJS", { "/node_modules/kit/index.js": "exports.Button = 1;" }],
  ["an alias", {}],
])("names from %s cannot be known, so none is refused", async (_, files) => {
  expect((await withComponents('export * from "kit";', "<Button />", files)).problems).toEqual([]);
});

test("a shared component's missing file is an error at its line", async () => {
  expect((await withComponents('\nimport "./gone.webp";', "")).errors).toEqual([
    expect.stringMatching(/^components.ts:2 .*gone.webp/),
  ]);
});
