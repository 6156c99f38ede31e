import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The headless shell has no interface to draw, so it comes first. */
const CHROMIUM_NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** The browser that the variable names, or else the first of these that is on `PATH`. */
function browserPath(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path =
    process.env[variable] ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`There is no ${names[0]} on PATH. Install it, or set ${variable}.`);
  return path;
}

/** How Playwright starts Chromium. */
export function launchOptions(): { executablePath: string; args: string[] } {
  const executablePath = browserPath("CHROMIUM_PATH", CHROMIUM_NAMES);
  return { executablePath, args: ["--disable-gpu", "--disable-quic", "--disable-sync"] };
}

export function firefoxPath(): string {
  return browserPath("FIREFOX_PATH", ["firefox", "firefox-esr"]);
}
