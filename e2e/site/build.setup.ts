import { expect, test } from "@playwright/test";
import { existsSync } from "node:fs";
import { build } from "../support/build";

test("the site builds", () => {
  test.setTimeout(0);
  build(".");
  expect(existsSync("public/404.html")).toBe(true);
});
