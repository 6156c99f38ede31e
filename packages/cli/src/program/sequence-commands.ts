import { WORD_ARGUMENT, type Definition } from "./definition";
import { decimalNumber, flag, wholeNumber, wordFlags } from "./flags";

export const SEQUENCE_COMMANDS: Definition[] = [
  {
    name: "rotate",
    summary: "give a circular sequence its canonical start",
    description:
      "Print the least rotation, which is the same wherever the circle was cut. " +
      "FASTA and FASTQ give FASTA.",
    argument: WORD_ARGUMENT,
    options: () => [
      flag("--both-strands", "also consider the reverse complement, IUPAC codes included"),
      flag("--rna", "pair A with U even if there is no U; implies --both-strands").implies({
        bothStrands: true,
      }),
      ...wordFlags(),
    ],
    examples: [
      "lyndon rotate banana",
      "lyndon rotate GATTTC --both-strands --json",
      "lyndon rotate --both-strands --file examples/lambda.fa -o canonical.fa",
    ],
    load: () => import("../commands/rotate"),
  },
  {
    name: "runs",
    summary: "find all maximal repetitions",
    description:
      "Find every maximal repetition, and print them as BED with the columns name, start, end, " +
      "period, copies and unit.",
    argument: WORD_ARGUMENT,
    options: () => [
      flag("--min-period <n>", "only units of at least n letters", wholeNumber),
      flag("--max-period <n>", "only units of at most n letters", wholeNumber),
      flag("--min-length <n>", "only runs of at least n letters", wholeNumber),
      flag("--min-exponent <x>", "only runs of at least x copies", decimalNumber),
      ...wordFlags(),
    ],
    examples: [
      "lyndon runs mississippi",
      "lyndon runs --file examples/lambda.fa --min-period 2 --min-exponent 4 -o repeats.bed",
    ],
    load: () => import("../commands/runs"),
  },
  {
    name: "bbwt",
    summary: "apply or undo the bijective Burrows-Wheeler transform",
    description:
      "Apply the bijective Burrows-Wheeler transform to each word. " +
      "With --input bytes, any file comes back from --inverse byte for byte.",
    argument: WORD_ARGUMENT,
    options: () => [flag("--inverse", "undo the transform"), ...wordFlags()],
    examples: [
      "lyndon bbwt '^BANANA'",
      "lyndon bbwt --inverse 'ANNBAA^'",
      "lyndon bbwt --input bytes --file examples/lambda.fa -o lambda.bbwt",
    ],
    load: () => import("../commands/bbwt"),
  },
];
