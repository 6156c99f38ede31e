import type { Option } from "commander";
import { wordFlags, type WordFlags } from "../../input/flags";
import { flag } from "../../program/flags";

export interface RotateFlags extends WordFlags {
  readonly bothStrands?: boolean;
  readonly rna?: boolean;
  readonly keepFormat?: boolean;
  readonly skipLinear?: boolean;
  readonly checksum?: boolean;
  readonly unique?: boolean;
  readonly duplicates?: string;
}

export function rotateFlags(): Option[] {
  return [
    flag("--both-strands", "also consider the reverse complement, IUPAC codes included"),
    flag("--rna", "pair A with U even if there is no U; implies --both-strands").implies({
      bothStrands: true,
    }),
    flag(
      "--keep-format",
      "keep FASTQ, GenBank and EMBL, and move qualities, features and case with the bases",
    ),
    flag("--skip-linear", "leave the records that are marked linear as they are"),
    flag("--checksum", "print each name and SEGUID v2 checksum instead; --json adds the field"),
    flag("--unique", "keep only the first record of each distinct circle"),
    flag(
      "--duplicates <path>",
      "list each dropped record beside the one that was kept; implies --unique",
    ).implies({ unique: true }),
    ...wordFlags(),
  ];
}
