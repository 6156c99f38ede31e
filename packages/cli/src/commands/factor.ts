import { blockBoundaries } from "@lyndon/core";
import { counted } from "@lyndon/front";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import { nameIn, startOf, type InputBlock } from "../input/records";
import { forEachBlock, type WordJob } from "../input/words";
import { writeJson } from "../output/json";
import { showsNames, writeNamePrefix } from "../output/names";
import type { Output } from "../output/output";
import { spellingOfBlock } from "../output/spelling";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine, writeRanges } from "../output/summary";
import type { Definition } from "../program/definition";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "split a word into its Lyndon factors",
  description:
    "Split a word into a non-increasing sequence of Lyndon words. Every word has exactly one such factorisation.",
  argument: WORD_ARGUMENT,
  options: wordFlags,
  examples: [
    "lyndon factor banana",
    "lyndon factor GATTACA --alphabet TGCA",
    "lyndon factor --file examples/lambda.fa --json",
  ],
  run,
};

async function run(session: Session, job: WordJob): Promise<void> {
  const order = orderOf(job.flags);
  await forEachBlock(session, { ...job, keeps: "name" }, (block) => {
    writeFactors(
      session.out,
      block,
      blockBoundaries<string | number>(block, order),
      job.flags.json,
    );
  });
}

function writeFactors(out: Output, block: InputBlock, boundaries: Int32Array, json = false): void {
  const { ends } = block;
  const letters = spellingOfBlock(block);
  const isNamed = showsNames(block);
  // The factors of word k lie between the boundaries from `first` to `last`.
  for (let k = 0, first = 0, last = 0; k < ends.length; k++, first = last) {
    while (boundaries[last] < ends[k]) last++;
    const length = ends[k] - boundaries[first];
    if (json)
      writeJson(out, {
        name: nameIn(block, k),
        length,
        boundaries: ownBoundaries(boundaries, first, last),
      });
    else if (out.columns !== undefined && length > LONGEST_SHOWN)
      summarise(out, block, k, ownBoundaries(boundaries, first, last));
    else {
      if (isNamed) writeNamePrefix(out, block, k);
      letters.writePieces(out, boundaries, first, last);
      out.writeByte(0x0a);
    }
  }
}

/** The boundaries of one word, counted from its start. */
function ownBoundaries(boundaries: Int32Array, first: number, last: number): Int32Array {
  const own = boundaries.subarray(first, last + 1);
  return own[0] > 0 ? own.map((at) => at - boundaries[first]) : own;
}

function summarise(out: Output, block: InputBlock, k: number, boundaries: Int32Array): void {
  const letters = spellingOfBlock(block, block.letters.subarray(startOf(block, k), block.ends[k]));
  const count = boundaries.length - 1;
  const size = sizeLine({ format: block.format, name: nameIn(block, k) }, letters.length);
  out.write(`${size} in ${counted(count, "factor")}\n`);
  writeRanges(out, count, (factor) => boundaries[factor], letters.preview.bind(letters));
  out.write(SHOW_ALL_HINT);
}
