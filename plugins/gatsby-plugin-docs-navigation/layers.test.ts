import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./testing";

const OXLINT = join(dirname(createRequire(import.meta.url).resolve("oxlint/package.json")), "bin/oxlint");
const importing = (path) => `import type { B } from "${path}";\nexport type A = B[];\nexport type { B };`;

test("the linter refuses an import from a later layer and a circle, also of types", () => {
  const refused = {
    "base/a.ts": "../formats/x",
    "formats/a.ts": "../options",
    "markdown/syntax/a.ts": "../../content/x",
    "openapi/pages/a.ts": "../../content/x",
    "content/a.ts": "react",
    "model/links/a.ts": "../trees/x",
    "model/pages/a.ts": "../build",
    "publish/a.ts": "../gatsby/x",
    "check/a.ts": "../gatsby/x",
    "check/b.ts": "../tools/x",
    "tools/a.ts": "../gatsby/x",
    "api/a.ts": "../model/build",
    "types.ts": "./base/x",
    "content/one.ts": "./other",
    "content/other.ts": "./one",
  };
  const allowed = { "model/trees/a.ts": "../links/x", "gatsby/a.ts": "gatsby", "api/b.ts": "../base/x" };
  const files = Object.entries({ ...refused, ...allowed }).map(([file, path]) => [`/${file}`, importing(path)]);
  const cwd = folder({
    "/.oxlintrc.json": readFileSync(join(import.meta.dirname, ".oxlintrc.json")),
    ...Object.fromEntries(files),
  });
  const { diagnostics } = JSON.parse(
    spawnSync(process.execPath, [OXLINT, "-f", "json"], { cwd, encoding: "utf8" }).stdout,
  );
  expect(diagnostics.map(({ filename }) => filename.replaceAll("\\", "/")).sort()).toEqual(Object.keys(refused).sort());
});
