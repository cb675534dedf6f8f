import { expect, test } from "vitest";
import { isTested } from "./tested";

test("only the releases of one minor version count as tested", () => {
  const versions = ["5.16.0", "5.16.12", "5.17.0", "5.15.3", "5.1.6", "5.160.0", "6.16.0", "5.16.0-next.1"];
  expect(versions.filter(isTested)).toEqual(["5.16.0", "5.16.12"]);
});
