import { Failure } from "../../failure";
import { forEachIndex } from "../../input/attempt";
import { WORD_ARGUMENT } from "../../input/flags";
import { startOf, wordsOf, type InputBlock } from "../../input/records";
import { checkHasStrands } from "../../input/strands";
import { forEachBlock, type WordJob } from "../../input/words";
import { counted } from "../../output/numbers";
import { nameOf } from "../../output/names";
import type { Definition } from "../../program/definition";
import type { Session } from "../../session";
import { checksumOf, circlesOf, isSkipped } from "./circle";
import { CircleWriter } from "./circle-writer";
import { rotateFlags, type RotateFlags } from "./flags";

export const definition: Definition = {
  summary: "rotate a circular sequence to its canonical start",
  description:
    "Print the least rotation, which is the same wherever the circle was cut. " +
    "Sequence records are written as FASTA by default. They keep their own format if you pass " +
    "--keep-format, if -o names the input, or if the -o path has that format's extension.",
  argument: WORD_ARGUMENT,
  options: rotateFlags,
  examples: [
    "lyndon rotate banana",
    "lyndon rotate GATTTC --both-strands --json",
    "lyndon rotate --both-strands --checksum --file examples/lambda.fa",
    "lyndon rotate --both-strands --file examples/lambda.fa -o canonical.fa",
    "lyndon rotate --both-strands --file examples/plasmids/*.gb -o collection.gb",
    "lyndon rotate --start-at demo --keep-format --file examples/plasmids/pB.gb",
  ],
  run,
};

const MIXED_CASE =
  "the bases are in mixed case. In text input, a and A are different letters. Pass --input sequence " +
  "to upper-case them, or --keep-case if this is intended.";

type RotateJob = WordJob<RotateFlags>;

async function run(session: Session, job: RotateJob): Promise<void> {
  const { flags } = job;
  const { bothStrands, checksum, input, skipLinear, unique } = flags;
  if (checksum && input === "integers") throw new Failure("integers have no SEGUID checksum");
  if (flags.startAt?.trim() === "") throw new Failure("--start-at needs the name of a feature");
  if (bothStrands) checkHasStrands(flags);
  const writer = new CircleWriter(session, job);
  const keepSource = writer.keptFormats.length > 0 || flags.startAt !== undefined;
  const keepsCase = keepSource || !!skipLinear;
  // A checksum finds its own rotation, but does not check an alphabet.
  const needsCircles = !checksum || !!flags.json || flags.alphabet !== undefined;
  const watchCase = caseWatcher(session, job);
  const duplicates = unique
    ? await (await import("./duplicates")).Duplicates.open(session, job)
    : undefined;
  let count = 0;
  let linearCount = 0;

  const reading = { keepCase: keepsCase || flags.keepCase, keepSource };
  await forEachBlock(session, { ...job, reading, keeps: "source" }, (block) => {
    watchCase(block);
    // The circles may overwrite the block's letters.
    const isRna = duplicates && bothStrands && !flags.rna && !checksum ? rnaIn(block) : undefined;
    const circles = needsCircles ? circlesOf(block, flags, keepsCase) : undefined;
    const wordAt = wordsOf(checksum || !unique ? block : { ...block, ...circles });
    count += block.ends.length;
    forEachIndex(block, (k) => {
      if (isSkipped(flags, block, k)) {
        writer.write(block, k);
        return;
      }
      if (block.topologies?.[k] === "linear" && linearCount++ === 0) {
        session.warn(
          `${nameOf(block, k)} is marked linear, but it and any others are being treated as circles. ` +
            "Pass --skip-linear to copy such records unchanged.",
        );
      }
      const sum = checksum ? checksumOf(wordAt(k), block, k, flags) : undefined;
      if (!duplicates?.has(block, k, sum ?? wordAt(k), isRna?.[k] ?? false))
        writer.write(block, k, circles, sum);
    });
  });
  if (!duplicates) return;
  session.out.flush();
  session.tell(`dropped ${counted(duplicates.count, "duplicate")} of ${counted(count, "record")}`);
}

/** Which of the words have a U, if any do. */
function rnaIn(block: InputBlock): boolean[] | undefined {
  const hasUracil = (letters: InputBlock["letters"]): boolean =>
    letters.includes(0x55) || letters.includes(0x75);
  if (!hasUracil(block.letters)) return undefined;
  return Array.from(block.ends, (end, k) =>
    hasUracil(block.letters.subarray(startOf(block, k), end)),
  );
}

/** Warns when lines of text that are taken for bases have both cases among them. */
function caseWatcher(session: Session, { flags }: RotateJob): (block: InputBlock) => void {
  const isWatching = flags.bothStrands && !flags.keepCase && flags.input !== "text";
  let hasLower = false;
  let hasUpper = false;
  return ({ format, letters }) => {
    if (!isWatching || format !== "text") return;
    for (let at = 0; at < letters.length; at++) {
      hasLower ||= letters[at] >= 0x61 && letters[at] <= 0x7a;
      hasUpper ||= letters[at] >= 0x41 && letters[at] <= 0x5a;
    }
    if (hasLower && hasUpper && !session.hasWarned) session.warn(MIXED_CASE);
  };
}
