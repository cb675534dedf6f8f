import { expect, test } from "vitest";
import { formatProblem } from "../base/problems";
import { folder } from "../testing";
import { installProblems } from "./install";

/** The problems of docs/ in a workspace whose JSON reader is `parse`. */
function problemsIn(parse, files = {}) {
  const top = folder({
    "/docs/package.json": {},
    "/node_modules/gatsby/package.json": {},
    "/node_modules/@parcel/core/index.js": "",
    "/node_modules/@mischnic/json-sourcemap/index.js": `exports.parse = ${parse};`,
    ...files,
  });
  return installProblems(`${top}/docs`).map(formatProblem);
}

test("packages that work are no problem", () => {
  expect(problemsIn("JSON.parse")).toEqual([]);
});

test.each([
  ["npm", {}, /^\.\.\/package.json:1 [^]*"overrides": { "@lezer\/lr": "1.4.2" }/],
  ["Yarn", { "/yarn.lock": "" }, /^\.\.\/package.json:1 [^]*"resolutions": { "@lezer\/lr": "1.4.2" }/],
  [
    "pnpm",
    { "/node_modules/.pnpm/lock.yaml": "" },
    /^\.\.\/pnpm-workspace.yaml:1 [^]*overrides:\n {2}"@lezer\/lr": "1.4.2"/,
  ],
])("under %s, an ignored pin gives the file and the lines to add", (_, files, message) => {
  expect(problemsIn('() => { throw new RangeError("Undefined dialect json specified"); }', files)).toEqual([
    expect.stringMatching(message),
  ]);
});
