import { layoutForest } from "@lyndon/serialisers";
import { coveringNode, type Forest } from "@lyndon/trees";
import { spanKey, type Span } from "./link";

/** A node with its place in a figure. Its span names it, in links and across forests. */
export interface DrawnNode extends Span {
  readonly key: string;
  readonly id: number;
  /** Where the right child starts. For a leaf, its end. */
  readonly split: number;
  readonly x: number;
  readonly y: number;
  /** The index of the node's tree. */
  readonly factor: number;
  readonly children: readonly DrawnNode[];
  parent?: DrawnNode;
}

export interface Drawing {
  /** In order, from left to right. */
  readonly nodes: readonly DrawnNode[];
  readonly byKey: ReadonlyMap<string, DrawnNode>;
  readonly height: number;
  /** The lowest node over these letters. There is none if they lie in several trees. */
  readonly covering: (span: Span) => DrawnNode | undefined;
}

/** Lays out the subtrees at `roots`, which by default are the whole forest. */
export function draw(forest: Forest, roots: Iterable<number> = forest.roots): Drawing {
  const { x, y } = layoutForest(forest);
  const byId: DrawnNode[] = [];
  const nodes = Array.from(roots).flatMap((root, factor) => {
    for (const id of forest.postorder(root)) {
      const span = { start: forest.start(id), end: forest.end(id) };
      const children = forest.isLeaf(id) ? [] : [byId[forest.left(id)], byId[forest.right(id)]];
      const split = children.at(0)?.end ?? span.end;
      byId[id] = { ...span, key: spanKey(span), id, split, x: x[id], y: y[id], factor, children };
      for (const child of children) child.parent = byId[id];
    }
    return Array.from(forest.inorder(root), (id) => byId[id]);
  });
  const height = Math.max(0, ...nodes.map((node) => node.y));
  return {
    nodes,
    byKey: new Map(nodes.map((node) => [node.key, node])),
    height,
    covering: ({ start, end }) => byId[coveringNode(forest, start, end)],
  };
}

export function isInternal(node: DrawnNode): boolean {
  return node.children.length > 0;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export const HUES = 4;

/** The class that colours a factor. Neighbours always differ. */
export function hue(factor: number): string {
  return `hue-${factor % HUES}`;
}
