import { expect, test } from "vitest";
import { isPlainEdit } from "./edits";

const modules = (texts) => new Map(Object.entries(texts));

test.each([
  ["a page's text", { edited: 1, addedOrGone: 0 }, { a: "1" }, true],
  ["nothing", { edited: 0, addedOrGone: 0 }, { a: "1" }, false],
  ["the set of pages", { edited: 3, addedOrGone: 1 }, { a: "1" }, false],
  ["a module's text", { edited: 1, addedOrGone: 0 }, { a: "2" }, false],
  ["a module's name", { edited: 1, addedOrGone: 0 }, { b: "1" }, false],
  ["the number of modules", { edited: 1, addedOrGone: 0 }, {}, false],
])("whether Gatsby need not wait, when a save changes %s", (_, written, after, expected) => {
  expect(isPlainEdit(written, modules({ a: "1" }), modules(after))).toBe(expected);
});
