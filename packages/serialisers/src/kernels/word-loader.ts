import type { JoinedStrings, WordBlock } from "@lyndon/core";
import { startAt } from "@lyndon/core/internal";
import { firstAbove } from "@lyndon/core/machinery";
import { PLAIN_NAME, type Heading } from "../headings";
import { putUtf8 } from "../output/utf8";
import {
  HEADING,
  NAME_BYTES,
  NAME_ENDS,
  NAMED,
  NAMES,
  NUMBERED,
  UNNAMED,
  WORD_STARTS,
  WORDS,
} from "./layout";
import type { TextKernel } from "./text";

/** Names in UTF-8, as their headings show them. */
interface EncodedNames {
  readonly bytes: Uint8Array;
  readonly ends: Int32Array;
}

function encodedNames(
  { text, ends }: JoinedStrings,
  count: number,
  { escape }: Heading,
): EncodedNames {
  if (PLAIN_NAME.test(text)) {
    const bytes = new Uint8Array(text.length);
    putUtf8(text, bytes);
    return { bytes, ends };
  }
  const names = Array.from({ length: count }, (_, k) =>
    escape(text.slice(startAt(ends, k), ends[k])),
  );
  const bytes = new Uint8Array(3 * names.reduce((sum, name) => sum + name.length, 0));
  let end = 0;
  return {
    bytes,
    ends: Int32Array.from(names, (name) => (end += putUtf8(name, bytes.subarray(end)))),
  };
}

/** Tells the text kernel where the words of a block start, and what their headings say. */
export class WordLoader {
  readonly #names: EncodedNames | Float64Array | undefined;
  readonly #frame = new Uint8Array(32);

  constructor(
    private readonly block: WordBlock,
    heading: Heading,
  ) {
    const { names, ends } = block;
    this.#names = names && "text" in names ? encodedNames(names, ends.length, heading) : names;
    this.#frame[15] = putUtf8(heading.before, this.#frame);
    this.#frame[31] = putUtf8(heading.after, this.#frame.subarray(16));
  }

  /** Loads as many as fit of the words from `first` on that start before leaf `to`. Gives the next word. */
  load({ code, bytes, ints }: TextKernel, first: number, to: number): number {
    const { ends } = this.block;
    const names = this.#names;
    const most = Math.min(ends.length, first + WORDS);
    let next = Math.min(most, firstAbove(ends, to - 1, Math.max(0, first - 1), most) + 1);
    let nameStart = 0;
    if (names && "bytes" in names) {
      nameStart = startAt(names.ends, first);
      next = firstAbove(names.ends, nameStart + NAME_BYTES, first, next);
      bytes.set(names.bytes.subarray(nameStart, startAt(names.ends, next)), NAMES);
      ints.set(names.ends.subarray(first, next), NAME_ENDS >> 2);
    } else if (names)
      new Float64Array(bytes.buffer, NAME_ENDS, WORDS).set(names.subarray(first, next));
    if (next > first) {
      ints[WORD_STARTS >> 2] = startAt(ends, first);
      ints.set(ends.subarray(first, next - 1), (WORD_STARTS >> 2) + 1);
      bytes.set(this.#frame, HEADING);
    }
    code.loadWords(next - first, !names ? UNNAMED : "bytes" in names ? NAMED : NUMBERED, nameStart);
    return next;
  }
}
