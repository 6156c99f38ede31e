import { allocate } from "@lyndon/core/internal";
import type { NodeTable } from "@lyndon/trees/internal";
import { scalarAt, type JsonDocument, type Key } from "./json-document";
import type { JsonScanner } from "./json-scanner";

const POSTORDER =
  "Internal nodes are numbered in left-to-right postorder, children before parents.";

/** Fills `nodes` from the members `left`, `right` and `roots`, checking that they are a forest. */
export function readNodes(document: JsonDocument, leafCount: number, nodes: NodeTable): void {
  const { sizes, ends } = nodes;
  const count = document.lengthOf("left");
  if (document.lengthOf("right") !== count) {
    throw document.error("right", '"left" and "right" differ in length');
  }
  if (count > 0 && count >= leafCount) {
    throw document.error("left", `${count} internal nodes are too many for ${leafCount} leaves`);
  }
  const nodeCount = leafCount + count;
  const isPlaced = allocate(Uint8Array, nodeCount);
  const readNode = (key: Key, scanner: JsonScanner, index: number): number => {
    const digits = scanner.readDigits();
    const node = digits >= 0 ? digits : scalarAt(scanner);
    if (typeof node !== "number" || !Number.isInteger(node) || node < 0 || node >= nodeCount) {
      throw document.entryError(key, index, `must be a node number below ${nodeCount}`);
    }
    if (key !== "roots" && node >= leafCount + index) {
      const problem = `makes a cycle or is out of order: node ${leafCount + index} has the child ${node}`;
      throw document.entryError(key, index, problem, POSTORDER);
    }
    if (isPlaced[node]++) throw document.entryError(key, index, `uses node ${node} a second time`);
    return node;
  };
  const endOf = (node: number): number => (node < leafCount ? node + 1 : ends[node - leafCount]);
  const startOf = (node: number): number =>
    node < leafCount ? node : ends[node - leafCount] - sizes[node - leafCount];

  // Each left child waits in the entry of `sizes` that its parent is about to take.
  document.readEntries("left", (scanner, r) => (sizes[r] = readNode("left", scanner, r)));
  document.readEntries("right", (scanner, r) => {
    const left = sizes[r];
    const right = readNode("right", scanner, r);
    if (startOf(right) !== endOf(left)) {
      const problem = `puts the leaves out of order: node ${right} does not follow node ${left}`;
      throw document.entryError("right", r, problem);
    }
    if (r > 0 && endOf(right) < ends[r - 1]) {
      throw document.entryError("right", r, "is out of order", POSTORDER);
    }
    nodes.add(startOf(left), endOf(right));
  });

  let covered = 0;
  document.readEntries("roots", (scanner, k) => {
    const root = readNode("roots", scanner, k);
    if (startOf(root) !== covered) {
      throw document.entryError("roots", k, `must be the tree that starts with leaf ${covered}`);
    }
    covered = endOf(root);
  });
  if (covered < leafCount)
    throw document.error("roots", `"roots" is missing the tree that contains leaf ${covered}`);
}
