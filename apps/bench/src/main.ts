import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { INPUT_NAMES } from "./inputs";
import { NATIVE_JOBS } from "./native-jobs";
import type { Settings } from "./settings";
import { builder } from "./suites/builder";
import { command, startup } from "./suites/command";
import { flags, job } from "./suites/flags";
import { formats } from "./suites/formats";
import { javascript } from "./suites/javascript";
import { lie } from "./suites/lie";
import { memory } from "./suites/memory";
import { native } from "./suites/native";
import { queries } from "./suites/queries";
import { scaling } from "./suites/scaling";
import { threads } from "./suites/threads";
import { ensureWarm } from "./warm";

const SUITES: Record<string, (settings: Settings) => unknown> = {
  native,
  scaling,
  queries,
  lie,
  javascript,
  formats,
  memory,
  builder,
  command,
  job,
  flags,
  threads,
  startup,
};
const DEFAULT_SUITES = ["command", "job", "flags", "threads", "native", "lie", "scaling"];
const PEER_JOBS = Object.keys(NATIVE_JOBS)
  .filter((name) => !NATIVE_JOBS[name].rival)
  .concat("bch", "logSignature", "lyndon");

function checked(kind: string, names: string[], known: string[]): string[] {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  console.error(`There is no ${kind} "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

ensureWarm();
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    input: { type: "string", multiple: true, default: INPUT_NAMES },
    only: { type: "string", default: "" },
    peer: { type: "string", multiple: true, default: [] },
  },
});
const peers = new Map<string, string[]>();
for (const [job, program] of values.peer.map((peer) => peer.split(/=(.*)/))) {
  peers.set(job, [...(peers.get(job) ?? []), program]);
}
checked("peer job", [...peers.keys()], PEER_JOBS);
const settings = {
  inputNames: checked("input", values.input, INPUT_NAMES),
  only: new RegExp(values.only),
  peers,
};

console.log(`${cpus()[0].model}, Node ${process.version}`);
const suites = positionals.length > 0 ? positionals : DEFAULT_SUITES;
for (const name of checked("suite", suites, Object.keys(SUITES))) await SUITES[name](settings);
