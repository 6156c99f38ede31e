import { LyndonError } from "@lyndon/core";
import type { Compression } from "../../layers/compression";

export function damaged(format: Compression): LyndonError {
  return new LyndonError(
    "PARSE_ERROR",
    `The ${format} data is truncated or damaged. Download or copy the file again.`,
  );
}

/** `command` is one that decompresses such a file. */
export function unsupported(
  format: Compression,
  feature: string,
  command = `${format} -dc`,
): LyndonError {
  return new LyndonError(
    "UNSUPPORTED_FORMAT",
    `The ${format} data uses ${feature}, which is not supported. Decompress it first with ${command}.`,
  );
}

export function outOfMemory(format: Compression): LyndonError {
  return new LyndonError(
    "TOO_LARGE",
    `There is not enough memory to decompress the ${format} data. Allow more memory, or decompress it first with ${format} -dc.`,
  );
}
