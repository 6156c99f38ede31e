// Gives the root package, which is what an install from git gets, the version of the published ones.
import { readFileSync, writeFileSync } from "node:fs";

const VERSION = /"version": ".*"/;
const [version] = VERSION.exec(
  readFileSync("packages/core/package.json", "utf8"),
) as RegExpExecArray;
writeFileSync("package.json", readFileSync("package.json", "utf8").replace(VERSION, version));
