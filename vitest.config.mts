import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["{plugins,src,tools}/**/*.test.ts"], testTimeout: 60_000, isolate: false },
});
