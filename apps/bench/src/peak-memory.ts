// Run by the memory suite: prints the peak bytes per letter that one call adds to a new process.
import { readFileSync } from "node:fs";
import { WORD_JOBS } from "./suites/scaling";

const [name, file] = process.argv.slice(2);
const word = readFileSync(file);
WORD_JOBS[name](word.subarray(0, 100_000));
const before = process.memoryUsage.rss();
WORD_JOBS[name](word);
console.log((1024 * process.resourceUsage().maxRSS - before) / word.length);
