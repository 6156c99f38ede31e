#!/usr/bin/env node
// Reading code is most of a short run, so the build gives each command a file of its own.
import { existsSync } from "node:fs";
import { join } from "node:path";

// From Node 22 on, this keeps compiled code between runs. Older versions need not load the module.
if (parseInt(process.versions.node) >= 22)
  (require("node:module") as { enableCompileCache?: () => void }).enableCompileCache?.();

const [name = ""] = process.argv.slice(2);
const own = join(__dirname, "commands", `${name}.js`);
require(
  /^[a-z]+$/.test(name) && existsSync(own) ? own : join(__dirname, "commands/all-commands.js"),
);
