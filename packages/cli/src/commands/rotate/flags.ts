import type { Option } from "commander";
import { rnaFlag, wordFlags, type WordFlags } from "../../input/flags";
import { flag } from "../../program/flags";

export interface RotateFlags extends WordFlags {
  readonly bothStrands?: boolean;
  readonly rna?: boolean;
  readonly startAt?: string;
  readonly keepFormat?: boolean;
  readonly skipLinear?: boolean;
  readonly checksum?: boolean;
  readonly unique?: boolean;
  readonly duplicates?: string;
}

export function rotateFlags(): Option[] {
  return [
    flag("--both-strands", "also consider the reverse complement; IUPAC codes are supported"),
    rnaFlag(),
    flag(
      "--start-at <name>",
      "start at the first feature whose /gene, /label or /locus_tag is this name, on its strand",
    ),
    flag(
      "--keep-format",
      "write FASTQ, GenBank and EMBL records in their own format; quality scores, features and letter case move with the bases",
    ),
    flag("--skip-linear", "do not rotate records that are marked linear"),
    flag(
      "--checksum",
      "print each record's name and SEGUID v2 checksum instead of its sequence; with --json, add a checksum field",
    ),
    flag("--unique", "keep only the first record of each distinct circle"),
    flag(
      "--duplicates <path>",
      "list each dropped record in this file, beside the record that was kept; implies --unique",
    ).implies({ unique: true }),
    ...wordFlags(),
  ];
}
