import { blockBoundaries } from "@lyndon/core";
import type { Option } from "commander";
import { orderOf } from "../input/alphabet";
import { rnaFlag, WORD_ARGUMENT, wordFlags, type WordFlags } from "../input/flags";
import { nameIn, startOf, type InputBlock } from "../input/records";
import { blockErrorInTermsOfFlags, checkHasStrands } from "../input/strands";
import { forEachBlock, type WordJob } from "../input/words";
import { counted } from "../output/numbers";
import { writeJson } from "../output/json";
import { showsNames, writeNamePrefix } from "../output/names";
import type { Output } from "../output/output";
import { spellingOfBlock } from "../output/spelling";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine, writeRanges } from "../output/summary";
import type { Definition } from "../program/definition";
import { flag } from "../program/flags";
import type { Session } from "../session";

interface FactorFlags extends WordFlags {
  readonly lengths?: boolean;
  readonly inverse?: boolean;
  readonly bothStrands?: boolean;
  readonly rna?: boolean;
}

function factorFlags(): Option[] {
  return [
    flag(
      "--lengths",
      "print the length of each factor instead of its letters; with --json, add a lengths field",
    ),
    flag("--inverse", "use the canonical inverse Lyndon factorisation"),
    flag("--both-strands", "also cut wherever the reverse complement is cut"),
    rnaFlag(),
    ...wordFlags(),
  ];
}

export const definition: Definition = {
  summary: "split a word into its Lyndon factors",
  description:
    "Split a word into a non-increasing sequence of Lyndon words. Every word has exactly one such factorisation.",
  argument: WORD_ARGUMENT,
  options: factorFlags,
  examples: [
    "lyndon factor banana",
    "lyndon factor GATTACA --alphabet TGCA",
    "lyndon factor --file examples/lambda.fa --json",
    "lyndon factor --lengths --inverse --both-strands --file examples/lambda.fa",
  ],
  run,
};

async function run(session: Session, job: WordJob<FactorFlags>): Promise<void> {
  const boundariesOf = await factoriser(job.flags);
  const handle = (block: InputBlock): void => {
    writeFactors(session.out, block, boundariesOf(block), job.flags);
  };
  await forEachBlock(session, { ...job, keeps: "name" }, { handle, isIndependent: true });
}

/** The library call that the flags ask for. The DNA package is loaded only if it is needed. */
async function factoriser(flags: FactorFlags): Promise<(block: InputBlock) => Int32Array> {
  const { inverse, bothStrands, rna } = flags;
  const options = { ...orderOf(flags), inverse, rna };
  if (!bothStrands) return (block) => blockBoundaries<string | number>(block, options);
  checkHasStrands(flags);
  const { bothStrandBoundaries } = await import("@lyndon/dna");
  return (block) => {
    try {
      return bothStrandBoundaries<string | number>(block, options);
    } catch (error) {
      throw blockErrorInTermsOfFlags(error, block);
    }
  };
}

function writeFactors(
  out: Output,
  block: InputBlock,
  boundaries: Int32Array,
  { json, lengths }: FactorFlags,
): void {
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
        lengths: lengths ? lengthsOf(boundaries, first, last) : undefined,
      });
    else if (out.columns !== undefined && (lengths ? last - first : length) > LONGEST_SHOWN)
      summarise(out, block, k, ownBoundaries(boundaries, first, last));
    else {
      if (isNamed) writeNamePrefix(out, block, k);
      if (lengths) writeLengths(out, boundaries, first, last);
      else letters.writePieces(out, boundaries, first, last);
      out.writeByte(0x0a);
    }
  }
}

function writeLengths(out: Output, boundaries: Int32Array, first: number, last: number): void {
  for (let factor = first; factor < last; factor++) {
    if (factor > first) out.writeByte(0x20);
    out.writeNumber(boundaries[factor + 1] - boundaries[factor]);
  }
}

function lengthsOf(boundaries: Int32Array, first: number, last: number): Int32Array {
  return boundaries.subarray(first + 1, last + 1).map((end, k) => end - boundaries[first + k]);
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
