import { CHUNK_LENGTH } from "./byte-buffer";

/** Gathers lines into chunks, with a line feed between lines and none after the last. */
export function* joinLines(lines: Iterable<string>): Generator<string> {
  let batch: string[] = [];
  let length = 0;
  for (const line of lines) {
    batch.push(line);
    length += line.length + 1;
    if (length < CHUNK_LENGTH) continue;
    yield batch.join("\n");
    // The empty entry makes the line feed that leads the next chunk.
    batch = [""];
    length = 0;
  }
  yield batch.join("\n");
}
