import { statSync, type Stats } from "node:fs";
import { resolve, sep } from "node:path";

const SEQUENCE_FILE =
  /\.(f[anq]|fasta|fastq|f[nfra][an]|fas|fsa|mfa|seq|gb|gbk|gbff|genbank|embl?|gfa|sam|bam|cram|2bit)$/i;
const COMPRESSED_FILE = /\.(gz|bgz|bz2|xz|zst|zip)$/i;

/** Whether a word ends like the name of a sequence, text or compressed file. */
export function looksLikeFileName(word: string): boolean {
  return (
    SEQUENCE_FILE.test(word) || COMPRESSED_FILE.test(word) || /\.(txt|[ct]sv|json|nwk)$/i.test(word)
  );
}

/** Whether an argument is meant as a path, where a word would be a sequence. */
export function looksLikePath(argument: string): boolean {
  if (argument.includes("/") || argument.includes(sep)) return true;
  if (SEQUENCE_FILE.test(argument) || COMPRESSED_FILE.test(argument)) return true;
  return argument.includes(".") && statOf(argument)?.isDirectory() === false;
}

export function isStandardInput(path: string): boolean {
  return path === "-" || path === "/dev/stdin";
}

/** What the path leads to, if that can be told. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether two paths lead to one regular file, or would once it is made. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  if (!a || !b) return first !== "-" && resolve(first) === resolve(second);
  return a.isFile() && a.dev === b.dev && a.ino === b.ino;
}
