/** Set by the build: whether segments.ts writes nodes or table entries. */
declare const NODES: bool;
