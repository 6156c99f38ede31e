import { Failure } from "../../failure";
import { forEachIndex, mapIndex } from "../../input/attempt";
import { WORD_ARGUMENT } from "../../input/flags";
import { startOf, wordsOf, type InputBlock } from "../../input/records";
import { checkHasStrands } from "../../input/strands";
import { forEachBlock, type WordJob } from "../../input/words";
import { counted } from "../../output/numbers";
import { nameOf } from "../../output/names";
import type { Definition } from "../../program/definition";
import type { Session } from "../../session";
import { checksumOf, circlesOf, isSkipped, type BlockCircles } from "./circle";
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
const MARKED_LINEAR =
  "is marked linear, but it and any others are being treated as circles. " +
  "Pass --skip-linear to copy such records unchanged.";

type RotateJob = WordJob<RotateFlags>;

/** What can be found out about a block without knowing the earlier ones. */
interface Rotated {
  readonly circles: BlockCircles | undefined;
  readonly checksums: (string | undefined)[] | undefined;
  /** What --unique compares. */
  readonly digests: Int32Array | undefined;
}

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
  const duplicates = unique
    ? await (await import("./duplicates")).Duplicates.open(session, job)
    : undefined;

  const rotate = (block: InputBlock): Rotated => {
    // The circles may overwrite the block's letters.
    const isRna = duplicates && bothStrands && !flags.rna && !checksum ? rnaIn(block) : undefined;
    const circles = needsCircles ? circlesOf(block, flags, keepsCase) : undefined;
    const wordAt = wordsOf(checksum || !unique ? block : { ...block, ...circles });
    const checksums = checksum
      ? mapIndex(block, (k) =>
          isSkipped(flags, block, k) ? undefined : checksumOf(wordAt(k), block, k, flags),
        )
      : undefined;
    const digests = duplicates?.digestsOf(block, (k) => checksums?.[k] ?? wordAt(k), isRna);
    return { circles, checksums, digests };
  };
  const write = (block: InputBlock, { circles, checksums, digests }: Rotated): void => {
    forEachIndex(block, (k) => {
      if (isSkipped(flags, block, k)) {
        writer.write(block, k);
        return;
      }
      if (block.topologies?.[k] === "linear")
        session.warn(`${nameOf(block, k)} ${MARKED_LINEAR}`, MARKED_LINEAR);
      if (!digests || !duplicates?.has(block, k, digests))
        writer.write(block, k, circles, checksums?.[k]);
    });
  };
  const rotateAndWrite = (block: InputBlock): void => {
    write(block, rotate(block));
  };

  const reading = { keepCase: keepsCase || flags.keepCase, keepSource };
  const wordJob = { ...job, reading, keeps: "source" } as const;
  const stages = { watch: caseWatcher(session, job), isIndependent: true };
  const count = await (duplicates
    ? forEachBlock(session, wordJob, { ...stages, handle: rotate, gather: write })
    : forEachBlock(session, wordJob, { ...stages, handle: rotateAndWrite }));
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
