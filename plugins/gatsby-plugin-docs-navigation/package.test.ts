import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import manifest from "./package.json";

test("package.json lists every package that the plugin imports, and no other", () => {
  const ignore = ["node_modules", "dist", "**/*.test.ts", "**/testing.ts"];
  const code = globSync("**/*.{ts,tsx}", { cwd: import.meta.dirname, absolute: true, ignore }).map((file) =>
    readFileSync(file, "utf8"),
  );
  const imports = code
    .join("\n")
    .matchAll(
      /^import (?!type)[^;]*?"((?:@[\w-]+\/)?\w[\w-]*)[^":]*";|(?:import|require|require\.resolve)\(\s*["`](?!node:)((?:@[\w-]+\/)?\w[\w-]*)/gm,
    );
  const imported = new Set([...imports].map((match) => match[1] ?? match[2]));
  // Webpack is told where these are.
  for (const alias of [...imported].filter((name) => /^(gatsby$|docs-navigation-)/.test(name))) imported.delete(alias);
  const listed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  expect([...imported].sort()).toEqual(listed.filter((name) => !name.startsWith("gatsby-")).sort());
});
