import { expect, test } from "vitest";
import { folder } from "../../testing";
import { readBulk, writeBulk } from "./bulk";

test("each field reads back, from the last write that was whole", () => {
  const path = folder([]);
  const read = () => ["a body", "a head", "b body", "b cards"].map((key) => readBulk(path, ...key.split(" ")));
  writeBulk(path, (add) => {
    add("a", { body: '["日本語 🎉"]' });
    add("b", { body: '"é"' });
  });
  expect(read()).toEqual([["日本語 🎉"], null, "é", null]);

  const broken = (add) => {
    add("a", { body: "1" });
    throw new Error("Stopped");
  };
  expect(() => writeBulk(path, broken)).toThrow("Stopped");
  expect(read()).toEqual([["日本語 🎉"], null, "é", null]);

  writeBulk(path, (add) => add("b", { body: "2", cards: "[]" }));
  expect(read()).toEqual([null, null, 2, []]);
});
