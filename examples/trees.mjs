// Prints the Lyndon forest of each record as Newick: node trees.mjs reads.fq.gz
import { pipeline } from "node:stream/promises";
import { readBlocksFrom } from "@lyndon/reader/node";
import { writeForests } from "@lyndon/serialisers";
import { leftLyndonForests } from "@lyndon/trees";

async function* newick(blocks) {
  for await (const block of blocks)
    yield* writeForests(leftLyndonForests(block), { format: "newick" });
}
await pipeline(readBlocksFrom(process.argv[2]), newick, process.stdout);
