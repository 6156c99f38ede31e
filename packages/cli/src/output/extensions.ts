// What the name of an output file says about its content.
import { extname } from "node:path";

/** For each format: its title, and then the extensions that stand for it alone. */
const FORMATS = {
  text: ["plain text"],
  bytes: ["raw bytes"],
  fasta: ["FASTA", "fa", "fasta", "fna", "faa", "ffn", "fas", "fsa"],
  fastq: ["FASTQ", "fq", "fastq"],
  genbank: ["GenBank", "gb", "gbk", "gbff", "genbank", "ape"],
  embl: ["EMBL", "embl", "emb"],
  bed: ["BED", "bed"],
  csv: ["CSV", "csv"],
  json: ["JSON", "json", "jsonl"],
  newick: ["Newick", "nwk", "newick"],
  brackets: ["brackets"],
  dot: ["DOT", "dot", "gv"],
  svg: ["SVG", "svg"],
  tikz: ["TikZ", "tikz"],
} as const;
export type OutputFormat = keyof typeof FORMATS;

/** The extensions of formats that no command writes. */
const FOREIGN =
  /^(gff3?|gtf|vcf|sam|bam|cram|gfa|2bit|dna|nex|nexus|xlsx?|xml|html|pdf|png|jpe?g)$/;

/** Whether `-o` compresses a file of this name. */
export function isGzipName(path: string): boolean {
  return /\.gz$/i.test(path);
}

/** Whether a result starts as gzip does. */
export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The extension that says what is inside: `.nwk` for `tree.nwk.gz` too. */
export function innerExtension(path: string): string {
  return extname(isGzipName(path) ? path.slice(0, -3) : path);
}

export function titleOf(format: OutputFormat): string {
  return FORMATS[format][0];
}

/** The format that the name of a file stands for. */
export function formatNamedBy(path: string): OutputFormat | undefined {
  const extension = innerExtension(path).slice(1).toLowerCase();
  const formats = Object.keys(FORMATS) as OutputFormat[];
  return formats.find((format) => (FORMATS[format] as readonly string[]).includes(extension, 1));
}

/** The warning for a file whose name says another format than the one written, if any was. */
export function doubtAboutName(
  path: string,
  written: OutputFormat | undefined,
): string | undefined {
  const extension = innerExtension(path);
  const named = formatNamedBy(path);
  const isForeign = FOREIGN.test(extension.slice(1).toLowerCase());
  if (written === undefined || written === "bytes" || (named ? named === written : !isForeign))
    return undefined;
  return `${path} was written as ${titleOf(written)}, although its name ends in ${extension}`;
}
