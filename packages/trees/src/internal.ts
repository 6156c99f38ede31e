// What the other @lyndon packages build on. Not public: it may change in any release.
export { buildForest } from "./arena-forest";
export { forestParts, type ForestParts } from "./base-forest";
export { blockParts } from "./block-forests";
export type { BracketCounts } from "./bracket-counts";
export { labelAt, type Labels } from "./labels";
export type { NodeTable } from "./node-table";
export { ownForest } from "./own-forest";
