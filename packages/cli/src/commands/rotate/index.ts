import { counted } from "@lyndon/front";
import { Failure } from "../../failure";
import { WORD_ARGUMENT } from "../../input/flags";
import { isLinear, type HeldWord } from "../../input/records";
import { forEachWord, type WordJob } from "../../input/words";
import { nameOf } from "../../output/names";
import type { Definition } from "../../program/definition";
import type { Session } from "../../session";
import { circleFinder } from "./circle";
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
  if (bothStrands && input === "integers") throw new Failure("integers have no reverse complement");
  const writer = new CircleWriter(session, job);
  const keepSource = writer.keptFormats.length > 0;
  const keepsCase = keepSource || !!skipLinear;
  const circleOf = circleFinder(flags, keepsCase);
  const watchCase = caseWatcher(session, job);
  const duplicates = unique
    ? await (await import("./duplicates")).Duplicates.open(session, job)
    : undefined;
  let count = 0;
  let linearCount = 0;

  const reading = {
    ...job,
    flags: { ...flags, keepCase: keepsCase || flags.keepCase },
    keepSource,
  };
  await forEachWord(session, { ...reading, keeps: "source" }, (record) => {
    count++;
    if (isLinear(record)) {
      if (skipLinear) {
        writer.write(record, { word: record.word, start: 0, strand: "+" });
        return;
      }
      if (linearCount++ === 0) {
        session.warn(
          `${nameOf(record)} is marked linear, but it and any others are being treated as circles. ` +
            "Pass --skip-linear to copy such records unchanged.",
        );
      }
    }
    watchCase(record.word);
    // The circle may overwrite the record's letters.
    const isRna = !!duplicates && !!bothStrands && !flags.rna && hasUracil(record.word);
    const circle = circleOf(record);
    if (!duplicates?.has(record, circle.checksum ?? circle.word, isRna && !checksum))
      writer.write(record, circle);
  });
  if (!duplicates) return;
  session.out.flush();
  session.tell(`dropped ${counted(duplicates.count, "duplicate")} of ${counted(count, "record")}`);
}

function hasUracil(word: HeldWord): boolean {
  return typeof word === "string" ? /u/i.test(word) : word.includes(0x55) || word.includes(0x75);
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
