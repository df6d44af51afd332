import { defineConfig } from "vitest/config";
import quickTests from "../../vitest.config.ts";

// The Worker starts in this process, which `test.env` does not reach.
Object.assign(process.env, quickTests.test?.env);

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: "../../node_modules/.vite",
  test: {
    globalSetup: "./serve.ts",
    fileParallelism: false,
    isolate: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
