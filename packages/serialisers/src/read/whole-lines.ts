import { LyndonError } from "@lyndon/core";
import { typedArrayKind, wrongType } from "@lyndon/core/internal";

/** A text, whole or in chunks. Bytes are UTF-8, and a chunk may end anywhere. A Node stream is one. */
export type TextSource =
  string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

type Chunks = Iterable<unknown> | AsyncIterable<unknown>;

export function chunksIn(source: unknown): Chunks {
  if (typeof source === "string" || typedArrayKind(source) === "Uint8Array") return [source];
  const isIterable = Symbol.iterator in Object(source) || Symbol.asyncIterator in Object(source);
  if (isIterable) return source as Chunks;
  throw wrongType("source", "a string, a Uint8Array, or an iterable of them", source);
}

function decoded(decoder: TextDecoder, bytes?: Uint8Array): string {
  try {
    return decoder.decode(bytes, { stream: bytes !== undefined });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new LyndonError(
      "INVALID_ENCODING",
      "The text is not valid UTF-8. Decode or decompress it first.",
    );
  }
}

/** The text in pieces that end at line ends, but for the last. A byte-order mark before a line is dropped. */
export async function* wholeLines(chunks: Chunks): AsyncGenerator<string> {
  const unmarked = (text: string): string =>
    text.includes("\ufeff") ? text.replace(/(?<![^\n\r])\ufeff+/g, "") : text;
  let decoder: TextDecoder | undefined;
  let rest = "";
  for await (const chunk of chunks) {
    if (typeof chunk !== "string" && typedArrayKind(chunk) !== "Uint8Array")
      throw wrongType("Each chunk", "a string or a Uint8Array", chunk);
    const text =
      typeof chunk === "string"
        ? chunk
        : decoded((decoder ??= new TextDecoder("utf-8", { fatal: true })), chunk as Uint8Array);
    const end = text.lastIndexOf("\n") + 1 || text.lastIndexOf("\r") + 1;
    if (end > 0) yield unmarked(rest + text.slice(0, end));
    rest = end > 0 ? text.slice(end) : rest + text;
  }
  yield unmarked(rest + (decoder ? decoded(decoder) : ""));
}
