// Rewrites the generated files that are committed: API reports, the API reference and figures.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiReference, REFERENCE_FOLDER } from "./api-reference";
import { apiReport, reportPath } from "./api-report";
import { FIGURE_FOLDER, figures } from "./figures";
import { ENTRIES } from "./workspace";

function replaceFolder(folder: string, files: Record<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

for (const entry of ENTRIES) writeFileSync(reportPath(entry), apiReport(entry));
replaceFolder(REFERENCE_FOLDER, await apiReference());
replaceFolder(FIGURE_FOLDER, figures());
