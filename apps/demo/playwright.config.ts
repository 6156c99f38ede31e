import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path));
  if (!found) throw new Error("No Chromium on PATH. Install it, or set CHROMIUM_PATH.");
  return found;
}

export default defineConfig({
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
    baseURL: process.env.EXPLORER_URL,
    viewport: { width: 1280, height: 900 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
    },
  },
});
