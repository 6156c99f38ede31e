import type { BlockBuilder } from "../blocks/block-builder";
import type { Parser } from "./parser";

/** The whole file as one word. */
export class BytesParser implements Parser {
  constructor(
    private readonly blocks: BlockBuilder,
    private readonly name: string,
  ) {}

  push(chunk: Uint8Array): void {
    this.blocks.letters.append(chunk);
  }

  finish(): void {
    this.blocks.endWord(1, { name: this.name, header: "" });
  }

  place(): undefined {
    return undefined;
  }
}
