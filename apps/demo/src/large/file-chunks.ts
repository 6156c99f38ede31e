import type { Reply } from "./protocol";

const READ_BYTES = 1 << 19;

function checksumOf(buffer: ArrayBuffer): number {
  let sum = buffer.byteLength;
  const whole = buffer.byteLength >> 2;
  for (const numbers of [new Int32Array(buffer, 0, whole), new Uint8Array(buffer, 4 * whole)]) {
    for (let k = 0; k < numbers.length; k++)
      sum = Math.imul(sum ^ (sum >>> 15), 0x01000193) ^ numbers[k];
  }
  return sum;
}

/**
 * The bytes of a file. Firefox goes on reading a file that has changed, so each chunk must have the
 * same one of the `checksums` as when it was first read. Those that are missing are added.
 */
export async function* fileChunks(
  file: File,
  checksums: number[],
  report: (reply: Reply) => void,
): AsyncGenerator<Uint8Array> {
  for (let k = 0, at = 0; at < file.size; k++, at += READ_BYTES) {
    report({ type: "progress", stage: "Reading the file", fraction: at / file.size });
    const slice = file.slice(at, at + READ_BYTES);
    const bytes = await slice.arrayBuffer().catch(() => undefined);
    const checksum = bytes && checksumOf(bytes);
    if (!bytes || checksum !== (checksums[k] ??= checksum ?? 0))
      throw new Error(
        `${file.name} has been changed or moved since it was opened. Choose it again.`,
      );
    yield new Uint8Array(bytes);
  }
}
