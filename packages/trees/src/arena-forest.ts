import { LyndonError, type Word } from "@lyndon/core";
import { isWord, newTable } from "@lyndon/core/internal";
import { BaseForest } from "./base-forest";
import type { Forest } from "./forest";
import { parentTable } from "./indexes";
import { labelsOf, type Labels } from "./labels";
import { ArenaMemory, memoryOf, type NodeArena } from "./node-arena";
import type { NodeTable } from "./node-table";

class ArenaForest<Label> extends BaseForest<Label> {
  readonly #nodes: NodeTable;
  readonly #memory: ArenaMemory;
  readonly #generation: number;
  #parents: Int32Array | undefined;

  constructor(
    leafCount: number,
    nodes: NodeTable,
    labels: Labels,
    memory: ArenaMemory,
    generation: number,
  ) {
    super(leafCount, nodes, labels);
    this.#nodes = nodes;
    this.#memory = memory;
    this.#generation = generation;
  }

  left(node: number): number {
    if (this.isLeaf(node)) return -1;
    const nodes = this.#nodes;
    const r = node - this.leafCount;
    const rightSize = nodes.sizeBefore(nodes.ends[r], r - 1);
    return nodes.sizes[r] - rightSize > 1 ? node - rightSize : nodes.ends[r] - nodes.sizes[r];
  }

  right(node: number): number {
    if (this.isLeaf(node)) return -1;
    const r = node - this.leafCount;
    const end = this.#nodes.ends[r];
    return this.#nodes.sizeBefore(end, r - 1) > 1 ? node - 1 : end - 1;
  }

  start(node: number): number {
    if (this.isLeaf(node)) return node;
    const r = node - this.leafCount;
    return this.#nodes.ends[r] - this.#nodes.sizes[r];
  }

  end(node: number): number {
    return this.isLeaf(node) ? node + 1 : this.#nodes.ends[node - this.leafCount];
  }

  parent(node: number): number {
    this.check(node);
    return (this.#parents ??= parentTable(this))[node];
  }

  protected findRoots(): Int32Array {
    const nodes = this.#nodes;
    const n = this.leafCount;
    this.#memory.trim(nodes);
    const roots = newTable(n - nodes.count);
    for (let k = roots.length - 1, end = n, r = nodes.count - 1; k >= 0; k--) {
      const size = nodes.sizeBefore(end, r);
      roots[k] = size > 1 ? n + r : end - 1;
      r -= size - 1;
      end -= size;
    }
    return roots;
  }

  protected checkFresh(): void {
    if (this.#generation !== this.#memory.generation) throw stale();
  }
}

function stale(): LyndonError {
  return new LyndonError(
    "STALE_FOREST",
    "This forest's arena has been reused for another forest. To keep a forest, build it in its own arena or without one.",
  );
}

/** The forest whose nodes `build` adds. Its `leafCount` letters are a copy of a word, or borrowed labels. */
export function buildForest<Label>(
  word: Word | Labels,
  leafCount: number,
  build: (nodes: NodeTable) => void,
  arena?: NodeArena,
): Forest<Label> {
  const memory = memoryOf(arena);
  const nodes = memory.claim(leafCount);
  const { generation } = memory;
  build(nodes);
  const labels = isWord(word) ? labelsOf(word, leafCount, memory) : word;
  return new ArenaForest(leafCount, nodes, labels, memory, generation);
}

/** Stands in for memory that a forest only borrows. It is never reused and never trimmed. */
const BORROWED = /* @__PURE__ */ new ArenaMemory(true);

/** The forest on nodes and labels that exist already. It copies neither, so they must not change. */
export function forestOn<Label>(
  leafCount: number,
  nodes: NodeTable,
  labels: Labels,
): Forest<Label> {
  return new ArenaForest(leafCount, nodes, labels, BORROWED, BORROWED.generation);
}
