import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { formatProblem, stopsBuild } from "../base/problems";
import { folder, front } from "../testing";
import { checkSite } from "./check";

const config = (options = "") => `export default {
  plugins: [{ resolve: "gatsby-plugin-docs-navigation", options: {
    ${options}
  } }],
};`;

const run = (cwd, ...flags) =>
  spawnSync(process.execPath, [resolve(import.meta.dirname, "../bin.js"), "check", ...flags], {
    cwd,
    encoding: "utf8",
  });
const siteOf = (files) => folder({ "/gatsby-config.ts": config(), ...files });
const check = (files, ...flags) => run(siteOf(files), ...flags);

/** What would fail the command, without the second that its start takes. */
async function failures(files) {
  const { problems, strict } = await checkSite(siteOf(files));
  return problems
    .filter((problem) => stopsBuild(problem, strict))
    .map(formatProblem)
    .join("\n");
}

test("one run reports every problem, and an error fails it", () => {
  const { status, stdout } = check({ "1-a.md": "[x](./nope.md)", "2-a.md": "", "b.md": front("navTitel: x") });
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => line.replace(/(:\d+) .*/, "$1")),
  ).toEqual([
    "warning content/docs/1-a.md:1",
    "error   content/docs/2-a.md:1",
    "warning content/docs/b.md:2",
    "2 pages, 1 error, 2 warnings",
  ]);
  expect(status).toBe(1);
});

test("a warning fails it only when strict", () => {
  const files = { "a.md": "[x](./nope.md)" };
  const runs = [
    check(files),
    check(files, "--strict"),
    check({ ...files, "/gatsby-config.ts": config("strict: true") }),
  ];
  expect(runs.map((run) => run.status)).toEqual([0, 1, 1]);
});

test("--tree says where each label and place came from", () => {
  expect(check({ "2__a.md": "# Alpha" }, "--tree").stdout).toContain(
    "Alpha  /a/  (label from the first heading; order 2, from the file name)",
  );
});

test("--json gives the problems as data", () => {
  expect(JSON.parse(check({ "a.md": "\n![](x.png)" }, "--json").stdout)).toMatchObject({
    pages: 1,
    warnings: 1,
    problems: [
      {
        severity: "warning",
        file: "content/docs/a.md",
        line: 2,
        fault: expect.any(String),
        repair: expect.any(String),
      },
    ],
  });
});

test.each([
  ["serach: false", 'There is no option "serach". Did you mean "search"?'],
  ["strict: 1", '"strict" is wrong: expected boolean'],
  ['sourceNodeType: "Product"', "sourceUrlPath"],
  ['roots: ["nowhere"]', 'The root "nowhere" is not a folder'],
])("the option %s is an error at its line", async (option, message) => {
  const found = await failures({ "/gatsby-config.ts": config(option) });
  expect(found).toContain(message);
  expect(found).toContain("gatsby-config.ts:3 ");
});

test("a configuration may be a module that uses import.meta and await", () => {
  const code = `import { fileURLToPath } from "node:url";\nconst root = await fileURLToPath(new URL("content/docs", import.meta.url));\n${config("roots: [root]")}`;
  const cwd = folder({
    "/gatsby-config.mjs": code,
    "a.md": "",
    "/content/categories.ts": "new URL(import.meta.url); export default {};",
  });
  expect(run(cwd).stdout).toBe("1 page, 0 errors, 0 warnings\n");
});

test.each([
  [{ "robots.txt.md": "", "/static/robots.txt": "" }, /robots.txt.md:1 .*static\/robots.txt is a file/],
  [{ "cname/a.md": "", "/static/cname": "" }, /cname\/a.md:1 .*static\/cname is a file/],
  [{ "a.md": front("redirect_from: /x.pdf/old"), "/static/x.pdf": "" }, /a.md:2 .*static\/x.pdf is a file/],
  [{ "webpack.stats.json.md": "" }, /webpack.stats.json.md:1 .*writes a file of that name/],
  [{ "a.mdx": "{1 + 1}" }, /a.mdx:1 .*Add gatsby-plugin-mdx/],
])("what the build could not write or compile is an error: %j", async (files, message) => {
  expect(await failures(files)).toMatch(message);
});

test("a warning about content that a release accepted passes when strict", () => {
  const { status, stdout } = check(
    { "a.md": front("next: { link: ./gone.md }"), "/static/a/index.html": "" },
    "--strict",
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining("0 errors, 2 warnings")]);
});
