// What the other @lyndon packages build on. Not public: it may change in any release.
export { buildForest, forestParts, type ForestParts } from "./arena-forest";
export { labelAt, type Labels } from "./labels";
export { NodeTable } from "./node-table";
