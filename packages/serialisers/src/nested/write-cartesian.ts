import type { CartesianTree } from "@lyndon/trees";
import type { ByteBuffer } from "../output/byte-buffer";
import type { Writing } from "../output/format";
import type { WriterInput } from "../writer-input";
import type { Notation } from "./notation";

export function* writeCartesian(
  input: WriterInput,
  tree: CartesianTree,
  { open, close, afterTree, valueBetween, style }: Notation,
  out: ByteBuffer,
): Writing {
  const valueOf = (index: number): string =>
    style.spell(input.positions ? index : input.valueAt(index));
  // The walk has come to `index` from its neighbour `from`, so it needs no stack.
  for (let index = tree.root, from = -1; index >= 0;) {
    const left = tree.left(index);
    const right = tree.right(index);
    let next = -1;
    if (left < 0 && right < 0) {
      out.text(valueOf(index));
    } else {
      const fromAbove = from === tree.parent(index);
      if (fromAbove) {
        out.text(open);
        next = left;
      }
      if (next < 0 && (fromAbove || from === left)) {
        out.text(valueBetween ? `,${valueOf(index)},` : ",");
        next = right;
      }
      if (next < 0) out.text(valueBetween ? close : close + valueOf(index));
    }
    from = index;
    index = next < 0 ? tree.parent(index) : next;
    if (out.full) yield;
  }
  if (tree.size > 0) out.text(afterTree);
}
