import { expect, test } from "vitest";
import { targetsOf } from "./transpile";

test("Babel is skipped only for browsers that are all named and recent", () => {
  expect(targetsOf(["chrome >= 123", "safari >= 17.5"])).toEqual(["chrome123", "safari17.5"]);
  for (const list of [[], [">0.25%"], ["chrome >= 123", "safari >= 12"], ["chrome >= 123", "ie >= 11"]])
    expect(targetsOf(list)).toBeUndefined();
});
