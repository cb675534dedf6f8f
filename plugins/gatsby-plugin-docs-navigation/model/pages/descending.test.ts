import { expect, test } from "vitest";
import { front, site } from "../../testing";
import { editions } from "../editions/testing";

const inFolder = (names, yaml = "sort: descending") => ({
  "log/index.md": front(yaml),
  ...Object.fromEntries(names.map((name) => [`log/${name}.md`, front(`title: "${name}"`)])),
});
const titlesIn = (built, url = "/log/") => built.page(url).children.map(({ title }) => title);

test.each([
  [["v2", "v2-beta", "v1.10.0", "v1.10.0-rc.10", "v1.10.0-rc.2", "v1.10.0-beta.1", "v1.9.3", "1.9.2", "v1.9"]],
  [["1.10", "1.10.0rc1", "1.10.0a2", "1.2.0+build", "1.2.0", "0.9.0"]],
  [["release-v1-10-0", "release-v1-10-0-rc-1", "release-v1-9-0"]],
  [["2026-03-01-b", "2026-03-01", "2025-12-31"]],
  [["zebra", "part-10", "part-2-more", "part-2", "apple"]],
  [["unordered", "2__first-by-name", "1__second-by-name"]],
])("a descending folder lists %j", async (names) => {
  const built = await site(inFolder(names));
  expect([titlesIn(built), built.problems]).toEqual([names, []]);
  expect(built.outline.slice(1).map((line) => line.trim())).toEqual(names);
});

test("versions compare as versions nowhere else, and a folder inside keeps its own order", async () => {
  const names = ["v1.9.3", "v1.10.0", "v1.10.0-rc.1"];
  expect(titlesIn(await site(inFolder(names, "sort: ascending")))).toEqual(names);
  const nested = await site(inFolder(names.map((name) => `old/${name}`)));
  expect(titlesIn(nested, "/log/old/")).toEqual(["old/v1.9.3", "old/v1.10.0", "old/v1.10.0-rc.1"]);
});

test("categories.ts sets it too, and a translated page of the folder keeps it", async () => {
  const categories = { "/content/categories.ts": 'export default { log: { sort: "descending" } };' };
  expect(titlesIn(await site({ ...inFolder(["a", "b"], "title: Log"), ...categories }))).toEqual(["b", "a"]);
  const translated = await editions({ ...inFolder(["a", "b"]), "fr/log/index.md": "# Journal" });
  expect(titlesIn(translated, "/fr/log/")).toEqual(["b", "a"]);
});

test("a value of another shape does nothing, and is no error", async () => {
  const built = await site(inFolder(["a", "b"], "sort: 3"));
  expect([titlesIn(built), built.page("/log/").source.document.frontmatter, built.problems]).toEqual([
    ["a", "b"],
    { sort: 3 },
    [],
  ]);
  const { errors, warnings } = await site({
    ...inFolder(["a"]),
    "/content/categories.ts": 'export default { log: { name: "Log", sort: 3 } };',
  });
  expect([errors, warnings]).toEqual([[], [expect.stringContaining('"sort" has no effect. Write "descending"')]]);
});
