import { expect, test } from "vitest";
import { render, site } from "../../testing";

const fence = (info, code) => `~~~${info}\n${code}\n~~~`;
const codesIn = (body) =>
  [...body.matchAll(/<code[^>]*>(.*?)<\/code>/gs)].map(([, code]) =>
    code.replaceAll("&amp;", "&").replaceAll("&quot;", '"').replaceAll("&gt;", ">"),
  );

test.each(["a.md", "a.mdx"])("in %s one fence gives the tabs that could be written out", async (name) => {
  const tab = (label, code) => `::: tab ${label}\n${fence('sh title="Install" {1}', code)}\n:::`;
  const written = [
    ":::: tabs npm",
    tab("npm", "npm i -D x"),
    tab("Yarn", "yarn add --dev x"),
    tab("pnpm", "pnpm add -D x"),
    "::::",
  ];
  const { body, document } = await render(fence('sh npm2yarn title="Install" {1}', "npm i -D x"), name);
  expect(body).toBe((await render(written.join("\n"), name)).body);
  expect([body.includes('groupId="npm"'), document.searchHtml.includes("yarn add")]).toEqual([true, true]);
});

test.each([
  ["npm i a\nnpx b\nnpx -y c", "yarn add a\nyarn dlx b\nyarn dlx c"],
  ["$ npm i -g x && CI=1 npm test # with npm test", "$ yarn global add x && CI=1 yarn test # with npm test"],
  [
    '# npm install\necho "a; npm i" npm i; npm ci',
    '# npm install\necho "a; npm i" npm i; yarn install --frozen-lockfile',
  ],
  ["npm install \\\n  a \\\n  b > log", "yarn add \\\n  a \\\n  b > log"],
  ["npm whatever\npnpm add x\nnpm run build", "npm whatever\npnpm add x\nyarn build"],
])("%j is %j", async (npm, yarn) => {
  expect(codesIn((await render(fence("npm2yarn", npm))).body).slice(0, 2)).toEqual([npm, yarn]);
});

test.each([
  fence("sh npm2yarn", "ls"),
  fence('sh title="a npm2yarn b"', "npm i"),
  "````md\n```sh npm2yarn\nnpm i\n```\n````",
])("%j stays one block", async (text) => {
  expect(codesIn((await render(text)).body)).toHaveLength(1);
});

test("a variable is in each tab", async () => {
  const built = await site({ "a.md": `---\nvariables: { v: 2 }\n---\n${fence("sh npm2yarn", "npm i x@{{ v }}")}` });
  expect(codesIn(built.html("/a/"))).toEqual(["npm i x@2", "yarn add x@2", "pnpm add x@2"]);
});
