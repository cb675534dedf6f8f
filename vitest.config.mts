import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["{plugins,src}/**/*.test.ts"], testTimeout: 60_000, isolate: false } });
