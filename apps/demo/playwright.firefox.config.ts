import { fileURLToPath } from "node:url";
import { firefoxPath } from "../../config/browsers";
import shared from "../../config/playwright";

/** The tests of files, downloads, Back and the selection, in a stock Firefox over WebDriver BiDi. */
export default {
  ...shared,
  testMatch: ["file.spec.ts", "lasting-work.spec.ts", "selection.spec.ts"],
  reporter: "list",
  use: {
    ...shared.use,
    browserName: "firefox",
    channel: "moz-firefox",
    launchOptions: {
      executablePath: firefoxPath(),
      downloadsPath: fileURLToPath(new URL(".reports/downloads", import.meta.url)),
    },
  },
};
