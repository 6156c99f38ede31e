import { LyndonError, type WordBlock } from "@lyndon/core";
import type { WriterInput } from "../writer-input";
import { ByteBuffer } from "./byte-buffer";

/** The longest string that V8 can hold. Other engines allow more. */
const STRING_LIMIT = 2 ** 29 - 24;

/** Output past this length is measured before any more of it is kept. */
const KEPT_ON_TRUST = 2 ** 27;

const BATCH_CHUNKS = 8;

/** A writer at work. Each step ends with a full buffer, but the last. */
export type Writing = Iterator<void> & Iterable<void>;

/** One output format, from which both the call for a string and the call for chunks are made. */
export interface Format<S extends WriterInput = WriterInput> {
  /** The name of the call for chunks, which an error recommends if a string is too short. */
  readonly chunksName: string;
  /** Lower bounds on the characters per leaf and per internal node, from a million letters on. */
  readonly least: { readonly leaf: number; readonly node: number };
  /**
   * Appends the output, and pauses whenever `out` is full, for the caller to empty it. Some formats also
   * take a `block`, all of whose words the input's forest holds. They then name and end each word's forest.
   */
  write(input: S, out: ByteBuffer, block?: WordBlock): Writing;
}

/** The output in non-empty pieces. The arena can be reused only while the caller holds one. */
export function* chunksOf<S extends WriterInput>(
  format: Format<S>,
  input: S,
): IterableIterator<string> {
  input.checkFresh();
  const out = ByteBuffer.borrow();
  for (const writing = format.write(input, out); !writing.next().done;) {
    yield out.take();
    input.checkFresh();
  }
  const last = out.take();
  ByteBuffer.giveBack(out);
  if (last === "") return;
  yield last;
  input.checkFresh();
}

/** A length that the output of a large tree is sure to reach. */
export function leastLength({ least }: Format<never>, { forest, cartesian }: WriterInput): number {
  const nodes = forest.nodeCount - forest.leafCount;
  // The bounds count a line feed that the last line lacks.
  return least.node * nodes + (cartesian ? 0 : least.leaf * forest.leafCount) - 1;
}

/** The output as one string, or `TOO_LARGE` before it has filled the heap. */
export function stringOf<S extends WriterInput>(format: Format<S>, input: S): string {
  if (leastLength(format, input) > STRING_LIMIT) throw tooLarge(format.chunksName);
  let text = "";
  let measured = false;
  for (const chunk of inBatches(chunksOf(format, input))) {
    if (!measured && text.length + chunk.length > KEPT_ON_TRUST) {
      if (!fitsString(chunksOf(format, input))) throw tooLarge(format.chunksName);
      measured = true;
    }
    try {
      text += chunk;
    } catch {
      // A 32-bit engine has a lower limit.
      throw tooLarge(format.chunksName);
    }
  }
  return text;
}

/** Joins chunks into strings too long for the garbage collector to move, since they will be kept. */
function* inBatches(chunks: Iterable<string>): Generator<string> {
  const batch: string[] = [];
  for (const chunk of chunks)
    if (batch.push(chunk) === BATCH_CHUNKS) yield batch.splice(0).join("");
  yield batch.join("");
}

function fitsString(chunks: Iterable<string>): boolean {
  let length = 0;
  for (const chunk of chunks) if ((length += chunk.length) > STRING_LIMIT) return false;
  return true;
}

function tooLarge(chunksName: string): LyndonError {
  const message = `The output is too long for one string. Use ${chunksName}, which yields it in pieces.`;
  return new LyndonError("TOO_LARGE", message);
}
