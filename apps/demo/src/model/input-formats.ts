import type { InputFormat } from "@lyndon/reader";

export type Input = InputFormat | "integers";

/** The title of each kind of input. */
export const INPUT_FORMATS: Record<Input, string> = {
  text: "Text, a word per line",
  fasta: "FASTA",
  fastq: "FASTQ",
  genbank: "GenBank",
  embl: "EMBL",
  sequence: "One sequence, with no header",
  integers: "Integers, a word per line",
  bytes: "Raw bytes",
};

export const INPUT_FORMAT_NAMES = /* @__PURE__ */ Object.keys(INPUT_FORMATS) as Input[];
