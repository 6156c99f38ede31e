// Prints `N passed, N failed` from the reports that the test runners left. Each argument names a
// step that failed; those count as failures when no test accounts for one. A skipped test counts as
// failed, since it means that a program which the tests need is missing.
import { existsSync, readdirSync, readFileSync } from "node:fs";

interface VitestReport {
  readonly numPassedTests: number;
  readonly numTotalTests: number;
  readonly testResults: readonly {
    readonly assertionResults: readonly { readonly status: string; readonly fullName: string }[];
  }[];
}
interface PlaywrightReport {
  readonly stats: {
    readonly expected: number;
    readonly unexpected: number;
    readonly flaky: number;
    readonly skipped: number;
  };
}

function reportsNamed(file: string): unknown[] {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(group).map((name) => `${group}/${name}/.reports/${file}`))
    .filter((path) => existsSync(path))
    .map((path): unknown => JSON.parse(readFileSync(path, "utf8")));
}

let passed = 0;
let failed = 0;
for (const report of reportsNamed("vitest.json") as VitestReport[]) {
  passed += report.numPassedTests;
  failed += report.numTotalTests - report.numPassedTests;
  for (const { assertionResults } of report.testResults) {
    for (const { status, fullName } of assertionResults)
      if (status !== "passed" && status !== "failed") console.log(`Skipped: ${fullName}`);
  }
}
for (const { stats } of reportsNamed("playwright.json") as PlaywrightReport[]) {
  passed += stats.expected;
  failed += stats.unexpected + stats.flaky + stats.skipped;
}

const failedSteps = process.argv.slice(2);
for (const step of failedSteps) console.log(`Failed: ${step}`);
failed = Math.max(failed, failedSteps.length);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
