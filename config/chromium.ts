import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The headless shell has no interface to draw, so it comes first. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** How Playwright starts the Chromium named by `CHROMIUM_PATH`, or else the one on `PATH`. */
export function launchOptions(): { executablePath: string; args: string[] } {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath =
    process.env.CHROMIUM_PATH ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error("No Chromium on PATH: install it, or set CHROMIUM_PATH.");
  return { executablePath, args: ["--disable-gpu", "--disable-quic", "--disable-sync"] };
}
