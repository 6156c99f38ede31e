import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import { forestOn } from "./arena-forest";
import { forestParts, type ForestParts } from "./base-forest";
import { CompactForest } from "./compact-left-lyndon-forest";
import type { CompactShape } from "./compact/compact-shape";
import type { Forest } from "./forest";
import type { NodeTable } from "./node-table";
import { areCounts, ownForest } from "./own-forest";
import { damaged } from "./packing/damaged";
import { packLabels, unpackLabels } from "./packing/packed-labels";
import { packMarks, unpackMarks } from "./packing/packed-marks";
import { packNodes, unpackNodes } from "./packing/packed-nodes";

const LAYOUT_NAME = "lyndon packed forest";
/** The number must change whenever the fields of a packed forest do, or their meaning. */
const LAYOUT = `${LAYOUT_NAME} 1`;

/**
 * A forest as plain data, which survives `structuredClone` and `postMessage`. It has further fields,
 * which are private and may change in any release.
 */
export interface PackedForest<Label = unknown> {
  /** Names the layout of the data. {@link unpackForest} refuses any but its own. */
  readonly layout: string;
  /** The buffers that hold the data. Pass them as the transfer list to move them without a copy. */
  readonly buffers: ArrayBuffer[];
  /** Never present. It only carries the type of the labels to {@link unpackForest}. */
  readonly labelType?: Label;
}

/**
 * A copy of a forest as plain data, to send to another thread. {@link unpackForest} makes a forest
 * of it again. It is not for storage, for which there is `toJson` in `@lyndon/serialisers`.
 *
 * @remarks O(n) time. The data holds the labels, and eight bytes for each internal node. A compact
 * forest stays compact, at one to two bits per letter. No buffer is shared with the forest or its
 * word, so transferring `buffers` harms neither. Labels that are objects are not copied, and can be
 * posted only if `structuredClone` accepts them. Throws `STALE_FOREST` if the forest's arena was
 * reused, and `INVALID_FOREST` if a program's own `Forest` is not a binary forest in postorder.
 * @example
 * ```js
 * import { leftLyndonForest, packForest, unpackForest } from "@lyndon/trees";
 *
 * const packed = packForest(leftLyndonForest("banana"));
 * const received = structuredClone(packed, { transfer: packed.buffers });
 * unpackForest(received).roots.length; // => 4
 * ```
 */
export function packForest<Label>(forest: Forest<Label>): PackedForest<Label> {
  const parts = forestParts(ownForest(forest)) as ForestParts;
  const { leafCount } = parts;
  // Another copy of this package has other classes, so `instanceof` cannot tell the shapes apart.
  const shape = parts.shape as CompactShape | NodeTable;
  const fields = {
    leafCount,
    nodeCount: leafCount + shape.count,
    ...("bits" in shape ? packMarks(shape.bits) : packNodes(shape)),
    ...packLabels(parts.labels, leafCount),
  };
  const buffers = Object.values<unknown>(fields)
    .filter((field) => ArrayBuffer.isView(field))
    .map((view) => view.buffer as ArrayBuffer);
  return { layout: LAYOUT, ...fields, buffers };
}

/**
 * The forest that {@link packForest} packed, with the same node numbers and labels.
 *
 * @remarks O(n) time, in which the data is checked. The forest borrows the data, so do not change
 * or transfer that while the forest is in use. Throws `UNSUPPORTED_VERSION` if the data has the
 * layout of another release, and `INVALID_FOREST` if it is not a packed forest or is damaged.
 * @example
 * ```js
 * import { compactLeftLyndonForest, packForest, unpackForest } from "@lyndon/trees";
 *
 * const forest = unpackForest(structuredClone(packForest(compactLeftLyndonForest("banana"))));
 * Array.from(forest.roots, (root) => forest.start(root)); // => [0, 1, 3, 5]
 * forest.label(0); // => "b"
 * ```
 */
export function unpackForest<Label = unknown>(packed: PackedForest<Label>): Forest<Label> {
  const fields = readFields(packed);
  const { leafCount, nodeCount } = fields as Record<string, number>;
  if (!areCounts(leafCount, nodeCount)) {
    throw damaged(`no forest has ${describe(leafCount)} leaves and ${describe(nodeCount)} nodes`);
  }
  const labels = unpackLabels(fields, leafCount);
  if (!("marks" in fields)) {
    return forestOn(leafCount, unpackNodes(fields, leafCount, nodeCount - leafCount), labels);
  }
  const forest = new CompactForest<Label>(labels, leafCount, unpackMarks(fields, leafCount));
  if (forest.nodeCount !== nodeCount) throw damaged(`its factors do not have ${nodeCount} nodes`);
  return forest;
}

/** Checks that the data claims to be a packed forest of this layout. */
function readFields(packed: unknown): Record<string, unknown> {
  if (typeof packed !== "object" || packed === null) {
    throw wrongType("packed", "the result of packForest", packed);
  }
  const fields = packed as Record<string, unknown>;
  const { layout } = fields;
  if (layout === LAYOUT) return fields;
  if (typeof layout === "string" && layout.startsWith(LAYOUT_NAME)) {
    const message = `This forest has the layout ${describe(layout)}, but this release reads "${LAYOUT}". Pack and unpack it with the same release.`;
    throw new LyndonError("UNSUPPORTED_VERSION", message);
  }
  const message = "This is not a packed forest. Call packForest before you send a forest.";
  throw new LyndonError("INVALID_FOREST", message);
}
