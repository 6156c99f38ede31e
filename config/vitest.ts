import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";

/** Tests resolve workspace links to sources, so that a package is tested without any build. */
export default defineConfig({
  ssr: { resolve: { conditions: ["@lyndon/source", ...defaultServerConditions] } },
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", ["json", { outputFile: ".reports/vitest.json" }]],
    // A guard against hangs only: no test asserts on time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    execArgv: ["--expose-gc"],
    coverage: { include: ["src/**"] },
  },
});
