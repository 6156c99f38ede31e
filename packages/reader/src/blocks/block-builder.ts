import type { JoinedStrings } from "@lyndon/core";
import { TableBuilder } from "@lyndon/core/internal";
import { topologiesOf } from "../topology";
import type { RecordBlock, RecordSource, Topology } from "../types";
import { LONG_WORD, wordBuilder, type ByteBuilder } from "./byte-builder";
import { RegionBuilder } from "./region-builder";
import { decodedBlocks } from "./wide-text";

/** What a sequence has besides its letters. Each character of `header` is a byte. */
export interface Heading {
  readonly name: string;
  readonly header: string;
  readonly topology?: Topology;
  readonly source?: RecordSource;
}

class StringsBuilder {
  private text = "";
  private readonly ends = new TableBuilder();

  add(text: string): void {
    this.ends.push((this.text += text).length);
  }

  /** Adds `count` strings, whose ends in `text` are the entries of `table` from `from` on. */
  addMany(text: string, table: Int32Array, from: number, count: number): void {
    for (let k = 0; k < count; k++) this.ends.push(this.text.length + table[from + k]);
    this.text += text;
  }

  take(): JoinedStrings {
    const { text, ends } = this;
    const strings = { text, ends: ends.entries.slice(0, ends.length) };
    this.text = "";
    ends.length = 0;
    return strings;
  }
}

/** Gathers words into blocks. A parser appends a word's letters, and then ends the word. */
export class BlockBuilder {
  /** The finished blocks, for the caller to take away. */
  readonly ready: RecordBlock[] = [];
  readonly letters: ByteBuilder;
  /** The words that have ended since the last block. After `reserve`, a parser may add to these itself. */
  count = 0;
  ends = new Int32Array(0);
  lines = new Float64Array(0);
  readonly names = new StringsBuilder();
  readonly headers = new StringsBuilder();
  sources: RecordSource[] = [];
  /** Whether the next word has been seen to begin. */
  isFollowed = false;
  private topologies: (Topology | undefined)[] = [];
  /** The lines of text that are not ASCII, and so are still in UTF-8. */
  private wide: number[] = [];

  constructor(
    private readonly format: RecordBlock["format"],
    reuse = false,
  ) {
    this.letters = reuse ? new RegionBuilder() : wordBuilder();
  }

  /** How many letters the current word has so far. */
  get wordLength(): number {
    return this.letters.length - (this.count > 0 ? this.ends[this.count - 1] : 0);
  }

  /** Makes room for `count` more words. */
  reserve(count: number): void {
    if (this.count + count <= this.ends.length) return;
    const { ends, lines } = this;
    (this.ends = new Int32Array(2 * (this.count + count))).set(ends);
    (this.lines = new Float64Array(this.ends.length)).set(lines);
  }

  /** Ends the current word, which started on this line. */
  endWord(line: number, heading?: Heading): void {
    const isLong = this.wordLength >= LONG_WORD;
    this.reserve(1);
    if (heading) {
      this.names.add(heading.name);
      this.headers.add(heading.header);
      if (heading.topology) this.topologies[this.count] = heading.topology;
      if (heading.source) this.sources.push(heading.source);
    }
    this.ends[this.count] = this.letters.length;
    this.lines[this.count++] = line;
    if (isLong) this.seal();
  }

  /** Adds a line of text in UTF-8. The bytes of a long one are kept, and not copied. */
  addLine(line: number, bytes: Uint8Array, isAscii: boolean): void {
    const isLong = bytes.length >= LONG_WORD;
    if (isLong) this.seal();
    else this.letters.append(bytes);
    if (!isAscii) this.wide.push(this.count);
    this.endWord(line);
    if (!isLong) return;
    this.ends[0] = bytes.length;
    this.seal(bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice());
  }

  /** Makes a block of the words that have ended. Their `letters` are taken from the builder, unless given. */
  seal(letters?: RecordBlock["letters"]): void {
    const { count, format, isFollowed, sources, wide } = this;
    if (count === 0) return;
    const ends = this.ends.slice(0, count);
    const lines = this.lines.slice(0, count);
    // If there is no memory for these words, the error is all that is left of them.
    this.count = 0;
    letters ??= this.letters.takeFirst(ends[count - 1]);
    const characters = format !== "integers" && format !== "bytes";
    const block = { format, letters, characters, ends, lines, isFollowed };
    if (format === "text" || format === "integers") {
      const numbered = { ...block, names: lines };
      this.ready.push(...(wide.length > 0 ? decodedBlocks(numbered, wide) : [numbered]));
    } else {
      const [names, headers] = [this.names.take(), this.headers.take()];
      const topologies = topologiesOf(headers, this.topologies);
      this.ready.push({
        ...block,
        names,
        headers,
        ...(topologies && { topologies }),
        ...(sources.length > 0 && { sources }),
      });
    }
    [this.sources, this.topologies, this.wide, this.isFollowed] = [[], [], [], false];
  }
}
