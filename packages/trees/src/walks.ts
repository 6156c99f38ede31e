import { TableBuilder } from "@lyndon/core/internal";
import type { Forest } from "./forest";

export type WalkOrder = "pre" | "in" | "post";

/** Walks the trees at `roots` with an explicit stack, since a tree may be as deep as it is wide. */
export function* walk(
  forest: Forest,
  roots: Iterable<number>,
  order: WalkOrder,
): IterableIterator<number> {
  // A node to expand, or the complement of one whose turn has come.
  const stack = new TableBuilder();
  for (const root of roots) {
    stack.push(root);
    while (stack.length > 0) {
      const node = stack.entries[--stack.length];
      if (node < 0 || forest.isLeaf(node)) {
        yield node < 0 ? ~node : node;
        continue;
      }
      if (order === "post") stack.push(~node);
      stack.push(forest.right(node));
      if (order === "in") stack.push(~node);
      stack.push(forest.left(node));
      if (order === "pre") yield node;
    }
  }
}
