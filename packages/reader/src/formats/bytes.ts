import { wordBuilder } from "../byte-builder";
import type { WordRecord } from "../types";
import type { Parser } from "./parser";

/** The whole file as one word. */
export class BytesParser implements Parser {
  readonly records: WordRecord[] = [];
  private readonly bytes = wordBuilder();

  constructor(private readonly name: string) {}

  push(chunk: Uint8Array): void {
    this.bytes.append(chunk);
  }

  finish(): void {
    const word = this.bytes.take();
    this.records.push({ format: "bytes", name: this.name, description: "", line: 1, word });
  }

  place(): undefined {
    return undefined;
  }
}
