import { pass, say } from "../advice";
import { Fault } from "../fault";
import { compressionOf, isUndecided } from "./compression";

const DECOMPRESS = "Decompress it first";
const EXTRACT = "Extract its files first";
const EXPORT = "Save it as plain text first";
const CONVERT = "Convert it to FASTA or FASTQ first";
export const FROM_ALIGNMENTS = "Convert it first with samtools fasta or samtools fastq";
const EXPORT_SEQUENCE = "Export it as FASTA or GenBank first";
const NO_TEXT = "Choose a text, FASTA or FASTQ file";

/** Formats that are not read: offset, first bytes (one to a character), name, way out. */
const SIGNATURES: readonly (readonly [number, string, string, string])[] = [
  [0, "\x1f\x8b", "gzip data inside several layers of gzip", DECOMPRESS],
  [0, "]\0\0", "lzma data", DECOMPRESS],
  [0, "LZIP\x01", "lzip data", DECOMPRESS],
  [0, "\x04\x22\x4d\x18", "lz4 data", DECOMPRESS],
  [0, "\x1f\x9d", "compress (.Z) data", DECOMPRESS],
  [0, "PK\x03\x04", "a zip archive (possibly a .docx or .xlsx file)", EXTRACT],
  [0, "PK\x05\x06", "a zip archive", EXTRACT],
  [0, "PK\x07\x08", "a zip archive", EXTRACT],
  [0, "7z\xbc\xaf\x27\x1c", "a 7z archive", EXTRACT],
  [0, "Rar!\x1a\x07", "a RAR archive", EXTRACT],
  [257, "ustar\0", "a tar archive", EXTRACT],
  [257, "ustar  \0", "a tar archive", EXTRACT],
  [0, "BAM\x01", "a BAM file", FROM_ALIGNMENTS],
  [0, "CRAM\x02", "a CRAM file", FROM_ALIGNMENTS],
  [0, "CRAM\x03", "a CRAM file", FROM_ALIGNMENTS],
  [0, "\x43\x27\x41\x1a", "a 2bit file", EXPORT_SEQUENCE],
  [0, "\x1a\x41\x27\x43", "a 2bit file", EXPORT_SEQUENCE],
  [0, "\x09\0\0\0\x0eSnapGene", "a SnapGene file", EXPORT_SEQUENCE],
  [0, "ABIF\0", "an ABI chromatogram", EXPORT_SEQUENCE],
  [0, ".scf\0", "an SCF chromatogram", EXPORT_SEQUENCE],
  [0, "\xaeZTR", "a ZTR chromatogram", EXPORT_SEQUENCE],
  [0, ".sff\0", "an SFF file", EXPORT_SEQUENCE],
  [0, "\x89HDF", "an HDF5 or FAST5 file", CONVERT],
  [0, "\x8bPOD", "a POD5 file", CONVERT],
  [0, "NCBI.sra", "an SRA archive", CONVERT],
  [0, "%PDF-", "a PDF document", EXPORT],
  [0, "{\\rtf1", "an RTF document", EXPORT],
  [0, "\xd0\xcf\x11\xe0", "a Word or Excel document", EXPORT],
  [0, "\x89PNG", "a PNG image", NO_TEXT],
  [0, "\xff\xd8\xff", "a JPEG image", NO_TEXT],
  [0, "\x7fELF", "an ELF program", NO_TEXT],
];

/** Whether `head` has the bytes of `signature`, one to a character, at `offset`. */
export function hasBytes(head: Uint8Array, signature: string, offset = 0): boolean {
  for (let k = 0; k < signature.length; k++) {
    if (head[offset + k] !== signature.charCodeAt(k)) return false;
  }
  return true;
}

/** Throws if a file that starts with `head` is of a known format that is not text. */
export function refuseKnownFormats(head: Uint8Array): void {
  const compression = isUndecided(head) ? undefined : compressionOf(head);
  if (compression) throw refusal(`${compression} data`, DECOMPRESS);
  for (const [offset, signature, name, wayOut] of SIGNATURES) {
    if (hasBytes(head, signature, offset)) throw refusal(name, wayOut);
  }
}

function refusal(name: string, wayOut: string): Fault {
  // The raw bytes of these files hold no readable sequence.
  const raw = [EXPORT_SEQUENCE, CONVERT, FROM_ALIGNMENTS].includes(wayOut)
    ? ""
    : say`, or ${pass("input", "bytes")} to read its raw bytes`;
  return new Fault("UNSUPPORTED_FORMAT", say`This is ${name}. ${wayOut}${raw}.`);
}
