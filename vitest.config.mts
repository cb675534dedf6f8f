import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // The tools' tests share the plugin's modules with its test helpers.
  resolve: {
    alias: { "gatsby-plugin-docs-navigation/tools": resolve("plugins/gatsby-plugin-docs-navigation/tools/index.ts") },
  },
  // By itself Vitest leaves one core idle, which on two is half.
  test: { maxWorkers: "100%", include: ["{plugins,src,tools}/**/*.test.ts"], testTimeout: 60_000, isolate: false },
});
