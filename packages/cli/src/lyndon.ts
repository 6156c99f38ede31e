#!/usr/bin/env node
// Reading code is most of a short run, so the build gives each command a file of its own.
import { existsSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";

// From Node 22 on, this keeps compiled code between runs.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

const [name = ""] = process.argv.slice(2);
const own = join(__dirname, "commands", `${name}.js`);
// eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would start the slower loader.
require(/^[a-z]+$/.test(name) && existsSync(own) ? own : join(__dirname, "all-commands.js"));
