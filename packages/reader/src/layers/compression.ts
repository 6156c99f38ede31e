// The signatures of the compressed formats that can be read, apart from gzip.
export type Compression = "xz" | "zstd" | "bzip2";

interface Signature {
  readonly format: Compression;
  /** The first bytes of a file, one to a character. */
  readonly bytes: string;
  /** A file that ends after this many of them is truncated. A shorter one may well be text. */
  readonly telling: number;
}

/** The mark of a block, and the mark of the end of a stream, which comes first in an empty one. */
const BZIP2_MARKS = ["1AY&SY", "\x17rE8P\x90"];

const SIGNATURES: readonly Signature[] = [
  { format: "xz", bytes: "\xfd7zXZ\0", telling: 2 },
  { format: "zstd", bytes: "\x28\xb5\x2f\xfd", telling: 2 },
  // Zstd may start with any of 16 kinds of skippable frame.
  ...Array.from({ length: 16 }, (_, kind): Signature => {
    return { format: "zstd", bytes: `${String.fromCharCode(0x50 + kind)}*M\x18`, telling: 4 };
  }),
  ...BZIP2_MARKS.flatMap((mark) =>
    Array.from("123456789", (level): Signature => {
      return { format: "bzip2", bytes: `BZh${level}${mark}`, telling: 4 };
    }),
  ),
];

export const LONGEST_SIGNATURE = 10;

/** The signatures that agree with `head` as far as both go. */
function candidates(head: Uint8Array): Signature[] {
  const start = String.fromCharCode(...head.subarray(0, LONGEST_SIGNATURE));
  return SIGNATURES.filter(({ bytes }) => bytes.startsWith(start) || start.startsWith(bytes));
}

/** Whether `head` ends inside a signature, so that the format depends on what follows. */
export function isUndecided(head: Uint8Array): boolean {
  return candidates(head).some(({ bytes }) => head.length < bytes.length);
}

/** The compression of a file that starts with `head`. An undecided head must be the whole file. */
export function compressionOf(head: Uint8Array): Compression | undefined {
  return candidates(head).find(({ telling }) => head.length >= telling)?.format;
}
