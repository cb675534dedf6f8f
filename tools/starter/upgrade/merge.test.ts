import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson } from "../site/files";
import { chooseLock } from "./lock";
import { mergeManifests } from "./manifest";
import { mergeNeighbours } from "./merge";

const sidesOf = (convert, ...[base, site, starter]) => ({
  base: convert(base),
  site: convert(site),
  starter: convert(starter),
});

function merged(base, site, starter, isNeeded = () => false) {
  const { bytes, hasClash } = mergeManifests(sidesOf(toJson, base, site, starter), {
    isNeeded,
    finish: (each) => each,
  });
  return hasClash ? "clash" : JSON.parse(bytes);
}

test("package.json is merged by keys, and its lists by items", () => {
  const result = merged(
    { name: "a", scripts: { a: "1", gone: "1", z: "1" }, browserslist: ["a", "b"] },
    { name: "mine", scripts: { a: "1", z: "mine" }, browserslist: ["a", "b", "mine"] },
    { name: "b", scripts: { a: "2", gone: "2", new: "1", z: "1" }, browserslist: ["b", "c"] },
  );
  expect(JSON.stringify(result)).toBe(
    JSON.stringify({ name: "mine", scripts: { a: "2", new: "1", z: "mine" }, browserslist: ["b", "mine", "c"] }),
  );
});

test("a package that the starter drops stays if the site imports it, and clashes if the owner has changed it", () => {
  const base = { dependencies: { acorn: "1", yaml: "1" } };
  const none = { dependencies: {} };
  expect(merged(base, base, none, (name) => name === "yaml")).toEqual({ dependencies: { yaml: "1" } });
  expect(merged(base, { dependencies: { acorn: "2" } }, none)).toBe("clash");
});

const neighbours = (...texts) =>
  mergeNeighbours(sidesOf((letters) => Buffer.from(letters.replace(/./g, "$&\n")), ...texts))
    ?.toString()
    .replaceAll("\n", "");

test.each([
  ["abc", "aBc", "abC", "aBC"],
  ["abc", "aBc", "axbyc", "axByc"],
  ["abc", "ac", "abCd", "aCd"],
  ["abc", "aBc", "aBc", "aBc"],
  ["abc", "aBc", "aXc", undefined],
  ["abc", "axbc", "aybc", undefined],
  ["abc", "AB", "axbc", undefined],
])("the lines %s, as %s and as %s, give %s", (base, site, starter, result) => {
  expect(neighbours(base, site, starter)).toBe(result);
});

test("edits of different lines all arrive", () => {
  const editors = fc.array(fc.constantFrom("none", "site", "starter"), { minLength: 6, maxLength: 6 });
  const editedBy = (all, ...sides) =>
    [..."abcdef"].map((line, at) => (sides.includes(all[at]) ? line.toUpperCase() : line)).join("");
  fc.assert(
    fc.property(editors, (all) => {
      expect(neighbours("abcdef", editedBy(all, "site"), editedBy(all, "starter"))).toBe(
        editedBy(all, "site", "starter"),
      );
    }),
    { seed: 22, numRuns: 12 },
  );
});

test("the starter's lock file is taken unless the owner has added or updated a package", () => {
  const lock = (versions) =>
    toJson({
      packages: {
        ...Object.fromEntries(Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }])),
        "node_modules/docs-import": { link: true, resolved: "tools/import" },
        "tools/import": {},
      },
    });
  const chosen = (site) =>
    JSON.parse(chooseLock(sidesOf(lock, { a: "1", b: "1" }, site, { a: "2" }), { isPacked: true, without: [] }))
      .packages;
  expect(chosen({ a: "1" })).toEqual({ "node_modules/a": { version: "2" } });
  expect(chosen({ a: "1", mine: "1" })["node_modules/a"].version).toBe("1");
  expect(chosen({ a: "3" })["node_modules/a"].version).toBe("3");
});
