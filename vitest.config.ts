import { defineConfig } from "vitest/config";

/** The Worker at its limits, and with callers that stall or compete. These move much data, and wait. */
const LOAD = "test/worker/{fairness,limits,restarts,transfers}.test.ts";

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: "main", include: ["test/**/*.test.ts"], exclude: ["test/{browser,package}/**", LOAD] },
      },
      { extends: true, test: { name: "load", include: [LOAD] } },
    ],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // Loading the source again for each file would take a quarter of the time. A test undoes what it mocks.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    env: {
      WRANGLER_SEND_METRICS: "false",
      WRANGLER_SEND_ERROR_REPORTS: "false",
      WRANGLER_HIDE_BANNER: "true",
      CLOUDFLARE_CF_FETCH_ENABLED: "false",
    },
  },
});
