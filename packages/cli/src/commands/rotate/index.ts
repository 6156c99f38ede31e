import { leastRotation, LyndonError } from "@lyndon/core";
import { canonicalCircle, seguid, type Sequence } from "@lyndon/dna";
import { counted } from "@lyndon/front";
import { Failure, isLyndonError } from "../../failure";
import { orderOf, type Order } from "../../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../../input/flags";
import type { HeldWord, InputRecord } from "../../input/records";
import { forEachWord, type WordJob } from "../../input/words";
import { spellingOf } from "../../output/spelling";
import { checkSeparable, ResultWriter } from "../../output/transform";
import type { Definition } from "../../program/definition";
import { flag } from "../../program/flags";
import type { Session } from "../../session";

export const definition: Definition = {
  summary: "give a circular sequence its canonical start",
  description:
    "Print the least rotation, which is the same wherever the circle was cut. " +
    "Records of any format give FASTA.",
  argument: WORD_ARGUMENT,
  options: () => [
    flag("--both-strands", "also consider the reverse complement, IUPAC codes included"),
    flag("--rna", "pair A with U even if there is no U; implies --both-strands").implies({
      bothStrands: true,
    }),
    flag("--checksum", "print each name and SEGUID v2 checksum instead; --json adds the field"),
    flag("--unique", "keep only the first record of each distinct circle"),
    ...wordFlags(),
  ],
  examples: [
    "lyndon rotate banana",
    "lyndon rotate GATTTC --both-strands --json",
    "lyndon rotate --both-strands --checksum --file examples/lambda.fa",
    "lyndon rotate --both-strands --file examples/lambda.fa -o canonical.fa",
  ],
  run,
};

const MIXED_CASE =
  "the bases are in mixed case, and in text a and A are different letters. Pass --input sequence " +
  "to upper-case them, or --keep-case if this is meant.";

type RotateJob = WordJob<{
  bothStrands?: boolean;
  rna?: boolean;
  checksum?: boolean;
  unique?: boolean;
}>;

async function run(session: Session, job: RotateJob): Promise<void> {
  const { out } = session;
  const { bothStrands, rna, checksum, unique, input, json } = job.flags;
  if (checksum && input === "integers") throw new Failure("integers have no SEGUID checksum");
  if (bothStrands && input === "integers") throw new Failure("integers have no other strand");
  const options = { ...orderOf(job.flags), bothStrands, rna, inPlace: true };
  const isSumOnly = checksum && !json;
  if (!isSumOnly) checkSeparable(job.flags);
  const watchCase = caseWatcher(session, job);
  const seen = unique ? new (await import("./seen-words")).SeenWords() : undefined;
  const writer = new ResultWriter(session, job.flags);
  // A checksum finds its own rotation, but neither looks for duplicates nor checks an alphabet.
  const needsRotation = !isSumOnly || unique || options.alphabet !== undefined;

  const handle = (record: InputRecord): void => {
    const { word } = record;
    watchCase(word);
    const sum = checksum ? seguid(word as Sequence, options) : undefined;
    const circle = needsRotation ? circleOf(word, options) : undefined;
    if (circle && seen && !seen.add(circle.word)) return;
    if (isSumOnly) {
      out.writeEscaped(record.name || `line${record.line}`);
      out.write(`\t${sum as string}\n`);
    } else if (circle) {
      const strand = bothStrands ? circle.strand : undefined;
      writer.write(record, { word: circle.word, strand, start: circle.start, checksum: sum });
    }
  };
  await forEachWord(session, job, (record) => {
    try {
      handle(record);
    } catch (error) {
      throw bothStrands ? inTermsOfFlags(error, record.word) : error;
    }
  });
  if (!seen) return;
  out.flush();
  session.tell(
    `dropped ${counted(seen.repeats, "duplicate")} of ${counted(seen.repeats + seen.size, "record")}`,
  );
}

/** Warns when lines of text that are taken for bases have both cases among them. */
function caseWatcher(session: Session, { flags }: RotateJob): (word: HeldWord) => void {
  const isWatching = flags.bothStrands && !flags.keepCase && flags.input !== "text";
  let hasLower = false;
  let hasUpper = false;
  return (word) => {
    if (!isWatching || typeof word !== "string") return;
    hasLower ||= /[a-z]/.test(word);
    hasUpper ||= /[A-Z]/.test(word);
    if (hasLower && hasUpper && !session.hasWarned) session.warn(MIXED_CASE);
  };
}

function circleOf(
  word: HeldWord,
  options: Order,
): { word: HeldWord; start: number; strand?: string } {
  if (!(word instanceof Float64Array)) return canonicalCircle<Sequence>(word, options);
  const start = leastRotation(word, options);
  return { start, word: word.map((_, k) => word[(start + k) % word.length]) };
}

/** The library's messages name its options. */
function inTermsOfFlags(error: unknown, word: HeldWord): unknown {
  if (!isLyndonError(error)) return error;
  const { code, position, message } = error;
  if (position === undefined)
    return new LyndonError(code, message.replace("the alphabet", "--alphabet"));
  if (code !== "INVALID_LETTER") return error;
  const letter = spellingOf(word).visible(position, position + 1);
  const cause =
    letter.toUpperCase() === "T"
      ? "is DNA, but the sequence is RNA by its U or by --rna"
      : "is no IUPAC nucleotide code";
  const fault = `"${letter}" at position ${position} ${cause}`;
  return new LyndonError(code, `--both-strands needs a complement, and ${fault}.`, position);
}
