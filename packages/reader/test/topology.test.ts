import { expect, test } from "vitest";
import { readWords } from "../src";

const ORIGIN = "ORIGIN\n 1 acacacacacac\n//\n";
const SQ = "SQ   Sequence 4 BP;\n     acgt 4\n//\n";

async function first(text, options) {
  return (await readWords(Buffer.from(text), options).next()).value;
}

test.each([
  [">a [topology=linear]\nAC\n", "linear"],
  [">a [organism=x] [Topology=Circular]\nAC\n", "circular"],
  [">1 length=2 depth=1.00x circular=true\nAC\n", "circular"],
  ["@a circular=false\nAC\n+\nII\n", "linear"],
  [`LOCUS       X 12 bp DNA linear\n${ORIGIN}`, "linear"],
  [`LOCUS       linear 12 bp DNA circular\n${ORIGIN}`, "circular"],
  [`ID   X1; SV 1; circular; genomic DNA; STD; PRO; 4 BP.\n${SQ}`, "circular"],
])("%j is %s", async (text, topology) => {
  expect((await first(text)).topology).toBe(topology);
});

test.each([
  ">a a linear plasmid, semicircular=no\nAC\n",
  `LOCUS       linear 12 bp\n${ORIGIN}`,
  "ab\n",
])("%j has no topology", async (text) => {
  expect(await first(text)).not.toHaveProperty("topology");
});

test.each([
  [`LOCUS       X 12 bp DNA linear\n${ORIGIN}`, "X"],
  [`ID   XXX; XXX; linear; XXX; XXX; XXX; 4 BP.\nAC   XXX;\nAC * _ctg1\n${SQ}`, "ctg1"],
])("%j is named %s", async (text, name) => {
  expect((await first(text)).name).toBe(name);
});
