import { defineConfig } from "vitest/config";

export default defineConfig({
  // By itself Vitest leaves one core idle, which on two is half.
  test: { maxWorkers: "100%", include: ["{plugins,src,tools}/**/*.test.ts"], testTimeout: 60_000, isolate: false },
});
