import { COLUMN, columnOf, repeatEntries, SECOND_COLUMN } from "@lyndon/core/internal";
import { nodesKernel, scanInWindows } from "@lyndon/core/internal";
import type { Letters, ScanOutput } from "@lyndon/core/internal";
import type { NodeTable } from "../node-table";

class NodeOutput implements ScanOutput {
  constructor(private readonly nodes: NodeTable) {}

  take(count: number, memory: Int32Array): void {
    const { nodes } = this;
    nodes.sizes.set(columnOf(memory, COLUMN, count), nodes.count);
    nodes.ends.set(columnOf(memory, SECOND_COLUMN, count), nodes.count);
    nodes.count += count;
  }

  grow(factorStart: number, j: number, matched: number): void {
    this.close(factorStart, j, matched);
    this.nodes.bundle(factorStart, j + matched + 1);
  }

  /** Repeats the last tree, which spans `factorStart` to `j`, over `length` more letters. */
  close(factorStart: number, j: number, length: number): void {
    const { sizes, ends } = this.nodes;
    const period = j - factorStart;
    const lastEnd = factorStart + length;
    let { count } = this.nodes;
    for (let r = count - (period - 1); r < count && ends[r] <= lastEnd; r++) {
      ends[count++] = ends[r] + period;
    }
    repeatEntries(sizes, period - 1, this.nodes.count, count);
    this.nodes.count = count;
  }
}

/** Adds the nodes that `plainLeftForest` adds, or returns `false` if there is no fast path. */
export function fastLeftForest(letters: Letters, nodes: NodeTable, window?: number): boolean {
  return scanInWindows(letters, nodesKernel, new NodeOutput(nodes), window);
}
