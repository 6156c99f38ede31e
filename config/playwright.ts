import { launchOptions } from "./browsers";

/** The settings of an app's browser tests. */
export default {
  testDir: "e2e",
  outputDir: ".reports/playwright",
  reporter: [["list"], ["json", { outputFile: ".reports/playwright.json" }]],
  globalSetup: "./e2e/serve.ts",
  forbidOnly: true,
  workers: 1,
  // Guards against hangs only: no test asserts on time.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    // Set by the global setup, before the workers read this file.
    baseURL: process.env.PAGE_URL,
    viewport: { width: 1280, height: 900 },
    screenshot: "only-on-failure",
    launchOptions: launchOptions(),
  },
};
