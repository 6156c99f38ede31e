import { expect } from "vitest";

/** Each tree of a small forest, as in `(a,(a,b))`. */
export function brackets(forest) {
  const write = (node) =>
    forest.isLeaf(node)
      ? String(forest.label(node))
      : `(${write(forest.left(node))},${write(forest.right(node))})`;
  return Array.from(forest.roots, write);
}

/** Checks every accessor of a small forest against a recursion over `left` and `right`. */
export function expectWellFormed(forest) {
  const walks = { preorder: [], inorder: [], postorder: [] };
  const expected = [];
  let nextLeaf = 0;
  let nextNode = forest.leafCount;
  const visit = (node, parent, depth) => {
    const start = nextLeaf;
    const isLeaf = forest.left(node) === -1 && forest.right(node) === -1;
    walks.preorder.push(node);
    const leftHeight = isLeaf ? -1 : visit(forest.left(node), node, depth + 1);
    walks.inorder.push(node);
    const rightHeight = isLeaf ? -1 : visit(forest.right(node), node, depth + 1);
    walks.postorder.push(node);
    const height = Math.max(leftHeight, rightHeight) + 1;
    const id = isLeaf ? nextLeaf++ : nextNode++;
    expected[id] = [node, isLeaf, parent, depth, height, start, nextLeaf];
    return height;
  };
  for (const root of forest.roots) visit(root, -1, 0);

  const accessors = ["isLeaf", "parent", "depth", "height", "start", "end"];
  const actual = Array.from({ length: forest.nodeCount }, (_, node) => [
    node,
    ...accessors.map((name) => forest[name](node)),
  ]);
  expect(actual.join(";")).toBe(expected.join(";"));
  for (const order in walks) expect([...forest[order]()].join()).toBe(walks[order].join());
}

/** The start and the end of each internal node, in order. */
export function spans(forest) {
  const table = new Int32Array(2 * (forest.nodeCount - forest.leafCount));
  for (let node = forest.leafCount, k = 0; node < forest.nodeCount; node++) {
    table[k++] = forest.start(node);
    table[k++] = forest.end(node);
  }
  return table;
}

/** All that tells one forest from another. */
export function contents(forest) {
  const labels = Array.from({ length: forest.leafCount }, (_, leaf) => forest.label(leaf));
  return { labels, roots: forest.roots.join(), spans: spans(forest).join() };
}
