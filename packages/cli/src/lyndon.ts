#!/usr/bin/env node
import { processHost } from "./host";
import { main } from "./main";

void main(process.argv.slice(2), processHost()).then((status) => {
  process.exitCode = status;
});
