/**
 * This package builds Lyndon trees and forests, whose nodes are integers. Start with these calls:
 *
 * - {@link leftLyndonForest} gives one left tree for each factor of any word.
 * - {@link rightLyndonForest} does the same with right trees.
 * - {@link compactLeftLyndonForest} holds a genome's forest in under two bits per letter.
 * - {@link leftLyndonForests} gives the forests of many words at once.
 * - {@link cartesianTree} gives the Cartesian tree of any list.
 *
 * @packageDocumentation
 */
export { leftLyndonForests, rightLyndonForests } from "./block-forests";
export type { BlockForests, NamedForest } from "./block-forests";
export { cartesianTree, type CartesianTree, type CartesianTreeOptions } from "./cartesian-tree";
export { compactLeftLyndonForest } from "./compact-left-lyndon-forest";
export type { Forest } from "./forest";
export type { ForestOptions } from "./forest-options";
export { LeftForestBuilder } from "./left-forest-builder";
export { leftLyndonForest, leftLyndonTree } from "./left-lyndon-forest";
export { NodeArena } from "./node-arena";
export { packForest, unpackForest, type PackedForest } from "./pack-forest";
export { commonAncestor } from "./queries/common-ancestor";
export { coveringNode } from "./queries/covering-node";
export { rangeMinimum } from "./queries/range-minimum";
export { rightLyndonForest, rightLyndonTree } from "./right-lyndon-forest";
export { traceLeftLyndonForest } from "./trace";
export type {
  ComparisonStep,
  EntryStep,
  NodeStep,
  RestartStep,
  TraceState,
  TraceStep,
} from "./trace";
