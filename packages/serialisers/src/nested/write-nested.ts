import { nameAt, type WordBlock } from "@lyndon/core";
import { startAt } from "@lyndon/core/internal";
import { MOST_BRACKETS, SIGNS } from "../kernels/layout";
import { textKernelFor, type TextKernel } from "../kernels/text";
import { WordLoader } from "../kernels/word-loader";
import { LetterWriter } from "../letters/letter-style";
import type { ByteBuffer } from "../output/byte-buffer";
import type { Writing } from "../output/format";
import type { WriterInput } from "../writer-input";
import { LeafWindow } from "../shape/leaf-window";
import type { Notation } from "./notation";
import { writeCartesian } from "./write-cartesian";

const COMMA = 0x2c;
const LINE_FEED = 0x0a;
const NEVER = 2 ** 30;

function codeOf(sign: string): number {
  return sign === "" ? 0 : sign.charCodeAt(0);
}

/** Writes a forest leaf by leaf: opening brackets, a label, closing brackets and a separator. */
class NestedWriter {
  /** Before `leaf`, `depth` brackets are open and `rank` nodes of its tree are closed. */
  private leaf = 0;
  private depth = 0;
  private rank = 0;
  /** Whether the buffer filled up among the closing brackets of `leaf`. */
  private isClosing = false;
  /** How many words of the block have begun. */
  private word = 0;
  private wordLoader: WordLoader | undefined;
  private readonly window: LeafWindow;
  private readonly letters: LetterWriter;

  constructor(
    private readonly input: WriterInput,
    private readonly notation: Notation,
    private readonly out: ByteBuffer,
    private readonly block: WordBlock | undefined,
  ) {
    this.window = new LeafWindow(input.parts);
    this.letters = new LetterWriter(input.labels, notation.style);
  }

  /** Writes on until the buffer is full, and says whether there is more. */
  fillBuffer(): boolean {
    const { out, window } = this;
    const { leafCount } = this.input.parts;
    const kernel = textKernelFor(leafCount);
    for (;;) {
      const isAtWord = this.leaf === this.startOf(this.word);
      if (!isAtWord && this.leaf === leafCount) return false;
      if (out.full) return true;
      if (isAtWord) {
        this.beginWord();
        continue;
      }
      if (this.leaf === window.to) window.advance();
      if (!kernel || this.isClosing || !this.writeLeavesFast(kernel)) this.writeLeaf();
    }
  }

  /** The first leaf of a word of the block, or a leaf that never comes if there is no such word. */
  private startOf(word: number): number {
    const { block } = this;
    return block && word < block.ends.length ? startAt(block.ends, word) : NEVER;
  }

  /** The position of the next leaf in its own word. */
  private get position(): number {
    return this.word > 0 ? this.leaf - this.startOf(this.word - 1) : this.leaf;
  }

  private beginWord(): void {
    const name = nameAt(this.block as WordBlock, this.word++);
    const { before, escape, after } = this.notation.heading;
    if (name !== undefined) this.out.text(before + escape(name) + after);
  }

  /** Writes the next leaf. If the buffer fills up first, the brackets left stay in the window. */
  private writeLeaf(): void {
    const { out, notation, leaf } = this;
    const { positions, ranks } = this.input;
    const { counts, from } = this.window;
    const before = counts[leaf - from];
    let count = before;
    if (count > 0) count -= out.repeat(codeOf(notation.open), count);
    if (count <= 0 && !this.isClosing) {
      if (positions) out.integer(this.position);
      else this.letters.write(out, leaf);
    }
    for (; count < 0 && !out.full; count++) {
      out.byte(codeOf(notation.close));
      if (!ranks) continue;
      out.text(notation.beforeRank);
      out.integer(this.rank++);
    }
    this.depth += before - count;
    this.isClosing = count < 0;
    counts[leaf - from] = count;
    if (count !== 0) return;
    if (this.depth === 0) {
      if (notation.afterTree) out.byte(codeOf(notation.afterTree));
      this.rank = 0;
    }
    out.byte(this.depth > 0 ? COMMA : LINE_FEED);
    this.leaf++;
  }

  /** Equals many calls of `writeLeaf` and `beginWord`, or gives `false` if the next leaf has no fast path. */
  private writeLeavesFast(kernel: TextKernel): boolean {
    const { out, leaf } = this;
    const { positions, ranks } = this.input;
    const { counts, from, to } = this.window;
    if (Math.abs(counts[leaf - from]) > MOST_BRACKETS) return false;
    const forms = positions ? 0 : this.letters.load(kernel, leaf, to);
    if (!positions && forms === 0) return false;
    const { open, close, beforeRank, afterTree } = this.notation;
    kernel.ints[SIGNS >> 2] =
      codeOf(open) | (codeOf(close) << 8) | (codeOf(beforeRank) << 16) | (codeOf(afterTree) << 24);
    const loader =
      this.block && (this.wordLoader ??= new WordLoader(this.block, this.notation.heading));
    if (!loader) kernel.code.loadWords(0, 0, 0);
    const end = loader ? Math.min(to, this.startOf(loader.load(kernel, this.word, to))) : to;
    const count = kernel.loadEntries(counts, leaf - from, end - from);
    const { code } = kernel;
    const leaves = ranks ? code.rankedLeaves : positions ? code.positionLeaves : code.letterLeaves;
    out.append(
      kernel.output(leaves(count, out.room, forms, leaf, this.position, this.depth, this.rank)),
    );
    this.leaf += kernel.state(0);
    this.depth = kernel.state(1);
    this.rank = kernel.state(2);
    this.word += kernel.state(3);
    return true;
  }
}

export function* writeNested(
  input: WriterInput,
  notation: Notation,
  out: ByteBuffer,
  block?: WordBlock,
): Writing {
  if (input.cartesian) yield* writeCartesian(input, input.cartesian, notation, out);
  else {
    for (const writer = new NestedWriter(input, notation, out, block); writer.fillBuffer();) yield;
    // A single forest does not end in a line feed.
    if (!block && input.parts.leafCount > 0) out.length--;
  }
}
